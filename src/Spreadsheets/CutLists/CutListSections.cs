namespace LotCut.Spreadsheets;

/// <summary>A table in a sheet of a cut list.</summary>
/// <param name="Section">Its header and rows.</param>
/// <param name="Kind">What its title or its headings say that it lists: items, stocks, offcuts, or null for none of them.</param>
internal sealed record FoundTable(Section Section, TableKind? Kind)
{
    /// <summary>Whether it is taken for stock only on a hint that parts may have too, such as the heading Bar length.</summary>
    public bool MayBeParts { get; init; }
}

/// <summary>
/// Finds the tables of parts and of stock in a sheet, which may hold several, under or beside each other.
/// </summary>
internal sealed class CutListSections(Sheet sheet, SheetOptions options, Notes notes)
{
    // A row of units and a line of text may stand between a header and its first length.
    private const int RowsToFirstLength = 3;

    private static readonly Column[] AllColumns =
    [
        Columns.PartLength, Columns.Quantity, Columns.Label, Columns.Material, Columns.Profile, Columns.Kerf, Columns.NestingLength,
        Columns.StockLength, Columns.BarCount, Columns.Price, Columns.StockName,
    ];

    private readonly List<FoundTable> _found = [];
    private readonly List<Row> _titles = [];

    private List<Row> Above => _found.Count == 0 ? _titles : _found[^1].Section.Rows;

    public List<FoundTable> Find()
    {
        for (int i = 0; i < sheet.Rows.Count && _titles.Count < SheetLimits.HeaderRows; i++)
        {
            var row = sheet.Rows[i];
            if (!IsHeader(i) || (_found.Count > 0 && Header.IsRepeated(_found[^1].Section.Header, row) && TitleKind(Above) is null))
            {
                Above.Add(row);
                continue;
            }
            if (i + 1 < sheet.Rows.Count && StackedHeader.Of(row, sheet.Rows[i + 1]) is { } stacked)
            {
                row = stacked;
                i++;
            }
            Start(row);
        }
        if (_found.Count > 0)
            Header.NoteTitles(sheet, _titles, notes);
        return [.. _found.SelectMany(Split)];
    }

    /// <summary>
    /// The table of a sheet in which no heading is known as a length: one with no header, if the user gave the length's letter;
    /// else the row that looks most like a header, so that a refusal can quote it.
    /// </summary>
    public Section? Guess()
    {
        if (options.Choices.Any(choice => choice.Among(AllColumns) == Columns.PartLength && choice.Letter is { } letter
            && ColumnCells.Figure(sheet.Rows[0][letter].Text) is not null))
            return new Section(sheet, new Row(0, new Cell[sheet.Rows.Max(row => row.Cells.Length)]), [.. sheet.Rows]);
        var top = sheet.Rows.Take(SheetLimits.HeaderRows).ToList();
        var headed = top.Where(row => !Header.HasFigures(row) && Header.Score(row, AllColumns) > 1);
        var aboveFigures = top.TakeWhile(row => !Header.HasFigures(row) || row.Filled.Count() <= 2);
        var header = headed.MaxBy(row => Header.Score(row, AllColumns))
            ?? aboveFigures.Where(row => !Header.HasFigures(row)).MaxBy(row => row.Filled.Count());
        return header is null ? null : new Section(sheet, header, sheet.Rows[(sheet.Rows.IndexOf(header) + 1)..]);
    }

    private void Start(Row header)
    {
        // What looked like a header, such as the one word "Stock", and has no length under it was a title of this table.
        if (_found is [.., { Section: var last }] && !last.Rows.Exists(row => HasLengthUnder(last.Header, row)))
        {
            _found.RemoveAt(_found.Count - 1);
            _titles.AddRange([last.Header, .. last.Rows]);
            Start(header, _titles);
            return;
        }
        Start(header, Above);
    }

    private void Start(Row header, List<Row> above)
    {
        if (above is [.., var upper] && StackedHeader.Of(upper, header) is { } stacked)
        {
            header = stacked;
            above.RemoveAt(above.Count - 1);
        }
        var kind = TitleKind(above);
        var title = above.LastOrDefault() is { } line && line.Filled.Count() <= 2 ? line : null;
        if (kind is not null)
            above.RemoveAt(above.Count - 1);
        _found.Add(Classify(new Section(sheet, header, []) { Title = title }, kind));
    }

    private IEnumerable<FoundTable> Split(FoundTable table) =>
        SideBySide.Split(table.Section) is { Count: > 1 } sections
        ? sections.Select(section => Classify(section, section.Title is null ? null : TitleKind([section.Title])))
        : [table];

    /// <summary><paramref name="kind"/> is what the title says that the table lists.</summary>
    private FoundTable Classify(Section section, TableKind? kind)
    {
        var (header, title) = (section.Header, section.Title);
        bool hasPartLength = header.Filled.Select(cell => Heading.Of(cell.Text)).Any(IsPartLength) || IsChosenLength(header);
        bool isStock = (!hasPartLength && Header.Has(header, Columns.BarLength))
            || (Header.Has(header, Columns.ForStock) && Header.Has(header, Columns.Price) && !Header.Has(header, Columns.Label));
        bool isSure = kind is TableKind.Offcuts || (kind is TableKind.Items && !Header.Has(header, Columns.Price));
        return new FoundTable(section, isStock && !isSure ? TableKind.Stocks : kind)
        {
            MayBeParts = (kind is null || !TableNames.IsKey(title!.Filled.First().Text)) && !Header.Has(header, Columns.Price)
                && header.Filled.Any(cell => PartLengths.IsHeaded(Heading.Of(cell.Text))),
        };
    }

    private static bool IsPartLength(Heading heading) => !Columns.BarLength.IsHeaded(heading)
        && (Columns.PartLength.HasKey(heading) || (PartLengths.IsHeaded(heading) && !heading.Has("bar")));

    private bool IsChosenLength(Row row) =>
        options.Choices.Any(choice => choice.Among(AllColumns) == Columns.PartLength && choice.Find(row).Count > 0);

    private bool IsHeader(int index)
    {
        var row = sheet.Rows[index];
        bool isFirst = _found.Count == 0, hasFigures = Header.HasFigures(row);
        if ((hasFigures && !isFirst) || (!isFirst && Array.Exists(row.Cells, cell => ColumnCells.Figure(cell.Text) is not null)))
            return false;
        if (IsChosenLength(row))
            return true;

        // Words alone make no header: "Long rail" has one for a length, so a length must follow.
        var headings = Header.Headings(row).ToList();
        bool hasKey = headings.Exists(heading => Columns.PartLength.HasKey(heading) || Columns.StockLength.HasKey(heading));
        if (!hasKey && !sheet.Rows.Skip(index + 1).Take(RowsToFirstLength).Any(next => HasLengthUnder(row, next)))
            return false;
        int sections = row.Filled.Count(cell => PartCounts.IsSection(cell.Text) || ColumnCells.Figure(cell.Text) is >= 4 and <= 60);
        if (hasKey && Header.Score(row, AllColumns) > 1)
            return true;
        if (hasFigures)
            return isFirst && (sections > 1 || Header.Score(row, AllColumns) > 2);
        return isFirst || Header.Score(row, AllColumns) > 1
            || (hasKey && (Header.Has(row, Columns.BarLength) || TitleKind([row]) == TableKind.Stocks));
    }

    private bool HasLengthUnder(Row header, Row row)
    {
        bool isChosen = IsChosenLength(header);
        return Enumerable.Range(0, Math.Min(header.Cells.Length, row.Cells.Length))
            .Any(index => (isChosen || MayBeLength(header[index].Text)) && IsLength(row[index].Text));
    }

    private static bool IsLength(string text) => ColumnCells.Figure(text) is not null || SplitLength.Sides(text) is not null;

    private static bool MayBeLength(string text)
    {
        if (Heading.IsPlainNumber(text))
            return false;
        var heading = Heading.Of(text);
        return heading.Has("length") || LengthUnit.Find(text) is not null || SplitLength.IsAxis(heading)
            || Columns.PartLength.IsHeaded(heading) || Columns.StockLength.IsHeaded(heading);
    }

    private static TableKind? TitleKind(List<Row> above) =>
        above is [.., var title] && title.Filled.Count() == 1 && TableNames.Find(title.Filled.First().Text) is { } kind
            && kind is TableKind.Stocks or TableKind.Items or TableKind.Offcuts
            ? kind
            : null;
}
