namespace LotCut.Experiments.Campaigns;

/// <summary>The tables that show the inside of one search or of many.</summary>
internal static class SearchTables
{
    /// <summary>A line for each instance, with means over its seeds.</summary>
    public static TextTable Instances(IEnumerable<RunResult> runs) => TextTable.Of(
        runs.Where(run => run.Search is not null).GroupBy(run => run.File, run => run.Search!),
        ("Instance", null, same => same.Key),
        ("Root bound", "0.00", same => same.Average(search => search.RootBound)),
        ("After cuts", "0.00", same => same.Average(search => search.RootBoundAfterCuts)),
        ("Columns", "0", same => same.Average(search => search.Columns)),
        ("Cuts", "0", same => same.Average(search => search.Cuts.Values.Sum())),
        ("LP iterations", "0", same => same.Average(search => search.LpIterations)),
        ("Plan by", null, same => CampaignTables.Tally(same.Select(search => search.PlanBy))),
        ("Bound by", null, same => CampaignTables.Tally(same.Select(search => search.BoundBy))));

    /// <summary>A line for each component that ran, added up over the searches, the longest first.</summary>
    public static TextTable Components(IReadOnlyList<RunSearch> searches)
    {
        List<ComponentStatistics> all = [.. searches.SelectMany(search => search.Components)];
        double seconds = all.Sum(component => component.Seconds);
        List<(string, string?, Func<IGrouping<string, ComponentStatistics>, object?>)> columns =
        [
            ("Component", null, same => same.Key),
            ("Calls", "0", same => same.Sum(component => component.Calls)),
            ("Seconds", "0.00", same => SecondsOf(same)),
            ("Time (%)", "0.0", same => seconds > 0 ? 100 * SecondsOf(same) / seconds : null),
            ("Plans", "0", same => same.Sum(component => component.Plans)),
            ("Bounds", "0", same => same.Sum(component => component.Bounds)),
        ];
        if (searches.Count > 1)
        {
            columns.Insert(1, ("Runs", "0", same => same.Count()));
            columns.Add(("Final plans", "0", same => searches.Count(search => search.PlanBy == same.Key)));
            columns.Add(("Final bounds", "0", same => searches.Count(search => search.BoundBy == same.Key)));
        }

        return TextTable.Of(all.GroupBy(component => component.Name).OrderByDescending(SecondsOf), columns);
    }

    /// <summary>A line for each family of cuts, added up over the searches.</summary>
    public static TextTable Cuts(IReadOnlyList<RunSearch> searches)
    {
        List<(string, string?, Func<IGrouping<string, long>, object?>)> columns =
        [
            ("Cut family", null, same => same.Key),
            ("Cuts", "0", same => same.Sum()),
        ];
        if (searches.Count > 1)
            columns.Insert(1, ("Runs", "0", same => same.Count(cuts => cuts > 0)));
        var families = searches.SelectMany(search => search.Cuts).GroupBy(cuts => cuts.Key, cuts => cuts.Value);
        return TextTable.Of(families, columns);
    }

    /// <summary>The columns that <c>results.csv</c> has for these runs' searches; none if no run has one.</summary>
    public static IEnumerable<(string, string?, Func<RunResult, object?>)> CsvColumns(IEnumerable<RunResult> runs)
    {
        List<RunSearch> searches = [.. runs.Select(run => run.Search).OfType<RunSearch>()];
        if (searches.Count == 0)
            yield break;
        yield return ("rootBound", "", run => run.Search?.RootBound);
        yield return ("rootBoundAfterCuts", "", run => run.Search?.RootBoundAfterCuts);
        yield return ("columns", "", run => run.Search?.Columns);
        yield return ("lpIterations", "", run => run.Search?.LpIterations);
        yield return ("planBy", null, run => run.Search?.PlanBy);
        yield return ("boundBy", null, run => run.Search?.BoundBy);
        foreach (string family in Sorted(searches.SelectMany(search => search.Cuts.Keys)))
            yield return ($"cuts:{family}", "", run => run.Search?.Cuts.GetValueOrDefault(family));
        foreach (string name in Sorted(searches.SelectMany(search => search.Components).Select(one => one.Name)))
            yield return ($"seconds:{name}", "", run => SecondsOf(run.Search, name));
    }

    private static IEnumerable<string> Sorted(IEnumerable<string> names) => NaturalOrder.Sort(names.Distinct());

    private static double SecondsOf(IEnumerable<ComponentStatistics> components) =>
        components.Sum(component => component.Seconds);

    private static double? SecondsOf(RunSearch? search, string name) =>
        search is null ? null : SecondsOf(search.Components.Where(component => component.Name == name));
}
