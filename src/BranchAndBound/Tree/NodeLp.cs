using LotCut.Master;

namespace LotCut.BranchAndBound;

/// <summary>One worker's master and bounds, which it moves from node to node. For one thread.</summary>
internal sealed class NodeLp : IDisposable
{
    private readonly Formulation _model;
    private readonly ColumnGeneration _columns;
    private readonly List<Row> _cuts = [];
    private readonly List<FlowBound> _flows = [];

    /// <summary>The path from the root that is applied now, with the state before each node.</summary>
    private readonly List<(Node Node, int Mark, int Cuts, int Flows)> _path = [];
    private readonly Stack<Node> _descent = new();

    public NodeLp(Formulation model, CancellationToken cancellation)
    {
        _model = model;
        Domain = new Domain(model);
        _columns = new ColumnGeneration(model, cancellation);
    }

    public Domain Domain { get; }

    public RestrictedMaster Master => _columns.Master;

    public ColumnGeneration Columns => _columns;

    /// <summary>Applies a node afresh, keeping the ancestors that it shares with the last one. False if its bounds contradict.</summary>
    public bool MoveTo(Node node)
    {
        _descent.Push(node);
        Node? shared = node.Parent;
        for (; shared is not null && (shared.Depth >= _path.Count || _path[shared.Depth].Node != shared); shared = shared.Parent)
            _descent.Push(shared);
        Retreat(shared is null ? 0 : shared.Depth + 1);

        bool consistent = !Domain.IsEmpty;
        while (consistent && _descent.TryPop(out Node? next))
        {
            _path.Add((next, Domain.Mark, _cuts.Count, _flows.Count));
            _cuts.AddRange(next.Cuts);
            _flows.AddRange(next.Flows);
            consistent = Array.TrueForAll(next.Bounds, Domain.Tighten) && Domain.Propagate();
            if (!consistent)
                Retreat(next.Depth);
        }
        _descent.Clear();
        return consistent;
    }

    /// <summary>Moves to a node and solves its relaxation; see <see cref="ColumnGeneration.Solve"/>.</summary>
    public Relaxation Solve(Node node, double cutoff, double slack = 0, int rounds = int.MaxValue, Action<double>? onBound = null)
    {
        if (!MoveTo(node))
            return new Relaxation(Outcome.Pruned, double.PositiveInfinity, double.PositiveInfinity);
        Master.Load(Domain, _cuts, _flows);
        return _columns.Solve(Domain, cutoff, slack, rounds, onBound);
    }

    /// <summary>A copy of the last LP solution. HiGHS may overstep a bound, and branching on that would never end, so it is clamped.</summary>
    public Solution Solution()
    {
        double[] values = Master.Values.ToArray();
        for (int j = 0; j < values.Length; j++)
            values[j] = Math.Clamp(values[j], Domain.Lower[j], Domain.Upper[j]);
        return new Solution(values, Master.Usages());
    }

    /// <summary>The last duals of the item rows, by period and item.</summary>
    public double[][] Prices() =>
        [.. Enumerable.Range(0, _model.Problem.Periods).Select(t => _model.ItemRow.Select(rows => Master.Multipliers[rows[t]]).ToArray())];

    /// <summary>False if the branch's value oversteps a bound that its arc flow already has.</summary>
    public bool Admits(Branch branch) => _flows.TrueForAll(bound => bound.Flow != branch.Flow || (branch.Value > bound.Lower && branch.Value < bound.Upper));

    public void Dispose() => _columns.Dispose();

    private void Retreat(int depth)
    {
        if (depth >= _path.Count)
            return;
        (_, int mark, int cuts, int flows) = _path[depth];
        Domain.Undo(mark);
        _cuts.RemoveRange(cuts, _cuts.Count - cuts);
        _flows.RemoveRange(flows, _flows.Count - flows);
        _path.RemoveRange(depth, _path.Count - depth);
    }
}
