using LotCut.Presolve;

namespace LotCut.Experiments.Monolithic;

/// <summary>The columns of one lot: its size, whether it is set up, and its number of packs if it comes in packs.</summary>
internal readonly record struct LotColumns(int Size, int Setup, int? Packs = null);

/// <summary>One copy of an arc graph. Arc a has column <c>FirstArc + a</c>; <c>Bars</c> follows the graph's <c>Ends</c>.</summary>
internal sealed record Network(int Machine, int Period, ArcGraph Graph, int FirstArc, IReadOnlyList<int> Bars);

/// <summary>The whole problem as one arc-flow MILP (equations 1–23 of the paper, with every field but pattern setups), and what its columns mean.</summary>
/// <remarks>Its columns are what a plan has beyond the locked rows, whose cost one fixed column carries.</remarks>
internal sealed class MonolithicModel(Instance instance, Unlocked unlocked)
{
    /// <summary>The most arc columns. The model takes about 300 bytes of memory, and of file, for each.</summary>
    public const int MaxArcs = 10_000_000;

    public Instance Instance { get; } = instance;

    public Unlocked Unlocked { get; } = unlocked;

    /// <summary>The column of each item's or product's shortage in a period, which counts from 0.</summary>
    public Dictionary<(string? Item, string? Product, int Period), int> Shortages { get; } = [];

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

    /// <exception cref="InputException">
    /// The instance has pattern setups or reuses offcuts, the model is too large, or no big-M is known to be valid.
    /// </exception>
    public static MonolithicModel Build(Instance instance, GraphKind kind)
    {
        foreach ((int m, Machine machine) in instance.Machines.Index())
        {
            var at = new InstancePlace { List = "machines", Index = m, Name = machine.Name };
            RefusePatternSetups(at["patternCost"], machine.PatternCost, instance.Periods);
            RefusePatternSetups(at["patternTime"], machine.PatternTime, instance.Periods);
        }
        if (instance.Stocks.Index().FirstOrDefault(entry => entry.Item.ReuseOffcuts) is (int k, { } stock))
        {
            throw new InstancePlace { List = "stocks", Index = k, Name = stock.Name }["reuseOffcuts"].Fault(
                null, "the arc-flow model cannot cut an offcut again, so it would have another optimum");
        }
        instance = instance.WithOrdersFolded();
        var unlocked = new Unlocked(instance);
        return unlocked.Faults.Count == 0
            ? new ModelBuilder(new MonolithicModel(instance, unlocked), kind).Build()
            : throw new InputException(null, "locked", $"these rows cannot hold: {unlocked.Faults[0]}");
    }

    /// <summary>A model without them would have another optimum, and a comparison with it would be false.</summary>
    private static void RefusePatternSetups(InstancePlace at, PerPeriod figure, int periods)
    {
        if (Enumerable.Range(0, periods).Any(t => figure[t] > 0))
        {
            throw at.Fault(null, "the arc-flow model cannot hold pattern setups, since a flow does not count its different paths. "
                + "Without patternCost and patternTime it can be exported, and its optimum is then a lower bound");
        }
    }
}
