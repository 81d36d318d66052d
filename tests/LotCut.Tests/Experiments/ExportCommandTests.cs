using System.Globalization;

namespace LotCut.Tests.Experiments;

public sealed class ExportCommandTests : IDisposable
{
    private readonly TempFolder _folder = new();

    private string Instance => _folder.Write("small.json", SmallInstance.Json);

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_solution_becomes_a_plan_and_the_plan_a_start_that_is_that_solution()
    {
        CliRun.Of("import", Instance, _folder.Write("s.sol", SmallInstance.Optimum), "--out", _folder["plan.json"]).Exits(0);
        Assert.Equal([1, 2], PlanJson.Load(_folder["plan.json"]).Cuts.Select(cut => cut.Pieces["A"]).Order());

        foreach (string solver in (string[])["gurobi", "scip", "cbc", "highs"])
        {
            CliRun.Of("export", Instance, "--out", _folder["m.lp"], "--start", _folder["plan.json"], "--start-for", solver).Exits(0);
            Assert.Equal("valid, cost 10\n", CliRun.Of("import", Instance, _folder["m.mst"]).Exits(0).Out);
        }
    }

    [Theory]
    [InlineData("buy_k1_t1 2", "buy_k1_t1 1", 1, "is short")]
    [InlineData("buy_k1_t1 2", "buy_k1_t1 2.5", 1, "not a whole number")]
    [InlineData("arc_i1_m1_t1_0_1 2", "arc_i1_m1_t1_0_1 1", 1, "the flow does not lead")]
    [InlineData("arc_i1_m1_t1_0_1 2", "arc_i1_m1_t1_0_1 3", 1, "the flow does not lead")]
    [InlineData("buy_k1_t1 2", "buy_k2_t1 2", 2, "no such column")]
    public void A_wrong_solution_writes_no_plan(string right, string wrong, int code, string message)
    {
        string solution = _folder.Write("s.sol", SmallInstance.Optimum.Replace(right, wrong, StringComparison.Ordinal));
        CliRun run = CliRun.Of("import", Instance, solution, "--out", _folder["plan.json"]).Exits(code);
        Assert.Contains(message, run.Out + run.Error);
        Assert.False(File.Exists(_folder["plan.json"]));
    }

    [Theory]
    [InlineData("m.mps", "* ")]
    [InlineData("m.lp", "\\ ")]
    public void A_users_name_stands_in_one_comment_and_numbers_ignore_the_culture(string model, string comment)
    {
        string json = SmallInstance.Json.Replace("\"A\"", "\"évil ENDATA\"", StringComparison.Ordinal).Replace("5", "5.5", StringComparison.Ordinal);
        CultureInfo before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new CultureInfo("") { NumberFormat = { NumberDecimalSeparator = ",", NegativeSign = "−" } };
        CliRun run = CliRun.Of("export", _folder.Write("odd.json", json), "--out", _folder[model]);
        CultureInfo.CurrentCulture = before;

        run.Exits(0);
        string text = File.ReadAllText(_folder[model]);
        Assert.StartsWith($"{comment}i1 = ", Assert.Single(text.Split('\n'), line => line.Contains("vil", StringComparison.Ordinal)));
        Assert.Contains("5.5", text);
        Assert.True(System.Text.Ascii.IsValid(text));
    }

    [Fact]
    public void An_unknown_ending_is_refused() =>
        Assert.Contains(".mps or .lp", CliRun.Of("export", Instance, "--out", _folder["m.txt"]).Exits(2).Error);
}
