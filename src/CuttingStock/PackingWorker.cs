using LotCut.Pricing.CuttingStock;

namespace LotCut.CuttingStock;

/// <summary>One thread's part in a tree that looks for a packing within a target: the life of a node.</summary>
internal sealed class PackingWorker(Standing standing, BranchHistory history, Random random, bool usesHeuristics)
{
    /// <summary>Rounds of cuts. Below the root, more than one costs more than it prunes.</summary>
    private const int RootCutRounds = 10, NodeCutRounds = 1;

    /// <summary>Each cut slows both the LP and the pricing.</summary>
    private const int CutsPerRound = 20;

    /// <summary>
    /// Dives get this much work for each unit of the tree's, which itself finds most of the packings that are hard to
    /// find.
    /// </summary>
    private const double DiveShare = 0.2;

    /// <summary>The dead ends that end a dive. By then, a fresh dive from another node is the better bet.</summary>
    private const int MostFailures = 4;

    private readonly PatternFinder _finder = new(standing.Stopping);
    private long _treeWork;
    private long _diveWork;

    public PatternFinder Finder => _finder;

    /// <summary>Solves nodes until the tree is exhausted.</summary>
    public void Explore(OpenNodes open)
    {
        using var relaxation = new CoverRelaxation(_finder, standing.Stopping);
        while (open.Take(standing.Stopping) is { } taken)
        {
            PackingNode node = taken.WithForcedBars(standing.Stopping);
            standing.BeginNode();
            if (node.Problem.OpenKinds == 0 || node.Problem.MostWaste < 0)
            {
                standing.Complete(node.Problem);
                Replace(open, node, []);
                continue;
            }
            long before = _finder.Work + relaxation.Lp.Work;
            relaxation.Load(node.Problem, node.Start);
            PackingNode[] children = Expand(node, relaxation);
            Replace(open, node, children);
            _treeWork += relaxation.Lp.Work + _finder.Work - before;
            if (children.Length > 0 && _diveWork <= DiveShare * _treeWork)
                Dive(relaxation);
        }
    }

    public void Dive(CoverRelaxation relaxation)
    {
        if (!usesHeuristics)
            return;
        long before = _finder.Work;
        var dive = new Dive(standing, _finder, random);
        dive.Run(relaxation, MostFailures);
        _diveWork += dive.Work + _finder.Work - before;
    }

    private PackingNode[] Expand(PackingNode node, CoverRelaxation relaxation)
    {
        int rounds = node.Depth == 0 ? RootCutRounds : NodeCutRounds;
        do
        {
            if (!relaxation.Solve(enough: node.Problem.BarsLeft))
                return [];
        }
        while (rounds-- > 0 && AddCuts(relaxation));

        List<PatternUse> solution = relaxation.Lp.Solution();
        standing.Complete(
            node.Problem.Fix(solution.Select(use => new BarGroup(use.Pattern, Fractions.Floor(use.Bars)))));
        PackingNode[] children = PackingBrancher.Split(node with { Start = relaxation.WarmStart }, solution, history);
        if (children.Length == 0)
            standing.Complete(node.Problem);
        return children;
    }

    private bool AddCuts(CoverRelaxation relaxation)
    {
        List<SubsetRow> cuts =
            SubsetRowSeparator.Separate(relaxation.Problem, relaxation.Lp.Solution(), CutsPerRound, standing.Stopping);
        return relaxation.Lp.Add(cuts) > 0;
    }

    private void Replace(OpenNodes open, PackingNode node, PackingNode[] children)
    {
        standing.Stopping.ThrowIfCancellationRequested();
        if (node.Watched is not null && children.Length == 0)
            throw new InvalidOperationException($"The known packing is lost to pruning at depth {node.Depth}.");
        if (children.Length == 0 && node.Pair is { } pair)
            history.NoteFailure(pair);
        open.Replace(children);
    }
}
