using LotCut.Planning;
using LotCut.Presentation;
using LotCut.Spreadsheets;
using static LotCut.Wording;

namespace LotCut.Documents;

/// <summary>Says what ticks mean to planning: locks to a solve, and a table of what happened to a roll.</summary>
internal sealed class TickedBars(IReadOnlyList<TickedRow> ticks)
{
    private static readonly string[] Headings = ["What", "Period", "Name", "Machine", "Pattern", "Pieces", "Quantity"];

    /// <summary>The cuts that have been made.</summary>
    public LockedRows Rows { get; } =
        new() { Cuts = [.. ticks.Select(ticked => ticked.Row with { Quantity = ticked.Count() })] };

    /// <summary>The instance with the ticked bars locked, since no later plan can undo them.</summary>
    /// <param name="instance">The plant as it is now.</param>
    /// <param name="planned">The plant whose plan was ticked.</param>
    /// <exception cref="InputException">A name of a ticked row no longer means what was cut.</exception>
    public Instance LockedIn(Instance instance, Instance planned)
    {
        HashSet<string> stocks = Changed(instance.Stocks.Select(SizeOf), planned.Stocks.Select(SizeOf));
        HashSet<string> items = Changed(instance.Items.Select(SizeOf), planned.Items.Select(SizeOf));
        foreach (Cut row in Rows.Cuts)
        {
            string period = planned.NameOfPeriod(row.Period);
            string? changed = stocks.Contains(row.Stock) ? row.Stock : row.Pieces.Keys.FirstOrDefault(items.Contains);
            if (row.Period > instance.Periods || instance.NameOfPeriod(row.Period) != period)
                changed = period;
            if (changed is not null)
            {
                throw new InputException(null, null, $"{Quote(changed)} has changed or gone since bars were ticked "
                    + $"for it, on {Quote(row.Machine)} in {period}; take back that edit, or undo those ticks");
            }
        }
        return instance with { Locked = instance.Locked.Plus(Rows.Beyond(instance.Locked)) };
    }

    /// <summary>The table that <c>roll --happened</c> reads.</summary>
    /// <param name="shop">The plan that was ticked.</param>
    /// <param name="done">The periods that are done. A later bar that is ticked was cut ahead, in the last one.</param>
    /// <param name="areOthersCut">Whether the bars of those periods that have no tick were cut as planned.</param>
    public OutputTable Happened(ShopPlan shop, int done, bool areOthersCut)
    {
        var byRow = ticks.ToDictionary(ticked => ticked.Key());
        List<object?[]> table = [];
        foreach (SawSheet sheet in shop.Sheets)
        {
            int when = Math.Min(sheet.Period, done);
            object period = shop.Instance.PeriodLabels?[when - 1] ?? (object)when;
            foreach (SawPattern row in sheet.Patterns)
            {
                TickedRow? ticked = byRow.GetValueOrDefault(SawSheet.KeyOf(sheet.Period, row));
                IReadOnlyList<MiscutBar> miscut = ticked?.Miscut ?? [];
                long bars = ticked?.Count() ?? 0;
                long lost = miscut.Count(bar => bar.Spoiled is null);
                (string stock, string machine) = (row.Stock.Name, sheet.Machine.Name);
                if (sheet.Period <= done)
                    Add("not cut", stock, lost + (areOthersCut ? 0 : row.Bars - bars), machine, pattern: row.Mark);
                else if (ticked is not null)
                    Add("cut", stock, bars - lost, machine, null, PieceList.Format(ticked.Row.Pieces), row.Offcut);
                Add("spoiled bars", stock, lost, offcut: row.Offcut);
                foreach ((string item, int count) in miscut.Select(bar => bar.Spoiled).SelectMany(Pieces))
                    Add("spoiled pieces", item, count);
            }

            void Add(
                string what, string name, long count, string? machine = null, string? pattern = null,
                string? pieces = null, decimal? offcut = null)
            {
                if (count > 0)
                    table.Add([what, period, name, machine, pattern, pieces, count, offcut]);
            }
        }
        return shop.Instance.ReusesOffcuts
            ? new OutputTable("happened", [.. Headings, "Offcut"], table)
            : new OutputTable("happened", Headings, table.ConvertAll(cells => cells[..^1]));

        static IEnumerable<KeyValuePair<string, int>> Pieces(IEnumerable<KeyValuePair<string, int>>? lost) =>
            lost ?? [];
    }

    private static HashSet<string> Changed(IEnumerable<Size> now, IEnumerable<Size> then) =>
        [.. then.Except(now).Select(size => size.Name)];

    private static Size SizeOf(Stock stock) => new(stock.Name, stock.Length, stock.Material);

    private static Size SizeOf(Item item) => new(item.Name, item.Length, item.Material);

    private sealed record Size(string Name, decimal Length, string? Material);
}
