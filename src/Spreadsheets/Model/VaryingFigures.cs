namespace LotCut.Spreadsheets;

/// <summary>A row of the table "by period": whose figure it gives, and whether the main table has one too.</summary>
internal sealed record VaryingRow(Row Row, TableKind Kind, string? Name, Column Column, bool HasUsual);

/// <summary>Reads the figures that differ by stock (the table "cutting") or by period (the table "by period").</summary>
internal sealed class VaryingFigures(PlantReader plant, Horizon horizon)
{
    private readonly Dictionary<(string Machine, Column Column), OrderedDictionary<string, PerPeriod>> _byStock = [];
    private readonly HashSet<(TableKind Table, string? Name, Column Column, string? Stock)> _given = [];

    /// <summary>The rows of the table "by period" that have been read.</summary>
    public List<VaryingRow> Rows { get; } = [];

    /// <summary>Changes the plant in place, and returns the instance with its own capacities set.</summary>
    public Instance Read(Table? cutting, Table? byPeriod, Instance instance)
    {
        foreach (var row in cutting?.Require(Columns.MachineName, Columns.ForStock).Rows ?? [])
            ReadCutting(cutting!, row);
        foreach (var row in byPeriod?.Require(Columns.Kind, Columns.Field).Rows ?? [])
            instance = ReadByPeriod(byPeriod!, row, instance);

        foreach (var ((name, column), figures) in _byStock)
        {
            var machine = plant.Machines[name];
            var general = General(machine, column);
            foreach (string stock in general == default ? [] : plant.Stocks.Names)
                figures.TryAdd(stock, general);
            plant.Machines[name] = column == Columns.CutCost ? machine with { CutCost = new PerStock(figures) }
                : machine with { CutTime = new PerStock(figures) };
        }
        return instance;
    }

    private void ReadCutting(Table table, Row row)
    {
        string machine = plant.Machines.Resolve(table, row, Columns.MachineName), stock = plant.Stocks.Resolve(table, row, Columns.ForStock);
        foreach (var column in new[] { Columns.CutCost, Columns.CutTime })
        {
            if (plant.Times.Figure(table, row, column) is { } value && !ByStock(machine, column).TryAdd(stock, value)
                && ByStock(machine, column)[stock] != value)
                throw table.At(row, column).Error("an earlier row has another figure for this machine and stock; keep one");
        }
    }

    private Instance ReadByPeriod(Table table, Row row, Instance instance)
    {
        string kind = table.Text(row, Columns.Kind) ?? throw table.Missing(row, Columns.Kind);
        switch (TableNames.Find(kind))
        {
            case TableKind.Settings:
                var figure = FigureOf(table, row, TableKind.Settings, null, ModelFigures.OfPlant);
                var values = Values(table, row, TableKind.Settings, null, figure.Column, figure.Get(instance));
                return figure.Set(instance, values);
            case TableKind.Machines when table.Text(row, Columns.ForStock) is not null:
                ReadForStock(table, row);
                break;
            case TableKind.Machines:
                Apply(table, row, TableKind.Machines, plant.Machines);
                break;
            case TableKind.Stocks:
                Apply(table, row, TableKind.Stocks, plant.Stocks);
                break;
            case TableKind.Items:
                Apply(table, row, TableKind.Items, plant.Items);
                break;
            case TableKind.Products:
                Apply(table, row, TableKind.Products, plant.Products);
                break;
            case TableKind.Suppliers:
                Apply(table, row, TableKind.Suppliers, plant.Suppliers);
                break;
            case TableKind.WorkCentres:
                Apply(table, row, TableKind.WorkCentres, plant.Centres);
                break;
            default:
                throw table.At(row, Columns.Kind).Error($"{Wording.Quote(kind)} is none of settings, stocks, machines, "
                    + "items, products, suppliers, work centres");
        }
        return instance;
    }

    private void Apply<T>(Table table, Row row, TableKind kind, Roster<T> roster) where T : class
    {
        string name = roster.Resolve(table, row, Columns.Name);
        var figure = FigureOf(table, row, kind, name, roster.Figures);
        roster[name] =
            figure.Set(roster[name], Values(table, row, kind, name, figure.Column, figure.Get(roster[name])));
    }

    private void ReadForStock(Table table, Row row)
    {
        string machine = plant.Machines.Resolve(table, row, Columns.Name), stock = plant.Stocks.Resolve(table, row, Columns.ForStock);
        var perBar = Array.FindAll(ModelFigures.OfMachine, figure => figure.Column == Columns.CutCost || figure.Column == Columns.CutTime);
        var column = FigureOf(table, row, TableKind.Machines, machine, perBar).Column;
        var figures = ByStock(machine, column);
        var usual = figures.GetValueOrDefault(stock, General(plant.Machines[machine], column));
        figures[stock] = Values(table, row, TableKind.Machines, machine, column, usual);
    }

    private Figure<T> FigureOf<T>(Table table, Row row, TableKind kind, string? name, Figure<T>[] figures)
    {
        string field = table.Text(row, Columns.Field) ?? throw table.Missing(row, Columns.Field);
        var heading = Heading.Of(field);
        if (Columns.OnOrder.IsHeaded(heading))
            heading = Heading.Of(Columns.Arrivals.Title);
        var found = Array.Find(figures, figure => figure.Column.IsHeaded(heading))
            ?? throw table.At(row, Columns.Field)
            .Error($"{Wording.Quote(field)} is none of {string.Join(", ", figures.Select(figure => figure.Column.Title))}");
        if (found.Column == Columns.Price
            && (heading.Per is { } per ? Basis.Find(per) != Basis.Bar : heading.Unit is not null))
            throw table.At(row, Columns.Field).Error("a price in this table is for one bar; write it so, as Unit cost");
        return _given.Add((kind, name, found.Column, table.Text(row, Columns.ForStock)))
            ? found
            : throw table.Sheet.At(row).Error("an earlier row gives the same figure; keep one");
    }

    /// <summary>An empty cell takes the figure of the main table. Where that is no limit, it takes the largest number there is.</summary>
    private PerPeriod Values(Table table, Row row, TableKind kind, string? name, Column column, PerPeriod? usual)
    {
        Rows.Add(new VaryingRow(row, kind, name, column, HasUsual: usual is { } given && given != default));
        if (table.PeriodColumns.Count == 0)
            throw table.Sheet.At(table.Headings).Error("this table needs a column for each period");
        var values = new decimal?[horizon.Count];
        foreach (int index in table.PeriodColumns)
        {
            int period = horizon.Indexes[table.Headings[index].Text];
            if (plant.Times.Figure(table, row, index, kind, column) is { } value)
                values[period] = values[period] is null
                    ? value
                    : throw table.Sheet.At(row, index).Error("an earlier column gives a figure for the same period");
        }
        decimal? unlimited = column == Columns.BacklogCost || column == Columns.ShortageCost ? null : Limits.Number;
        return new PerPeriod(values.Select((value, period) => value ?? usual?[period] ?? unlimited
            ?? throw table.Sheet.At(row).Error($"period {period + 1} has no figure, here or in the main table; fill it in")));
    }

    private OrderedDictionary<string, PerPeriod> ByStock(string machine, Column column) =>
        _byStock.TryGetValue((machine, column), out var figures) ? figures : _byStock[(machine, column)] = [];

    private static PerPeriod General(Machine machine, Column column) => (column == Columns.CutCost ? machine.CutCost : machine.CutTime).All;
}
