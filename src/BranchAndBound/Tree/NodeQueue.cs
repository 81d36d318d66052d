using System.Threading.Channels;

namespace LotCut.BranchAndBound;

/// <summary>The open nodes of a tree, least bound first, and the bound that they prove together. Thread-safe.</summary>
internal sealed class NodeQueue(int workers)
{
    private readonly Channel<Node> _open = Channel.CreateUnboundedPrioritized(new UnboundedPrioritizedChannelOptions<Node>
    {
        Comparer = Comparer<Node>.Create((a, b) => (a.Bound, b.Depth).CompareTo((b.Bound, a.Depth))),
        AllowSynchronousContinuations = true,
    });

    /// <summary>Makes taking a node and answering for it one step, so that no node is ever missing from the bound.</summary>
    private readonly Lock _lock = new();
    private readonly double?[] _held = new double?[workers];
    private double _abandoned = double.PositiveInfinity;

    public int Count => _open.Reader.Count;

    /// <summary>The least bound of all nodes that are open, in a worker's hands or abandoned; infinite if there is none.</summary>
    public double Bound
    {
        get
        {
            lock (_lock)
            {
                double bound = Math.Min(_abandoned, _open.Reader.TryPeek(out Node? first) ? first.Bound : double.PositiveInfinity);
                foreach (double? held in _held)
                    bound = Math.Min(bound, held ?? bound);
                return bound;
            }
        }
    }

    public void Add(Node node) => _open.Writer.TryWrite(node);

    /// <summary>Lowers or raises the least bound of what a worker still holds.</summary>
    public void Hold(int worker, double bound)
    {
        lock (_lock)
            _held[worker] = bound;
    }

    /// <summary>Keeps the bound of a node that can be neither pruned nor split, so that no proof passes over it.</summary>
    public void Abandon(double bound)
    {
        lock (_lock)
            _abandoned = Math.Min(_abandoned, bound);
    }

    /// <summary>Ends the worker's hold, and gives it the best open node if there is one.</summary>
    public Node? TryTake(int worker)
    {
        lock (_lock)
        {
            _held[worker] = _open.Reader.TryRead(out Node? node) ? node.Bound : null;
            if (_held.All(held => held is null))
                _open.Writer.TryComplete();
            return node;
        }
    }

    /// <summary>Waits until there may be a node to take. False when the tree is exhausted.</summary>
    public bool Wait(CancellationToken cancellation) => _open.Reader.WaitToReadAsync(cancellation).AsTask().GetAwaiter().GetResult();
}
