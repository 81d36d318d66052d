using LotCut.Master;

namespace LotCut.BranchAndBound;

/// <summary>
/// What the components of one worker share: its parts in the trees, each with an LP, and its dice. For one thread.
/// </summary>
internal sealed class Workbench : IDisposable
{
    private readonly List<IDisposable> _owned = [];

    public Workbench(SharedSearch shared, int index)
    {
        Shared = shared;
        Index = index;
        Random = new Random(unchecked(shared.Options.Seed * 1009 + index));
        Context =
            new LpContext(shared.State.Stopping) { Without = shared.Options.Without, Counts = shared.State.Log.Counts };
        First = Join(shared.Tree, SeedColumns.For(shared.Model, shared.Goal.Best));
        Proving = First;
        Aggregate = shared.Aggregate is { } tree
            ? Own(new TreeWalk(tree, index, Context, [], onWholeSetups: shared.AggregateSetups!.Consider))
            : null;
    }

    public SharedSearch Shared { get; }

    public SearchState State => Shared.State;

    public Problem Problem => Shared.Model.Problem;

    public int Index { get; }

    /// <summary>What only one worker does is left to the last, since the first has the root.</summary>
    public bool IsLast => Index == Shared.Options.Workers - 1;

    public Random Random { get; }

    /// <summary>It counts all of the worker's work, in LPs and outside them.</summary>
    public LpContext Context { get; }

    /// <summary>In the first tree. The searches for plans use its LP, even once that tree is left.</summary>
    public TreeWalk First { get; }

    /// <summary>In <see cref="SharedSearch.Proving"/>.</summary>
    public TreeWalk Proving { get; private set; }

    public TreeWalk? Aggregate { get; }

    /// <summary>The last LP solution of the real tree whose setups were whole.</summary>
    public Solution? LastWithWholeSetups { get; private set; }

    /// <summary>Hears of each point of the real tree whose lots and bars are whole, with its LP value.</summary>
    public Action<Solution, double>? OnWholeBars { get; set; }

    /// <summary>Disposes of something when the worker ends, on its thread.</summary>
    public T Own<T>(T owned)
        where T : IDisposable
    {
        _owned.Add(owned);
        return owned;
    }

    /// <summary>Moves on to the latest tree. The nodes in hand stay in the old one's bound.</summary>
    public void FollowRestart()
    {
        Tree latest = Shared.Proving;
        if (latest == Proving.Tree)
            return;
        if (Proving != First)
            Proving.Dispose();
        Proving = Join(latest, latest.Seeds);
    }

    public void Dispose() => _owned.ForEach(owned => owned.Dispose());

    private TreeWalk Join(Tree tree, IReadOnlyCollection<Column> seeds) =>
        Own(new TreeWalk(tree, Index, Context, seeds, NoteWholeBars, NoteWholeSetups));

    private void NoteWholeSetups(Solution solution)
    {
        LastWithWholeSetups = solution;
        Shared.Relaxed.Consider(solution);
    }

    private bool NoteWholeBars(Solution solution, double objective)
    {
        OnWholeBars?.Invoke(solution, objective);
        return false;
    }
}
