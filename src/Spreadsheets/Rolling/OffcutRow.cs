using LotCut.Planning;

namespace LotCut.Spreadsheets;

/// <summary>
/// Fills in the row of a new offcut from that of its parent, in the columns and the unit of the user's rack.
/// </summary>
internal sealed class OffcutRow(SheetDraft rack, ModelSource source)
{
    /// <summary>All but its tag and its count. Without a tag, it bears the name that its parent has.</summary>
    public DraftRow Of(KeptOffcut offcut, Row parent, bool hasTag)
    {
        Stock stock = source.Plant.Stocks[offcut.Parent];
        bool isFromRack = source.IsInRack(offcut.Parent);
        var row = new DraftRow(isFromRack ? parent.Cells : []);
        int name = rack.Ensure(Columns.StockName, "Tag");
        row[LengthColumn()] = Length(offcut.Length);
        if (isFromRack)
        {
            foreach (int index in rack.Table!.Spare.Where(index => !Provenance.IsInherited(rack.Table.Layout[index])))
                row[index] = default;
        }
        else
        {
            row[name] = hasTag ? default : SheetDraft.Name(stock.Name);
            CopyMaterial(stock, parent, row);
            CopyOwnColumns(parent, row, offcut.IsOfNewBar);
        }

        decimal holding = Math.Round(stock.HoldingCost[source.Instance.Periods - 1] * offcut.Length / stock.Length, 4);
        if (rack.IndexOf(Columns.HoldingCost) is >= 0 and int cost)
            row[cost] = holding == 0 ? default : SheetDraft.Number(holding);
        if (rack.IndexOf(Columns.Enabled) is >= 0 and int enabled && source.Rack.Count > 0)
            row[enabled] = source.Rack[0].Row[enabled];
        return row;
    }

    /// <summary>The columns that say what a row is made of.</summary>
    private static IEnumerable<int> MaterialColumns(Table table)
    {
        Column[] ofMaterial = [Columns.Material, Columns.Profile, .. Columns.OfSection];
        var others = table.Found.Except(ofMaterial).Select(table.IndexOf);
        return Enumerable.Range(0, table.Headings.Cells.Length)
            .Except(table.Layout.Free.Concat(others))
            .Where(index => !table.Layout.IsIgnored(index));
    }

    /// <summary>A new table has the unit in its heading, if the plant's other lengths have one.</summary>
    private int LengthColumn() =>
        rack.Ensure(Columns.StockLength, source.Plant.Scale.Unit is { } unit ? $"Length ({unit.Symbol})" : null);

    private Cell Length(decimal length)
    {
        LengthScale scale = source.Plant.Scale;
        Table? table = rack.Table?.Has(Columns.StockLength) == true ? rack.Table : null;
        if (table is null || scale.Unit is null)
            return SheetDraft.Number(length);

        bool cellsHaveUnits = table.Rows.Exists(row => table.Length(row, Columns.StockLength)?.Unit is not null);
        LengthUnit? unit = table.UnitOf(Columns.StockLength) ?? (cellsHaveUnits ? null : scale.Bare);
        decimal millimetres = length * scale.Unit.Millimetres;
        decimal value = unit is null ? 0 : decimal.Round(millimetres / unit.Millimetres, 8);
        return value * unit?.Millimetres == millimetres
            ? SheetDraft.Number(value)
            : new Cell($"{Wording.Number(length)} {scale.Unit.Symbol}", CellKind.Number);
    }

    /// <summary>As another offcut of the material has it, or else as the table of stocks does.</summary>
    private void CopyMaterial(Stock stock, Row parent, DraftRow row)
    {
        if (stock.Material is null)
            return;
        if (source.Rack.Find(other => source.Plant.Materials.Of(other.Row) == stock.Material) is { } alike)
        {
            foreach (int index in MaterialColumns(rack.Table!))
                row[index] = alike.Row[index];
            return;
        }

        Table stocks = source.Tables[TableKind.Stocks]!;
        foreach (int index in MaterialColumns(stocks).Where(index => !parent[index].IsEmpty))
        {
            var role = Array.Find([Columns.Material, Columns.Profile], column => stocks.IndexOf(column) == index);
            int target = role is not null
                ? rack.Ensure(role, stocks.Headings[index].Text)
                : Alike(stocks.Layout[index]) ?? rack.AddColumn(stocks.Headings[index], rack.Order.Count);
            row[target] = parent[index];
        }
    }

    /// <summary>The rack gets a column for a heat or a certificate. Others are filled only if it has them.</summary>
    private void CopyOwnColumns(Row parent, DraftRow row, bool isOfNewBar)
    {
        Table stocks = source.Tables[TableKind.Stocks]!;
        foreach (int index in stocks.Spare.Where(index => !parent[index].IsEmpty && !stocks.Headings[index].IsEmpty))
        {
            Heading heading = stocks.Layout[index];
            int? target = Alike(heading);
            if (target is null && Provenance.TraceIn(heading) is not null)
                target = rack.AddColumn(stocks.Headings[index], rack.Order.Count);
            bool isKnown = Provenance.IsInherited(heading) && !(isOfNewBar && Provenance.IsOfOneDelivery(heading));
            if (target is { } column && row[column].IsEmpty && isKnown)
                row[column] = parent[index];
        }
    }

    private int? Alike(Heading heading) => rack.Order.Cast<int?>()
        .FirstOrDefault(index => Provenance.AreAlike(heading, Heading.Of(rack.Header[index!.Value].Text)));
}
