namespace LotCut.Spreadsheets;

/// <summary>Reads the whole model from its tables: the periods, then the plant, then what varies over both.</summary>
internal static class ModelReader
{
    public static ModelSource Read(
        string path, string name, ModelTables tables, ModelSettings settings, SheetOptions options, Notes notes)
    {
        if (options.CutListOption is { } option)
            throw new InputException(path, null,
                $"{option} is for a plain cut list; this is a whole model, which has tables of stocks and machines");

        List<Table> demand = [.. new[] { tables[TableKind.Demand], tables[TableKind.Orders] }.OfType<Table>()];
        var byPeriod = tables[TableKind.ByPeriod];
        List<PeriodName> periodNames = [.. demand.Append(byPeriod).OfType<Table>().SelectMany(DemandReader.PeriodNames)];
        var locks = tables[TableKind.Locked]?.Require(Columns.When, Columns.Amount);
        periodNames.AddRange(locks is null ? [] : DemandReader.PeriodNames(locks));
        periodNames.AddRange(settings.Ends);
        var horizon = Horizon.Build(periodNames, tables.Labels, settings, options, notes);
        var plant = new PlantReader(tables, settings, horizon, options, notes);
        SizeRules.CheckCounts(horizon.Count, plant.Items.Count, plant.Products.Count, plant.Stocks.Count, plant.Machines.Count, path);
        var orders = new DemandReader(plant, horizon, notes);
        orders.Read(demand);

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
        var rack = tables[TableKind.Offcuts] is { } offcuts ? OffcutRack.Read(offcuts, plant, notes) : [];
        ItemStocks.Read(tables[TableKind.Items], plant);
        WorkTimes.Read(tables, plant);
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
