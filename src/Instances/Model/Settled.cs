namespace LotCut;

/// <summary>What is settled, in an instance that the solver has taken some rows out of. No file states it.</summary>
/// <remarks>
/// In such an instance, demand and arrivals are net of those rows and may be negative. A shortage limit is then the
/// only limit on a shortage. Periods count from 0.
/// </remarks>
internal sealed record Settled
{
    /// <summary>What those rows cost, but for the inventories that are still counted.</summary>
    public decimal Cost { get; init; }

    /// <summary>The purchases that are placed. Adding to one needs no least order.</summary>
    public HashSet<(string Stock, int Period)> Orders { get; init; } = [];

    /// <summary>The products that the work centres are set up for.</summary>
    public HashSet<(string Product, int Period)> Lots { get; init; } = [];

    /// <summary>The deliveries that are paid for, and must still reach their minimums.</summary>
    public Dictionary<(string Supplier, int Period), Load> Deliveries { get; init; } = [];

    /// <summary>The patterns that machines are set up for.</summary>
    public IReadOnlyList<ReadyPattern> Patterns { get; init; } = [];
}

/// <summary>What a delivery is worth, and what it weighs.</summary>
internal readonly record struct Load(decimal Value, decimal Weight)
{
    public Load With(Stock stock, int period, decimal bars) =>
        new(Value + (bars * stock.Value[period]), Weight + (bars * stock.Weight));
}

/// <summary>A pattern that needs no setup. Its lengths are longest first.</summary>
internal sealed record ReadyPattern(int Period, string Machine, string Stock, (decimal Length, long Count)[] Pieces);
