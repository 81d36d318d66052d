namespace LotCut.Spreadsheets;

/// <summary>Brings the times of a model into one unit, the finest that it uses.</summary>
/// <remarks>
/// A time is only ever held against others of its resource: the machines, assembly or buying. So a resource whose times all lack a unit
/// is left as it is, while one where some have a unit and some do not cannot be read.
/// </remarks>
internal sealed class TimeScale
{
    // A cost per hour has no end in decimals as a cost per minute.
    private const int RateDecimals = 12;

    private readonly ModelTables _tables;
    private readonly TimeUnit? _bare, _unit;

    public TimeScale(ModelTables tables, ModelSettings settings, SheetOptions options, Notes notes)
    {
        _tables = tables;
        _bare = BareUnit(settings, options);
        List<(string Name, List<Duration> Times)> resources =
        [
            ("the machines", [.. TimesOf(TableKind.Machines), .. TimesOf(TableKind.Cutting)]),
            ("assembly", [.. TimesOf(TableKind.Products), .. Capacity(settings, Columns.AssemblyCapacity)]),
            ("the work centres", [.. TimesOf(TableKind.WorkCentres), .. tables.WorkTimes.Times]),
            ("buying", [.. TimesOf(TableKind.Stocks), .. Capacity(settings, Columns.StockCapacity)]),
        ];
        resources.ForEach(resource => resource.Times.RemoveAll(time => time.Value == 0));
        resources.ForEach(resource => RefuseMixed(resource.Times));

        var times = resources.SelectMany(resource => resource.Times);
        List<TimeUnit> units = [.. times.Select(time => time.Unit ?? _bare).OfType<TimeUnit>().Distinct()];
        _unit = units.MinBy(unit => unit.Seconds);
        if (_unit is null)
            return;
        BuyingUnit = resources[^1].Times.Exists(time => (time.Unit ?? _bare) is not null) ? _unit : null;
        CommonUnit = times.All(time => (time.Unit ?? _bare) is not null) ? _unit : null;
        notes.Add($"Times are {(units.Count > 1 ? "converted to" : "in")} {_unit.Symbol}.");
        foreach (var (name, _) in resources.Where(resource => _bare is null && resource.Times.Exists(time => time.Unit is null)))
            notes.Doubt($"The times of {name} have no unit, and are taken to share one; if they do not, put the unit in each heading.");
    }

    /// <summary>The unit that the times for buying are brought into; null if they have none.</summary>
    public TimeUnit? BuyingUnit { get; }

    /// <summary>The unit that all times are brought into; null if some have none.</summary>
    public TimeUnit? CommonUnit { get; }

    /// <summary>Any figure of a table, converted if it is a time or a cost per time.</summary>
    public decimal? Figure(Table table, Row row, Column column) => table.Has(column)
        ? Figure(table, row, table.IndexOf(column), column, table.Layout[table.IndexOf(column)].Clock)
        : null;

    /// <summary>A cell of the table "by period", which has the unit of its row's field, or else that of the main table's heading.</summary>
    public decimal? Figure(Table byPeriod, Row row, int index, TableKind kind, Column column) =>
        Figure(byPeriod, row, index, column, UnitOf(byPeriod, row, kind, column));

    public decimal? Convert(Duration? time)
    {
        if (time is not { } given || (given.Unit ?? _bare) is not { } unit || _unit is null)
            return time?.Value;
        return CellValues.InRange(given.Value * unit.Seconds / _unit.Seconds, given.Place, given.Text);
    }

    private decimal? Figure(Table table, Row row, int index, Column column, TimeUnit? unit)
    {
        if (column.Kind == ColumnKind.Time)
            return Convert(table.Time(row, index, unit));
        if (column != Columns.OvertimeCost)
            return table.Number(row, index, column);
        var (cost, per) = table.Rate(row, index, column, TimeUnit.Find);
        return cost is > 0 ? PerUnit(cost.Value, per ?? unit, table.Sheet.At(row, index)) : cost;
    }

    /// <summary>The cost of overtime is per the unit of its heading, or else per that in which the overtime is limited.</summary>
    private decimal PerUnit(decimal cost, TimeUnit? stated, Place place)
    {
        var per = stated ?? HeadingUnit(TableKind.Machines, Columns.OvertimeLimit) ?? HeadingUnit(TableKind.Machines, Columns.Capacity) ?? _bare;
        if (stated is not null && !TimesOf(TableKind.Machines).Any(time => (time.Unit ?? _bare) is not null))
            throw place.Error($"overtime costs per {stated.Symbol}, but the machines' times have no unit; give it, as in --time-unit min");
        if (per is null && TimesOf(TableKind.Machines).Any(time => time.Unit is not null))
            throw place.Error("it is not clear whether overtime costs this per hour or per minute; head the column Overtime cost (per h)");
        if (per is null || _unit is null || per == _unit)
            return cost;
        return LengthScale.Trimmed(decimal.Round(cost * _unit.Seconds / per.Seconds, RateDecimals));
    }

    private static TimeUnit? BareUnit(ModelSettings settings, SheetOptions options)
    {
        if ((options.TimeUnit ?? settings.Text(ModelSettings.TimeUnitKey)) is not { } text)
            return null;
        var place = options.TimeUnit is null ? settings.At(ModelSettings.TimeUnitKey) : Place.OfOption("--time-unit", text);
        return TimeUnit.Find(text) ?? throw place.Error("the units of time are s, min and h");
    }

    private void RefuseMixed(List<Duration> times)
    {
        int bare = times.FindIndex(time => time.Unit is null), stated = times.FindIndex(time => time.Unit is not null);
        if (_bare is null && bare >= 0 && stated >= 0)
            throw times[bare].Place.Error(
                $"the time {Wording.Quote(times[bare].Text)} has no unit, while {Wording.Quote(times[stated].Text)} in {times[stated].Place} "
                + "has one; put the unit in the heading, or give it for all times without one, as in --time-unit min");
    }

    private IEnumerable<Duration> TimesOf(TableKind kind)
    {
        var columns = Array.FindAll(ModelFigures.ColumnsOf(kind), column => column.Kind == ColumnKind.Time);
        var table = _tables[kind];
        var own = columns.Where(column => table?.Has(column) == true)
            .SelectMany(column => table!.Rows.Select(row => table.Time(row, table.IndexOf(column), HeadingUnit(kind, column))));
        return own.OfType<Duration>().Concat(columns.SelectMany(column => ByPeriod(kind, column)));
    }

    private IEnumerable<Duration> Capacity(ModelSettings settings, Column column) =>
        ByPeriod(TableKind.Settings, column).Concat(settings.Time(column) is { } time ? [time] : []);

    private IEnumerable<Duration> ByPeriod(TableKind kind, Column column)
    {
        if (_tables[TableKind.ByPeriod] is not { } table)
            return [];
        var rows = table.Rows.Where(row => _tables.KindOf(row) == kind && column.IsHeaded(_tables.FieldOf(row)));
        return rows.SelectMany(_ => table.PeriodColumns, (row, index) => table.Time(row, index, UnitOf(table, row, kind, column)))
            .OfType<Duration>();
    }

    private TimeUnit? UnitOf(Table byPeriod, Row row, TableKind kind, Column column) =>
        byPeriod.Has(Columns.Field) ? _tables.FieldOf(row).TimeUnit ?? HeadingUnit(kind, column) : null;

    private TimeUnit? HeadingUnit(TableKind kind, Column column) =>
        _tables[kind] is { } table && table.Has(column) ? table.Layout[table.IndexOf(column)].Clock : null;
}
