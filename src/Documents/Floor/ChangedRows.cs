using LotCut.Planning;
using static LotCut.Wording;

namespace LotCut.Documents;

/// <summary>Each row that differs between two plans, in words.</summary>
internal static class ChangedRows
{
    /// <summary>They come period by period.</summary>
    public static IEnumerable<(int Period, string Text)> Of(PlanChanges changes)
    {
        IEnumerable<(int Period, string Text)> rows =
        [
            .. Lots("Buy", changes.Purchases),
            .. changes.Dropped.Cuts.Select(row => (row.Period, $"No longer {row.InWords()}")),
            .. changes.Added.Cuts.Select(row => (row.Period, $"Now {row.InWords()}")),
            .. Lots("Assemble", changes.Assemblies),
            .. Lots("Give up", changes.Shortages),
        ];
        return rows.OrderBy(row => row.Period);
    }

    private static IEnumerable<(int Period, string Text)> Lots(string verb, List<LotChange> lots) => lots.Select(lot =>
        (lot.Period, $"{verb} {Quote(lot.Name)}: {Grouped(lot.Before)} before, {Grouped(lot.After)} now"));
}
