using LotCut.Master;

namespace LotCut.BranchAndBound;

/// <summary>
/// Prices and cuts the root, a few LPs at a time, so that a slow root does not keep its worker from other work. For one
/// thread.
/// </summary>
/// <remarks>
/// Cuts move the duals, so it is no use pricing to the end before them: pricing is loose at first, and tight once the
/// cuts have stopped paying. The cuts on setups come first, since they are sparse and change the solution most.
/// </remarks>
internal sealed class RootSolver(Tree tree)
{
    /// <summary>LPs in one step.</summary>
    private const int RoundsPerStep = 4;

    /// <summary>Pivots of one LP in a step. The limit grows with each step that leaves the root unfinished.</summary>
    private const int FirstIterations = 4000, MostIterations = 200_000;

    /// <summary>How near its bound the LP must be before it is cut, as a share of its value.</summary>
    private const double LooseSlack = 1e-3, TightSlack = 1e-5;

    /// <summary>A stage ends after a round that raises the LP by less than this share of what all cuts have.</summary>
    private const double LeastGain = 0.005;

    private const int MostCutRounds = 60;

    /// <summary>
    /// The heuristics need not wait for a root that has taken this much work and has had this many rounds of cuts.
    /// </summary>
    private const int PatientWork = 2_000_000, RoundsBeforeSharing = 4;

    private Stage _stage = Stage.Setups;
    private double[][]? _prices;
    private double _uncut;
    private double _before = double.NegativeInfinity;
    private long _workBefore;
    private int _cutRounds;
    private int? _iterations = FirstIterations;
    private bool _hasBegun;

    private enum Stage { Setups, AllCuts, Done }

    public bool IsDone => _stage == Stage.Done;

    public void Step(NodeLp lp)
    {
        if (!_hasBegun)
            tree.State.BeginNode();
        _hasBegun = true;
        Node root = tree.Root;
        var limits = new PricingLimits(tree.Goal.Cutoff)
        {
            RelativeSlack = _stage == Stage.Setups ? LooseSlack : TightSlack,
            Stall = _stage == Stage.Setups ? LooseSlack / 4 : 0,
            Rounds = RoundsPerStep,
            Iterations = _iterations,
            OnBound = Publish,
        };
        lp.Master.Tidy();
        long workBefore = lp.Context.Work;
        Relaxation relaxation = lp.Solve(root, limits);
        tree.RootWork += lp.Context.Work - workBefore;
        // Once the heuristics share the LP, they move it between two steps.
        if (tree.RootResult is not null && relaxation.Outcome is (Outcome.Solved or Outcome.Unfinished))
            root.Start = lp.SaveBasis();
        if (relaxation.Outcome == Outcome.Unfinished)
        {
            // In the end there is no limit, and an LP that cycles is found out.
            _iterations = _iterations < MostIterations ? _iterations + _iterations / 8 : null;
            return;
        }
        double bound = Math.Min(root.Bound, tree.Goal.Cost);
        tree.BoundAfterCuts = double.IsFinite(bound) ? bound : null;
        tree.BoundBeforeCuts ??= tree.BoundAfterCuts;
        if (relaxation.Outcome != Outcome.Solved)
        {
            Finish();
            return;
        }

        Solution solution = lp.Solution();
        if (_prices is null)
        {
            _prices = lp.Prices();
            _uncut = relaxation.Objective;
        }
        if (tree.RootWork > PatientWork && _cutRounds >= RoundsBeforeSharing)
            Share(lp, solution, _prices);
        if (Cut(lp, solution, relaxation.Objective))
            return;
        if (_stage == Stage.Setups)
        {
            _stage = Stage.AllCuts;
            _before = double.NegativeInfinity;
            return;
        }

        root.Cuts = lp.Master.Holding(root.Cuts);
        Share(lp, solution, _prices);
        Finish();
    }

    /// <summary>Lets the heuristics begin from the root as it is now.</summary>
    private void Share(NodeLp lp, Solution solution, double[][] prices)
    {
        Node root = tree.Root;
        root.Start = lp.SaveBasis();
        var copy =
            new Node(null, root.Bound) { Cuts = NodeSolver.BindingCuts(tree.Model.Problem, root.Cuts, solution) };
        tree.RootResult = new RootResult(copy, solution, prices, root.Start, lp.Master.PricedRows(copy.Cuts));
    }

    private void Publish(double bound)
    {
        tree.Root.Bound = Math.Max(tree.Root.Bound, bound);
        tree.Open.Hold(tree.RootWorker, tree.Root.Bound);
    }

    /// <summary>Adds a round of cuts. False if the last one did not pay, or there are none.</summary>
    private bool Cut(NodeLp lp, Solution solution, double objective)
    {
        double left = Math.Min(tree.Goal.Cutoff - objective, 0.01 * Math.Abs(objective));
        double leastGain = LeastGain * Math.Min(objective - _uncut, left) * (_stage == Stage.Setups ? 4 : 1);
        // A round must also close as large a share of the gap as it takes of the budget.
        double worthItsWork = left * (tree.RootWork - _workBefore) / tree.Budget;
        _workBefore = tree.RootWork;
        if (objective - _before <= Math.Max(leastGain, worthItsWork) || _cutRounds >= MostCutRounds)
            return false;
        _before = objective;
        _cutRounds++;

        Node root = tree.Root;
        lp.Separator.Revalue(solution, lp.Master.Multipliers);
        List<Row> cuts = lp.Separate(solution, rounds: _stage == Stage.AllCuts);
        tree.Watch?.CheckCuts(root, cuts);
        if (cuts.Count > 0)
            root.Cuts = [.. NodeSolver.BindingCuts(tree.Model.Problem, root.Cuts, solution), .. cuts];
        return cuts.Count > 0;
    }

    /// <summary>The root goes into the queue, to be pruned or split like any other node.</summary>
    private void Finish()
    {
        _stage = Stage.Done;
        tree.IsRootDone = true;
        tree.Open.Add(tree.Root);
        tree.Open.Release(tree.RootWorker);
    }
}
