using LotCut.Planning;

namespace LotCut.Serving;

// What the page is told of a plan. web/api.d.ts says what each field means.

internal sealed record PlanView(
    int Number,
    SummaryView Summary,
    string? Unit,
    string? Currency,
    IReadOnlyList<string> Periods,
    IReadOnlyList<OrderView> Orders,
    IReadOnlyList<GivenUpLine> GivenUp,
    IReadOnlyList<SupplierView> Suppliers,
    IReadOnlyList<RackLine> FromRack,
    IReadOnlyList<SawSheetView> Sheets,
    IReadOnlyList<AssemblyLot> Assemblies);

internal sealed record SummaryView(
    string Status,
    bool IsPartial,
    decimal Cost,
    bool CostIsLength,
    IReadOnlyList<CostLine> Costs,
    decimal? Bound,
    double? Gap,
    long Bars,
    int Patterns,
    decimal WasteLength,
    double WasteShare,
    decimal OffcutsKept,
    int LateOrders);

internal sealed record CostLine(string Label, decimal Cost);

internal sealed record OrderView(
    string Name, int Due, int Complete, int PeriodsLate, decimal GivenUp, IReadOnlyList<OrderLine> Lines);

internal sealed record OrderLine(string Name, decimal Quantity, int Due, int Complete, decimal GivenUp);

internal sealed record GivenUpLine(string Name, string? Order, int Due, decimal Quantity, decimal GivenUp);

internal sealed record SupplierView(string? Name, decimal Cost, IReadOnlyList<BuyLine> Lines);

internal sealed record BuyLine(
    string Stock, decimal Length, decimal Bars, decimal? Packs, int OrderBy, int Arrives, decimal Cost);

internal sealed record RackLine(string Stock, decimal Length, decimal Bars);

internal sealed record SawSheetView(int Period, string Machine, decimal Kerf, decimal Trim, IReadOnlyList<SawRow> Rows);

internal sealed record SawRow(
    int Id,
    string Mark,
    string Stock,
    string? Material,
    decimal Length,
    long Bars,
    long LockedBars,
    IReadOnlyList<SawPiece> Pieces,
    decimal Remainder,
    string? Fate,
    IReadOnlyList<string> Orders);

internal sealed record SawPiece(string Item, decimal Length, int Count, string? Note);

internal sealed record ProposalView(
    IReadOnlyList<string> Asked,
    PlanView Plan,
    decimal? CostBefore,
    decimal CostAfter,
    ChangedBars Bars,
    IReadOnlyList<ChangedRow> Rows,
    IReadOnlyList<OrderChange> Orders);

internal sealed record ChangedBars(decimal Kept, decimal Dropped, decimal Added);

internal sealed record ChangedRow(int Period, string Text);
