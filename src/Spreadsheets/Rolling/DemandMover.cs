using LotCut.Planning;

namespace LotCut.Spreadsheets;

/// <summary>
/// Takes the past out of the tables of demand and orders, and puts what is still open into the first period.
/// </summary>
internal sealed class DemandMover(ModelDraft draft, ModelSource source, Rolled rolled, PeriodMover periods)
{
    public void Move()
    {
        foreach (var sheet in new[] { draft.Find(TableKind.Demand), draft.Find(TableKind.Orders) })
        {
            if (sheet?.Table is { PeriodColumns.Count: > 0 })
                periods.ColumnsOf(sheet);
        }

        // An order that is late gets a row at the top, so that it keeps its turn.
        var late = LateRows();
        foreach (var (row, units) in late.Where(line => !IsAddedUp(line.Row)))
            Repeat(row, units);
        foreach (var same in late.Where(line => IsAddedUp(line.Row)).GroupBy(line => line.Row, line => line.Units))
            AddToFirstPeriod(same.Key, same.Sum());
        source.Demand.Rows.ForEach(MoveOrRemove);
    }

    private static bool IsWide(DemandRow row) => row.Table.PeriodColumns.Count > 0;

    private static bool IsAddedUp(DemandRow row) => IsWide(row) && row.Order is null;

    /// <summary>
    /// The rows that the open demand was read from, in its order. Of like rows, the last are the open ones.
    /// </summary>
    private List<(DemandRow Row, decimal Units)> LateRows()
    {
        var past = source.Demand.Rows
            .SelectMany(row => row.Amounts, (row, due) => (Row: row, due.Period, due.Amount))
            .Where(line => line.Period < rolled.Done && line.Amount > 0)
            .Reverse()
            .ToLookup(line => (line.Row.Good, line.Row.Order, line.Period), line => (line.Row, line.Amount));
        var open = rolled.Backlog.Select((line, turn) => new OpenLine(line, turn))
            .Reverse()
            .GroupBy(need => (Good.Of(need.Line), need.Line.Order, need.Line.Due - 1));
        var shares = open.SelectMany(
            needs => Fifo.Match(past[needs.Key], needs.Select(need => (need, need.Line.Quantity))));
        return
        [
            .. shares.Where(share => share.Need is not null)
                .OrderBy(share => share.Need!.Turn)
                .Select(share => (share.Supply, share.Quantity)),
        ];
    }

    private void Repeat(DemandRow row, decimal units)
    {
        var sheet = draft[row.Table.Sheet];
        var copy = sheet.Prepend(sheet[row.Row]);

        // An export may give an order's name, date and customer on its first line only.
        foreach (int index in row.Table.Spare.Append(sheet.IndexOf(Columns.OrderName)))
        {
            if (index >= 0 && copy[index].IsEmpty)
                copy[index] = row.Head[index];
        }
        if (IsWide(row))
        {
            row.Table.PeriodColumns.ForEach(index => copy[index] = default);
            copy[periods.ColumnsOf(sheet)[0]] = SheetDraft.Number(units);
            return;
        }
        sheet.Set(copy, Columns.When, periods.First(like: row.Table.Text(row.Head, Columns.When) ?? ""));
        sheet.Set(copy, Columns.Amount, SheetDraft.Number(units));
    }

    private void AddToFirstPeriod(DemandRow row, decimal units)
    {
        var sheet = draft[row.Table.Sheet];
        int first = periods.ColumnsOf(sheet)[0];
        decimal due = row.Table.PeriodColumns.Contains(first) ? row.Table.Number(row.Row, first) ?? 0 : 0;
        sheet.Set(sheet[row.Row], first, SheetDraft.Number(due + units));
    }

    private void MoveOrRemove(DemandRow row)
    {
        var sheet = draft[row.Table.Sheet];
        bool isPast = IsWide(row)
            ? row.Order is not null && row.Amounts.TrueForAll(due => due.Period < rolled.Done || due.Amount == 0)
            : row.Amounts[0].Period < rolled.Done;
        if (isPast)
        {
            sheet.Remove(sheet[row.Row]);
        }
        else if (!IsWide(row) && row.Row == row.Head)
        {
            int when = sheet.IndexOf(Columns.When);
            var name = DemandReader.PeriodIn(row.Table, row.Row);
            sheet[row.Row][when] = periods.Moved(row.Row[when], name, row.Amounts[0].Period);
        }
    }

    private sealed record OpenLine(DemandLine Line, int Turn);
}
