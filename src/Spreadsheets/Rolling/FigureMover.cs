using LotCut.Planning;

namespace LotCut.Spreadsheets;

/// <summary>
/// Moves the table "by period" forward, and enters in it what a roll has changed: arrivals, demand, time for buying.
/// </summary>
internal sealed class FigureMover(ModelDraft draft, ModelSource source, Rolled rolled, PeriodMover periods)
{
    private readonly Instance _before = rolled.Before;
    private readonly Instance _next = rolled.WithOldStocks;

    private readonly ILookup<(TableKind, string?, Column), Row> _rows =
        source.Varying.ToLookup(row => (row.Kind, row.Name, row.Column), row => row.Row);

    public void Move()
    {
        if (draft.Find(TableKind.ByPeriod) is { } sheet)
            FillNewPeriods(sheet, periods.ColumnsOf(sheet));
        foreach (var (was, stock) in _before.Stocks.Zip(_next.Stocks))
        {
            Enter(TableKind.Stocks, stock.Name, Columns.Arrivals, was.Arrivals, stock.Arrivals);
            MoveOnOrder(was, stock);
        }

        var listed = source.Demand.Rows.Where(row => row.Order is null).Select(row => row.Good).ToHashSet();
        foreach (var (was, item) in _before.Items.Zip(_next.Items))
            EnterDemand(TableKind.Items, Good.Item(item.Name), was.Demand, item.Demand);
        foreach (var (was, product) in _before.Products.Zip(_next.Products))
            EnterDemand(TableKind.Products, Good.Product(product.Name), was.Demand, product.Demand);
        if (_before.StockCapacity is { } capacity)
            Enter(TableKind.Settings, null, Columns.StockCapacity, capacity, _next.StockCapacity!.Value);

        void EnterDemand(TableKind kind, Good good, PerPeriod was, PerPeriod now)
        {
            if (!listed.Contains(good) || _rows.Contains((kind, good.Name, Columns.Demand)))
                Enter(kind, good.Name, Columns.Demand, was, now);
        }
    }

    /// <summary>
    /// A new period takes the figure of the main table, or with none there that of the period before.
    /// </summary>
    private void FillNewPeriods(SheetDraft sheet, int[] columns)
    {
        int oldPeriods = source.Instance.Periods;
        List<int> old = sheet.Table?.PeriodColumns ?? [];
        foreach (var row in source.Varying.Where(row => !row.HasUsual))
        {
            bool isFlow = row.Column == Columns.Arrivals || row.Column == Columns.Demand;
            if (isFlow || old.Count < oldPeriods || old.Exists(index => row.Row[index].IsEmpty))
                continue;
            int last = old.MaxBy(index => source.Horizon.Indexes[sheet.Table!.Headings[index].Text]);
            foreach (int index in columns.Skip(oldPeriods - rolled.Done))
                sheet[row.Row][index] = sheet[row.Row][last];
        }
    }

    private void Enter(TableKind kind, string? name, Column field, PerPeriod was, PerPeriod now)
    {
        List<int> changed = [.. Enumerable.Range(0, _next.Periods).Where(t => now[t] != was[t + rolled.Done])];
        if (changed.Count == 0)
            return;
        var sheet = draft.Ensure(TableKind.ByPeriod, Columns.Kind, Columns.Name, Columns.Field);
        int[] columns = periods.ColumnsOf(sheet);
        var row = _rows[(kind, name, field)].Select(known => sheet[known]).FirstOrDefault();
        if (row is null)
        {
            row = sheet.Append();
            sheet.Set(row, Columns.Kind, SheetDraft.Name(kind.Name()));
            sheet.Set(row, Columns.Name, SheetDraft.Name(name));
            sheet.Set(row, Columns.Field, SheetDraft.Name(field.Title));
        }

        TimeUnit? unit = field.Kind == ColumnKind.Time ? source.Plant.Times.BuyingUnit : null;
        foreach (int t in changed)
        {
            Cell number = SheetDraft.Number(now[t]);
            Cell figure = unit is null ? number : new Cell($"{number.Text} {unit.Symbol}", CellKind.Number);
            sheet.Set(row, columns[t], figure);
        }
    }

    /// <summary>
    /// Bars are on order no more once they have come, or once the table "by period" has their period's total.
    /// </summary>
    private void MoveOnOrder(Stock was, Stock now)
    {
        if (source.Tables[TableKind.Stocks] is not { } table || source.IsInRack(was.Name))
            return;
        var sheet = draft[table.Sheet];
        Row row = source.RowOfStock(was.Name);
        if (table.Number(row, Columns.OnOrder) is not > 0)
            return;

        int date = table.IndexOf(Columns.ArrivalDate);
        var name = new PeriodName(row[date].Text, table.Sheet.At(row, date), IsHeading: false);
        int? period = row[date].IsEmpty ? 0 : source.Horizon.Locate(name);
        if (period is not { } t)
        {
            sheet[row][date] = Horizon.Ordinal(name.Text) is { } number
                ? SheetDraft.Number(number - rolled.Done)
                : periods.Dated(row[date], name);
        }
        else if (t >= rolled.Done && now.Arrivals[t - rolled.Done] == was.Arrivals[t])
        {
            sheet[row][date] = periods.Moved(row[date], name, t);
        }
        else
        {
            sheet.Set(sheet[row], Columns.OnOrder, default);
            if (date >= 0)
                sheet[row][date] = default;
        }
    }
}
