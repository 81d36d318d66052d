using LotCut.Experiments;
using LotCut.Experiments.Campaigns;
using LotCut.Experiments.Peers;

namespace LotCut.Tests.Experiments;

public class ComparisonTests
{
    [Fact]
    public void A_peer_that_never_gets_there_counts_at_its_limit()
    {
        var comparison = new Comparison(
        [
            Run("lotcut", "a", 0.5), Run("x", "a", null), Run("y", "a", 2),
            Run("lotcut", "b", 0.6), Run("x", "b", null), Run("y", "b", 64),
            Run("lotcut", "only ours", 1),
        ]);

        Assert.Equal(["a", "b"], comparison.Files);
        Assert.Equal(Math.Sqrt(120 * 100), comparison.SpeedUp(["x"]), 9);
        Assert.Equal(Math.Sqrt(4 * 100), comparison.SpeedUp(["x", "y"]), 9);
        Assert.Equal([4], comparison.Ratios("y"));
    }

    [Fact]
    public void Several_seeds_stand_against_a_peer_with_one_on_the_instances_that_have_them_all()
    {
        static RunResult Ours(string file, int seed, double? seconds) =>
            Run("lotcut", file, seconds) with { Settings = new RunSettings(60, 1, 1e-4, seed) };
        var comparison = new Comparison(
        [
            Ours("a", 1, 2), Ours("a", 2, null), Ours("a", 3, 1.8), Run("x", "a", 12),
            Ours("cut off", 1, 1), Run("x", "cut off", 1),
        ]);

        Assert.Equal(["a"], comparison.Files);
        Assert.Equal(12 / Math.Cbrt(2 * 60 * 1.8), comparison.SpeedUp(["x"]), 9);
        Assert.Equal([6], comparison.Ratios("x"));
        Assert.Contains(" 0.7 ± 0.6 ", CampaignTables.Summary(comparison).ToPlainText());
    }

    [Fact]
    public void A_published_table_reads_the_same_with_padding_other_case_and_empty_rows()
    {
        using var folder = new TempFolder();
        string table = Repository.File("docs/campaign/results.csv");
        string loose = folder.Write("loose.csv", " Instance , " + File.ReadAllText(table)["instance,".Length..] + " \n,,,\n");
        static (string, string, double?) Key(RunResult run) => (run.File, run.Solver, run.NearSeconds);

        Assert.Equal(PublishedRuns.Read(table).Select(Key), PublishedRuns.Read(loose).Select(Key));
    }

    [Fact]
    public void The_mean_is_geometric_and_shifted() => Assert.Equal(3, Comparison.ShiftedMean([1, 7])!.Value, 9);

    [Fact]
    public void A_history_is_never_better_than_the_checked_result()
    {
        SolveProgress[] reports = [new(1, 90, 50, 0), new(1.5, null, 100, 0), new(2, null, 95.001, 0)];
        RunResult run = Run("x", "a", null) with { Seconds = 3, Bound = 95 };

        Assert.Equal([new(1, 100, 50), new(2, 100, 95), new Moment(3, 100, 95)], RunHistory.Of(reports, run with { Cost = 100 }));
        Assert.All(RunHistory.Of(reports, run), moment => Assert.Null(moment.Cost));
    }

    [Fact]
    public void Thinning_keeps_the_moment_that_the_gap_reaches_one_percent()
    {
        var reports = Enumerable.Range(0, 10_000).Select(n => new SolveProgress(n / 1000.0, 100, 98.00005 + (n / 5000.0), n));
        RunResult run = Run("x", "a", null) with { Seconds = 10, Cost = 100, Bound = 100 };
        run = run with { History = RunHistory.Of(reports, run) };

        Assert.Equal(5, run.SecondsTo(0.01));
        Assert.InRange(run.History.Count, 10, 500);
    }

    [Fact]
    public void A_name_stays_text_in_every_table()
    {
        var table = TextTable.Of(["=a|<b>_\\x\u001b"], ("Name", null, name => name), ("Gap (%)", "0.0", _ => 1.25m));

        Assert.Contains(@"=a\|\<b\>\_\\x", table.ToMarkdown());
        Assert.Contains(@"=a$|$$<$b$>$\_\textbackslash{}x", table.ToLatex());
        Assert.DoesNotContain("\n=", table.ToCsv());
        Assert.DoesNotContain('\u001b', table.ToPlainText());
    }

    internal static RunResult Run(string solver, string file, double? secondsToNear) => new()
    {
        Format = RunResult.FormatName,
        File = file,
        Sha256 = "",
        Solver = solver,
        Settings = new RunSettings(60, 1, 1e-4, 0),
        Status = RunStatus.Feasible,
        History = secondsToNear is { } seconds ? [new Moment(0, 200, 100), new Moment(seconds, 100.5, 100)] : [],
    };
}
