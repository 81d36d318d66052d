namespace LotCut.Spreadsheets;

/// <summary>Finds the column that says when something is due, by its cells first and its heading second.</summary>
internal static class DueDates
{
    /// <summary>Negative if there is none.</summary>
    public static int Find(Layout layout) => layout.Chosen(Columns.When) is [int chosen, ..]
        ? chosen
        : Candidates(layout).OrderByDescending(index => IsSure(layout[index])).FirstOrDefault(-1);

    /// <summary>Takes the column, and says so where another could be meant.</summary>
    public static void Take(Layout layout, int index, Notes notes)
    {
        if (index < 0 || layout.Has(Columns.When))
            return;
        layout.Take(index, Columns.When);
        foreach (int other in Candidates(layout).Where(other => layout.Differ(index, other)))
            layout.DoubtPreferred("date", index, other);
        if (!IsSure(layout[index]))
        {
            notes.Doubt(
                $"Read as the date when the work is due: {layout.Quote(index)} in {layout.Section.Sheet.Title}; "
                + $"if it is not, give {layout.IgnoreOption(index)}.");
        }
    }

    private static bool IsSure(Heading heading) => heading.Has("due", "required") || heading.Means("needed");

    private static IEnumerable<int> Candidates(Layout layout) => layout.Free.Where(index =>
    {
        Heading heading = layout[index];
        if (heading.Means("past") || (heading.Has("order") && !IsSure(heading)) || heading.IsMoney)
            return false;
        if (heading.Has("length", "quantity", "pieces", "lead", "cost") || heading.Per is { Length: > 1 })
            return false;
        return layout.Cells(index).Mostly(text => heading switch
        {
            _ when DateText.Read(text) is { Span: DateGrouping.Day } =>
                !text.All(char.IsAsciiDigit) || heading.Has("date"),
            _ when heading.Has("week", "period") => Horizon.IsPeriod(text),
            _ => (heading.Has("date", "month") || IsSure(heading)) && Horizon.IsPeriod(text)
                && Horizon.Ordinal(text) is null,
        });
    });
}
