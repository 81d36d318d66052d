using LotCut.Spreadsheets;

namespace LotCut.Serving;

/// <summary>The ways to put a reading right. None of them changes the user's file.</summary>
internal static class InputEdits
{
    public const string IgnoreRole = "ignore";

    /// <summary>A cell may be added this far to the right of those of its sheet.</summary>
    private const int MostNewColumns = 26;

    /// <summary>Several columns may have one of these roles. Any other passes from one column to the next.</summary>
    private static readonly string[] SharedRoles = ["material", "profile", "angle", "note"];

    public static void SetOptions(Job job, OptionsRequest request)
    {
        job.Expect(request.Revision);
        job.ChangeInput(job.State with { Options = request.Options });
    }

    public static void SetRole(Job job, RoleRequest request)
    {
        job.Expect(request.Revision);
        InspectedSheet sheet = SheetOf(job, request.Sheet);
        if (request.Column < 0 || request.Column >= sheet.Width)
            throw Refusal.Input("the sheet has no such column");
        if (request.Role is not (null or IgnoreRole) && !sheet.Roles.Contains(request.Role))
            throw Refusal.Input($"{Wording.Quote(request.Role)} is no role that this column can have");

        List<ColumnChoice> choices = [.. job.Input.Options.Choices.Where(choice => !IsReplaced(choice))];
        if (request.Role is { } role)
            choices.Add(new ColumnChoice(role == IgnoreRole ? null : role, sheet.Reference(request.Column), default));
        job.ChangeInput(job.State with { Options = job.State.Options.Choosing(choices) });

        bool IsReplaced(ColumnChoice choice) => sheet.ColumnsOf(choice) is [_, ..] columns
            && (columns.Contains(request.Column)
                || (choice.Role is not null && choice.Role == request.Role && !SharedRoles.Contains(choice.Role)));
    }

    public static void SetCells(Job job, CellsRequest request)
    {
        job.Expect(request.Revision);
        var cells = job.State.Edits.Cells.ToDictionary(cell => (cell.Sheet, cell.Row, cell.Column));
        foreach ((int sheet, int row, int column, string? text) in request.Cells ?? [])
        {
            int columns = Math.Min(SheetOf(job, sheet).Width + MostNewColumns, SheetLimits.Columns);
            if (row is < 1 or > SheetLimits.Rows || column < 0 || column >= columns)
                throw Refusal.Input("the sheet has no such cell");
            if (text?.Length > SheetLimits.CellLength)
                throw Refusal.Input($"a cell holds at most {Wording.Grouped(SheetLimits.CellLength)} characters");
            if (text is null || text == job.Input.Sheets!.Original(sheet, row, column))
                cells.Remove((sheet, row, column));
            else
                cells[(sheet, row, column)] = new EditedCell(sheet, row, column, text);
        }

        var omitted = job.State.Edits.Omitted.ToHashSet();
        foreach ((int sheet, int row, bool isLeftOut) in request.Rows ?? [])
        {
            if (!isLeftOut)
                omitted.Remove(new OmittedRow(sheet, row));
            else if (SheetOf(job, sheet).Has(row))
                omitted.Add(new OmittedRow(sheet, row));
            else
                throw Refusal.Input("the sheet has no such row");
        }
        foreach (int index in (request.Rows ?? []).Select(row => row.Sheet).Distinct())
            RefuseOrphans(SheetOf(job, index), [.. omitted.Where(row => row.Sheet == index).Select(row => row.Row)]);
        job.ChangeInput(job.State with { Edits = new SheetEdits([.. cells.Values], [.. omitted]) });
    }

    public static void SetStockFile(Job job, StockFileRequest request)
    {
        job.Expect(request.Revision);
        string name = Uploads.FileName(request.Name);
        List<string> tables = [.. job.State.StockFiles.Where(file => Path.GetFileName(file) != name)];
        if (request.Content is { } content)
        {
            var upload = Uploads.Of(new NewJob(Files: [new UploadedFile(name, content)]));
            tables.Add(upload.Write(job.Files.Folder, JobFiles.InputFolder(job.State.Revision + 1)));
        }
        job.ChangeInput(job.State with { StockFiles = tables });
    }

    /// <summary>A layout serves many files, and not each has every column that it leaves out.</summary>
    public static void UseLayout(Job job, int revision, SheetOptions layout)
    {
        job.Expect(revision);
        IReadOnlyList<InspectedSheet> sheets = job.Input.Sheets?.Sheets ?? [];
        List<Row> tops = [.. sheets.SelectMany(sheet => sheet.Rows.Take(SheetLimits.HeaderRows))];
        List<ColumnChoice> choices = [.. layout.Choices.Where(choice => choice.Role is not null || IsHere(choice))];
        job.ChangeInput(job.State with { Options = job.State.Options.Following(layout with { Choices = choices }) });

        bool IsHere(ColumnChoice choice) =>
            tops.Exists(row => choice.Find(row).Count > 0 || choice.Letter < row.Cells.Length);
    }

    /// <summary>Without the row that names their assembly or order, rows would pass to the one above, unseen.</summary>
    private static void RefuseOrphans(InspectedSheet sheet, HashSet<int> omitted)
    {
        if (sheet.Orphan(omitted) is var (row, head, column))
        {
            throw Refusal.Input($"row {row} takes its {Wording.Quote(sheet.Heading(column))} from row {head}; "
                + $"copy that into row {row} first, or set the quantity of row {head} to 0");
        }
    }

    private static InspectedSheet SheetOf(Job job, int index) =>
        job.Input.Sheets?.Sheets.ElementAtOrDefault(index) ?? throw Refusal.Input("there is no such sheet");
}
