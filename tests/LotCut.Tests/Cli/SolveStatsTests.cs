using System.Text.RegularExpressions;
using LotCut.Cli;

namespace LotCut.Tests.Cli;

public class SolveStatsTests
{
    private static readonly string[] Solve =
        ["solve", Repository.File("instances/tiny/t01.json"), "--gap", "0", "--threads", "1"];

    [Fact]
    public void The_tables_give_the_figures_that_the_plan_holds()
    {
        CliRun run = CliRun.Of([.. Solve, "--stats", "--out", "-"]).Exits(0);

        SearchStatistics search = PlanJson.Parse(run.Out).Search!;
        string text = run.Error.ReplaceLineEndings("\n");
        Assert.Matches($"after cuts +{Figures.Cost(search.RootBoundAfterCuts)}\n", text);
        Assert.Matches($"LP iterations +{Wording.Grouped(search.LpIterations)}\n", text);
        Assert.Matches($"\ncovers +{search.Cuts["covers"]}\n", text);
        Assert.Matches($"5,105.48 +{search.History[^1].PlanBy}", text);
        Assert.All(
            search.Components,
            one => Assert.Matches($@"\n{one.Name} +{one.Calls} +\S+ +\S+ +{one.Plans} +{one.Bounds}\n", text));
        Assert.DoesNotContain("LP iterations", CliRun.Of(Solve).Exits(0).Out);
    }

    [Fact]
    public void A_long_streak_of_one_component_is_one_line()
    {
        string text = Summary(100, step => step == 0 ? "greedy" : "dive");

        Assert.Matches(@"1,000\.00 +greedy\s+99\.00 +901\.00 +dive \(the last of 99\)\s*$", text);
    }

    [Fact]
    public void A_long_list_keeps_its_first_and_last_lines_and_counts_the_others()
    {
        string text = Summary(100, step => step % 2 == 0 ? "greedy" : "dive");

        Assert.Equal(20, Regex.Count(text, "greedy|dive"));
        Assert.Matches(@"(?s)1,000\.00 +greedy.* 80 more.*901\.00 +dive\s*$", text);
    }

    [Fact]
    public void Names_to_switch_off_may_be_repeated_and_have_commas_between()
    {
        CliRun run = CliRun.Of([.. Solve, "--without", "covers, greedy", "--without", "tidying,covers", "--out", "-"]);

        SearchStatistics search = PlanJson.Parse(run.Exits(0).Out).Search!;
        Assert.Equal(["covers", "greedy", "tidying"], search.Without);
        Assert.Equal(0, search.Cuts["covers"]);
        Assert.DoesNotContain(search.Components, component => component.Name is "greedy" or "tidying");
    }

    [Fact]
    public void The_help_lists_the_names_and_a_wrong_one_gets_the_nearest()
    {
        string help = CliRun.Of("solve", "--help").Exits(0).Out;

        Assert.All(Solver.OptionalComponents, name => Assert.Contains(name, help));
        Assert.Contains(
            "not \"gredy\"; did you mean \"greedy\"?",
            CliRun.Of([.. Solve, "--without", "dive,gredy"]).Exits(2).Error);
    }

    private static string Summary(int plans, Func<int, string> finder) => SearchSummary.Of(new SearchStatistics
    {
        History =
        [
            .. Enumerable.Range(0, plans)
                .Select(step => new SolveProgress(step, 1000 - step, 0, 0) { PlanBy = finder(step) }),
        ],
    });
}
