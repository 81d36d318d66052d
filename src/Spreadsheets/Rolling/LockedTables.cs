namespace LotCut.Spreadsheets;

/// <summary>The user's own tables with other locks and frozen periods. A lock that stays keeps its row.</summary>
internal static class LockedTables
{
    /// <param name="job">A model that was read with its tables kept.</param>
    /// <param name="options">The options that it was read with, which the new tables need too.</param>
    /// <param name="locked">Its instance, with the new locks.</param>
    /// <param name="path">The workbook or folder that the tables are for.</param>
    /// <param name="edit">Enters whatever else differs in that instance.</param>
    /// <exception cref="InputException">They cannot be changed so that they read as that instance.</exception>
    public static List<OutputTable> Of(
        SheetJob job, SheetOptions options, Instance locked, string path, Action<ModelDraft>? edit = null)
    {
        ModelSource source = job.Model!;
        var draft = new ModelDraft(job.Sheets, source);
        draft.Sheets.ForEach(DraftCells.SettleNumbers);
        if (locked.FrozenPeriods != source.Instance.FrozenPeriods)
            draft.Set(ModelSettings.FrozenKey, SheetDraft.Number(locked.FrozenPeriods));
        Enter(draft, source, locked);
        edit?.Invoke(draft);

        List<OutputTable> tables = DraftFiles.Spell(draft, path, options.Decimal);
        Instance read = DraftFiles.ReadBack(tables, path, options).Instance;
        return Lines(read).SequenceEqual(Lines(locked))
            ? tables
            : throw new InputException(null, null, "read back, they are not the locked plant");
    }

    private static void Enter(ModelDraft draft, ModelSource source, Instance locked)
    {
        Column[] columns = ModelFigures.ColumnsOf(TableKind.Locked);
        var sheet = draft.Ensure(TableKind.Locked, columns);
        string[] periods = PeriodNames(source);
        var old = ModelWriter.LockedRows(source.Instance, periods).Zip(source.Locks.Rows)
            .GroupBy(line => Key(line.First), line => line.Second)
            .ToDictionary(same => same.Key, same => new Queue<Row>(same));
        foreach (object?[] cells in ModelWriter.LockedRows(locked, periods))
        {
            if (old.TryGetValue(Key(cells), out var same) && same.TryDequeue(out _))
                continue;
            var row = sheet.Append();
            foreach (var (column, cell) in columns.Zip(cells).Where(entry => entry.Second is not null))
                sheet.Set(row, column, CellOf(cell));
        }
        foreach (var row in old.Values.SelectMany(same => same))
            sheet.Remove(sheet[row]);
    }

    /// <summary>Days that head columns are known only as they are spelt there.</summary>
    public static string[] PeriodNames(ModelSource source)
    {
        string[] names = ModelWriter.PeriodHeadings(source.Instance);
        if (source.Tables.Labels is null && source.Horizon.Span is null or DateGrouping.Day)
        {
            foreach (var (text, period) in source.Horizon.Indexes)
                names[period] = text;
        }
        return names;
    }

    private static Cell CellOf(object? cell) => cell switch
    {
        decimal number => SheetDraft.Number(number),
        long number => SheetDraft.Number(number),
        int number => SheetDraft.Number(number),
        _ => SheetDraft.Name((string?)cell),
    };

    private static string Key(object?[] cells) => string.Join('\0', cells.Select(cell => CellOf(cell).Text));

    /// <summary>The instance as text, whatever its name and the order of its locks.</summary>
    private static IEnumerable<string> Lines(Instance instance) => ModelWriter
        .LockedRows(instance, ModelWriter.PeriodHeadings(instance))
        .Select(Key)
        .Order(StringComparer.Ordinal)
        .Append(InstanceWriter.Write(instance with { Name = "", Locked = new LockedRows() }));
}
