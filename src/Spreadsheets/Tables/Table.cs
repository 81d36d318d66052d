namespace LotCut.Spreadsheets;

/// <summary>The data rows under a header, read by column. A row that is not data is set aside with a note, never in silence.</summary>
internal sealed class Table
{
    private readonly LengthUnit?[] _units;
    private readonly CellValues _values;
    private readonly Notes _notes;

    /// <summary>A table whose columns are known by their headings alone.</summary>
    public Table(Section section, IReadOnlyList<Column> columns, SheetOptions options, Notes notes, Func<Table, List<int>>? findPeriods = null)
        : this(new Layout(section, columns, options, notes).Match(columns), options, notes, findPeriods)
    {
    }

    /// <summary><paramref name="findPeriods"/> picks, from the columns that are left, those that each hold one period or one section.</summary>
    public Table(Layout layout, SheetOptions options, Notes notes, Func<Table, List<int>>? findPeriods = null)
    {
        var section = layout.Section;
        (Sheet, Headings, Rows) = section;
        (Layout, _notes) = (layout, notes);
        _units = [.. Headings.Cells.Select((_, index) => layout[index].Unit)];
        if (Rows is [var first, ..] && IsRowOfUnits(first))
        {
            _units = [.. _units.Select((unit, index) => UnitIn(first[index]) ?? unit)];
            notes.Add($"Read as a row of units: {Sheet.At(first)}: {first}.");
            Rows = Rows[1..];
        }
        PeriodColumns = findPeriods?.Invoke(this) ?? [];

        List<(int Index, ColumnKind Kind)> read =
            [.. layout.Indexes.Select(pair => (pair.Value, pair.Key.Kind)), .. PeriodColumns.Select(index => (index, ColumnKind.Number))];
        _values = new CellValues(section, read.FindAll(column => column.Kind != ColumnKind.Text), options, notes);
        Rows = new RowFilter(this, [.. read.Select(column => column.Index)], notes).DataRows(Rows);
    }

    public Layout Layout { get; }

    public Sheet Sheet { get; }

    public Row Headings { get; }

    public List<Row> Rows { get; }

    public List<int> PeriodColumns { get; } = [];

    /// <summary>The lines of text between the data, which may head the rows under them.</summary>
    public List<Row> Remarks { get; } = [];

    public IEnumerable<Column> Found => Layout.Indexes.Keys;

    /// <summary>The columns that nothing reads.</summary>
    public IEnumerable<int> Spare => Layout.Free.Except(PeriodColumns);

    public bool Has(Column column) => Layout.Has(column);

    public int IndexOf(Column column) => Layout.Indexes.GetValueOrDefault(column, -1);

    /// <summary>The unit in a column's heading.</summary>
    public LengthUnit? UnitOf(Column column) => UnitOf(IndexOf(column));

    public LengthUnit? UnitOf(int index) => _units.ElementAtOrDefault(index);

    public Place At(Row row, Column column) => Sheet.At(row, IndexOf(column));

    public Table Require(params Column[] columns) => columns.FirstOrDefault(column => !Has(column)) is { } missing
        ? throw Layout.Lack(missing)
        : this;

    /// <summary>Says how each column was taken, once nothing more will be.</summary>
    public Table NoteSpareColumns(bool doubtsAllFigures = false)
    {
        UnusedColumns.Doubt(this, _notes, doubtsAllFigures);
        Layout.Report([.. PeriodColumns.Intersect(Layout.Free)]);
        return this;
    }

    public string? Text(Row row, Column column) => Text(row, IndexOf(column));

    public string? Text(Row row, int index) => row[index] switch
    {
        { IsEmpty: true } => null,
        { Kind: CellKind.Error } cell => throw Sheet.At(row, index).Error($"the formula gives {cell.Text}"),
        var cell => cell.Text,
    };

    public decimal? Number(Row row, Column column) => _values.Number(row, IndexOf(column), column.Kind == ColumnKind.Whole, column);

    public decimal? Number(Row row, int index) => _values.Number(row, index, whole: false);

    /// <summary>A number that is only a piece of its cell's text.</summary>
    public decimal? Number(Row row, int index, string text, Column column) =>
        Number(new Row(row.Number, [.. new Cell[index], new Cell(text, row[index].Kind)]), index, column);

    /// <summary>A cell of a wide table, whose row says which figure it is.</summary>
    public decimal? Number(Row row, int index, Column figure) => _values.Number(row, index, whole: false, figure);

    /// <summary>A cost whose cell may say what it is for, in a unit that <paramref name="find"/> knows.</summary>
    public (decimal? Cost, TUnit? Per) Rate<TUnit>(Row row, int index, Column column, Func<string, TUnit?> find)
        where TUnit : class
    {
        if (row[index].IsEmpty || RateText.Read(row[index].Text) is not { } rate || find(rate.Per) is not { } per)
            return (Number(row, index, column), null);
        return (Number(row, index, rate.Amount, column), per);
    }

    public Duration? Time(Row row, int index, TimeUnit? unit) => _values.Time(row, index, unit);

    public int? Whole(Row row, Column column) => Whole(row, IndexOf(column), column);

    public int? Whole(Row row, int index, Column column) => _values.Number(row, index, whole: true, column) switch
    {
        > int.MaxValue => throw Sheet.At(row, index).Error($"too large: the limit is {Wording.Grouped(int.MaxValue)}"),
        var value => (int?)value,
    };

    public Measure? Length(Row row, Column column, bool mayBeNegative = false) => Length(row, IndexOf(column), mayBeNegative);

    public Measure? Length(Row row, int index, bool mayBeNegative = false) =>
        _values.Length(row, index, mayBeNegative) is { } measure ? measure with { Unit = measure.Unit ?? UnitOf(index) } : null;

    /// <summary>A length that is only a piece of its cell's text.</summary>
    public Measure? Length(Row row, int index, string text) =>
        Length(new Row(row.Number, [.. new Cell[index], Cell.FromText(text)]), index);

    /// <summary>The length of a bar or a piece, which must be there and above zero.</summary>
    public Measure PositiveLength(Row row, Column column) => (Length(row, column) ?? throw Missing(row, column)) is { Value: > 0 } measure
        ? measure
        : throw At(row, column).Error("a length must be above zero");

    public InputException Missing(Row row, Column column) =>
        At(row, column).Error($"the row {row} has no {column.Title.ToLowerInvariant()}; fill it in or delete the row");

    /// <summary>
    /// A second line of the header, with a unit under a length and no figure in a column that is read.
    /// </summary>
    private bool IsRowOfUnits(Row row) => !Found.Any(column => row[IndexOf(column)].StartsWithDigit)
        && Found.Any(column => column.Kind == ColumnKind.Length && UnitIn(row[IndexOf(column)]) is not null);

    private static LengthUnit? UnitIn(Cell cell) => LengthUnit.Find(cell.Text.Trim('(', ')', '[', ']'));
}
