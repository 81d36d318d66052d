namespace LotCut.Heuristics;

/// <summary>
/// Relax-and-fix by level: chooses the setups of products while the others may be fractional, and then fills those in.
/// </summary>
/// <remarks>
/// Moving a large lot changes the purchases of many stocks at once, which no neighbourhood of a relaxed plan frees
/// together. For one thread.
/// </remarks>
internal sealed class ProductSetupSearch
{
    /// <summary>
    /// It rests after this many neighbourhoods in a row without a better choice, until the best relaxed plan has other
    /// setups of products.
    /// </summary>
    private const int MostFailures = 5;

    /// <summary>
    /// Filling a choice in is given up after this many neighbourhoods in a row that did not improve it.
    /// </summary>
    private const int MostFillingFailures = 2;

    /// <summary>See <see cref="HasRoom"/>.</summary>
    private const double LeastRoom = 0.4;

    private readonly Tree _tree;
    private readonly RelaxedGoal _relaxed;
    private readonly RelaxedGoal _products;
    private readonly NodeLp _lp;
    private readonly Random _random;
    private readonly RelaxAndFix _search;

    /// <summary>
    /// The last relaxed plan whose setups of products were taken as a choice, and the last choice that was filled in.
    /// </summary>
    private Solution? _seed, _filled;
    private Filling? _filling;
    private int _failures;

    public ProductSetupSearch(Tree tree, RelaxedGoal relaxed, NodeLp lp, Random random)
    {
        _tree = tree;
        _relaxed = relaxed;
        _lp = lp;
        _random = random;
        _products = RelaxedGoal.Apart(relaxed.Model, Wholeness.AssemblySetups);
        _search = new RelaxAndFix(tree, _products, lp, random);
    }

    /// <summary>The cost of the best choice.</summary>
    public double Cost => _products.Cost;

    public bool HasWork =>
        _filling is not null || IsUnfilled || !IsLikeBestRelaxed(_seed) || (_failures < MostFailures && HasRoom);

    /// <summary>The setups of products explain a fair part of what the best relaxed plan is above the bound.</summary>
    private bool HasRoom => _products.Cost - _tree.State.Bound >= LeastRoom * (_relaxed.Cost - _tree.State.Bound);

    /// <summary>The best choice has not been filled in yet. It is once it has stopped improving.</summary>
    private bool IsUnfilled => !ReferenceEquals(_products.Best, _filled) && !IsLikeBestRelaxed(_products.Best);

    /// <summary>Whether the model has setups of products, and others beside them.</summary>
    public static bool Applies(Formulation model)
    {
        int ofProducts = Wholeness.AssemblySetups.SetupsOf(model).Length;
        return ofProducts > 0 && ofProducts < Wholeness.Setups.SetupsOf(model).Length;
    }

    /// <summary>Needs a relaxed plan to start from.</summary>
    public void Step()
    {
        if (_filling is not null)
            Fill(_filling);
        else if (IsUnfilled && (_failures > 0 || !HasRoom))
            BeginFilling();
        else if (!IsLikeBestRelaxed(_seed))
            Seed();
        else
            Search();
    }

    private void Seed()
    {
        double before = _products.Cost;
        _seed = _relaxed.Best!;
        _search.Solve(SetupsOfProducts(_seed));
        _filled = _products.Cost < before ? _products.Best : _filled;
        _failures = 0;
    }

    private void Search()
    {
        double before = _products.Cost;
        _search.Improve();
        _failures = _products.Cost < before ? 0 : _failures + 1;
    }

    private void BeginFilling()
    {
        _filled = _products.Best!;
        var goal = RelaxedGoal.Apart(_relaxed.Model, Wholeness.Setups);
        _filling = new Filling(goal, new RelaxAndFix(_tree, goal, _lp, _random) { Held = SetupsOfProducts(_filled) });
    }

    private void Fill(Filling filling)
    {
        RelaxedGoal goal = filling.Goal;
        double before = goal.Cost;
        filling.Search.Step();
        if (!filling.Search.HasDived)
            return;

        filling.Failures = goal.Cost < before ? 0 : filling.Failures + 1;
        bool isBest = goal.Cost < _relaxed.Cost;
        if (isBest)
            _relaxed.Consider(goal.Best!);
        if (isBest || goal.Best is null || filling.Failures >= MostFillingFailures)
            _filling = null;
    }

    private Bound[] SetupsOfProducts(Solution solution) => solution.Fixing(_products.Setups);

    private bool IsLikeBestRelaxed(Solution? solution)
    {
        double[] best = _relaxed.Best!.Values;
        return solution is not null
            && Array.TrueForAll(_products.Setups, j => Math.Abs(solution.Values[j] - best[j]) < 0.5);
    }

    /// <summary>The search for the other setups of one choice.</summary>
    private sealed record Filling(RelaxedGoal Goal, RelaxAndFix Search)
    {
        public int Failures { get; set; }
    }
}
