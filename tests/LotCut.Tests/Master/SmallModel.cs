using LotCut.Master;
using LotCut.Presolve;

namespace LotCut.Tests.Master;

/// <summary>A formulation of a few rows, with its LP, for tests that can be followed by hand.</summary>
internal sealed class SmallModel : IDisposable
{
    private readonly ColumnGeneration _columns;
    private readonly List<Row> _cuts = [];

    public SmallModel(Instance instance)
    {
        Model = new Formulation(PatternListing.Apply(ProblemBuilder.Build(instance), mostListed: 6000));
        Domain = new Domain(Model);
        _columns = new ColumnGeneration(Model, Domain, new LpContext(default));
        _columns.Seed(SeedColumns.For(Model, plan: null));
    }

    public Formulation Model { get; }

    public Domain Domain { get; }

    /// <summary>One product with no parts, a setup cost of 100 and a holding cost of 1.</summary>
    public static Instance LotSizing(params decimal[] demand) => new()
    {
        Periods = demand.Length,
        Products = [new Product { Name = "P", Demand = new PerPeriod(demand), SetupCost = 100, HoldingCost = 1 }],
    };

    /// <summary>Pieces of 3, cut from bars of 10 that cost 1.</summary>
    public static Instance Cutting(params decimal[] demand) => new()
    {
        Periods = demand.Length,
        Stocks = [new Stock { Name = "bar", Length = 10, UnitCost = 1 }],
        Items = [new Item { Name = "I", Length = 3, Demand = new PerPeriod(demand) }],
    };

    public Relaxation Solve(double cutoff = double.PositiveInfinity)
    {
        _columns.Master.Load(Domain, _cuts, []);
        return _columns.Solve(Domain, new PricingLimits(cutoff));
    }

    public Solution Solution() => new([.. _columns.Master.Values], _columns.Master.Usages());

    /// <summary>The LP's bound once it violates no cut of one family. Each cut must hold for the optimal plan.</summary>
    public double BoundWith(Func<Formulation, ICutFamily> family)
    {
        Solution optimum = LotCut.Master.Solution.Of(Model, BranchAndBound.Exactly.Solve(Model.Problem.Source));
        ICutFamily cuts = family(Model);
        double[] lengths = Array.ConvertAll(Model.Problem.Items, item => item.Length);
        Valuation[] values = Valuation.Of(Model.Problem, lengths, new LotCut.Pricing.Pricer(), CancellationToken.None).ByMaterial(Model.Problem);
        while (true)
        {
            double bound = Solve().Bound;
            List<Violated> found = [];
            cuts.Separate(new LpPoint(Solution(), Domain, values), found);
            if (found.Count == 0)
                return bound;
            Assert.All(found, cut => Assert.True(optimum.Activity(Model.Problem, cut.Row) >= cut.Row.Lower - 1e-9));
            _cuts.AddRange(found.Select(cut => cut.Row));
        }
    }

    public void Dispose() => _columns.Dispose();
}
