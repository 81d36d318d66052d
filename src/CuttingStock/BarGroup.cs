using LotCut.Pricing.CuttingStock;

namespace LotCut.CuttingStock;

/// <summary>So many bars cut to one pattern. A packing is a list of these.</summary>
internal readonly record struct BarGroup(PieceSet Pattern, long Bars)
{
    /// <summary>The same bars, in one group for each pattern.</summary>
    public static List<BarGroup> Merged(IEnumerable<BarGroup> groups)
    {
        Dictionary<PieceSet, long> bars = [];
        foreach (BarGroup group in groups)
            bars[group.Pattern] = bars.GetValueOrDefault(group.Pattern) + group.Bars;
        return [.. bars.Select(entry => new BarGroup(entry.Key, entry.Value))];
    }
}
