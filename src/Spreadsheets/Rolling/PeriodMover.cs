using LotCut.Planning;

namespace LotCut.Spreadsheets;

/// <summary>How rolled tables say what their periods are, from the least change to the most.</summary>
internal enum HorizonPin
{
    /// <summary>The periods follow from the demand.</summary>
    None,

    /// <summary>Settings name the first and the last.</summary>
    Ends,

    /// <summary>A table lists them.</summary>
    Listed,
}

/// <summary>
/// Moves the names of periods forward: in cells, in the headings of wide tables, and in the table of periods.
/// </summary>
internal sealed class PeriodMover
{
    private readonly ModelDraft _draft;
    private readonly ModelSource _source;
    private readonly Instance _next;
    private readonly int _done;
    private readonly HorizonPin _pin;
    private readonly string[] _names;
    private readonly bool _isDateOrderShown;
    private readonly Dictionary<SheetDraft, int[]> _columns = [];

    public PeriodMover(ModelDraft draft, ModelSource source, Rolled rolled, HorizonPin pin)
    {
        _draft = draft;
        _source = source;
        _next = rolled.Next;
        _done = rolled.Done;
        _pin = pin;
        _names = ModelWriter.PeriodHeadings(_next);
        _isDateOrderShown = source.Horizon.Indexes
            .Any(name => name.Value >= _done && DatedPeriods.Read(name.Key)?.Proves is not null);
    }

    /// <summary>The name of a period of the next instance, counted from 0.</summary>
    public Cell Name(int period) =>
        _next.PeriodLabels is null ? SheetDraft.Number(period + 1) : SheetDraft.Name(_names[period]);

    /// <summary>The first period, as a day if it is to stand among days.</summary>
    public Cell First(string like) => IsDay(like) && DateText.Read(_names[0]) is { IsAmbiguous: false } start
        ? DateCell(start.Under(null))
        : Name(0);

    /// <summary>
    /// A cell that named an old period, as it must be now. Most names still hold, and stay as they are.
    /// </summary>
    public Cell Moved(Cell cell, PeriodName name, int oldPeriod)
    {
        int period = oldPeriod - _done;
        if (name.Text.Equals(_next.PeriodLabels?[period], StringComparison.OrdinalIgnoreCase))
            return cell;
        if (IsDay(name.Text))
            return Dated(cell, name);
        bool isNewlyListed = _pin == HorizonPin.Listed && _source.Tables.Labels is null;
        return Horizon.Ordinal(name.Text) is not null || isNewlyListed ? Name(period) : cell;
    }

    /// <summary>A date such as 03/04/2027 is spelt out, once no other shows which is the day.</summary>
    public Cell Dated(Cell cell, PeriodName name) =>
        !_isDateOrderShown && DatedPeriods.Read(name.Text) is { IsAmbiguous: true }
            ? DateCell(_source.Horizon.DateOf(name))
            : cell;

    /// <summary>
    /// The column of each period in a wide table. The first call drops the past ones and adds any that lack.
    /// </summary>
    public int[] ColumnsOf(SheetDraft sheet)
    {
        if (!_columns.ContainsKey(sheet))
            _columns[sheet] = MoveColumns(sheet);
        return _columns[sheet];
    }

    /// <summary>Brings the settings and the table of periods up to date.</summary>
    public void MoveHorizon(SheetOptions options)
    {
        ModelSettings settings = _source.Settings;
        bool hasLabels = _next.PeriodLabels is not null;
        if (settings.Has(ModelSettings.PeriodsKey) || (_pin != HorizonPin.None && !hasLabels))
            _draft.Set(ModelSettings.PeriodsKey, SheetDraft.Number(_next.Periods));
        if (settings.Ends.Any() || (_pin == HorizonPin.Ends && hasLabels))
        {
            _draft.Set(ModelSettings.FirstPeriodKey, Name(0));
            _draft.Set(ModelSettings.LastPeriodKey, Name(_next.Periods - 1));
        }

        // The dates that are left may no longer show how long a period is.
        bool isByDay = _source.Demand.Rows.Exists(row => row.Table.Has(Columns.When)
            && row.Table.PeriodColumns.Count == 0
            && IsDay(DemandReader.When(row.Table, row.Head)));
        if ((options.GroupBy ?? (isByDay && _source.Tables.Labels is null ? _source.Horizon.Span : null)) is { } span)
            _draft.Set(ModelSettings.GroupByKey, SheetDraft.Name(span.ToString().ToLowerInvariant()));
        if (_pin == HorizonPin.Listed && hasLabels)
            ListPeriods(_draft.Ensure(TableKind.Periods, Columns.PeriodNumber, Columns.PeriodLabel));
    }

    private static bool IsDay(string text) => DatedPeriods.Read(text) is { Span: DateGrouping.Day };

    private static Cell DateCell(DateOnly date) => new(DateText.Label(date, DateGrouping.Day), CellKind.Date);

    private void ListPeriods(SheetDraft sheet)
    {
        int number = sheet.IndexOf(Columns.PeriodNumber);
        int label = sheet.IndexOf(Columns.PeriodLabel) is >= 0 and int own ? own : number;
        List<string> old = _source.Tables.Labels ?? [];
        var rows = (sheet.Table?.Rows ?? []).ToDictionary(row => row[label].Text, row => sheet[row]);
        bool isNumbered = number >= 0 && number != label
            && rows.Values.All(row => row[number].Text.All(char.IsAsciiDigit));
        foreach (string past in old.Take(_done))
            sheet.Remove(rows[past]);
        foreach ((int period, string text) in _next.PeriodLabels!.Index())
        {
            bool isNew = period + _done >= old.Count;
            var row = isNew ? sheet.Append() : rows[text];
            if (isNew)
                row[label] = SheetDraft.Name(text);
            if (isNumbered)
                row[number] = SheetDraft.Number(period + 1);
        }
    }

    private int[] MoveColumns(SheetDraft sheet)
    {
        int[] columns = [.. Enumerable.Repeat(-1, _next.Periods)];
        Table? table = sheet.Table;
        List<int> old = table?.PeriodColumns ?? [];
        int position = old.Count > 0 ? sheet.PositionOf(old[0]) : sheet.Order.Count;
        foreach (int index in old)
        {
            // The headings of a table with no rows were not read, so they are made anew.
            var name =
                new PeriodName(table!.Headings[index].Text, table.Sheet.At(table.Headings, index), IsHeading: true);
            int period = table.Rows.Count == 0 ? -1 : _source.Horizon.Indexes[name.Text];
            if (period < _done)
            {
                sheet.RemoveColumn(index);
                continue;
            }
            sheet.Header[index] = Moved(sheet.Header[index], name, period);
            columns[period - _done] = index;
        }

        for (int period = 0; period < columns.Length; period++)
        {
            if (columns[period] < 0)
                columns[period] = sheet.AddColumn(Name(period), position);
            position = sheet.PositionOf(columns[period]) + 1;
        }
        foreach (int total in table?.Spare.Where(index => TextGuard.IsTotalsWord(table.Headings[index].Text)) ?? [])
            sheet.RemoveColumn(total, isOfTotals: true);
        return columns;
    }
}
