namespace LotCut.Spreadsheets;

/// <summary>The cells of one CSV file or one worksheet, with no meaning yet.</summary>
internal sealed class Sheet(string file, string name, char? separator = null)
{
    /// <summary>The file, as the user named it.</summary>
    public string File => file;

    /// <summary>The name of the worksheet, or of the CSV file without its extension.</summary>
    public string Name => name;

    /// <summary>What separates the fields of a CSV file; null for a worksheet.</summary>
    public char? Separator => separator;

    /// <summary>The rows that are not empty.</summary>
    public List<Row> Rows { get; } = [];

    public bool IsHidden { get; init; }

    /// <summary>Whether its rows are the columns of the file.</summary>
    public bool IsTurned { get; init; }

    /// <summary>How notes refer to it.</summary>
    public string Title => Separator is null ? $"sheet {Wording.Quote(Name)}" : Path.GetFileName(File);

    public Place Whole => new(this, 0, -1);

    public Place At(Row row, int column = -1) => new(this, row.Number, column);
}

/// <summary>Where a value came from: a cell, a row, a sheet, or a command-line option.</summary>
internal readonly record struct Place(Sheet? Sheet, int Row, int Column, string? Option = null)
{
    public static Place OfOption(string option, string value) => new(null, 0, -1, $"{option} {Wording.Quote(value)}");

    /// <summary>The row as the user sees it.</summary>
    public string Line => Sheet is { IsTurned: true } ? $"column {Letters(Row - 1)}" : $"row {Row}";

    private string Address =>
        Sheet is { IsTurned: true } ? $"{Letters(Row - 1)}{Column + 1}" : $"{Letters(Column)}{Row}";

    private string? InSheet => Row == 0 ? null : Column < 0 ? Line : $"cell {Address}";

    public InputException Error(string cause) =>
        new(Sheet?.File, Sheet is { Separator: null } ? ToString() : Option ?? InSheet, cause);

    public override string ToString() => Option ?? (InSheet is null ? Sheet!.Title : $"{Sheet!.Title}, {InSheet}");

    public static string Letters(int column) => (column < 26 ? "" : Letters(column / 26 - 1)) + (char)('A' + column % 26);
}
