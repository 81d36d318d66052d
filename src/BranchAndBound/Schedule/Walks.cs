using LotCut.Master;

namespace LotCut.BranchAndBound;

/// <summary>One worker's parts in the trees of a search, each with its own LP. For one thread.</summary>
internal sealed class Walks : IDisposable
{
    private readonly SharedSearch _shared;
    private readonly int _worker;
    private long _pastWork;

    public Walks(SharedSearch shared, int worker)
    {
        _shared = shared;
        _worker = worker;
        First = Join(shared.Tree, SeedColumns.For(shared.Model, shared.Goal.Best));
        Proving = First;
        Fluid = shared.FluidTree is { } fluid ? new TreeWalk(fluid, worker, []) : null;
    }

    /// <summary>In the first tree. The searches for plans use its LP, even once that tree is left.</summary>
    public TreeWalk First { get; }

    /// <summary>In <see cref="SharedSearch.Proving"/>.</summary>
    public TreeWalk Proving { get; private set; }

    public TreeWalk? Fluid { get; }

    /// <summary>The last LP solution of the real tree whose setups were whole.</summary>
    public Solution? LastWithWholeSetups { get; private set; }

    /// <summary>Hears of each point of the real tree whose lots and bars are whole, with its LP value.</summary>
    public Action<Solution, double>? OnWholeBars { get; set; }

    public long Work => _pastWork + First.Lp.Work + (Proving == First ? 0 : Proving.Lp.Work) + (Fluid?.Lp.Work ?? 0);

    /// <summary>Moves on to the latest tree. The nodes in hand stay in the old one's bound.</summary>
    public void FollowRestart()
    {
        Tree latest = _shared.Proving;
        if (latest == Proving.Tree)
            return;
        TreeWalk next = Join(latest, latest.Seeds);
        LeaveProving();
        Proving = next;
    }

    public void Dispose()
    {
        LeaveProving();
        First.Dispose();
        Fluid?.Dispose();
    }

    private TreeWalk Join(Tree tree, IReadOnlyCollection<Column> seeds) => new(tree, _worker, seeds, NoteWholeBars, NoteWholeSetups);

    private void LeaveProving()
    {
        if (Proving == First)
            return;
        _pastWork += Proving.Lp.Work;
        Proving.Dispose();
    }

    private void NoteWholeSetups(Solution solution)
    {
        LastWithWholeSetups = solution;
        _shared.Sketches.Consider(solution);
    }

    private bool NoteWholeBars(Solution solution, double objective)
    {
        OnWholeBars?.Invoke(solution, objective);
        return false;
    }
}
