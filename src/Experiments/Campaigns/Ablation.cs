using LotCut.Experiments.Peers;

namespace LotCut.Experiments.Campaigns;

/// <summary>One variant against plain LotCut, in pairs of runs on the same instance with the same seed.</summary>
/// <remarks>
/// The seeds of one instance are not independent trials, so a change is first averaged over them, and its interval is
/// taken across the instances. With a single instance it is taken across the seeds.
/// </remarks>
/// <param name="Solver">The variant's name.</param>
/// <param name="Pairs">Its runs, each with that of plain LotCut.</param>
internal sealed record Ablation(string Solver, IReadOnlyList<(RunResult Plain, RunResult Other)> Pairs)
{
    public int WithPlan => Pairs.Count(pair => pair.Other.Cost is not null);

    public int Proven => Pairs.Count(pair => pair.Other.IsSolved);

    /// <summary>In percent. No plan counts as 100.</summary>
    public Spread? Gap => Mean((_, other) => GapOf(other));

    /// <summary>In runs.</summary>
    public Spread? ProvenChange =>
        Mean((plain, other) => Pairs.Count * ((other.IsSolved ? 1 : 0) - (plain.IsSolved ? 1 : 0)));

    /// <summary>In percentage points.</summary>
    public Spread? GapChange => Mean((plain, other) => GapOf(other) - GapOf(plain));

    /// <summary>In percent, over the pairs in which both have a plan.</summary>
    public Spread? CostChange => Mean((plain, other) => Percent(plain.Cost, other.Cost));

    /// <summary>In percent, over the pairs in which both have a bound.</summary>
    public Spread? BoundChange => Mean((plain, other) => Percent(plain.Bound, other.Bound));

    /// <summary>The logarithm of the ratio of the times to solve. A run with no proof counts at its limit.</summary>
    public Spread? LogTimeRatio => Mean((plain, other) => Math.Log(SecondsOf(other) / SecondsOf(plain)));

    /// <summary>Plain LotCut against itself, and then each variant; empty unless some variant has a pair.</summary>
    public static List<Ablation> Of(IEnumerable<RunResult> runs)
    {
        var bySolver = runs.Where(run => run.Status != RunStatus.Failed).ToLookup(run => run.Solver);
        Ablation Pair(string solver) => new(
            solver,
            [.. bySolver[Contender.LotCut].Join(bySolver[solver], Case, Case, (plain, other) => (plain, other))]);

        var names = NaturalOrder.Sort(bySolver.Select(solver => solver.Key).Where(LotCutVariant.IsNamed));
        List<Ablation> variants = [.. names.Select(Pair).Where(variant => variant.Pairs.Count > 0)];
        return variants.Count == 0 ? [] : [Pair(Contender.LotCut), .. variants];
    }

    private static (string, int) Case(RunResult run) => (run.File, run.Settings.Seed);

    private static double GapOf(RunResult run) => run.Status == RunStatus.Infeasible ? 0 : 100 * (run.Gap ?? 1);

    private static double SecondsOf(RunResult run) =>
        Math.Max(Comparison.ShortestSeconds, Comparison.SecondsToSolve(run));

    /// <summary>As a share of the larger, so that a gain and its loss weigh the same, and 0 is no obstacle.</summary>
    private static double? Percent(double? plain, double? other)
    {
        if (plain is not { } before || other is not { } after)
            return null;
        return before == after ? 0 : 100 * (after - before) / Math.Max(before, after);
    }

    private Spread? Mean(Func<RunResult, RunResult, double?> figure)
    {
        List<IGrouping<string, double?>> instances =
        [
            .. Pairs.GroupBy(pair => pair.Plain.File, pair => figure(pair.Plain, pair.Other))
                .Where(seeds => seeds.Any(value => value is not null)),
        ];
        return Spread.Of(instances is [var only] ? only : instances.Select(seeds => seeds.Average()));
    }
}
