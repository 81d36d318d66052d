namespace LotCut.Spreadsheets;

/// <summary>Reads the whole model from its tables: the periods, then the plant, then what varies over both.</summary>
internal static class ModelReader
{
    public static ModelSource Read(
        string path, string name, ModelTables tables, ModelSettings settings, SheetOptions options, Notes notes)
    {
        if (tables.List is null && options.CutListOption is { } option)
            throw new InputException(path, null,
                $"{option} is for a plain cut list; this is a whole model, which has tables of stocks and machines");

        List<Table> demand = [.. new[] { tables[TableKind.Demand], tables[TableKind.Orders] }.OfType<Table>()];
        var byPeriod = tables[TableKind.ByPeriod];
        List<PeriodName> periodNames = [.. demand.Append(byPeriod).OfType<Table>().SelectMany(DemandReader.PeriodNames)];
        var locks = tables[TableKind.Locked]?.Require(Columns.When, Columns.Amount);
        periodNames.AddRange(locks is null ? [] : DemandReader.PeriodNames(locks));
        periodNames.AddRange(
            tables.List?.Assemblies.SelectMany(assembly => assembly.Lines, (_, line) => line.Due) ?? []);
        var horizon = Periods(periodNames, tables, settings, options, notes);
        var plant = new PlantReader(tables, settings, horizon, options, notes);
        SizeRules.CheckCounts(horizon.Count, plant.Items.Count, plant.Products.Count, plant.Stocks.Count, plant.Machines.Count, path);
        var orders = new DemandReader(plant, horizon, notes);
        orders.Read(demand);
        orders.Orders.AddRange(plant.Flat?.Orders(horizon) ?? []);

        var varying = new VaryingFigures(plant, horizon);
        var instance = varying.Read(tables[TableKind.Cutting], byPeriod, new Instance
        {
            Name = name,
            Unit = plant.Unit,
            Periods = horizon.Count,
            PeriodLabels = horizon.Labels,
            FrozenPeriods = (int)(settings.Number(ModelSettings.FrozenKey) ?? 0),
            WasteCost = settings.Number(ModelSettings.WasteCostKey) ?? 0,
            Surplus = settings.Choice<SurplusRule>(ModelSettings.SurplusKey) ?? default,
            Quantities = settings.Choice<QuantityRule>(ModelSettings.QuantitiesKey) ?? default,
            StockCapacity = plant.Times.Convert(settings.Time(Columns.StockCapacity)),
            AssemblyCapacity = plant.Times.Convert(settings.Time(Columns.AssemblyCapacity)),
        });
        List<RackRow> rack =
            [.. tables.AllOf(TableKind.Offcuts).SelectMany(table => OffcutRack.Read(table, plant, notes))];
        plant.Taken.Complete();
        ItemStocks.Read(tables[TableKind.Items], plant);
        plant.Certificates.Limit(tables, plant, rack);
        ReadWorkTimes(tables, plant, notes);
        var locked = new LockReader(locks, plant, horizon);
        tables.NoteColumns(notes);
        instance = instance with
        {
            Stocks = [.. plant.Stocks.Values],
            Suppliers = [.. plant.Suppliers.Values],
            WorkCentres = [.. plant.Centres.Values],
            Machines = [.. plant.Machines.Values],
            Items = [.. plant.Items.Values],
            Products = [.. plant.Products.Values],
            Orders = orders.Orders.ConvertAll(line => line.Order),
            Locked = locked.Locked,
        };
        var source = new ModelSource(instance, tables, settings, horizon, plant, orders, varying.Rows, rack, locked);
        Validate(source, path);
        ModelSummary.Describe(instance, notes);
        return source;
    }

    /// <summary>The option for the first period is firm, and so is the setting beside a flat list.</summary>
    private static Horizon Periods(
        List<PeriodName> names, ModelTables tables, ModelSettings settings, SheetOptions options, Notes notes)
    {
        bool isByDate = names.TrueForAll(name => DatedPeriods.Read(name.Text) is { Span: DateGrouping.Day });
        if (tables.List is not null && isByDate && options.GroupBy is null && !settings.Has(ModelSettings.GroupByKey))
        {
            options = options with { GroupBy = DateGrouping.Week };
            notes.Add("A period is a week, unless --group-by says day or month.");
        }
        PeriodName? start = null;
        if (options.FirstPeriod is { } first)
            start = new PeriodName(first, Place.OfOption("--first-period", first), IsHeading: false);
        else if (tables.List is not null && settings.Has(ModelSettings.FirstPeriodKey))
            start = settings.Ends.First();
        if (start is not null && tables.Labels is not null)
            throw start.Place.Error("the table of periods says where the plan starts");

        var ends = settings.Ends.Skip(start is not null && settings.Has(ModelSettings.FirstPeriodKey) ? 1 : 0);
        var calendar = new WorkCalendar(tables.Holidays, settings, options);
        return Horizon.Build([.. names, .. ends], tables.Labels, settings, options, notes, calendar, start);
    }

    private static void ReadWorkTimes(ModelTables tables, PlantReader plant, Notes notes)
    {
        tables.WorkTimes.Enter(plant, (table, row) => plant.Flat?.ProductsOf(table, row)
            ?? [plant.Products.Resolve(table, row, table.Has(Columns.Parent) ? Columns.Parent : Columns.ProductName)]);
        var timed = plant.Centres.Values.SelectMany(centre => centre.UnitTime.Keys).ToHashSet();
        if (plant.Flat is not null && timed.Count > 0
            && plant.Products.Names.Except(timed).ToList() is { Count: > 0 } others)
            notes.Doubt($"Taking no time at any work centre, as none is given: {Notes.QuoteAll(others)}.");
    }

    /// <summary>Names the row of a fault, where the validator would name a field of the JSON format.</summary>
    private static void Validate(ModelSource source, string path)
    {
        PlantReader plant = source.Plant;
        try
        {
            InstanceValidator.Validate(source.Instance, path);
        }
        catch (InputException fault) when (fault.Location is { List: null, Field: "frozen" })
        {
            throw source.Settings.At(ModelSettings.FrozenKey).Error(fault.Cause);
        }
        catch (InputException fault) when (fault.Location is { Index: { } index } at)
        {
            var place = at.List switch
            {
                "stocks" => plant.Stocks.PlaceOf(index),
                "machines" => plant.Machines.PlaceOf(index),
                "suppliers" => plant.Suppliers.PlaceOf(index),
                "workCentres" => plant.Centres.PlaceOf(index),
                "items" => plant.Items.PlaceOf(index),
                "orders" => source.Demand.Orders[index].Place,
                "products" => plant.Products.PlaceOf(index),
                _ => source.Locks.PlaceOf(at.List!, index),
            };
            throw (place with { Column = -1 }).Error(at.Field is "name" or null ? fault.Cause : $"{InWords(at.Field)}: {fault.Cause}");
        }
    }

    /// <summary>"packSize" as "pack size".</summary>
    private static string InWords(string field) => string.Concat(field.Select(c => char.IsUpper(c) ? $" {char.ToLowerInvariant(c)}" : $"{c}"));
}
