using System.Globalization;

namespace LotCut.Tests.BranchAndBound;

public class ReferenceOptimaTests
{
    public static TheoryData<string, string, string> References()
    {
        TheoryData<string, string, string> data = [];
        foreach (string set in new[] { "tiny", "jobs", "mixed", "shop", "works" })
        {
            foreach (string[] row in File.ReadLines(Repository.File($"instances/{set}/reference.tsv")).Skip(1).Select(line => line.Split('\t')))
                data.Add($"{set}/{row[0]}", row[1], row[2]);
        }
        return data;
    }

    [Theory]
    [MemberData(nameof(References))]
    public void Every_reference_result_is_proven_and_no_step_loses_the_optimum(string file, string status, string cost)
    {
        Instance instance = InstanceJson.Load(Repository.File($"instances/{file}"));
        Plan plan = Exactly.Solve(instance);
        foreach (Plan result in new[] { plan, Exactly.SolveWatching(instance, plan), Solver.Solve(instance, Exactly.Options with { Threads = 3 }) })
        {
            Assert.Equal(Enum.Parse<PlanStatus>(status, ignoreCase: true), result.Status);

            // The share of a holding cost that an offcut bears has more decimals than the table.
            decimal? found = instance.ReusesOffcuts && result.Cost is { } all ? decimal.Round(all, 4) : result.Cost;
            Assert.Equal(cost == "-" ? null : decimal.Parse(cost, CultureInfo.InvariantCulture), found);
            Assert.Equal(result.Cost, result.LowerBound);
        }
    }
}
