using LotCut.Spreadsheets;

namespace LotCut.Serving;

// What the page is told, but for plans. web/api.d.ts says what each field means.

internal sealed record Failure(string Kind, string Message);

internal sealed record HomeView(
    string Folder,
    string Version,
    int UploadLimit,
    IReadOnlyList<JobEntry> Jobs,
    IReadOnlyList<ExampleEntry> Examples,
    IReadOnlyList<string> Layouts,
    IReadOnlyList<string> LabelSheets);

internal sealed record JobEntry(string Id, string Name, DateTime Changed, bool HasPlan, bool IsSolving);

internal sealed record ExampleEntry(string Id, string Title, string Description);

internal sealed record JobView(
    string Id,
    string Name,
    int Revision,
    int TickRevision,
    bool IsReadable,
    int? Plan,
    bool IsPlanOutdated,
    bool HasProposal,
    bool IsSolving,
    bool HasRun,
    IReadOnlyList<string> Amendments,
    LockCounts Locks,
    IReadOnlyList<string> Downloads,
    string Folder);

internal sealed record LockCounts(int OrderLines, long Bars, int Assemblies, int FrozenPeriods);

internal sealed record Reread(JobView Job, ReadingView Reading);

internal sealed record ReadingView(
    string Kind,
    string Summary,
    Check? Error,
    bool NeedsStock,
    IReadOnlyList<Check> Checks,
    IReadOnlyList<string> Remarks,
    IReadOnlyList<SheetView> Sheets,
    string? Unit,
    IReadOnlyList<MaterialTotal> Totals,
    ReadOptions Options,
    IReadOnlyList<string> StockFiles);

internal sealed record Check(string Text, IReadOnlyList<Spot> Places);

internal sealed record MaterialTotal(string? Material, int Parts, decimal Pieces, decimal Length);

internal sealed record SheetView(
    string Name,
    int? HeaderRow,
    IReadOnlyList<ColumnView> Columns,
    IReadOnlyList<string> Roles,
    IReadOnlyList<RowView> Rows,
    IReadOnlyList<int> LeftOut,
    IReadOnlyList<OriginalCell> Edited);

internal sealed record ColumnView(string Letter, string Heading, string? Use, string? Chosen);

internal sealed record RowView(int Number, IReadOnlyList<string> Cells);

internal sealed record OriginalCell(int Row, int Column, string Original);

internal sealed record RunView(
    string State,
    string Stage,
    bool IsStopping,
    double Seconds,
    double TimeLimit,
    IReadOnlyList<RunPoint> Points,
    bool CostIsLength,
    string? Unit,
    string? Currency,
    IReadOnlyList<Reason> Why,
    string? Error,
    SolveRequest Request);

internal sealed record RunPoint(double Seconds, double? Cost, double Bound, double? Gap);

internal sealed record Reason(string Text, IReadOnlyList<string> Changes);

internal sealed record TicksView(int Plan, int TickRevision, IReadOnlyList<Tick> Ticks);

internal sealed record Tick(int Row, int Bar, string State, IReadOnlyDictionary<string, int>? Spoiled);

internal sealed record ChoicesView(
    IReadOnlyList<string> Periods,
    IReadOnlyList<string> Machines,
    IReadOnlyList<string> Products,
    IReadOnlyList<string> Items,
    IReadOnlyList<OrderDue> Orders);

internal sealed record OrderDue(string Name, int Due);

internal sealed record RolledView(
    JobView Job, DoneBars Bars, string Summary, IReadOnlyList<string> Consequences, IReadOnlyList<string> Checks);

internal sealed record DoneBars(long Cut, long Miscut, long Unticked);
