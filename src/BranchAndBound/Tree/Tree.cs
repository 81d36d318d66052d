using LotCut.Master;

namespace LotCut.BranchAndBound;

/// <summary>One branch-and-price tree: what its workers share. Thread-safe.</summary>
internal sealed class Tree : IDisposable
{
    private readonly CancellationTokenSource _stop;

    /// <param name="goal">What the tree is to beat.</param>
    /// <param name="state">The solve that it is part of.</param>
    /// <param name="workers">The number of workers that will join it.</param>
    /// <param name="seeds">Columns for the first LP.</param>
    public Tree(Goal goal, SearchState state, int workers, IReadOnlyList<Column> seeds)
    {
        (Goal, State, Workers, Seeds) = (goal, state, workers, seeds);
        _stop = CancellationTokenSource.CreateLinkedTokenSource(state.Stopping);
        PseudoCosts = new PseudoCosts(goal.Model);
        Open = new NodeQueue(workers);
        Root = new Node(null, state.Bound) { Bounds = [.. AffordableRanges()] };
        Open.Add(Root);
    }

    public Goal Goal { get; }

    public SearchState State { get; }

    public int Workers { get; }

    public NodeQueue Open { get; }

    public Node Root { get; }

    public PseudoCosts PseudoCosts { get; }

    public OptimumWatch? Watch { get; init; }

    /// <summary>The best solution of the fluid tree, whose setups are a good place to dive; or null.</summary>
    public FluidGoal? Sketch { get; init; }

    /// <summary>The tree stops when a worker has done this much work.</summary>
    public long WorkLimit { get; init; } = long.MaxValue;

    /// <summary>The columns that a worker starts with: after the root, those of its solution.</summary>
    public IReadOnlyList<Column> Seeds { get; set; }

    /// <summary>The duals of the first LP, by period and item: what each piece is worth before any cut or branch.</summary>
    public double[][]? RootPrices { get; set; }

    public CancellationToken Stopping => _stop.Token;

    public void Stop() => _stop.Cancel();

    /// <summary>Reports the tree's bound. What was pruned or fixed away is known only not to beat the target, so that caps it.</summary>
    public void PublishBound()
    {
        double open = Goal.Model.Grid.RoundUp(Open.Bound);
        State.NoteBound(Math.Min(open, Goal.Target));
    }

    public void Dispose() => _stop.Dispose();

    /// <summary>No variable may cost more than the best plan leaves after all others are at their cheapest.</summary>
    private IEnumerable<Bound> AffordableRanges()
    {
        Variable[] variables = Goal.Model.Variables;
        double room = Goal.Cost - Goal.Model.Problem.Offset - variables.Sum(v => v.Cost * (v.Cost < 0 ? v.Upper : v.Lower));
        return variables.Index().Where(entry => entry.Item is { Cost: > 0, IsInteger: true } v && room / v.Cost < Math.Min(1e8, v.Upper - v.Lower))
            .Select(entry => Bound.AtMost(entry.Index, entry.Item.Lower + Tolerance.Floor(room * (1 + Tolerance.Cost) / entry.Item.Cost)));
    }
}
