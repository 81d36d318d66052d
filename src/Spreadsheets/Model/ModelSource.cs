namespace LotCut.Spreadsheets;

/// <summary>A whole model, with the table and the row that each part of it was read from.</summary>
internal sealed record ModelSource(
    Instance Instance,
    ModelTables Tables,
    ModelSettings Settings,
    Horizon Horizon,
    PlantReader Plant,
    DemandReader Demand,
    IReadOnlyList<VaryingRow> Varying,
    List<RackRow> Rack,
    LockReader Locks)
{
    private readonly HashSet<string> _inRack = [.. Rack.Select(row => row.Stock)];
    private readonly Dictionary<int, Row> _stockRows =
        (Tables[TableKind.Stocks]?.Rows ?? []).ToDictionary(row => row.Number);

    /// <summary>Whether a stock comes from the table of offcuts.</summary>
    public bool IsInRack(string stock) => _inRack.Contains(stock);

    /// <summary>The row of a stock that comes from the table of stocks.</summary>
    public Row RowOfStock(string stock) => _stockRows[Plant.Stocks.PlaceOf(stock).Row];
}
