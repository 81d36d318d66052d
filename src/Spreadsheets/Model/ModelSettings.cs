namespace LotCut.Spreadsheets;

/// <summary>The table of settings: a name and a value on each row, with or without a header.</summary>
internal sealed class ModelSettings
{
    public static readonly Column FormatKey = new("Format", ColumnKind.Text);
    public static readonly Column NameKey = new("Name", ColumnKind.Text, ":name");
    public static readonly Column UnitKey = new("Unit", ColumnKind.Text, "units lengthunit :unit");
    public static readonly Column PeriodsKey = new("Periods", ColumnKind.Whole, "numberofperiods horizon");
    public static readonly Column FirstPeriodKey =
        new("First period", ColumnKind.Text, "start startdate planstart planstarts planfrom firstday firstweek");
    public static readonly Column WorkingDaysKey = new("Working days", ColumnKind.Text, "workdays workingweek");
    public static readonly Column HolidaysKey = new("Holidays", ColumnKind.Text, "daysoff");
    public static readonly Column LastPeriodKey = new("Last period", ColumnKind.Text);
    public static readonly Column FrozenKey = new("Frozen periods", ColumnKind.Whole, "frozen");
    public static readonly Column LastTagKey = new("Last tag", ColumnKind.Text);
    public static readonly Column GroupByKey = new("Group by", ColumnKind.Text, "groupdatesby period");
    public static readonly Column WasteCostKey = new("Waste cost", ColumnKind.Number);
    public static readonly Column SurplusKey = new("Surplus", ColumnKind.Text);
    public static readonly Column QuantitiesKey = new("Quantities", ColumnKind.Text);
    public static readonly Column MachinesKey = new("Machines", ColumnKind.Text);
    public static readonly Column TimeUnitKey = new("Time unit", ColumnKind.Text, "unitoftime timeunits");
    public static readonly Column MaterialsKey = new("Materials", ColumnKind.Text);
    public static readonly Column CurrencyKey = new("Currency", ColumnKind.Text, "währung devise moneda moeda valuta waluta валюта");
    public static readonly Column ColumnKey = new("Column", ColumnKind.Text, "columns");
    public static readonly Column IgnoreKey = new("Ignore", ColumnKind.Text, "ignorecolumn ignorecolumns");

    private static readonly Column[] OfCutList =
        [NameKey, UnitKey, Columns.Kerf, Columns.Trim, Columns.MinOffcut, Columns.PatternCost, ColumnKey, IgnoreKey, CurrencyKey];

    private static readonly Column[] Keys =
    [
        .. OfCutList, FormatKey, PeriodsKey, GroupByKey, WasteCostKey, SurplusKey, QuantitiesKey, MachinesKey,
        Columns.StockCapacity, Columns.AssemblyCapacity, TimeUnitKey, MaterialsKey,
        FirstPeriodKey, LastPeriodKey, FrozenKey, LastTagKey,
        WorkingDaysKey, HolidaysKey,
    ];

    private readonly Dictionary<Column, (Row Row, int Index)> _cells = [];
    private readonly Sheet? _sheet;
    private readonly bool _isOwnWorkbook;
    private readonly CellValues? _values;

    public ModelSettings(Sheet? sheet, SheetOptions options, Notes notes, bool isOwnWorkbook = false)
    {
        _isOwnWorkbook = isOwnWorkbook;
        if ((_sheet = sheet) is not { Rows.Count: > 0 })
            return;
        var header = _sheet.Rows.Take(SheetLimits.HeaderRows)
            .FirstOrDefault(row => Header.Has(row, Columns.Value) && Header.Has(row, Columns.Setting));
        var rows = header is null ? _sheet.Rows : _sheet.Rows[(_sheet.Rows.IndexOf(header) + 1)..];
        Header.NoteTitles(_sheet, _sheet.Rows.TakeWhile(row => header is not null && row != header), notes);
        var section = new Section(_sheet, header ?? _sheet.Rows[0], rows);
        var columns = header is null ? null : new Layout(section, [], new SheetOptions(), notes).Match(Columns.Setting, Columns.Value).Indexes;
        foreach (var row in rows.Where(row => header is null || !Header.IsRepeated(header, row)))
        {
            int name = columns?[Columns.Setting] ?? Array.FindIndex(row.Cells, cell => !cell.IsEmpty);
            Add(row, name, columns?[Columns.Value] ?? name + 1, notes);
        }
        var numeric = _cells.Where(pair => pair.Key.Kind != ColumnKind.Text).Select(pair => pair.Value).ToList();
        _values = new CellValues(section with { Rows = numeric.ConvertAll(cell => cell.Row) },
            [.. numeric.Select(cell => (cell.Index, ColumnKind.Length)).Distinct()], options, notes);
        if (Text(FormatKey) is not (null or InstanceJson.Format))
            throw At(FormatKey).Error($"the format is {Wording.Quote(Text(FormatKey)!)}, and this version reads {InstanceJson.Format}");
    }

    public string? Name => Text(NameKey);

    /// <summary>What the settings Column and Ignore say; either may be given any number of times.</summary>
    public List<ColumnChoice> Choices { get; } = [];

    /// <summary>The sheet, if there is one.</summary>
    public Sheet? Sheet => _sheet;

    /// <summary>Each row that names a setting, with or without a value, and the columns of the two.</summary>
    public List<(Column Key, Row Row, int Name, int Value)> Lines { get; } = [];

    /// <summary>The periods that the horizon must reach, though nothing is due in them.</summary>
    public IEnumerable<PeriodName> Ends => new[] { FirstPeriodKey, LastPeriodKey }.Where(Has)
        .Select(key => new PeriodName(Text(key)!, At(key), IsHeading: false));

    public string? Unit => Text(UnitKey);

    /// <summary>Whether something is set that a plain cut list does not have.</summary>
    public bool IsOfModel => _cells.Keys.Except(OfCutList).Any();

    public static bool IsKnown(string text) => Find(text) is not null;

    public bool Has(Column key) => _cells.ContainsKey(key);

    public Place At(Column key) => _sheet!.At(_cells[key].Row, _cells[key].Index);

    public string? Text(Column key) => _cells.TryGetValue(key, out var cell) ? cell.Row[cell.Index].Text : null;

    public decimal? Number(Column key) =>
        _cells.TryGetValue(key, out var cell) ? _values!.Number(cell.Row, cell.Index, key.Kind == ColumnKind.Whole) : null;

    public Measure? Length(Column key) =>
        _cells.TryGetValue(key, out var cell) && _values!.Length(cell.Row, cell.Index, mayBeNegative: false) is { } measure
            ? measure with { Unit = measure.Unit ?? HeadingOf(key).Unit }
            : null;

    public Duration? Time(Column key) =>
        _cells.TryGetValue(key, out var cell) ? _values!.Time(cell.Row, cell.Index, HeadingOf(key).TimeUnit) : null;

    public T? Choice<T>(Column key) where T : struct, Enum => Text(key) is not { } text ? null
        : Enum.GetNames<T>().Contains(text, StringComparer.OrdinalIgnoreCase) ? Enum.Parse<T>(text, ignoreCase: true)
        : throw At(key).Error($"{Wording.Quote(text)} is none of {string.Join(", ", Enum.GetNames<T>()).ToLowerInvariant()}");

    private static Column? Find(string text) => Heading.Of(text) is var name
        ? Array.Find(Keys, key => key.HasKey(name)) ?? Array.Find(Keys, key => key.IsHeaded(name))
        : null;

    private Heading HeadingOf(Column key) => Heading.Of(_cells[key].Row.Filled.First(name => Find(name.Text) == key).Text);

    private void Add(Row row, int name, int value, Notes notes)
    {
        var key = Find(row[name].Text);
        if (key is not null)
            Lines.Add((key, row, name, value));
        if (key is null && row[value].IsEmpty)
            notes.Add("remarks", $"Read as a remark: {_sheet!.At(row)}: {row}.");
        else if (key is null && (_isOwnWorkbook || !TableNames.IsKey(_sheet!.Name)))
            notes.Doubt("unknown settings", $"Not used, as it is none of the settings: {_sheet!.At(row)}: {row}.");
        else if (key is null)
            throw _sheet!.At(row, name)
                .Error($"{Wording.Quote(row[name].Text)} is none of the settings: {string.Join(", ", Keys.Select(known => known.Title))}");
        else if (row[value].Kind == CellKind.Error)
            throw _sheet!.At(row, value).Error($"the formula gives {row[value].Text}");
        else if (key == ColumnKey && !row[value].IsEmpty)
            Choices.Add(ColumnChoice.Parse(row[value].Text, _sheet!.At(row, value)));
        else if (key == IgnoreKey && !row[value].IsEmpty)
            Choices.Add(new ColumnChoice(null, row[value].Text, _sheet!.At(row, value)));
        else if (_sheet!.Separator == ',' && row[value].StartsWithDigit && row[value + 1].StartsWithDigit)
            throw _sheet.At(row, value + 1).Error($"the row {row} has two values; put quotes around a number with a decimal comma");
        else if (!row[value].IsEmpty && !_cells.TryAdd(key, (row, value)) && Text(key) != row[value].Text)
            throw _sheet.At(row, value).Error($"{key.Title} is already set in {At(key)}");
    }
}
