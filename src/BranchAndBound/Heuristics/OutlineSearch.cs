using LotCut.Master;

namespace LotCut.BranchAndBound;

/// <summary>Looks for better setups of products while those of stocks and machines may be fractional, and makes a sketch of each such outline.</summary>
/// <remarks>Moving a large lot changes the purchases of many stocks at once, which no neighbourhood of a sketch frees together. For one thread.</remarks>
internal sealed class OutlineSearch
{
    /// <summary>It rests after this many neighbourhoods in a row without a better outline, until the best sketch has other setups of products.</summary>
    private const int MostFailures = 5;

    /// <summary>A sketch of an outline is given up after this many neighbourhoods in a row that did not improve it.</summary>
    private const int MostFillingFailures = 2;

    /// <summary>See <see cref="HasRoom"/>.</summary>
    private const double LeastRoom = 0.4;

    private readonly Tree _tree;
    private readonly SketchGoal _sketches;
    private readonly SketchGoal _outlines;
    private readonly NodeLp _lp;
    private readonly Random _random;
    private readonly SketchSearch _search;

    /// <summary>The last sketch whose setups of products were taken as an outline, and the last outline that has had its sketch.</summary>
    private Solution? _seed, _filled;
    private Filling? _filling;
    private int _failures;

    public OutlineSearch(Tree tree, SketchGoal sketches, NodeLp lp, Random random)
    {
        _tree = tree;
        _sketches = sketches;
        _lp = lp;
        _random = random;
        _outlines = SketchGoal.Apart(sketches.Model, Wholeness.AssemblySetups);
        _search = new SketchSearch(tree, _outlines, lp, random);
    }

    /// <summary>The cost of the best outline.</summary>
    public double Cost => _outlines.Cost;

    public bool HasWork => _filling is not null || IsUnfilled || !IsLikeBestSketch(_seed) || (_failures < MostFailures && HasRoom);

    /// <summary>The setups of products explain a fair part of what the best sketch is above the bound.</summary>
    private bool HasRoom => _outlines.Cost - _tree.State.Bound >= LeastRoom * (_sketches.Cost - _tree.State.Bound);

    /// <summary>The best outline has had no sketch yet. It gets one once it has stopped improving.</summary>
    private bool IsUnfilled => !ReferenceEquals(_outlines.Best, _filled) && !IsLikeBestSketch(_outlines.Best);

    /// <summary>Whether the model has setups of products, and others beside them.</summary>
    public static bool Applies(Formulation model)
    {
        int ofProducts = Wholeness.AssemblySetups.SetupsOf(model).Length;
        return ofProducts > 0 && ofProducts < Wholeness.Setups.SetupsOf(model).Length;
    }

    /// <summary>Needs a sketch to start from.</summary>
    public void Step()
    {
        if (_filling is not null)
            Fill(_filling);
        else if (IsUnfilled && (_failures > 0 || !HasRoom))
            BeginFilling();
        else if (!IsLikeBestSketch(_seed))
            Seed();
        else
            Search();
    }

    private void Seed()
    {
        double before = _outlines.Cost;
        _seed = _sketches.Best!;
        _search.Solve(SetupsOfProducts(_seed));
        _filled = _outlines.Cost < before ? _outlines.Best : _filled;
        _failures = 0;
    }

    private void Search()
    {
        double before = _outlines.Cost;
        _search.Improve();
        _failures = _outlines.Cost < before ? 0 : _failures + 1;
    }

    private void BeginFilling()
    {
        _filled = _outlines.Best!;
        var goal = SketchGoal.Apart(_sketches.Model, Wholeness.Setups);
        _filling = new Filling(goal, new SketchSearch(_tree, goal, _lp, _random) { Held = SetupsOfProducts(_filled) });
    }

    private void Fill(Filling filling)
    {
        SketchGoal goal = filling.Goal;
        double before = goal.Cost;
        filling.Search.Step();
        if (!filling.Search.HasDived)
            return;

        filling.Failures = goal.Cost < before ? 0 : filling.Failures + 1;
        bool isBest = goal.Cost < _sketches.Cost;
        if (isBest)
            _sketches.Consider(goal.Best!);
        if (isBest || goal.Best is null || filling.Failures >= MostFillingFailures)
            _filling = null;
    }

    private Bound[] SetupsOfProducts(Solution solution) => Array.ConvertAll(_outlines.Setups, j => Bound.Exactly(j, Math.Round(solution.Values[j])));

    private bool IsLikeBestSketch(Solution? solution)
    {
        double[] best = _sketches.Best!.Values;
        return solution is not null && Array.TrueForAll(_outlines.Setups, j => Math.Abs(solution.Values[j] - best[j]) < 0.5);
    }

    /// <summary>The search for the other setups of one outline.</summary>
    private sealed record Filling(SketchGoal Goal, SketchSearch Search)
    {
        public int Failures { get; set; }
    }
}
