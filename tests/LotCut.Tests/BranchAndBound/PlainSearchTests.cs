using LotCut.BranchAndBound;

namespace LotCut.Tests.BranchAndBound;

public class PlainSearchTests
{
    [Fact]
    public void It_finds_the_optimum_without_pattern_costs_and_proves_nothing_outside()
    {
        Instance plain = InstanceJson.Load(Repository.File("instances/mixed/m41.json"));
        Instance priced = plain with { Machines = [.. plain.Machines.Select(machine => machine with { PatternCost = 50 })] };
        using var state = new SearchState(nodeLimit: null);
        var incumbent = new Incumbent(priced, gap: 0, state);
        incumbent.Offer(Solver.Solve(plain, Exactly.Options with { NodeLimit = 0 }));
        using var search = new PlainSearch(incumbent, state, Exactly.Options);
        while (search.HasWork)
            search.Step();
        Assert.Equal(2934.71m, search.Best!.Cost);
        Assert.False(state.Stopping.IsCancellationRequested);
        Assert.InRange(state.Bound, 0, 1);
    }
}
