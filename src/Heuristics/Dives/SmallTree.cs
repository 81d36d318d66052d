namespace LotCut.Heuristics;

/// <summary>Short searches below one node, which prove nothing.</summary>
internal static class SmallTree
{
    /// <summary>A search ends after this much work, however few nodes it has had.</summary>
    private const long MostWork = 700_000;

    /// <summary>Goes depth first, until it has a better solution or has met a few dead ends.</summary>
    public static void DepthFirst(Goal goal, NodeSolver solver, Node from, int mostNodes, int mostFailures)
    {
        Stack<Node> path = new([from]);
        double cost = goal.Cost;
        int failures = 0;
        bool GoesOn() => failures < mostFailures && goal.Cost >= cost;
        long lastWork = solver.Work + MostWork;
        for (int nodes = 0;
            nodes < mostNodes && solver.Work < lastWork && GoesOn() && path.TryPop(out Node? node);
            nodes++)
        {
            Node[] children = solver.Expand(node).Children;
            failures += children.Length == 0 ? 1 : 0;
            for (int child = children.Length - 1; child >= 0; child--)
                path.Push(children[child]);
        }
    }

    /// <summary>
    /// Plunges from the node of least bound, again and again. True if it searched everything below the first node.
    /// </summary>
    public static bool BestFirst(Goal goal, NodeSolver solver, Node from, int mostNodes)
    {
        List<Node> open = [];
        Node? node = from;
        long lastWork = solver.Work + MostWork;
        for (int nodes = 0; nodes < mostNodes && solver.Work < lastWork; nodes++)
        {
            node ??= TakeBest(open);
            if (node is null || node.Bound > goal.Cutoff)
                return true;
            Node[] children = solver.Expand(node).Children;
            open.AddRange(children.Skip(1));
            node = children.Length > 0 && children[0].Bound <= goal.Cutoff ? children[0] : null;
        }
        return node is null && open.Count == 0;
    }

    private static Node? TakeBest(List<Node> open)
    {
        Node? best = open.MinBy(node => node.Bound);
        if (best is not null)
            open.Remove(best);
        return best;
    }
}
