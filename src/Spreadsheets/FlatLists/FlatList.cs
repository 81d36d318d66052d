namespace LotCut.Spreadsheets;

/// <summary>Some units of an assembly, or of a loose piece, that are due.</summary>
internal sealed record FlatLine(string? Job, PeriodName Due, decimal Units);

/// <summary>The rows of one assembly of one job, with the pieces in one unit. A loose piece has no mark.</summary>
internal sealed record FlatAssembly(string? Job, string? Mark, List<(Row Row, Part Part)> Parts, List<FlatLine> Lines)
{
    public string? Certificate { get; init; }

    public decimal? BacklogCost { get; init; }
}

/// <summary>Reads a list with a row for each part of each assembly of each job, and the tables beside it.</summary>
internal sealed class FlatList
{
    private readonly Layout _layout;
    private readonly AssemblyColumns _columns;
    private readonly PartLayout _parts;
    private readonly int _certificate;
    private readonly Notes _notes;
    private readonly ILookup<Table, int> _linked;
    private readonly ILookup<(string?, string?), Row> _heads;
    private readonly Dictionary<string, Row> _datedRowOfJob = [];

    /// <param name="sheets">The workbook.</param>
    /// <param name="stock">Its tables of bars, whose columns the list may share.</param>
    /// <param name="times">Takes the columns of times for work centres.</param>
    /// <param name="options">What the user said.</param>
    /// <param name="notes">Where decisions go.</param>
    public FlatList(OwnSheets sheets, IEnumerable<Table> stock, WorkTimes times, SheetOptions options, Notes notes)
    {
        _notes = notes;
        _layout = LayOut(sheets.List, options, notes);
        _columns = new AssemblyColumns(_layout);
        Sides = sheets.Sides.ConvertAll(section => new SideTable(section, _layout, _columns, options, notes));
        Sides.ForEach(side => side.Read(times, options, notes));
        TakeColumns();
        _certificate = Certificates.Take(_layout);
        times.Claim(_layout);
        _parts = new PartLayout(_layout, countsEachAssembly: true, options, notes);
        times.Collect(Table);

        List<Row> all = [.. Table.Rows];
        _heads = all.Where(IsHeadOfAssembly).ToLookup(row => (_columns.JobOf(row), _columns.MarkOf(row)));
        Table.Rows.RemoveAll(IsHeadOfAssembly);
        _linked = SharedColumns.Find([Table], stock);
        var reader = new PartReader(_parts, [.. _linked[Table]], options, notes);
        var parts = reader.Read().ToLookup(part => part.Row.Row);
        Hint = reader.Materials.Hint;
        if (parts.Count == 0)
            throw _layout.Refusal(-1, "there are no pieces under this header");
        foreach (Row row in all.Where(row => !row[_columns.Due].IsEmpty))
            _datedRowOfJob.TryAdd(_columns.JobOf(row) ?? "", row);
        Assemblies =
        [
            .. Table.Rows.SelectMany(row => parts[row.Number], (row, part) => (Row: row, Part: part))
                .GroupBy(entry => KeyOf(entry.Row, entry.Part))
                .Select(same => Read([.. same]))
                .Where(assembly => assembly.Lines.Count > 0),
        ];
        DoubtGuesses();
    }

    public Table Table => _parts.Table;

    public List<SideTable> Sides { get; }

    public List<FlatAssembly> Assemblies { get; }

    public IEnumerable<Part> Parts => Assemblies.SelectMany(assembly => assembly.Parts, (_, entry) => entry.Part);

    /// <summary>
    /// The columns of a table of bars that have the cells or the heading of one of the list's materials.
    /// </summary>
    public IEnumerable<int> LinkedIn(Table stock)
    {
        var keys = Enumerable.Range(0, Table.Headings.Cells.Length)
            .Where(index => _layout.UseOf(index) is "material" or "section" or "profile")
            .Select(index => _layout[index].Key);
        return _linked[stock].Union(stock.Spare.Where(index => keys.Contains(stock.Layout[index].Key)));
    }

    /// <summary>How to join the materials of the parts, for a refusal.</summary>
    public string Hint { get; }

    public static Layout LayOut(Section section, SheetOptions options, Notes notes) => new(
        section,
        [.. PartLayout.Roles.Except([Columns.Kerf]), Columns.Job, Columns.Assembly, Columns.When, Columns.Certificate],
        options,
        notes,
        takesLetters: true);

    /// <summary>The rows of an assembly's parts, and any that heads them.</summary>
    public IEnumerable<Row> RowsOf(FlatAssembly assembly) =>
        assembly.Parts.Select(entry => entry.Row).Concat(_heads[(assembly.Job, assembly.Mark)]).Distinct();

    private void TakeColumns()
    {
        foreach (int job in _columns.Jobs)
            _layout.Take(job, "job");
        Take(_columns.Mark, "assembly");
        Take(_columns.Sets, "number of assemblies");
        DueDates.Take(_layout, _columns.Due, _notes);
        if (!_layout.Has(Columns.Quantity) && Math.Max(_columns.Each, _columns.Total) >= 0)
            _layout.Take(_columns.Each >= 0 ? _columns.Each : _columns.Total, Columns.Quantity);
        Take(_columns.Total, "total");

        void Take(int index, string use)
        {
            if (index >= 0)
                _layout.Take(index, use);
        }
    }

    /// <summary>A row that only names an assembly, over the rows of its parts.</summary>
    private bool IsHeadOfAssembly(Row row) => !row[_columns.Mark].IsEmpty && _parts.Lengths.Of(Table, row) is null
        && row[Table.IndexOf(Columns.Label)].IsEmpty && row[_columns.Each].IsEmpty;

    /// <summary>An assembly may be due in several lots. Each loose piece stands alone.</summary>
    private (string? Job, string? Mark, string? Due, Part? Loose) KeyOf(Row row, Part part) => (
        _columns.JobOf(row),
        _columns.MarkOf(row),
        _columns.Due < 0 ? null : _columns.TextOf(row, _columns.Due),
        _columns.MarkOf(row) is null ? part : null);

    private FlatAssembly Read(List<(Row Row, Part Part)> parts)
    {
        Row first = parts[0].Row;
        string? job = _columns.JobOf(first), mark = _columns.MarkOf(first);
        var beside = Sides.SelectMany(side => side.RowsFor(first), (side, row) => (Side: side, Row: row)).ToList();
        List<FlatLine> lines;
        if (mark is not null && Sides.Find(side => side.IsSchedule) is { Table: { } schedule })
        {
            lines = [.. beside.Where(entry => entry.Side.Table == schedule).Select(entry => new FlatLine(
                job ?? schedule.Text(entry.Row, Columns.Job),
                Due(first, [entry, .. beside.Where(other => other.Side != entry.Side)]),
                schedule.Whole(entry.Row, Columns.Sets) ?? throw schedule.Missing(entry.Row, Columns.Sets)))];
        }
        else
        {
            int sets = Sets(parts);
            parts = parts.ConvertAll(entry => (entry.Row, InOne(entry.Row, entry.Part, sets)));
            lines = [new FlatLine(job, Due(first, beside), sets)];
        }
        lines.RemoveAll(line => line.Units == 0);
        if (lines.Count == 0)
            _notes.SetAside("Not made, as none of the assembly is ordered", Table.Sheet.At(first), mark);

        var asked = parts.Select(entry => entry.Row[_certificate].Text)
            .Concat(beside.Select(entry => entry.Row[entry.Side.Certificate].Text));
        return new FlatAssembly(job, mark, parts, lines)
        {
            Certificate = Certificates.All(asked),
            BacklogCost = beside.Max(entry => entry.Side.Table!.Number(entry.Row, Columns.BacklogCost)),
        };
    }

    /// <summary>
    /// The date of the row itself, or else that of a table beside, or else the first that its job has.
    /// </summary>
    private PeriodName Due(Row part, List<(SideTable Side, Row Row)> beside)
    {
        var dated = beside.FindAll(entry => !entry.Row[entry.Side.Due].IsEmpty)
            .ConvertAll(entry => DemandReader.PeriodIn(entry.Side.Table!, entry.Row));
        if (_columns.Giving(part, _columns.Due) is var own && !own[_columns.Due].IsEmpty)
            dated.Insert(0, DemandReader.PeriodIn(Table, own));
        if (dated.Count == 0 && _datedRowOfJob.TryGetValue(_columns.JobOf(part) ?? "", out Row? head))
        {
            _notes.Doubt($"Rows of {Table.Sheet.Title} with no date are due at the first date of their job.");
            dated.Add(DemandReader.PeriodIn(Table, head));
        }
        if (dated.Count == 0)
            throw Table.Sheet.At(part).Error($"the row {part} has no date, here or in another sheet; fill one in");
        if (dated.Find(other => other.Text != dated[0].Text) is { } rival)
            _notes.Doubt("dates that differ", $"The date in {dated[0].Place} is used, not that in {rival.Place}.");
        return dated[0];
    }

    private int Sets(List<(Row Row, Part Part)> parts)
    {
        if (_columns.Sets < 0)
        {
            var (row, part) = parts[0];
            bool isImplied = _columns is { Total: >= 0, Each: >= 0 } && part.Count > 0;
            return isImplied ? Math.Max(1, (Count(row, _columns.Total) ?? 0) / part.Count) : 1;
        }
        var given = parts.Select(entry => _columns.Giving(entry.Row, _columns.Sets))
            .Select(row => (Row: row, Count: Count(row, _columns.Sets)))
            .Where(entry => entry.Count is not null)
            .DistinctBy(entry => entry.Count)
            .ToList();
        if (given is [var first, var second, ..])
        {
            throw Table.Sheet.At(second.Row, _columns.Sets).Error(
                $"there are {first.Count} of this assembly in row {first.Row.Number}, and {second.Count} here; "
                    + "correct one");
        }
        if (given.Count == 0 && _columns.MarkOf(parts[0].Row) is not null)
            _notes.SetAside("Made once, as the assembly has no quantity", Table.Sheet.At(parts[0].Row), null);
        return given.FirstOrDefault().Count ?? 1;
    }

    private int? Count(Row row, int index) => Table.Whole(row, index, Columns.Sets);

    /// <summary>The part with its count in one assembly, held against the row's total if it has one.</summary>
    private Part InOne(Row row, Part part, int sets)
    {
        if (Count(row, _columns.Total) is not { } total || sets == 0)
            return part;
        bool isTotal = Table.IndexOf(Columns.Quantity) == _columns.Total;
        if (isTotal ? total % sets == 0 : total == (long)sets * part.Count)
            return part with { Count = total / sets };
        throw Table.Sheet.At(row, _columns.Total).Error(
            $"{total} is not {sets} assemblies times the pieces in each; correct the row"
            + (isTotal ? "" : $", or give {_layout.IgnoreOption(_columns.Total)}"));
    }

    private void DoubtGuesses()
    {
        int quantity = Table.IndexOf(Columns.Quantity);
        if (_columns.Sets >= 0 && quantity >= 0 && quantity != _columns.Total)
        {
            string line = $"The pieces are {_layout.Quote(_columns.Sets)} times {_layout.Quote(quantity)}";
            if (_columns is { IsGuess: true, Total: < 0 })
                _notes.Doubt($"{line}. If one of them counts all the pieces, give --ignore with the other's heading.");
            else
                _notes.Add($"{line}.");
        }
        if (Sides.Find(side => side.IsSchedule)?.Layout is { } schedule && quantity >= 0)
        {
            int sets = schedule.Indexes[Columns.Sets];
            _notes.Doubt($"The pieces are {schedule.Quote(sets)} in {schedule.Section.Sheet.Title} times "
                + $"{_layout.Quote(quantity)} in {Table.Sheet.Title}, which is read as the count in one assembly.");
        }
        if (_columns is { Sets: < 0, Total: < 0, Mark: >= 0 } && !Sides.Exists(side => side.IsSchedule))
            _notes.Doubt("Each assembly is made once; --column sets=HEADING names a column that counts them.");
        if (_columns.IsMarkedOnce
            && Table.Rows.Exists(row => row[_columns.Mark].IsEmpty && _columns.MarkOf(row) is not null))
            _notes.Doubt($"Rows with nothing under {_layout.Quote(_columns.Mark)} belong to the assembly above them.");
        foreach (var lots in Assemblies.Where(assembly => assembly.Mark is not null)
            .GroupBy(assembly => (assembly.Job, assembly.Mark)).Where(lots => lots.Count() > 1))
        {
            _notes.Doubt("assemblies with several dates", $"The rows of {Wording.Quote(lots.Key.Mark)} from "
                + $"{Table.Sheet.At(lots.First().Parts[0].Row)} on have several dates, and are an assembly for each.");
        }
        foreach (SideTable side in Sides)
        {
            var used = Assemblies.SelectMany(assembly => side.RowsFor(assembly.Parts[0].Row));
            foreach (Row row in side.Table!.Rows.Except(used))
                _notes.SetAside(
                    "Not used, as the list has no parts for them", side.Table.Sheet.At(row), row.Filled.First().Text);
            if (side.Certificate < 0)
                continue;
            foreach (var assembly in Assemblies.Where(x => !side.RowsFor(x.Parts[0].Row).Any()).DistinctBy(x => x.Job))
            {
                _notes.SetAside($"Asking for no certificate, as they are not in {side.Table.Sheet.Title}",
                    Table.Sheet.At(assembly.Parts[0].Row), assembly.Job ?? assembly.Mark);
            }
        }
    }
}
