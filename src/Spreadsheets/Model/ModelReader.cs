namespace LotCut.Spreadsheets;

/// <summary>Reads the whole model from its tables: the periods, then the plant, then what varies over both.</summary>
internal static class ModelReader
{
    public static Instance Read(string path, string name, ModelTables tables, ModelSettings settings, SheetOptions options, Notes notes)
    {
        if (options.CutListOption is { } option)
            throw new InputException(path, null,
                $"{option} is for a plain cut list; this is a whole model, which has tables of stocks and machines");

        var (demand, byPeriod) = (tables[TableKind.Demand], tables[TableKind.ByPeriod]);
        List<PeriodName> periodNames = [.. new[] { demand, byPeriod }.OfType<Table>().SelectMany(DemandReader.PeriodNames)];
        var horizon = Horizon.Build(periodNames, tables.Labels, settings, options, notes);
        var plant = new PlantReader(tables, settings, horizon.Count, options, notes);
        SizeRules.CheckCounts(horizon.Count, plant.Items.Count, plant.Products.Count, plant.Stocks.Count, plant.Machines.Count, path);
        if (demand is not null)
            DemandReader.Read(demand, plant, horizon, notes);

        var instance = new VaryingFigures(plant, horizon).Read(tables[TableKind.Cutting], byPeriod, new Instance
        {
            Name = name,
            Unit = plant.Unit,
            Periods = horizon.Count,
            PeriodLabels = horizon.Labels,
            WasteCost = settings.Number(ModelSettings.WasteCostKey) ?? 0,
            Surplus = settings.Choice<SurplusRule>(ModelSettings.SurplusKey) ?? default,
            Quantities = settings.Choice<QuantityRule>(ModelSettings.QuantitiesKey) ?? default,
            StockCapacity = settings.Number(Columns.StockCapacity),
            AssemblyCapacity = settings.Number(Columns.AssemblyCapacity),
        });
        instance = instance with
        {
            Stocks = [.. plant.Stocks.Values],
            Machines = [.. plant.Machines.Values],
            Items = [.. plant.Items.Values],
            Products = [.. plant.Products.Values],
        };
        Validate(instance, plant, path);
        Describe(instance, notes);
        return instance;
    }

    /// <summary>Names the row of a fault, where the validator would name a field of the JSON format.</summary>
    private static void Validate(Instance instance, PlantReader plant, string path)
    {
        try
        {
            InstanceValidator.Validate(instance, path);
        }
        catch (InputException fault) when (fault.Location is { Index: { } index } at)
        {
            var place = at.List switch
            {
                "stocks" => plant.Stocks.PlaceOf(index),
                "machines" => plant.Machines.PlaceOf(index),
                "items" => plant.Items.PlaceOf(index),
                _ => plant.Products.PlaceOf(index),
            };
            throw (place with { Column = -1 }).Error(fault.Cause);
        }
    }

    private static void Describe(Instance x, Notes notes)
    {
        var lengths = x.Items.ToDictionary(item => item.Name, item => item.Length);
        List<(decimal Length, decimal Count)> pieces =
        [
            .. x.Items.Select(item => (item.Length, Total(item.Demand))),
            .. x.Products.SelectMany(product => product.Parts.Select(part => (lengths[part.Key], part.Value * Total(product.Demand)))),
        ];
        notes.Summary = $"Read {Wording.Count(x.Periods, "period")}, {Wording.Count(x.Stocks.Count, "stock")}, "
            + $"{Wording.Count(x.Machines.Count, "machine")}, "
            + $"{Wording.Count(x.Items.Count, "item")} and {Wording.Count(x.Products.Count, "product")}; "
            + $"the demand is for {LengthUnit.Describe(pieces, LengthUnit.Find(x.Unit))}.";
        if (x.PeriodLabels is { } labels)
            notes.Add($"Periods: {Wording.Quote(labels[0])} to {Wording.Quote(labels[^1])}.");
        var onOffer = x.Stocks.Select(stock => stock.Material).ToHashSet();
        foreach (var item in x.Items.Where(item => !onOffer.Contains(item.Material)).DistinctBy(item => item.Material))
            notes.Add("materials without stock", $"No stock has the material of {Wording.Quote(item.Name)}, {Wording.Quote(item.Material)}.");
        if (x.Items.Count > 0 && x.Products.Where(product => product.Parts.Count == 0).Select(product => product.Name).ToList() is [_, ..] bare)
            notes.Add($"Made of no items, as the bill of materials has none for them: {Notes.QuoteAll(bare)}.");
        if (x.WasteCost == 0 && x.Stocks.Count > 0 && x.Stocks.All(stock => stock.UnitCost == default))
            notes.Add("Neither stock nor waste has a cost, so the plan need not save material.");

        decimal Total(PerPeriod demand) => Enumerable.Range(0, x.Periods).Sum(period => demand[period]);
    }
}
