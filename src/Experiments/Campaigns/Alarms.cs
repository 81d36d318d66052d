namespace LotCut.Experiments.Campaigns;

/// <summary>Results that cannot all be true, and runs that went wrong.</summary>
internal static class Alarms
{
    /// <summary>The relative error allowed a cost or a bound: that of the plan checker.</summary>
    public const double Tolerance = 1e-6;

    public static bool IsAbove(double? value, double? limit) => value > limit + (Tolerance * Math.Max(1, limit ?? 0));

    public static List<string> Find(IEnumerable<RunResult> runs, IReadOnlyDictionary<string, Reference> references) =>
        [.. runs.GroupBy(run => run.File)
            .SelectMany(file => Of([.. file], references.GetValueOrDefault(file.Key)).Select(alarm => $"{file.Key}: {alarm}"))];

    private static IEnumerable<string> Of(List<RunResult> runs, Reference? reference)
    {
        var (finder, cheapest) = runs.Select(run => (Finder: run.Shelf, run.Cost))
            .Append((Finder: Reference.FileName, reference?.Cost))
            .Where(plan => plan.Cost is not null)
            .OrderBy(plan => plan.Cost)
            .FirstOrDefault();
        foreach (RunResult run in runs)
        {
            // It names the solver, and the seed where there is a list of them.
            string who = run.Shelf;
            if (run.Status == RunStatus.Failed)
                yield return $"{who} failed: {run.Note}";
            if (run.Status == RunStatus.Rejected)
                yield return $"{who} gave a plan that was rejected: {run.Note}";
            if (IsAbove(run.Bound, cheapest))
                yield return FormattableString.Invariant(
                    $"the bound of {who}, {run.Bound:0.######}, is above the plan of {finder}, {cheapest:0.######}");
            if (run.Status == RunStatus.Infeasible && cheapest is not null)
                yield return FormattableString.Invariant(
                    $"{who} says infeasible, but {finder} has a plan of cost {cheapest:0.######}");
            if (run.Cost is not null && reference?.Status == PlanStatus.Infeasible)
                yield return $"{who} has a checked plan, but {Reference.FileName} says infeasible";
            if (reference?.Status == PlanStatus.Optimal && IsAbove(reference.Cost, run.Cost))
                yield return FormattableString.Invariant($"the plan of {who}, {run.Cost:0.######}, ")
                    + FormattableString.Invariant($"is below the optimum of {Reference.FileName}, {reference.Cost}");
        }
    }
}
