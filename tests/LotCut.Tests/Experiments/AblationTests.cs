using LotCut.Experiments.Campaigns;
using LotCut.Experiments.Peers;

namespace LotCut.Tests.Experiments;

public class AblationTests
{
    private const string Plain = "lotcut", Other = "without-dive";

    /// <summary>The 97.5% points of Student's t with one and with two degrees of freedom.</summary>
    private const double T1 = 12.7062, T2 = 4.30265;

    [Fact]
    public void Changes_are_averaged_over_the_seeds_and_their_interval_is_across_the_instances()
    {
        Ablation line = Ablation.Of(
        [
            Run(Plain, "a", 1, 99, 99), Run(Other, "a", 1, 100, 99),
            Run(Plain, "a", 2, 97, 97), Run(Other, "a", 2, 100, 97),
            Run(Plain, "b", 1, 96, 96), Run(Other, "b", 1, 100, 96),
            Run(Plain, "b", 2, 96, 96), Run(Other, "b", 2, 100, 96),
        ])[1];

        Assert.Equal((4, 4, 0, -4), (line.Pairs.Count, line.WithPlan, line.Proven, line.ProvenChange!.Mean));
        Assert.Equal(3, line.CostChange!.Mean, 9);
        Assert.Equal(T1, line.CostChange.Margin!.Value, 3);
        Assert.Equal(3, line.GapChange!.Mean, 9);
        Assert.Equal(0, line.BoundChange!.Mean);
        Assert.Equal(60 / 2, Math.Exp(line.LogTimeRatio!.Mean), 9);
    }

    [Fact]
    public void The_interval_of_a_single_instance_is_across_its_seeds()
    {
        int[] seeds = [1, 2, 3];
        static RunResult[] Pair(int seed) => [Run(Plain, "a", seed, 100, 100), Run(Other, "a", seed, 100, 100 - seed)];
        Ablation line = Ablation.Of(seeds.SelectMany(Pair))[1];

        Assert.Equal(-2, line.BoundChange!.Mean, 9);
        Assert.Equal(T2 / Math.Sqrt(3), line.BoundChange.Margin!.Value, 3);
    }

    [Fact]
    public void A_lost_plan_counts_in_the_gap_and_a_run_with_no_partner_does_not_count()
    {
        Ablation line = Ablation.Of(
        [
            Run(Plain, "a", 1, 100, 90), Run(Other, "a", 1, null, 90),
            Run(Plain, "b", 1, 100, 90), Run(Other, "b", 2, 100, 90),
            Run(Plain, "c", 1, 100, 90), Run(Other, "c", 1, null, 0) with { Status = RunStatus.Failed },
        ])[1];

        Assert.Equal((1, 0, null), (line.Pairs.Count, line.WithPlan, line.CostChange));
        Assert.Equal(90, line.GapChange!.Mean, 9);
    }

    [Fact]
    public void Each_folder_has_a_table_in_which_a_clear_change_is_marked()
    {
        var tables = new AblationTables(
        [
            Run(Plain, "x/a", 1, 90, 80), Run(Other, "x/a", 1, 100, 80),
            Run(Plain, "x/b", 1, 90, 80), Run(Other, "x/b", 1, 100, 80),
            Run(Plain, "y/a", 1, 100, 80), Run(Other, "y/a", 1, 90, 80),
        ]).BySet.ToDictionary(set => set.Set, set => set.Table.ToPlainText());

        Assert.Equal(["all", "x", "y"], tables.Keys);
        Assert.Contains("* +10.000 ± 0.000", tables["x"]);
        Assert.DoesNotContain('*', tables["all"]);
    }

    [Fact]
    public void A_variant_without_everything_still_has_a_name_that_a_folder_can_have()
    {
        var plain = new Contender(Plain, ["lotcut"], ProgressLines.Read);
        string[] names = [.. Enumerable.Range(10, 50).Select(number => $"component-{number}")];

        Assert.InRange(LotCutVariant.Of(plain, names).Name.Length, 1, 200);
        Assert.NotEqual(LotCutVariant.Of(plain, names).Name, LotCutVariant.Of(plain, names[..^1]).Name);
    }

    private static RunResult Run(string solver, string file, int seed, double? cost, double bound) =>
        ComparisonTests.Run(solver, file, null) with
        {
            Settings = new RunSettings(60, 1, 1e-4, seed),
            Status = cost == bound ? RunStatus.Optimal : RunStatus.Feasible,
            Cost = cost,
            Bound = bound,
            Seconds = 2,
        };
}
