namespace LotCut.Heuristics;

/// <summary>
/// Turns points whose lots and bars are whole into plans, the cheapest points first and again with more effort. For one
/// thread.
/// </summary>
internal sealed class Rounder(Workbench bench)
{
    /// <summary>With more items of one material, good patterns are too many to list,and a dive packs instead.</summary>
    private const int MostBeamItems = 48;

    /// <summary>
    /// The beam of a first try takes about as long as a node; each further try is three times as wide.
    /// </summary>
    private const int FirstWidth = 40, LastWidth = 2000;

    /// <summary>A point that fails moves back in the queue by this share of its distance from the best plan.</summary>
    private const double Demotion = 0.25;

    private const int MostWaiting = 1000;

    private readonly PlanGoal _goal = bench.Shared.Goal;
    private readonly Formulation _model = bench.Shared.Model;
    private readonly BeamPacker _beam = new(bench.Problem, bench.Random, bench.State.Stopping);
    private readonly PriorityQueue<Point, double> _waiting = new();
    private readonly HashSet<long> _seen = [];

    /// <summary>True if the beam finds about as good a plan for a point as branching on would.</summary>
    private bool IsThorough { get; } = bench.Problem.Materials.All(items => items.Length <= MostBeamItems)
        && bench.Problem.Routes.All(route => route.Graph.HasTable);

    public bool HasWaiting => _waiting.Count > 0;

    /// <summary>Keeps a point for <see cref="RoundNext"/>, unless its lots and bars were seen before.</summary>
    public void Keep(Solution solution, double objective)
    {
        if (IsNew(solution))
            _waiting.Enqueue(new Point(solution, objective, FirstWidth), objective);
        if (_waiting.Count <= MostWaiting)
            return;
        var best = _waiting.UnorderedItems.OrderBy(entry => entry.Priority).Take(MostWaiting / 4).ToList();
        _waiting.Clear();
        _waiting.EnqueueRange(best);
    }

    public void RoundNow(Solution solution, double objective)
    {
        if (IsNew(solution) || !IsThorough)
            Round(new Point(solution, objective, FirstWidth), objective);
    }

    public void RoundNext()
    {
        if (_waiting.TryDequeue(out Point? point, out double priority) && point.Objective < _goal.Cost)
            Round(point, priority);
    }

    private bool IsNew(Solution solution)
    {
        long key = 0;
        foreach (int j in Counts())
            key = key * 1_000_003 + (long)Math.Round(solution.Values[j]);
        if (_seen.Count > 100 * MostWaiting)
            _seen.Clear();
        return _seen.Add(key);
    }

    private IEnumerable<int> Counts() =>
        _model.Bars.OfRoute.Concat(_model.Products.Lots.Select(product => product.Quantity)).SelectMany(line => line)
            .Concat(_model.Integers(Role.Shortage));

    private void Round(Point point, double priority)
    {
        double before = _goal.Cost;
        bool isPacked = IsThorough && Beam(point);
        if (!isPacked && !(IsThorough && _model.Problem.KeepsSurplus))
            DiveWithin(point);
        double cost = _goal.Cost;
        if (point.Objective < _goal.Cutoff && double.IsFinite(cost))
        {
            _waiting.Enqueue(
                point with { Width = Math.Min(LastWidth, 3 * point.Width) },
                cost < before ? point.Objective : priority + Demotion * (cost - priority));
        }
    }

    /// <summary>
    /// Dives with at most the point's bars. Were they fixed, every packing would cost the same and the duals would not
    /// guide.
    /// </summary>
    private void DiveWithin(Point point)
    {
        Solution solution = point.Solution;
        var within = new Node(null, 0)
        {
            Bounds = [.. Settled().Select(j => _model.Variables[j].Role is Role.Bars or Role.Purchase
                ? Bound.AtMost(j, Whole(solution, j))
                : Bound.Exactly(j, Whole(solution, j)))],
        };
        var rounding = new PatternRounding(_model.Problem, isStepwise: false, bench.Random);
        var dive = new PatternDive(bench.State, bench.First.Lp, rounding, within) { Cutoff = _goal.Cutoff };
        while (!dive.IsDone)
            dive.Step();
        bench.First.Lp.Master.Restrict(null);
        if (dive.Result?.Solution is not { } whole)
            return;
        // The bars that the dive did not need stay empty, and so are not bought.
        IEnumerable<Usage> empty = _model.Bars.OfRoute.SelectMany((line, route) => line.Select((j, t) =>
            new Usage(new Pattern(route, []), t, Math.Round(solution.Values[j]) - Math.Round(whole.Values[j]))));
        _goal.Offer(solution.ToDraft(_model, [.. ArcFlows.Decompose(_model.Problem, whole.Usages), .. empty]));
    }

    /// <summary>What a point settles beside its pieces.</summary>
    private IEnumerable<int> Settled() =>
        Counts().Concat(_model.Stocks.Lots.SelectMany(stock => stock.Quantity.Concat(stock.Setup)))
            .Concat(_model.Machines.Setup.SelectMany(line => line));

    private bool Beam(Point point)
    {
        Solution solution = point.Solution;
        double budget = double.PositiveInfinity;
        double[][] prices = bench.Shared.Tree.RootResult!.Prices;
        if (Array.Exists(_model.Problem.Items, item => item.Credit > 0))
        {
            // Solved with just these lots and bars, and no cut or branch, the LP's duals price exactly what a packing
            // loses.
            var alone = new Node(null, 0) { Bounds = [.. Settled().Select(j => Bound.Exactly(j, Whole(solution, j)))] };
            Relaxation relaxation = bench.First.Lp.Solve(alone, new PricingLimits(_goal.Cost));
            if (relaxation.Outcome != Outcome.Solved)
                return false;
            solution = solution with { Usages = bench.First.Lp.Master.Usages() };
            budget = _goal.Cost - relaxation.Objective - 1e-6;
            prices = bench.First.Lp.Prices();
        }

        long before = _beam.Work;
        Draft lots = solution.ToDraft(_model, cuts: []);
        List<Usage>? cuts = _beam.Pack(lots, solution.Usages, prices, budget, point.Width);
        bench.Context.Work += _beam.Work - before;
        if (cuts is not null)
            _goal.Offer(solution.ToDraft(_model, cuts));
        return cuts is not null;
    }

    private double Whole(Solution solution, int j) =>
        _model.Variables[j].IsInteger ? Math.Round(solution.Values[j]) : solution.Values[j];

    private sealed record Point(Solution Solution, double Objective, int Width);
}
