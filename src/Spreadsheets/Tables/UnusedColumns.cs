namespace LotCut.Spreadsheets;

/// <summary>
/// Raises a doubt about the columns that nothing reads and that could change the pieces or their cost.
/// </summary>
internal static class UnusedColumns
{
    // These follow from other figures, or only name a row.
    private static readonly string[] Harmless = ["total", "date", "note", "mark", "name", "edge", "angle"];

    public static void Doubt(Table table, Notes notes, bool doubtsAllFigures)
    {
        var layout = table.Layout;
        var doubtful = table.Spare.Where(index => !layout.IsDoubted(index) && !layout.Cells(index).IsEmpty)
            .Where(index => CouldMatter(layout, index) || (doubtsAllFigures && CouldLimit(layout, index)))
            .ToList();
        if (doubtful.Count == 0)
            return;
        bool isNameless = !layout.TakesLetters && table.Headings[doubtful[0]].IsEmpty;
        string remedy = isNameless ? "delete it" : $"give {layout.IgnoreOption(doubtful[0])}";
        notes.Doubt($"Not used in {table.Sheet.Title}: {Notes.QuoteAll(doubtful.ConvertAll(layout.Title))}. "
            + "If such a column bears on the pieces or their cost, head it by what it holds"
            + $"{(doubtsAllFigures ? " or name it with --column" : "")}; if not, {remedy}.");
    }

    /// <summary>In a table that was not made for us, a figure under any heading may be a cost or a limit.</summary>
    private static bool CouldLimit(Layout layout, int index)
    {
        Heading heading = layout[index];
        if (heading.Has("status", "enabled", "disabled", "min", "max") || heading.Means("reserved"))
            return true;
        if (heading.Has("name", "description", "note", "article", "mark", "date") || heading.Means("place", "customer")
            || Provenance.TraceIn(heading) is not null)
            return false;
        return layout.Cells(index).IsText
            ? heading.Has(Glossary.Unknown, "order")
            : !heading.Has("number");
    }

    /// <summary>A share for scrap or waste, which would change how many pieces or bars it takes.</summary>
    private static bool IsShare(Layout layout, int index) =>
        (layout.Title(index).Contains('%') || layout[index].Means("loss") || layout.Cells(index).Texts[0].EndsWith('%'))
        && layout.Cells(index).Texts.Exists(text => ColumnCells.Figure(text.TrimEnd('%')) > 0);

    private static bool CouldMatter(Layout layout, int index)
    {
        var (heading, cells) = (layout[index], layout.Cells(index));
        if (IsShare(layout, index))
            return true;
        if (heading.Has(Harmless) || Provenance.TraceIn(heading) is not null)
            return false;
        bool isUnknown = heading.Terms.All(term => term == Glossary.Unknown);
        if (cells.IsText)
            return isUnknown && cells.Distinct.Count > 1 && cells.Distinct.Count < cells.Texts.Count;
        if (isUnknown)
            return !cells.IsRunning;
        if (layout.TakesLetters)
            return heading.Key.Contains("allowance")
                || (heading.Has("length", "trim", "kerf") && !heading.Has("measure"));
        return heading.Has("price", "cost") || !heading.Has("other", "number", "measure", "article", "order");
    }
}
