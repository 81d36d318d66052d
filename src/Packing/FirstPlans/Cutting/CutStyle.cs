namespace LotCut.Packing;

/// <summary>
/// The leanings of one greedy cutting of a material. The defaults are quick, and spare the early periods.
/// </summary>
internal sealed record CutStyle
{
    /// <summary>A pattern holds about three lengths, so a finished need saves about a third of one.</summary>
    public const double UsualFinishing = 0.35;

    /// <summary>Steps of the search for one bar that may be cut many times.</summary>
    public int Steps { get; init; } = 1500;

    /// <summary>
    /// Items offered for one bar, of those due and of those to come: enough for a full bar to be likely.
    /// </summary>
    public int Offers { get; init; } = 48;

    /// <summary>
    /// How much a piece is preferred for being long and plentiful, so that no few items must fill the last bars alone.
    /// </summary>
    public double Favour { get; init; } = 1e-3;

    /// <summary>
    /// Long runs are halved, which keeps all pieces at hand until the end: less waste, but more patterns.
    /// </summary>
    public bool Halves { get; init; }

    /// <summary>
    /// From this period on, pieces that are due later compete with those due now. Before it they only fill gaps.
    /// </summary>
    public int MixesFrom { get; init; } = int.MaxValue;

    /// <summary>
    /// The pieces of so many periods in a row are all cut for the first of them: fuller bars and longer runs, but more
    /// holding.
    /// </summary>
    public int Pooled { get; init; } = 1;

    /// <summary>The share of its value that a piece has before it is due.</summary>
    public double Foresight { get; init; } = 1;

    /// <summary>
    /// The share of the market price at which bars on hand are reckoned. The higher, the better they must be filled.
    /// </summary>
    public double OnHand { get; init; } = 0.5;

    /// <summary>A purchase's setup is spread over so many times the bars that the period still needs.</summary>
    public double Span { get; init; } = 1;

    /// <summary>A factor on the cost of a pattern's setup.</summary>
    public double Steadiness { get; init; } = 1;

    /// <summary>The share of a pattern's setup that is saved when a run finishes a period's need of an item.</summary>
    public double Finishing { get; init; } = UsualFinishing;

    /// <summary>A price for the machines' time, on top of their costs.</summary>
    public double MachineTimePrice { get; init; }

    /// <summary>A price for the time for buying.</summary>
    public double BuyingTimePrice { get; init; }

    /// <summary>Factors on the cost of a bar, by the stock's position; null for none.</summary>
    public double[]? StockBias { get; init; }

    /// <summary>Factors on the cost of a bar, by machine; null for none.</summary>
    public double[]? MachineBias { get; init; }

    /// <summary>Factors on a purchase's setup, by the stock's position × periods + period; null for none.</summary>
    public double[]? OrderBias { get; init; }

    /// <summary>Factors on a machine's setup, by machine × periods + period; null for none.</summary>
    public double[]? ShiftBias { get; init; }

    /// <summary>What a piece is worth, by position; null for the material's price of its length.</summary>
    public double[]? Values { get; init; }

    public double ValueOf(Material material, int position) =>
        Values?[position] ?? (material.Price * material.Items[position].Size);
}
