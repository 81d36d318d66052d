namespace LotCut.Tests.Spreadsheets;

public sealed class SolvedSheetTests : SheetTest
{
    [Fact]
    public void Labels_reach_the_plan_and_the_least_material_wins()
    {
        string list = Save("job.csv", "Label,Length,Qty,Material\nRail,1990,2,Oak\nPost,2990,2,Pine\n");
        CliRun.Of("solve", list, "--stock", "6000", "--stock", "4000", "--kerf", "3", "--threads", "1", "--out", PathOf("plan/")).Exits(0);
        Assert.Equal(
            ["1,saw,1,Oak 4000,Rail,1990,2,2", "1,saw,2,Pine 6000,Post,2990,2,2"],
            File.ReadLines(PathOf("plan/cut-pieces.csv")).Skip(1));
    }

    [SkippableTheory]
    [InlineData("2023-08-01", 10_720_520)]
    [InlineData("2024-04-06_t1", 19_900)]
    [InlineData("2024-04-09", 20_900)]
    public void A_real_job_costs_no_more_than_its_best_known_plan(string job, int bestKnown)
    {
        string? folder = Environment.GetEnvironmentVariable("LOTCUT_PUBLIC");
        Skip.If(string.IsNullOrEmpty(folder), "LOTCUT_PUBLIC does not name the folder of public data.");
        string[] input = [Path.Combine(folder, "cutlists", $"{job}_items.csv"), "--stock", Path.Combine(folder, "cutlists", $"{job}_bins.csv")];
        CliRun.Of(["solve", .. input, "--gap", "0", "--time-limit", "5", "--out", PathOf("plan.json")]).Exits(0);
        CliRun.Of(["check", .. input, PathOf("plan.json")]).Exits(0);
        Assert.InRange(PlanJson.Load(PathOf("plan.json")).Cost!.Value, 1, bestKnown);
    }
}
