namespace LotCut.CuttingStock;

/// <summary>The nodes of one tree that are still to be solved, the newest first. Thread-safe.</summary>
internal sealed class OpenNodes(PackingNode root)
{
    /// <summary>How long a waiting thread goes without a look for a cancellation.</summary>
    private const int WaitMilliseconds = 5;

    private readonly Stack<PackingNode> _nodes = new([root]);
    private int _taken;

    /// <summary>The next node, which may mean waiting for another thread's; null once the tree is exhausted.</summary>
    public PackingNode? Take(CancellationToken cancellation)
    {
        lock (_nodes)
        {
            while (_nodes.Count == 0 && _taken > 0)
            {
                cancellation.ThrowIfCancellationRequested();
                Monitor.Wait(_nodes, WaitMilliseconds);
            }
            if (_nodes.Count == 0)
                return null;
            _taken++;
            return _nodes.Pop();
        }
    }

    /// <summary>Puts the children of a taken node in its place, the first on top.</summary>
    public void Replace(PackingNode[] children)
    {
        lock (_nodes)
        {
            for (int index = children.Length - 1; index >= 0; index--)
                _nodes.Push(children[index]);
            _taken--;
            Monitor.PulseAll(_nodes);
        }
    }
}
