namespace LotCut.BranchAndBound;

/// <summary>The searches that solve a part of the best plan as an instance of its own.</summary>
internal sealed class ExcerptActivities(SharedSearch shared, Random random) : IActivities
{
    private ExcerptSearch? _excerpts;
    private WindowSearch? _windows;

    public long Work => (_excerpts?.Work ?? 0) + (_windows?.Work ?? 0);

    public IEnumerable<Activity> List()
    {
        Problem problem = shared.Model.Problem;
        if (!shared.Options.MakesExcerpts || problem.Source.Soft != SoftLimits.None)
            yield break;
        if (problem.Materials.Length > 1 || problem.Periods > 2)
            yield return new Activity("excerpt", 0.15, () => shared.HasPlanWithCuts, ImproveExcerpt);
        if (shared.HasWindows)
            yield return new Activity("window", WindowShare(problem.Periods), () => shared.Incumbent.Plan is not null, ImproveWindow);
    }

    /// <summary>It grows with the horizon as the time of the whole LP does.</summary>
    private static double WindowShare(int periods) => Math.Min(3, Math.Pow(periods / 48.0, 2));

    private void ImproveExcerpt()
    {
        _excerpts ??= new ExcerptSearch(shared.Incumbent, shared.State, random);
        _excerpts.Step();
    }

    private void ImproveWindow()
    {
        _windows ??= new WindowSearch(shared.Incumbent, shared.State, random);
        _windows.Step(shared.AdvanceWindows);
    }
}
