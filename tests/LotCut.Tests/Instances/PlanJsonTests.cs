using System.Globalization;
using System.Text.Json.Nodes;

namespace LotCut.Tests.Instances;

public class PlanJsonTests
{
    private static readonly Plan Solved = SmallPlant.Plan with
    {
        Cost = 114.75m,
        LowerBound = 100.5m,
        Search = new SearchStatistics
        {
            Seconds = 1.5,
            FirstPlanSeconds = 0.25,
            Nodes = 7,
            Threads = 2,
            Seed = -3,
            StoppedBy = StopReason.TimeLimit,
            History = [new(0.1, null, 90, 0), new(1.5, 114.75, 100.5, 7)],
        },
    };

    [Fact]
    public void A_plan_reads_back_under_any_culture()
    {
        string expected = PlanJson.ToJson(SmallPlant.Instance, Solved);
        CultureInfo before = CultureInfo.CurrentCulture, comma = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        (comma.NumberFormat.NumberDecimalSeparator, comma.NumberFormat.NegativeSign) = (",", "\u2212");
        CultureInfo.CurrentCulture = comma;
        try
        {
            Plan read = PlanJson.Parse(expected);
            Assert.Equal(Solved.Search!.History, read.Search!.History);
            Assert.Equal(expected, PlanJson.ToJson(SmallPlant.Instance, read));
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Fact]
    public void The_figures_stand_beside_the_rows()
    {
        string text = PlanJson.ToJson(SmallPlant.Instance, Solved);
        JsonNode json = JsonNode.Parse(text)!;

        Assert.Contains("""    {"period": 1, "machine": "saw", "stock": "bar", "pieces": {"leg": 2}, "quantity": 2},""", text.Split('\n'));
        Assert.Equal(14.25 / 114.75, (double)json["gap"]!);
        Assert.Equal((9, 30, 2), ((int)json["costs"]!["backlog"]!, (int)json["waste"]!["length"]!, (int)json["surplus"]!["products"]!));
        Assert.Equal("[-1,0]", json["inventories"]!["products"]!["stool"]!.ToJsonString());
        Assert.Equal("timeLimit", (string?)json["search"]!["stoppedBy"]);
    }

    [Fact]
    public void No_plan_has_empty_lists_and_a_null_cost()
    {
        string text = PlanJson.ToJson(SmallPlant.Instance, new Plan { Status = PlanStatus.Infeasible });

        Assert.Contains("\"cost\": null", text, StringComparison.Ordinal);
        Assert.Contains("\"cuts\": []", text, StringComparison.Ordinal);
        Assert.True(PlanJson.Parse(text).IsAbsent);
    }

    [Fact]
    public void Fields_of_other_programs_are_passed_over()
    {
        Plan plan = PlanJson.Parse("""{"search": {"nodes": "many"}, "by": "x", "purchases": [{"period": 1.0, "stock": "a", "quantity": 2, "x": 0}]}""");

        Assert.Equal(new Purchase { Period = 1, Stock = "a", Quantity = 2 }, Assert.Single(plan.Purchases));
        Assert.Null(plan.Search);
    }

    [Theory]
    [InlineData("""{"periods": 2}""", "this is not a plan")]
    [InlineData("""{"status": "best"}""", "not \"best\"")]
    [InlineData("""{"purchases": [{"period": 1, "stock": "a", "quantty": 2}]}""", "is \"quantty\" meant to be it?")]
    [InlineData("""{"cuts": [{"period": 1, "machine": "m", "stock": "a", "pieces": {"i": 1}, "quantity": 0.5}]}""", "cuts[0].quantity: must be a whole")]
    public void What_is_not_a_plan_is_refused(string text, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => PlanJson.Parse(text)).Message, StringComparison.Ordinal);
}
