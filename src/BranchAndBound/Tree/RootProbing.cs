using LotCut.Master;

namespace LotCut.BranchAndBound;

/// <summary>Tries each setup of a root both ways, and fixes it where one way cannot beat the target. For one thread.</summary>
/// <remarks>A few pivots pick the sides worth pricing. Only a priced bound fixes anything.</remarks>
internal sealed class RootProbing
{
    /// <summary>Pivots of a probe.</summary>
    private const int Iterations = 60;

    /// <summary>LPs for a probe that passes the cut-off.</summary>
    private const int Rounds = 4;

    private const int ProbesPerStep = 40;

    /// <summary>Probing ends early if fewer than this share of the probes fix a setup.</summary>
    private const double LeastSuccess = 0.1;

    private readonly Goal _goal;
    private readonly NodeLp _lp;
    private readonly Queue<int> _setups;
    private int _probes;
    private int _fixed;

    /// <param name="goal">What a setup must be able to beat.</param>
    /// <param name="lp">An LP of the first tree.</param>
    /// <param name="from">That tree's root.</param>
    /// <param name="known">What earlier probing has fixed.</param>
    /// <param name="random">Orders the setups, so that the first probes are a fair sample.</param>
    public RootProbing(Goal goal, NodeLp lp, RootResult from, Bound[] known, Random random)
    {
        _goal = goal;
        _lp = lp;
        Root = new Node(null, from.Node.Bound) { Cuts = from.Node.Cuts, Bounds = known, Start = from.Basis };
        int[] setups = goal.Model.Integers(Role.Setup);
        random.Shuffle(setups);
        _setups = new Queue<int>(setups);
    }

    /// <summary>The root, narrowed to what may beat the target.</summary>
    public Node Root { get; }

    /// <summary>The patterns of its last LP.</summary>
    public Column[] Columns { get; private set; } = [];

    public bool IsDone { get; private set; }

    public void Step()
    {
        _lp.Master.Tidy();
        Relaxation relaxation = _lp.Solve(Root, new PricingLimits(_goal.Cutoff));
        Root.Bound = Math.Max(Root.Bound, relaxation.Bound);
        IsDone = relaxation.Outcome != Outcome.Solved;
        if (IsDone)
            return;
        ReducedCostFixing.Apply(_lp, Root, _goal.Cutoff);
        double[] values = _lp.Solution().Values;
        Basis basis = _lp.SaveBasis();
        Columns = basis.Columns;
        IsDone = _setups.Count == 0 || _fixed < LeastSuccess * _probes;

        for (int last = _probes + ProbesPerStep; !IsDone && _probes < last && _setups.TryDequeue(out int setup);)
        {
            if (_lp.MoveTo(Root) && !_lp.Domain.IsFixed(setup))
                Probe(setup, Math.Round(values[setup]), basis);
        }
        Root.Start = basis;
    }

    private void Probe(int setup, double likely, Basis basis)
    {
        _probes++;
        Node other = Root.Child(Bound.Exactly(setup, 1 - likely));
        if (_lp.Estimate(other, basis, _goal.Cutoff, Iterations) <= _goal.Cutoff)
            return;
        if (_lp.Solve(other, new PricingLimits(_goal.Cutoff) { Rounds = Rounds }).Outcome != Outcome.Pruned)
            return;
        _fixed++;
        Root.Bounds = [.. Root.Bounds, Bound.Exactly(setup, likely)];
    }
}
