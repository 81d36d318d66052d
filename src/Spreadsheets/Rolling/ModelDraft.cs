namespace LotCut.Spreadsheets;

/// <summary>A copy of all the sheets of a model, to which tables and settings can be added.</summary>
internal sealed class ModelDraft
{
    private readonly ModelSource _source;
    private readonly Dictionary<TableKind, SheetDraft> _tables = [];

    public ModelDraft(IReadOnlyList<Sheet> sheets, ModelSource source)
    {
        _source = source;

        // What happened is past once it is rolled in, and must not be taken in again.
        foreach (var sheet in sheets.Where(sheet => !MishapReader.IsNamedSo(sheet)))
        {
            var kind = TableNames.Find(sheet.Name);
            var table = kind is null ? null : source.Tables.EvenIfEmpty(kind.Value);
            var draft = new SheetDraft(sheet, table?.Sheet == sheet ? table : null);
            if (draft.Table is not null || (sheet == source.Settings.Sheet && sheet.Rows.Count > 0))
                _tables[kind!.Value] = draft;
            Sheets.Add(draft);
        }
    }

    public List<SheetDraft> Sheets { get; } = [];

    public SheetDraft this[Sheet sheet] => Sheets.Find(draft => draft.Sheet == sheet)!;

    /// <summary>Null if the user has no such table, and none has been added.</summary>
    public SheetDraft? Find(TableKind kind) => _tables.GetValueOrDefault(kind);

    /// <summary>The table, which is added with these columns if there is none.</summary>
    public SheetDraft Ensure(TableKind kind, params Column[] columns)
    {
        if (_tables.TryGetValue(kind, out var known))
            return known;
        var first = Sheets[0].Sheet;
        Sheets.RemoveAll(draft => draft.Sheet.Rows.Count == 0 && TableNames.Find(draft.Sheet.Name) == kind);
        var added = new SheetDraft(new Sheet(first.File, kind.Name(), first.Separator), table: null);
        foreach (var column in columns)
            added.Ensure(column);
        Sheets.Add(added);
        _tables[kind] = added;
        return added;
    }

    /// <summary>
    /// Gives a setting a value, in its own row if it has one. Column and Ignore get a new row each time.
    /// </summary>
    public void Set(Column key, Cell value)
    {
        var settings = Ensure(TableKind.Settings, Columns.Setting, Columns.Value);
        var lines = _source.Settings.Lines;
        bool isRepeated = key == ModelSettings.ColumnKey || key == ModelSettings.IgnoreKey;
        var own = lines.FindAll(line => line.Key == key && !isRepeated);
        own.ForEach(line => settings[line.Row][line.Value] = value);
        if (own.Count > 0 || value.IsEmpty)
            return;

        var row = settings.Append();
        row[lines.Count > 0 ? lines[^1].Name : 0] = SheetDraft.Name(key.Title);
        row[lines.Count > 0 ? lines[^1].Value : 1] = value;
    }

    /// <summary>
    /// Puts the options that the model was read with among its settings, so that it reads without them.
    /// </summary>
    public void Keep(SheetOptions options)
    {
        if (options.Unit is { } unit && _source.Settings.Unit is null)
            Set(ModelSettings.UnitKey, SheetDraft.Name(unit));
        if (options.TimeUnit is { } timeUnit)
            Set(ModelSettings.TimeUnitKey, SheetDraft.Name(timeUnit));
        if (options.WorkingDays is { } days)
            Set(ModelSettings.WorkingDaysKey, SheetDraft.Name(days));
        if (options.Holidays is { } holidays)
        {
            string all = $"{_source.Settings.Text(ModelSettings.HolidaysKey)};{holidays}".TrimStart(';');
            Set(ModelSettings.HolidaysKey, SheetDraft.Name(all));
        }
        foreach (var old in _source.Settings.Choices.Where(old => options.Choices.Any(given => given.Overrides(old))))
            _tables[TableKind.Settings][old.Place].IsRemoved = true;
        foreach (var choice in options.Choices.Where(IsOfSomeTable))
        {
            var key = choice.Role is null ? ModelSettings.IgnoreKey : ModelSettings.ColumnKey;
            Set(key, SheetDraft.Name(choice.Role is null ? choice.Heading : $"{choice.Role}={choice.Heading}"));
        }

        bool IsOfSomeTable(ColumnChoice choice) =>
            Sheets.Exists(draft => draft.Table is { } table && choice.Find(table.Headings).Count > 0);
    }
}
