using LotCut.BranchAndBound;
using LotCut.Heuristics;
using LotCut.Master;
using LotCut.Presolve;

namespace LotCut.Tests.Heuristics;

public class FixAndOptimizeTests
{
    /// <summary>Each material has a dear long bar and a cheap short one. A cheap one takes longer to cut.</summary>
    private static readonly Instance Plant = new()
    {
        Stocks = [.. Bars("steel", dear: 10), .. Bars("brass", dear: 3)],
        Items = [Piece("steel"), Piece("brass")],
    };

    [Theory]
    [InlineData(4, 2)]
    [InlineData(3, 4)]
    public void A_gain_is_kept_when_another_worker_has_changed_the_plan(int sawTime, int cost)
    {
        Instance plant = Plant with { Machines = [Saw(sawTime)] };
        using var state = new SearchState(nodeLimit: null);
        var incumbent = new Incumbent(plant, 0, state);
        Plan start = incumbent.Offer(PlanOf("dear steel", "dear brass"))!;
        var model = new Formulation(ProblemBuilder.Build(plant));
        using var bench = new Workbench(new SharedSearch(model, null, incumbent, new SolveOptions(), state), 0);
        var search = new FixAndOptimize(bench, (_, _, _) =>
        {
            Assert.Equal(11, incumbent.Offer(PlanOf("dear steel", "cheap brass"))!.Cost);
            return new PartResult(PlanOf("cheap steel") with { Cost = 1 }, 1, true, 9, 0);
        });

        search.ImproveWhole(start, Array.FindIndex(model.Problem.StocksOf, stocks => stocks.Contains(0)));

        Assert.Equal(cost, incumbent.Plan!.Cost);
    }

    private static Stock[] Bars(string material, int dear) =>
    [
        new() { Name = $"dear {material}", Material = material, Length = 9, UnitCost = dear },
        new() { Name = $"cheap {material}", Material = material, Length = 6, UnitCost = 1 },
    ];

    private static Item Piece(string material) => new() { Name = material, Material = material, Length = 5, Demand = 1 };

    private static Machine Saw(int time) => new()
    {
        Name = "saw",
        Capacity = time,
        CutTime = new PerStock(Plant.Stocks.ToDictionary(stock => stock.Name, stock => (PerPeriod)(stock.Length == 6 ? 2 : 1))),
    };

    private static Plan PlanOf(params string[] stocks) => new()
    {
        Purchases = [.. stocks.Select(stock => new Purchase { Period = 1, Stock = stock, Quantity = 1 })],
        Cuts = [.. stocks.Select(stock => new Cut
        {
            Period = 1,
            Machine = "saw",
            Stock = stock,
            Pieces = new Dictionary<string, int> { [stock.Split(' ')[1]] = 1 },
            Quantity = 1,
        })],
    };
}
