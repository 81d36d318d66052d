namespace LotCut.Serving;

// What the page sends. web/api.d.ts says what each field means.

internal sealed record Revised(int Revision);

internal sealed record NewJob(
    string? Name = null,
    IReadOnlyList<UploadedFile>? Files = null,
    string? Text = null,
    string? Example = null,
    ReadOptions? Options = null,
    string? Layout = null);

internal sealed record UploadedFile(string Name, byte[] Content);

internal sealed record OptionsRequest(int Revision, ReadOptions Options);

internal sealed record RoleRequest(int Revision, int Sheet, int Column, string? Role);

internal sealed record CellsRequest(
    int Revision, IReadOnlyList<CellEdit>? Cells = null, IReadOnlyList<RowEdit>? Rows = null);

internal sealed record CellEdit(int Sheet, int Row, int Column, string? Text);

internal sealed record RowEdit(int Sheet, int Row, bool LeftOut);

internal sealed record StockFileRequest(int Revision, string Name, byte[]? Content);

internal sealed record LayoutRequest(string Name, int Revision = 0);

internal sealed record SolveRequest(
    int Revision,
    double Seconds = 60,
    bool Partial = false,
    decimal? Steady = null,
    IReadOnlyList<Change>? Changes = null);

internal sealed record Change(
    string Kind,
    string? Order = null,
    string? Product = null,
    string? Item = null,
    int? Period = null,
    decimal? Quantity = null,
    int? Index = null);

internal sealed record TicksRequest(int Plan, IReadOnlyList<TickEdit> Ticks);

internal sealed record TickEdit(
    int Row, int Bar, string Was, string State, IReadOnlyDictionary<string, int>? Spoiled = null);

internal sealed record LockRequest(
    int Revision,
    int Freeze = 0,
    IReadOnlyList<int>? Periods = null,
    IReadOnlyList<SheetName>? Sheets = null,
    int OrderedBy = 0);

internal sealed record SheetName(int Period, string Machine);

internal sealed record RollRequest(
    int Revision, int TickRevision, int Done, string Unticked, bool KeepHorizon, bool Preview);
