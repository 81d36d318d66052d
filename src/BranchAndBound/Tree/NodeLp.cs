using LotCut.Master;

namespace LotCut.BranchAndBound;

/// <summary>One worker's master, bounds and cuts, which it moves from node to node. For one thread.</summary>
internal sealed class NodeLp : IDisposable
{
    private readonly List<Row> _cuts = [];
    private readonly List<FlowBound> _flows = [];

    /// <summary>The path from the root that is applied now, with the state before each node.</summary>
    private readonly List<Step> _path = [];
    private readonly Stack<Node> _descent = new();
    private Separator? _separator;

    /// <summary>
    /// The saved basis that the LP still has, if any. Going back to it would only lose its factorisation.
    /// </summary>
    private Basis? _nearest;

    /// <param name="model">The formulation.</param>
    /// <param name="context">Counts its work. Its cancellation makes a solve throw.</param>
    /// <param name="scope">
    /// Bounds that hold at every node that it will solve. What they fix is left out of the LP.
    /// </param>
    public NodeLp(Formulation model, LpContext context, params Bound[] scope)
    {
        Model = model;
        Context = context;
        Domain = new Domain(model, scope);
        Columns = new ColumnGeneration(model, Domain, context);
    }

    public Formulation Model { get; }

    public Domain Domain { get; }

    public ColumnGeneration Columns { get; }

    public RestrictedMaster Master => Columns.Master;

    public Separator Separator => _separator ??= new Separator(Model, Context);

    public LpContext Context { get; }

    /// <summary>
    /// Applies a node afresh, keeping the ancestors that it shares with the last one. False if its bounds contradict.
    /// </summary>
    public bool MoveTo(Node node)
    {
        _descent.Push(node);
        Node? shared = node.Parent;
        for (; shared is not null && !IsApplied(shared); shared = shared.Parent)
            _descent.Push(shared);
        Retreat(shared is null ? 0 : shared.Depth + 1);

        bool consistent = !Domain.IsEmpty;
        while (consistent && _descent.TryPop(out Node? next))
        {
            _path.Add(new Step(next, Domain.Mark, _cuts.Count, _flows.Count));
            _cuts.AddRange(next.Cuts);
            _flows.AddRange(next.Flows);
            consistent = Domain.Apply(next.Bounds);
            if (!consistent)
                Retreat(next.Depth);
        }
        _descent.Clear();
        return consistent;
    }

    /// <summary>Moves to a node and solves its relaxation.</summary>
    public Relaxation Solve(Node node, PricingLimits limits)
    {
        if (!MoveTo(node))
            return Relaxation.Infeasible;
        Master.Load(Domain, _cuts, _flows);
        if (node.Start is { } basis && basis != _nearest)
            Master.Restore(basis);
        node.Start = null;
        _nearest = null;
        return Columns.Solve(Domain, limits);
    }

    /// <summary>The basis of the last solve, for nodes that begin from it.</summary>
    public Basis SaveBasis()
    {
        _nearest ??= Master.SaveBasis();
        return _nearest;
    }

    /// <summary>See <see cref="RestrictedMaster.Estimate"/>.</summary>
    public double Estimate(Node node, Basis from, double cutoff, int iterations)
    {
        if (!MoveTo(node))
            return double.PositiveInfinity;
        Master.Load(Domain, _cuts, _flows);
        if (from != _nearest)
            Master.Restore(from);
        _nearest = null;
        return Master.Estimate(cutoff, iterations);
    }

    /// <summary>
    /// A copy of the last LP solution. HiGHS may overstep a bound, and branching on that would never end, so it is
    /// clamped.
    /// </summary>
    public Solution Solution()
    {
        double[] values = [.. Master.Values];
        for (int j = 0; j < values.Length; j++)
            values[j] = Math.Min(Math.Max(values[j], Domain.Lower[j]), Domain.Upper[j]);
        return new Solution(values, Master.Usages());
    }

    /// <summary>The cuts that the last LP solution violates.</summary>
    public List<Row> Separate(Solution solution, bool rounds = true) =>
        Separator.Separate(solution, Master.Multipliers, Domain, rounds);

    /// <summary>The last duals of the item rows, by period and item.</summary>
    public double[][] Prices() =>
        [.. Enumerable.Range(0, Model.Problem.Periods)
            .Select(t => Array.ConvertAll(Model.Items.ItemRow, rows => Master.Multipliers.OfRows[rows[t]]))];

    /// <summary>False if the branch's value oversteps a bound that its arc flow already has.</summary>
    public bool Admits(FlowBranch branch) =>
        _flows.TrueForAll(
            bound => !bound.Flow.Equals(branch.Flow) || (branch.Value > bound.Lower && branch.Value < bound.Upper));

    public void Dispose() => Columns.Dispose();

    private bool IsApplied(Node node) => node.Depth < _path.Count && _path[node.Depth].Node == node;

    private void Retreat(int depth)
    {
        if (depth >= _path.Count)
            return;
        Step step = _path[depth];
        Domain.Undo(step.Mark);
        _cuts.RemoveRange(step.Cuts, _cuts.Count - step.Cuts);
        _flows.RemoveRange(step.Flows, _flows.Count - step.Flows);
        _path.RemoveRange(depth, _path.Count - depth);
    }

    private sealed record Step(Node Node, int Mark, int Cuts, int Flows);
}
