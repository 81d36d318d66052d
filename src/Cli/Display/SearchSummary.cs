using LotCut.Experiments;
using LotCut.Experiments.Campaigns;

namespace LotCut.Cli;

/// <summary>What <c>solve --stats</c> prints: the root, the components, the cuts, and who found what.</summary>
internal static class SearchSummary
{
    /// <summary>A list that is still longer than both together keeps only its first and its last lines.</summary>
    private const int FirstLines = 5, LastLines = 15;

    public static string Of(SearchStatistics search)
    {
        RunSearch[] one = [RunSearch.Of(search)];
        var plans = search.History.Where(point => point.Cost is not null)
            .Select(point => new Find(point.Seconds, point.Cost, point.PlanBy));
        var bounds = search.History.Where(point => point.LowerBound > 0)
            .Select(point => new Find(point.Seconds, point.LowerBound, point.BoundBy));
        TextTable[] tables =
            [SearchTables.Components(one), SearchTables.Cuts(one), Finds("Plan", plans), Finds("Bound", bounds)];
        var texts = tables.Where(table => table.Rows.Count > 0)
            .Select(table => table.ToPlainText().ReplaceLineEndings())
            .Prepend(PlanSummary.Layout(Totals(search)));
        return string.Concat(texts.Select(text => Environment.NewLine + text));
    }

    private static IEnumerable<(string Label, string Value)> Totals(SearchStatistics search)
    {
        if (search.Without.Count > 0)
            yield return ("Without", string.Join(", ", search.Without));
        yield return ("Root bound", Figures.Cost(search.RootBound));
        yield return ("  after cuts", Figures.Cost(search.RootBoundAfterCuts));
        yield return ("Columns", Wording.Grouped(search.Columns));
        yield return ("LP iterations", Wording.Grouped(search.LpIterations));
    }

    private static TextTable Finds(string title, IEnumerable<Find> moments) => TextTable.Of(
        Shorten([.. moments.DistinctBy(find => find.Value)]),
        ("Seconds", "0.00", find => (object?)find.Seconds ?? "..."),
        (title, "", find => find.Seconds is null ? "" : Figures.Cost(find.Value)),
        ("Found by", null, find => find.Count > 1 ? $"{find.By ?? "-"} (the last of {find.Count})" : find.By));

    private static List<Find> Shorten(List<Find> finds)
    {
        if (finds.Count <= FirstLines + LastLines)
            return finds;
        List<Find> streaks = [];
        foreach (Find find in finds)
        {
            if (streaks.Count > 0 && streaks[^1].By == find.By)
                streaks[^1] = find with { Count = streaks[^1].Count + 1 };
            else
                streaks.Add(find);
        }

        if (streaks.Count <= FirstLines + LastLines)
            return streaks;
        int leftOut = streaks[FirstLines..^LastLines].Sum(streak => streak.Count);
        var gap = new Find(null, null, $"{leftOut} more, which the plan's JSON lists");
        return [.. streaks[..FirstLines], gap, .. streaks[^LastLines..]];
    }

    /// <summary>A better plan or bound, as the last of so many in a row that one component found.</summary>
    private sealed record Find(double? Seconds, double? Value, string? By, int Count = 1);
}
