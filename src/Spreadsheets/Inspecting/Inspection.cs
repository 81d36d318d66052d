namespace LotCut.Spreadsheets;

/// <summary>The reading of an edited spreadsheet, with all that was seen and decided even where it fails.</summary>
internal sealed class Inspection
{
    private readonly Notes _notes = new();
    private readonly List<Dictionary<int, Row>> _originals = [];

    public Inspection(string path, SheetOptions options, SheetEdits edits)
    {
        try
        {
            List<Sheet> sheets = SheetFiles.Read(path, options, _notes);
            _originals = Texts(sheets);
            edits.EditCells(sheets, _notes);
            List<Dictionary<int, Row>> edited = Texts(sheets);
            edits.OmitRows(sheets, _notes);
            Sheets = [.. sheets.Select((sheet, index) => new InspectedSheet(sheet, edited[index], _notes.Layouts))];
            Job = SpreadsheetReader.Read(path, sheets, options with { KeepsTables = true }, _notes);
        }
        catch (InputException error)
        {
            Error = error;
        }
    }

    /// <summary>Null exactly when there is an <see cref="Error"/>.</summary>
    public SheetJob? Job { get; }

    public InputException? Error { get; }

    /// <summary>Empty if the file cannot be opened.</summary>
    public IReadOnlyList<InspectedSheet> Sheets { get; } = [];

    public IReadOnlyList<string> Remarks => _notes.Result.Remarks;

    public bool LacksStock => Error?.Cause == CutListReader.NoStock;

    public IEnumerable<(string Text, List<Spot> Spots)> Doubts => _notes.DoubtsInFull.Select(doubt =>
        (doubt.Line, doubt.Mentions.SelectMany(text => Spots.In(text, Sheets)).Distinct().ToList()));

    /// <summary>Where the error is.</summary>
    public List<Spot> ErrorSpots => Error is null
        ? []
        : Spots.In($"{Path.GetFileName(Error.File)}, {Error.Place}: {Error.Cause}", Sheets);

    /// <summary>A cell as the file has it.</summary>
    public string Original(int sheet, int row, int column) =>
        _originals[sheet].GetValueOrDefault(row)?[column].Text ?? "";

    private static List<Dictionary<int, Row>> Texts(List<Sheet> sheets) => sheets.ConvertAll(sheet =>
        sheet.Rows.ToDictionary(row => row.Number, row => new Row(row.Number, [.. row.Cells])));
}
