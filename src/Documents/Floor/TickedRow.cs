using LotCut.Presentation;

namespace LotCut.Documents;

/// <summary>The bars of one row of a saw sheet that have been on the saw.</summary>
/// <param name="Row">The period, machine, stock and pieces, which outlast the plan. Its quantity is not used.</param>
/// <param name="Cut">The bars that came out right, counted from 0.</param>
/// <param name="Miscut">The others.</param>
internal sealed record TickedRow(Cut Row, IReadOnlyList<int> Cut, IReadOnlyList<MiscutBar> Miscut)
{
    public int Count() => Cut.Count + Miscut.Count;

    public (int Period, string Machine, string Stock, string Pieces) Key() => SawSheet.KeyOf(Row);

    /// <summary>The same ticks on the first bars of a row, in their order.</summary>
    public TickedRow Packed()
    {
        List<int> bars = [.. Cut.Concat(Miscut.Select(each => each.Bar)).Order()];
        return this with
        {
            Cut = [.. Cut.Select(bar => bars.BinarySearch(bar))],
            Miscut = [.. Miscut.Select(each => each with { Bar = bars.BinarySearch(each.Bar) })],
        };
    }
}

/// <summary>A bar that was cut wrongly.</summary>
/// <param name="Bar">Its place in its row, from 0.</param>
/// <param name="Spoiled">The pieces that are lost, where the others are good; null if the whole bar is lost.</param>
internal sealed record MiscutBar(int Bar, IReadOnlyDictionary<string, int>? Spoiled);
