using System.Text.RegularExpressions;

namespace LotCut.Spreadsheets;

/// <summary>Tells the data of a table from its totals, remarks and repeated headers, and says which rows it sets aside.</summary>
internal sealed partial class RowFilter(Table table, int[] read, Notes notes)
{
    private readonly Column? _length = table.Found.FirstOrDefault(column => column == Columns.PartLength || column == Columns.StockLength);
    private readonly Column? _count = table.Found.FirstOrDefault(column => column == Columns.Quantity || column == Columns.BarCount);
    private readonly Column? _name = table.Found.Where(column => column.Kind == ColumnKind.Text && column != Columns.Note && !RowSwitch.Is(column))
        .OrderBy(column => column == Columns.Material || column == Columns.Profile).FirstOrDefault();
    private readonly List<Row> _data = [];
    private readonly RowSums _all = new();
    private RowSums _group = new();

    public List<Row> DataRows(List<Row> rows)
    {
        int footer = FooterStart(rows);
        var isOff = RowSwitch.Of(table);
        for (int i = 0; i < rows.Count; i++)
        {
            var row = rows[i];
            if (IsRule(row))
                continue;
            if (Header.IsRepeated(table.Headings, row))
                notes.Add("repeated headers", $"Read as a repeated header: {table.Sheet.At(row)}.");
            else if (IsPageFooter(row))
                notes.SetAside("Read as page footers", table.Sheet.At(row), row.Filled.First().Text);
            else if (ContinuesPart(row))
                JoinToPart(row);
            else if (IsTotals(row, isLast: i == footer - 1) || IsUnmarkedSubtotal(row))
                SetTotalsAside(row);
            else if (i >= footer || IsComment(row) || Array.TrueForAll(read, index => row[index].IsEmpty))
                SetRemarkAside(row);
            else if (IsTitle(rows, i))
                SetTitleAside(row);
            else if (isOff(row))
                notes.SetAside("Switched off", table.Sheet.At(row), NameOf(row));
            else
                Keep(row);
        }
        return _data;
    }

    /// <summary>A line of dashes, as reports draw under their header.</summary>
    private static bool IsRule(Row row) =>
        Array.TrueForAll(row.Cells, cell => cell.IsEmpty || (cell.Text.Length > 2 && !cell.Text.AsSpan().ContainsAnyExcept("-=_*")));

    private bool IsPageFooter(Row row) => _length is not null
        && !row[table.IndexOf(_length)].StartsWithDigit && !HasCount(row) && !table.Has(Columns.ItemName)
        && row.Filled.Any(cell => PageNumber().IsMatch(cell.Text));

    /// <summary>A part may take two rows, one for each of its ends, with all else merged over both.</summary>
    private bool ContinuesPart(Row row) => _length == Columns.PartLength && row.IsMerged(table.IndexOf(_length))
        && _data.Count > 0 && Array.TrueForAll(read, index => row.IsMerged(index) || row[index].IsEmpty);

    private void JoinToPart(Row row)
    {
        var part = _data[^1];
        int width = Math.Max(part.Cells.Length, row.Cells.Length);
        part.Cells = [.. Enumerable.Range(0, width).Select(index => Joined(part[index], row[index]))];
        notes.SetAside("Read with the part above, as its length is merged over them", table.Sheet.At(row), NameOf(row));

        static Cell Joined(Cell upper, Cell lower) => lower.IsEmpty || lower.Text == upper.Text ? upper
            : upper.IsEmpty ? lower
            : Cell.FromText($"{upper.Text} and {lower.Text}");
    }

    private string? NameOf(Row row) => _name is not null && row[table.IndexOf(_name)] is { IsEmpty: false } name ? name.Text : null;

    private void SetRemarkAside(Row row)
    {
        table.Remarks.Add(row);
        notes.Add("remarks", $"Read as a remark: {table.Sheet.At(row)}: {row}.");
    }

    private void SetTitleAside(Row row)
    {
        // The rows of a form that nobody filled in still have their numbers.
        if (row.Filled.All(cell => cell.Text.All(char.IsAsciiDigit)))
            return;
        table.Remarks.Add(row);
        notes.SetAside("Read as titles, as they have no length and no quantity", table.Sheet.At(row), row.Filled.First().Text);
    }

    /// <summary>A line of a cut list that heads the rows under it, such as "SHS 40x40" or "Ground floor".</summary>
    private bool IsTitle(List<Row> rows, int index)
    {
        var row = rows[index];
        if (_length is null || table.Has(Columns.ItemName) || row.Cells.Count(cell => !cell.IsEmpty) > 2 || HasCount(row))
            return false;
        var length = row[table.IndexOf(_length)];
        if (length.IsEmpty && row.Filled.Count() == 1 && row.Filled.First().Text.All(char.IsAsciiDigit) && _count is not null)
            return true;
        string text = string.Join(' ', row.Filled.Select(cell => cell.Text));
        if (index == rows.Count - 1 || ColumnCells.Figure(length.Text) is not null || length.Kind != CellKind.Text)
            return false;
        if (MaterialFinder.IsMaterialTitle(text)
            && (row.Filled.Count() == 1 || Heading.Of(row.Filled.First().Text).Has("profile", "material", "size")))
            return true;
        bool standsApart = index == 0 || rows[index - 1].Number < row.Number - 1 || text.EndsWith(':');
        return _length == Columns.PartLength && row.Filled.Count() == 1 && !length.Text.Any(char.IsAsciiDigit)
            && (_count is not null || standsApart);
    }

    private bool HasCount(Row row) =>
        table.PeriodColumns.Append(_count is null ? -1 : table.IndexOf(_count)).Any(index => ColumnCells.Figure(row[index].Text) is not null);

    private void Keep(Row row)
    {
        int last = Array.FindLastIndex(row.Cells, cell => !cell.IsEmpty);
        if (table.Sheet.Separator is { } separator && last >= table.Headings.Cells.Length)
            throw table.Sheet.At(row, last).Error($"the row {row} has more cells than the header; put quotes around a value that holds "
                + $"a {(separator == '\t' ? "tab" : $"'{separator}'")}, or give the column a heading");
        _data.Add(row);
    }

    /// <summary>Lines of plain text that end the sheet are a footer, once an empty row or the totals part them from the table.</summary>
    private int FooterStart(List<Row> rows)
    {
        if (_length is null && table.PeriodColumns.Count == 0 && !table.Found.Any(column => column.Title == Columns.Quantity.Title))
            return rows.Count; // A name alone is a whole row of this table.
        int start = rows.Count;
        while (start > 1 && IsPlainText(rows[start - 1]))
            start--;
        while (start < rows.Count && rows[start].Number == rows[start - 1].Number + 1 && !IsMarked(rows[start - 1]))
            start++;
        return start;
    }

    private static bool IsPlainText(Row row) => row.Filled.Count() == 1 && row.Filled.First() is { Kind: CellKind.Text } cell
        && LengthText.Read(cell.Text, digits => NumberText.Read(digits).Under(null)) is null;

    /// <summary>A line such as "# second floor". With figures beside it, or in a list of names, "#2" is a name.</summary>
    private bool IsComment(Row row) =>
        row[0].Text.StartsWith('#') && (_length is not null || row[0].Text.StartsWith("# ", StringComparison.Ordinal)) && IsPlainText(row);

    private bool IsMarked(Row row)
    {
        var cell = _name is not null && row[table.IndexOf(_name)] is { IsEmpty: false, StartsWithDigit: false } name
            ? name
            : row.Filled.First();
        return IsMark(cell) || IsMark(row.Filled.First());

        static bool IsMark(Cell cell) => cell.Kind == CellKind.Text && TextGuard.IsTotalsWord(cell.Text);
    }

    private bool IsTotals(Row row, bool isLast)
    {
        bool marked = IsMarked(row);
        if (_length is null || (table.Has(Columns.ItemName) && row[table.IndexOf(_length)].IsEmpty))
            return marked;
        if (!marked && IsLooselyMarked(row))
            return true;
        if (!marked && !(isLast && _data.Count > 1 && (_name is null || row[table.IndexOf(_name)].IsEmpty)))
            return false;

        AddUp();
        decimal? length = Figure(row, _length), count = Figure(row, _count);
        bool countAddsUp = count is not null && (count == _all.Count || count == _group.Count);
        bool lengthAddsUp = length is { } sum && (_all.IsLength(sum) || _group.IsLength(sum));
        if (!marked)
            return countAddsUp && (row[table.IndexOf(_length)].IsEmpty || (lengthAddsUp && IsSurelyUnnamedTotals()));
        if (length is null || (_count is not null && count is null) || lengthAddsUp
            || (countAddsUp && (count == _all.Count ? _all : _group).Rows > 1))
            return true;
        if (_data.Count == 0 || length < _group.Longest)
            return false;
        throw table.Sheet.At(row).Error($"{row} is not the total of the rows above; delete the row, or if it is a part, give it another name");
    }

    /// <summary>"Total for D12" and Revit's "W10x12: 4" could be names, so they are totals only with no length, or with one that adds up.</summary>
    private bool IsLooselyMarked(Row row)
    {
        var first = row.Filled.First();
        if (first.Kind != CellKind.Text || table.Has(Columns.ItemName) || _data.Count == 0)
            return false;
        bool startsSo = TextGuard.StartsWithTotalsWord(first.Text) || (NameOf(row) is { } name && TextGuard.StartsWithTotalsWord(name));
        if (row[table.IndexOf(_length!)].IsEmpty || row[table.IndexOf(_length!)].Text == first.Text)
            return startsSo || TextGuard.EndsInCount(first.Text);
        if (!startsSo && !TextGuard.EndsInCount(first.Text))
            return false;
        AddUp();
        if (Figure(row, _length) is not { } sum)
            return false;
        if (new[] { _all, _group }.Any(sums => sums.IsLength(sum) || sums.IsInMetres(sum)))
            return true;
        if (startsSo)
            DoubtPart(row, "its name starts as a total does");
        return false;
    }

    /// <summary>
    /// A row whose length and count are those of the rows above. That happens by chance among single pieces, so there
    /// it must also lack a cell that those rows have.
    /// </summary>
    private bool IsUnmarkedSubtotal(Row row)
    {
        if (_length != Columns.PartLength || _count is null || _data.Count == 0)
            return false;
        AddUp();
        bool isCounted = !row[table.IndexOf(_count)].IsEmpty;
        var sums = new[] { _group, _all }.FirstOrDefault(sums =>
            (sums.Rows > 1 || (sums.Rows == 1 && _all.Rows > 1))
            && (!isCounted || Figure(row, _count) == sums.Count)
            && Figure(row, _length) is { } length && sums.IsLength(length));
        if (sums is null)
            return false;
        var above = _data[^sums.Rows..];
        bool isSparse = read.Any(index => row[index].IsEmpty && above.TrueForAll(other => !other[index].IsEmpty));
        if (isSparse || (sums.Rows > 1 && sums.Count > sums.Rows && sums.IsOfPieces(Figure(row, _length)!.Value)))
            return true;
        DoubtPart(row, "it equals the sum of the rows above");
        return false;
    }

    private void DoubtPart(Row row, string sign) =>
        notes.Doubt($"Read as a part, though {sign}: {table.Sheet.At(row)}: {row}.");

    /// <summary>
    /// The figures of a last row can add up by chance; it is surely a total only where every other row has a name.
    /// </summary>
    private bool IsSurelyUnnamedTotals() =>
        _name is not null && _data.TrueForAll(other => !other[table.IndexOf(_name)].IsEmpty);

    private void SetTotalsAside(Row row)
    {
        AddUp();
        string doubt = Figure(row, _count) is { } count && count != _all.Count && count != _group.Count
            ? $", but the rows above add up to {Wording.Grouped(_all.Count)}"
            : "";
        if (doubt.Length > 0)
            notes.Doubt("totals that do not add up", $"Read as a totals row: {table.Sheet.At(row)}: {row}{doubt}.");
        else
            notes.SetAside("Read as totals", table.Sheet.At(row), row.Filled.First().Text);
        _group = new RowSums();
    }

    /// <summary>Brings the sums up to date; most tables never need them.</summary>
    private void AddUp()
    {
        while (_length is not null && _all.Rows < _data.Count)
        {
            var row = _data[_all.Rows];
            (decimal length, decimal count) = (Figure(row, _length) ?? 0, Figure(row, _count) ?? 1);
            _all.Add(length, count);
            _group.Add(length, count);
        }
    }

    /// <summary>The figure in a cell, or null. A fault in a data row is reported when that row is read.</summary>
    private decimal? Figure(Row row, Column? column)
    {
        if (column is null || !row[table.IndexOf(column)].StartsWithDigit)
            return null;
        try
        {
            return column == _length ? table.Length(row, column)?.Value : table.Number(row, column);
        }
        catch (InputException)
        {
            return null;
        }
    }

    [GeneratedRegex(@"^(page|seite|blatt|p[aá]gina|pag|strona|стр|страница)\.?:? ?[0-9]+( ?(/|\p{L}{1,3}) ?[0-9]+)?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture)]
    private static partial Regex PageNumber();
}
