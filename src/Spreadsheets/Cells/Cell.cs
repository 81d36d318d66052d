namespace LotCut.Spreadsheets;

/// <summary>What a cell is known to hold. A CSV file has only text.</summary>
internal enum CellKind : byte
{
    /// <summary>Text, which may spell a number, a length or a date.</summary>
    Text,

    /// <summary>Text that <see cref="TextGuard"/> marks as a name and nothing else.</summary>
    Guarded,

    /// <summary>A number, spelt with a decimal point, and with the unit that its format shows.</summary>
    Number,

    /// <summary>A date, spelt yyyy-MM-dd.</summary>
    Date,

    /// <summary>A time or a duration, spelt h:mm or h:mm:ss.</summary>
    Time,

    /// <summary>A formula that failed, such as #REF!.</summary>
    Error,
}

/// <summary>One cell, without its padding. The default is the empty cell.</summary>
internal readonly struct Cell(string text, CellKind kind)
{
    private readonly string? _text = text;

    public string Text => _text ?? "";

    public CellKind Kind { get; } = kind;

    public bool IsEmpty => string.IsNullOrEmpty(_text);

    /// <summary>Whether it could be a number or a length, by its first character.</summary>
    public bool StartsWithDigit => !IsEmpty && char.IsAsciiDigit(Text[0]);

    public static Cell FromText(string raw)
    {
        if (TextGuard.Unguard(raw) is { } guarded)
            return new Cell(guarded, CellKind.Guarded);
        int start = 0, end = raw.Length;
        while (start < end && TextGuard.IsPadding(raw[start]))
            start++;
        while (end > start && TextGuard.IsPadding(raw[end - 1]))
            end--;
        return end - start == raw.Length ? new Cell(raw, CellKind.Text) : FromText(raw[start..end]);
    }
}

/// <summary>A row that holds something.</summary>
internal sealed class Row(int number, Cell[] cells)
{
    private HashSet<int>? _merged;

    /// <summary>The row as a spreadsheet program counts it, from 1.</summary>
    public int Number => number;

    /// <summary>The cells from column A on.</summary>
    public Cell[] Cells { get; set; } = cells;

    /// <summary>The cell in a column; empty past the end of the row and for a negative index.</summary>
    public Cell this[int column] => (uint)column < (uint)Cells.Length ? Cells[column] : default;

    public IEnumerable<Cell> Filled => Cells.Where(cell => !cell.IsEmpty);

    /// <summary>Whether the cell in a column is one with the cell above it.</summary>
    public bool IsMerged(int column) => _merged?.Contains(column) == true;

    public void MarkMerged(int column) => (_merged ??= []).Add(column);

    public override string ToString() => Wording.Quote(string.Join(" | ", Filled.Select(cell => cell.Text)));
}
