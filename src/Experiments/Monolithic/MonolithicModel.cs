namespace LotCut.Experiments.Monolithic;

/// <summary>The columns of one lot: its size, and whether it is set up.</summary>
internal readonly record struct LotColumns(int Size, int Setup);

/// <summary>One copy of an arc graph. Arc a has column <c>FirstArc + a</c>; <c>Bars</c> follows the graph's <c>Ends</c>.</summary>
internal sealed record Network(int Machine, int Period, ArcGraph Graph, int FirstArc, IReadOnlyList<int> Bars);

/// <summary>The whole problem as one arc-flow MILP (equations 1–23 of the paper, with every field), and what its columns mean.</summary>
internal sealed class MonolithicModel(Instance instance)
{
    /// <summary>The most arc columns. The model takes about 300 bytes of memory, and of file, for each.</summary>
    public const int MaxArcs = 10_000_000;

    public Instance Instance { get; } = instance;

    public Milp Milp { get; } = new();

    /// <summary>By stock and period.</summary>
    public LotColumns[,] Purchases { get; } = new LotColumns[instance.Stocks.Count, instance.Periods];

    /// <summary>By product and period.</summary>
    public LotColumns[,] Assemblies { get; } = new LotColumns[instance.Products.Count, instance.Periods];

    /// <summary>By machine and period.</summary>
    public int[,] MachineSetups { get; } = new int[instance.Machines.Count, instance.Periods];

    public List<Network> Networks { get; } = [];

    /// <summary>
    /// Columns whose value follows from the lots, setups and flows, in an order in which they can be worked out:
    /// each is the least value within its bounds that its row allows.
    /// </summary>
    public List<(int Column, MilpRow Row)> Derived { get; } = [];

    /// <exception cref="InputException">The model is too large, or no big-M is known to be valid.</exception>
    public static MonolithicModel Build(Instance instance, GraphKind kind) => new ModelBuilder(instance, kind).Build();
}
