namespace LotCut;

/// <summary>What follows from the rows of a plan: its violations, cost, waste and surplus. Immutable.</summary>
/// <remarks>The figures of a plan that is not valid leave out the rows that name nothing in the instance.</remarks>
public sealed class PlanCheck
{
    internal PlanCheck()
    {
    }

    /// <summary>True when the plan breaks no rule and states its cost truly.</summary>
    public bool IsValid => Violations.Count == 0;

    /// <summary>Each rule that is broken, as a sentence.</summary>
    public IReadOnlyList<string> Violations { get; internal init; } = [];

    /// <summary>The total cost, worked out from the rows.</summary>
    public decimal Cost => Costs.Total;

    /// <summary>The cost by kind.</summary>
    public CostBreakdown Costs { get; internal init; } = new();

    /// <summary>What the cut bars did not turn into items.</summary>
    public Waste Waste { get; internal init; } = new();

    /// <summary>What is left at the end.</summary>
    public Surplus Surplus { get; internal init; } = new();

    /// <summary>The different patterns of each machine and period, added up. Patterns differ by stock and lengths, not by item names.</summary>
    public int Patterns { get; internal init; }

    /// <summary>The first violation, and how many follow.</summary>
    internal string Summary => IsValid ? "valid" : Violations[0] + (Violations.Count > 1 ? $" (and {Violations.Count - 1} more)" : "");

    /// <summary>Bars on hand at the end of a period: [stock][period], in the instance's order, from 0.</summary>
    internal decimal[][] StockInventory { get; init; } = [];

    /// <summary>Pieces on hand at the end of a period: [item][period].</summary>
    internal decimal[][] ItemInventory { get; init; } = [];

    /// <summary>Units on hand at the end of a period, negative for a backlog: [product][period].</summary>
    internal decimal[][] ProductInventory { get; init; } = [];

    /// <summary>Time used, setups and overtime included: [machine][period].</summary>
    internal decimal[][] MachineLoad { get; init; } = [];

    /// <summary>The part of the load that is past the capacity: [machine][period].</summary>
    internal decimal[][] MachineOvertime { get; init; } = [];

    /// <summary>Time used for buying, by period.</summary>
    internal decimal[] PurchaseLoad { get; init; } = [];

    /// <summary>Time used: [work centre][period].</summary>
    internal decimal[][] CentreLoad { get; init; } = [];

    /// <summary>By supplier and period, from 0.</summary>
    internal Dictionary<(string Supplier, int Period), Load> Deliveries { get; init; } = [];

    /// <summary>Time used for assembly, by period.</summary>
    internal decimal[] AssemblyLoad { get; init; } = [];
}
