namespace LotCut.Spreadsheets;

/// <summary>Takes the columns of a plant's tables that their headings alone do not settle.</summary>
internal static class ShopColumns
{
    /// <summary>Comes before the headings are matched.</summary>
    public static void Prepare(TableKind kind, Layout layout, bool isOwnWorkbook)
    {
        if (kind == TableKind.Machines)
            TakeSawTimes(layout);
        if (kind is TableKind.Stocks or TableKind.Suppliers)
            TakeTerms(layout);
        if (isOwnWorkbook && kind is TableKind.Stocks or TableKind.Offcuts && !layout.Has(Columns.StockLength)
            && layout.Candidates(Columns.StockLength).TrueForAll(index => Columns.StockLength.IsLoose(layout[index])))
            TakeFirst(layout, Columns.StockLength, layout.Free.Where(index => IsBarLength(layout, index)));
        if (isOwnWorkbook && kind == TableKind.Offcuts && layout.Candidates(Columns.PlainCount).Count == 0
            && TakeFirst(layout, Columns.PlainCount, layout.Free.Where(index => CountsBars(layout, index))))
            layout.DoubtLoose(Columns.PlainCount, layout.Indexes[Columns.PlainCount]);
    }

    /// <summary>Comes after that, for what only its place in the table shows, such as the names of the saws.</summary>
    public static void Complete(TableKind kind, Layout layout, Notes notes)
    {
        if (kind == TableKind.Machines)
            CompleteSaws(layout, notes);
        Column? name = kind switch
        {
            TableKind.Machines => Columns.MachineName,
            TableKind.WorkCentres => Columns.CentreName,
            TableKind.Suppliers => Columns.Supplier,
            _ => null,
        };
        if (name is not null)
            TakeFirst(layout, name, Texts(layout).Concat(layout.Free.Where(index => index == 0)));
    }

    /// <summary>Whether a column is headed as "Bar (mm)" is.</summary>
    public static bool IsBarLength(Layout layout, int index) =>
        layout[index] is { Unit: not null, Per: null } heading && heading.HasOnly("bar", "stock", "offcut")
        && !layout.Cells(index).IsText;

    private static bool TakeFirst(Layout layout, Column column, IEnumerable<int> indexes)
    {
        if (layout.Has(column) || indexes.ToList() is not [int first, ..])
            return false;
        layout.Take(first, column);
        return true;
    }

    private static IEnumerable<int> Texts(Layout layout) => layout.Free.Where(index => layout.Cells(index).IsText);

    /// <summary>A column headed No. may number the rows, but then it comes first and does not repeat.</summary>
    private static bool CountsBars(Layout layout, int index) =>
        layout[index].Key is "no" or "nr" or "number" && layout.Cells(index) is { IsWhole: true } cells
        && (cells.Distinct.Count < cells.Texts.Count || (index > 0 && cells.Mostly(text => text.Length <= 2)));

    /// <summary>Beside a time for loading a bar, the time for cutting is that of one cut.</summary>
    private static void TakeSawTimes(Layout layout)
    {
        layout.Match(Columns.PieceTime);
        if (layout.Candidates(Columns.CutTime) is { Count: 2 } times
            && times.FindAll(index => layout[index].Has("cut") && layout[index].Per is null) is [int cut])
            TakeFirst(layout, Columns.PieceTime, [cut]);
    }

    private static void TakeTerms(Layout layout)
    {
        // Cells such as "2 t" are no plain figures, so the words of the heading must do.
        foreach (Column column in new[] { Columns.MinValue, Columns.MinWeight, Columns.MinOrder, Columns.Weight })
        {
            TakeFirst(layout, column, Texts(layout).Where(index =>
                column.IsHeaded(layout[index])
                    && layout.Cells(index).Texts.Exists(text => text.Any(char.IsAsciiDigit))));
        }

        // Under a bare heading such as Delivery, the cells say whether it is a charge or a wait.
        var bare = layout.Free.Where(index => layout[index].Means("delivery") && layout[index].AllWords.Count == 1);
        TakeFirst(layout, Columns.DeliveryCost, bare.Where(index => layout.Cells(index).Mostly(Heading.HasCurrency)));
        TakeFirst(layout, Columns.LeadTime, bare.Where(index => layout.Cells(index).Mostly(IsWait)));

        // "Free" is a charge too.
        TakeFirst(layout, Columns.DeliveryCost, Texts(layout).Where(index => RateHeadings.IsDeliveryCost(layout[index])
            && layout.Cells(index).Texts.Exists(ColumnCells.IsFigure)));

        static bool IsWait(string text) => ColumnCells.IsFigure(text) && Heading.Of(text).Has("day", "week");
    }

    private static void CompleteSaws(Layout layout, Notes notes)
    {
        TakeFirst(layout, Columns.TakenStocks, Texts(layout).Where(index => index > 0
            && (layout[index].Means("takes") || layout[index].Has("profile", "material", "shape", "stock", "size"))));
        foreach (var column in new[] { Columns.CutTime, Columns.CutCost }.Where(layout.Has))
        {
            int index = layout.Indexes[column];
            if (layout.Chosen(column).Count > 0 || !layout[index].Has("cut") || layout[index].Has("bar", "length"))
                continue;
            string other = column == Columns.CutTime
                ? $"; for each piece, give {layout.Option(Columns.PieceTime, index)}"
                : "";
            notes.Doubt($"{layout.Quote(index)} in {layout.Section.Sheet.Title} is counted once for each bar{other}.");
        }
    }
}
