namespace LotCut.Spreadsheets;

/// <summary>A row that is being edited. A column keeps its index, wherever it comes to stand.</summary>
internal sealed class DraftRow(IEnumerable<Cell> cells)
{
    private readonly List<Cell> _cells = [.. cells];

    public bool IsRemoved { get; set; }

    public IReadOnlyList<Cell> Cells => _cells;

    public Cell this[int column]
    {
        get => (uint)column < (uint)_cells.Count ? _cells[column] : default;
        set
        {
            while (_cells.Count <= column)
                _cells.Add(default);
            _cells[column] = value;
        }
    }
}

/// <summary>A copy of one of the user's sheets, in which cells, rows and columns can be changed.</summary>
internal sealed class SheetDraft
{
    // Empty rows part a table from its titles and footers. More of them say no more.
    private const int MostEmptyRows = 10;

    private readonly List<DraftRow> _rows = [];
    private readonly Dictionary<int, DraftRow> _byNumber = [];
    private readonly List<DraftRow> _totals = [];
    private readonly List<int> _order;
    private readonly Dictionary<Column, int> _columns = [];
    private readonly int _header;
    private int _firstData, _endOfData, _width;

    /// <param name="sheet">The sheet.</param>
    /// <param name="table">The table that was read from it, if any.</param>
    public SheetDraft(Sheet sheet, Table? table)
    {
        Sheet = sheet;
        Table = table;
        int previous = 0;
        foreach (var row in sheet.Rows)
        {
            int gap = previous == 0 ? 0 : Math.Min(row.Number - previous - 1, MostEmptyRows);
            _rows.AddRange(Enumerable.Range(0, gap).Select(_ => new DraftRow([])));
            _byNumber[row.Number] = new DraftRow(row.Cells);
            _rows.Add(_byNumber[row.Number]);
            previous = row.Number;
        }
        if (_rows.Count == 0)
            _rows.Add(new DraftRow([]));
        _width = _rows.Max(row => row.Cells.Count);
        _order = [.. Enumerable.Range(0, _width)];
        _firstData = _endOfData = _rows.Count;
        if (table is null)
            return;

        _columns = new Dictionary<Column, int>(table.Layout.Indexes);
        _header = _rows.IndexOf(this[table.Headings]);
        _totals = [.. table.Layout.Section.Rows.Except(table.Rows).Where(IsTotals).Select(row => this[row])];
        if (table.Rows.Count == 0)
            return;
        _firstData = _rows.IndexOf(this[table.Rows[0]]);
        _endOfData = _rows.IndexOf(this[table.Rows[^1]]) + 1;
    }

    public Sheet Sheet { get; }

    public Table? Table { get; }

    public DraftRow Header => _rows[_header];

    /// <summary>The columns, from left to right.</summary>
    public IReadOnlyList<int> Order => _order;

    /// <summary>The titles above the header.</summary>
    public IEnumerable<DraftRow> Above => _rows.Take(_header);

    /// <summary>The rows under the header.</summary>
    public IEnumerable<DraftRow> Body => _rows.Skip(_header + 1).Where(row => !row.IsRemoved);

    /// <summary>Whether totals were left out, as they would no longer add up.</summary>
    public bool HasLostTotals { get; private set; }

    public DraftRow this[Row row] => _byNumber[row.Number];

    public DraftRow this[Place place] => _byNumber[place.Row];

    /// <summary>A name, which stays text whatever it looks like.</summary>
    public static Cell Name(string? text) => new(text ?? "", CellKind.Guarded);

    public static Cell Number(decimal value) => new(Wording.Number(value), CellKind.Number);

    /// <summary>Negative if the table has no such column.</summary>
    public int IndexOf(Column column) => _columns.GetValueOrDefault(column, -1);

    /// <summary>The index of a column, which is added on the right if the table lacks it.</summary>
    public int Ensure(Column column, string? heading = null)
    {
        if (!_columns.ContainsKey(column))
            _columns[column] = AddColumn(Name(heading ?? column.Title), _order.Count);
        return _columns[column];
    }

    public int AddColumn(Cell heading, int position)
    {
        _order.Insert(position, _width);
        Header[_width] = heading;
        return _width++;
    }

    public int PositionOf(int column) => _order.IndexOf(column);

    public void RemoveColumn(int column, bool isOfTotals = false)
    {
        _order.Remove(column);
        HasLostTotals |= isOfTotals;
        DropTotals();
    }

    public void Set(DraftRow row, Column column, Cell value) => Set(row, Ensure(column), value);

    public void Set(DraftRow row, int column, Cell value)
    {
        row[column] = value;
        DropTotals();
    }

    public void Remove(DraftRow row)
    {
        row.IsRemoved = true;
        DropTotals();
    }

    /// <summary>Adds a row after the last row of data: an empty one, or a copy.</summary>
    public DraftRow Append(DraftRow? like = null) => Insert(_endOfData, like);

    /// <summary>Adds a copy of a row ahead of the data, and behind those that were so added before.</summary>
    public DraftRow Prepend(DraftRow like) => Insert(_firstData++, like);

    private static bool IsTotals(Row row) =>
        row.Filled.Any(cell => cell.Kind == CellKind.Text && TextGuard.IsTotalsWord(cell.Text));

    private DraftRow Insert(int position, DraftRow? like)
    {
        var row = new DraftRow(like?.Cells ?? []);
        _rows.Insert(position, row);
        _endOfData++;
        DropTotals();
        return row;
    }

    private void DropTotals()
    {
        HasLostTotals |= _totals.Count > 0;
        _totals.ForEach(row => row.IsRemoved = true);
        _totals.Clear();
    }
}
