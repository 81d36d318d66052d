namespace LotCut;

/// <summary>The rows that each stock of an instance was read from, by its name.</summary>
internal sealed class StockLots(ILookup<string, StockLot> lots)
{
    public static StockLots None { get; } = new(Array.Empty<StockLot>().ToLookup(_ => ""));

    /// <summary>The tags that new offcuts get, in order and without end; empty where they get none.</summary>
    public IEnumerable<string> NewTags { get; private init; } = [];

    public IEnumerable<StockLot> All => lots.SelectMany(same => same);

    /// <summary>Whether the user keeps tags, heats or certificates.</summary>
    public bool IsTraced => All.Any(lot => lot.IsTraced);

    public IEnumerable<StockLot> this[string stock] => lots[stock];

    public StockLots WithNewTags(IEnumerable<string> tags) => new(lots) { NewTags = tags };
}
