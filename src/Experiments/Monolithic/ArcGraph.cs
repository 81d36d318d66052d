using System.Numerics;

namespace LotCut.Experiments.Monolithic;

/// <summary>A position along the bar, in grid units, and the pieces cut so far where a piece limit binds (else 0).</summary>
/// <param name="Position">The distance from the start of the bar.</param>
/// <param name="Pieces">The pieces so far.</param>
/// <param name="EndOf">The stock whose paths alone end here, in a graph that prices offcuts. No arc leaves such a node.</param>
internal readonly record struct Node(long Position, int Pieces = 0, int? EndOf = null)
{
    public override string ToString() => $"{Position}{(Pieces == 0 ? "" : $"c{Pieces}")}{(EndOf is { } stock ? $"k{stock + 1}" : "")}";
}

/// <summary>One piece of an item, or unused length when <paramref name="Item"/> is <see cref="Loss"/>.</summary>
internal readonly record struct Arc(Node From, Node To, int Item)
{
    public const int Loss = -1;
}

/// <summary>The patterns of one machine and one material, as paths from node 0 to the end node of a stock.</summary>
/// <remarks>
/// n pieces fit when Σ lᵢ + (n − 1)·kerf ≤ L − 2·trim, that is Σ (lᵢ + kerf) ≤ L − 2·trim + kerf: so a piece is lᵢ + kerf wide, and the
/// grid is the greatest common divisor of the widths. No loss arc leaves node 0, because a cut bar must give at least one piece.
/// Where offcuts are kept, a path has one loss arc, from its last piece straight to an end of its stock's own, so the arc tells the remainder.
/// </remarks>
internal sealed class ArcGraph
{
    private readonly List<Arc> _arcs = [];
    private readonly long _arcLimit;
    private readonly long _longest;
    private readonly int? _pieceLimit;

    /// <summary>Builds the graph. <paramref name="mostPieces"/> bounds, by item, what one bar of some optimal plan holds.</summary>
    public ArcGraph(
        Instance instance,
        Machine machine,
        StockFamily family,
        GraphKind kind,
        Func<int, double> mostPieces,
        long arcLimit)
    {
        _arcLimit = arcLimit;
        var room = instance.Stocks.Index()
            .Where(s => family.Stocks.Contains(s.Item.Name) && (machine.Stocks?.Contains(s.Item.Name) ?? true))
            .Select(s => (s.Index, Length: s.Item.Length - (2 * machine.Trim) + machine.Kerf)).ToList();
        decimal most = room.Select(r => r.Length).DefaultIfEmpty().Max();
        var widths = instance.Items.Index()
            .Where(i => family.Gives(i.Item) && i.Item.Length + machine.Kerf <= most && machine.MaxPieces != 0)
            .Select(i => (i.Index, Width: i.Item.Length + machine.Kerf)).OrderByDescending(i => i.Width).ToList();
        if (widths.Count == 0)
            return;

        decimal grid = Grid = widths.Select(i => i.Width).Aggregate(GreatestCommonDivisor);
        bool keepsOffcuts = room.Exists(r => instance.Stocks[r.Index].MinOffcut is not null);
        Items = [.. widths.Select(i => (i.Index, (long)(i.Width / grid)))];
        Ends = [.. room.Where(r => r.Length >= widths[^1].Width)
            .Select(r => (r.Index, new Node((long)((r.Length - (r.Length % grid)) / grid), EndOf: keepsOffcuts ? r.Index : null)))];
        _longest = Ends.Max(end => end.Node.Position);
        _pieceLimit = machine.MaxPieces < _longest / Items[^1].Width ? machine.MaxPieces : null;

        if (keepsOffcuts)
            AddLossToOwnEnds(kind == GraphKind.Reduced ? AddItemsInOrder(mostPieces) : AddItemsInAnyOrder());
        else if (kind == GraphKind.Reduced)
            AddLossToEnds(AddItemsInOrder(mostPieces));
        else if (_pieceLimit is null)
            AddEveryPosition();
        else
            AddLossToEnds(AddItemsInAnyOrder());
    }

    /// <summary>The length of one unit of position.</summary>
    public decimal Grid { get; }

    /// <summary>The items that fit, longest first.</summary>
    public IReadOnlyList<(int Item, long Width)> Items { get; } = [];

    /// <summary>The stocks that the machine can cut, each with the node at which its paths end.</summary>
    public IReadOnlyList<(int Stock, Node Node)> Ends { get; } = [];

    public IReadOnlyList<Arc> Arcs => _arcs;

    private static T GreatestCommonDivisor<T>(T a, T b) where T : INumber<T> => T.IsZero(b) ? a : GreatestCommonDivisor(b, a % b);

    private void AddEveryPosition()
    {
        for (long position = 0; position < _longest; position++)
        {
            foreach (var (item, width) in Items)
                TryAddPiece(new Node(position), item, width, out _);
            if (position > 0)
                Add(new Arc(new Node(position), new Node(position + 1), Arc.Loss));
        }
    }

    // An item starts only where longer items, and copies of itself, can end.
    private HashSet<Node> AddItemsInOrder(Func<int, double> mostPieces)
    {
        HashSet<Node> reached = [default];
        foreach (var (item, width) in Items)
        {
            List<Node> front = [.. reached];
            for (int copies = 1; copies <= mostPieces(item) && front.Count > 0; copies++)
                front = Extend(front, [(item, width)], reached);
        }

        return reached;
    }

    private HashSet<Node> AddItemsInAnyOrder()
    {
        HashSet<Node> reached = [default];
        for (List<Node> front = [default]; front.Count > 0;)
            front = Extend(front, Items, reached);
        return reached;
    }

    /// <summary>Adds one more piece after each node of the front, and returns the nodes that this reaches for the first time.</summary>
    private List<Node> Extend(List<Node> front, IReadOnlyList<(int Item, long Width)> items, HashSet<Node> reached)
    {
        List<Node> next = [];
        foreach (Node from in front)
        {
            foreach (var (item, width) in items)
            {
                if (TryAddPiece(from, item, width, out Node to) && reached.Add(to))
                    next.Add(to);
            }
        }

        return next;
    }

    // Each node leads to the nearest end of a stock, and each end to the next longer one.
    private void AddLossToEnds(HashSet<Node> reached)
    {
        List<Node> ends = [.. Ends.Select(end => end.Node).Distinct().OrderBy(end => end.Position)];
        foreach (Node from in reached.Union(ends).Where(node => node != default).OrderBy(node => (node.Position, node.Pieces)))
        {
            int next = ends.FindIndex(end => end.Position >= from.Position && end != from);
            if (next >= 0)
                Add(new Arc(from, ends[next], Arc.Loss));
        }
    }

    private void AddLossToOwnEnds(HashSet<Node> reached)
    {
        foreach (Node from in reached.Where(node => node != default).OrderBy(node => (node.Position, node.Pieces)))
        {
            foreach ((_, Node end) in Ends.Where(end => end.Node.Position >= from.Position))
                Add(new Arc(from, end, Arc.Loss));
        }
    }

    private bool TryAddPiece(Node from, int item, long width, out Node to)
    {
        to = new Node(from.Position + width, _pieceLimit is null ? 0 : from.Pieces + 1);
        if (to.Position > _longest || to.Pieces > _pieceLimit)
            return false;
        Add(new Arc(from, to, item));
        return true;
    }

    private void Add(Arc arc)
    {
        if (_arcs.Count >= _arcLimit)
            throw new InputException(null, null,
                $"the monolithic model would have more than {Wording.Grouped(MonolithicModel.MaxArcs)} arcs, which is the limit");
        _arcs.Add(arc);
    }
}
