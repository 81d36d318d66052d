using LotCut.Presentation;

namespace LotCut.Spreadsheets;

/// <summary>Lays a plan out as tables: what to buy, cut and assemble, and what follows from it.</summary>
internal sealed class PlanTables(ShopPlan shop)
{
    private const string OnHandName = "on hand", BoughtInName = "bought-in parts", ReadingName = "how it was read";
    private const string LoadName = "load", InventoriesName = "inventories", CostsName = "costs", SearchName = "search";

    // Figures that follow from divisions are rounded, so that a workbook can hold them as numbers. The plan's own rows are exact.
    private const int Decimals = 6;

    /// <summary>The tables that only some plans have.</summary>
    private static readonly string[] OptionalNames =
    [
        OrderTables.StatusName, OrderTables.LinesName, OrderTables.UsesName, OnHandName, BoughtInName, RackTable.Name,
        ReadingName, PlanLayout.Shortages,
    ];

    /// <summary>Every table that a plan can have.</summary>
    public static readonly string[] Names =
    [
        PlanLayout.Summary, PlanLayout.Purchases, PlanLayout.Cuts, PlanLayout.CutPieces, PlanLayout.Assemblies,
        LoadName, InventoriesName, CostsName, SearchName, .. OptionalNames,
    ];

    private readonly Instance _instance = shop.Instance;
    private readonly PlanCheck? _check = shop.Plan.IsAbsent ? null : shop.Check;

    /// <summary>The tables, in order. An optional one with no rows is left out.</summary>
    public List<OutputTable> Tables() => AllTables().FindAll(table => table.Rows.Count > 0 || !OptionalNames.Contains(table.Name));

    /// <summary>As <see cref="Tables"/>, and also an empty table for each that an earlier plan left in the folder.</summary>
    public List<OutputTable> TablesFor(string folder) => AllTables().FindAll(table =>
        table.Rows.Count > 0 || !OptionalNames.Contains(table.Name) || File.Exists(TableFiles.FileOf(folder, table.Name)));

    /// <summary>The label of a period, or its number, as a cell. Periods count from 1.</summary>
    public static object PeriodCell(Instance instance, int period) => instance.PeriodLabels?[period - 1] ?? (object)period;

    private List<OutputTable> AllTables()
    {
        var saw = new SawTables(shop);
        var orders = new OrderTables(shop);
        return
        [
            Summary(), orders.Status(), orders.Lines(), Purchases(), OnHand(), BoughtIn(), saw.Cuts(), saw.Pieces(), orders.Uses(),
            Assemblies(), Shortages(), RackTable.Of(shop), Load(), Inventories(), Costs(), Search(), Reading(),
        ];
    }

    private OutputTable Summary()
    {
        Plan plan = shop.Plan;
        List<object?[]> rows =
        [
            [PlanLayout.Instance, _instance.Name],
            [PlanLayout.Status, plan.Status.ToString().ToLowerInvariant()],
            [PlanLayout.Cost, Rounded(plan.Cost)],
            [PlanLayout.LowerBound, Rounded(plan.LowerBound)],
            ["Gap (%)", Rounded(100 * plan.Gap)],
            ["Unit", _instance.Unit],
            ["Bars cut", _check is null ? null : plan.Cuts.Sum(cut => cut.Quantity)],
            ["Length cut", Rounded(_check?.Waste.LengthCut)],
            ["Waste length", Rounded(_check?.Waste.Length)],
            ["Waste (%)", Rounded(100 * _check?.Waste.Share)],
            ["Surplus pieces", Rounded(_check?.Surplus.Pieces)],
            ["Surplus length", Rounded(_check?.Surplus.Length)],
            ["Surplus products", Rounded(_check?.Surplus.Products)],
            ["Patterns", _check?.Patterns],
            ["Offcuts kept", _check?.Waste.Offcuts],
            ["Offcut length", Rounded(_check?.Waste.OffcutLength)],
            .. _instance.ReusesOffcuts ? [["Offcuts cut again", _check?.Waste.OffcutsCut]] : Array.Empty<object?[]>(),
            .. shop.WhyNoPlan.Select(line => new object?[] { line.Label, line.Text.Trim() }),
            .. shop.Reading.Doubts.Select(doubt => new object?[] { "Check", doubt }),
        ];
        return new OutputTable(PlanLayout.Summary, [PlanLayout.Figure, PlanLayout.Value], rows);
    }

    /// <summary>The plan's own quantities, which under fractional quantities need not be whole bars.</summary>
    private OutputTable Purchases()
    {
        var toBuy = shop.Purchases.ToBuy.ToDictionary(use => use.Stock.Name, use => use.Stock);
        var lines = shop.Plan.Purchases.Where(row => row.Quantity > 0 && toBuy.ContainsKey(row.Stock))
            .Select(row => new PurchaseLine(toBuy[row.Stock], row.Period, row.Quantity))
            .OrderBy(line => line.OrderBy);
        bool hasWeights = _instance.Stocks.Any(stock => stock.Weight > 0);
        bool hasPacks = _instance.Stocks.Any(stock => stock.PackSize is not null);
        return new TableBuilder<PurchaseLine>(PlanLayout.Purchases, lines)
            .Add("Order by", line => PeriodCell(_instance, line.OrderBy), when: _instance.Stocks.Any(stock => stock.LeadTime > 0))
            .Add(PlanLayout.Period, line => PeriodCell(_instance, line.Arrives))
            .Add("Supplier", line => line.Stock.Supplier, when: _instance.Suppliers.Count > 0)
            .Add(PlanLayout.Stock, line => line.Stock.Name)
            .Add("Material", line => line.Stock.Material)
            .Add("Length", line => line.Stock.Length)
            .Add("Packs", line => Rounded(line.Packs), when: hasPacks)
            .Add("Pack size", line => line.Stock.PackSize, when: hasPacks)
            .Add(PlanLayout.Bars, line => line.Bars)
            .Add("Weight", line => Rounded(line.Bars * line.Stock.Weight), when: hasWeights)
            .Add("Unit cost", line => Rounded(line.UnitCost))
            .Add("Cost", line => Rounded(line.Cost))
            .Build();
    }

    private OutputTable OnHand() => new TableBuilder<StockUse>(OnHandName, shop.Purchases.OnHand)
        .Add(PlanLayout.Stock, use => use.Stock.Name)
        .Add("Material", use => use.Stock.Material)
        .Add("Length", use => use.Stock.Length)
        .Add("Bars to take", use => use.Cut)
        .Build();

    private OutputTable BoughtIn()
    {
        var needs = Enumerable.Range(0, _instance.Periods)
            .SelectMany(t => shop.BoughtIn.Select(part => (Period: t + 1, part.Product.Name, Needed: part.Needed[t], ToGet: part.ToGet[t])))
            .Where(need => need.Needed + need.ToGet > 0);
        return new TableBuilder<(int Period, string Name, decimal Needed, decimal ToGet)>(BoughtInName, needs)
            .Add(PlanLayout.Period, need => PeriodCell(_instance, need.Period))
            .Add("Part", need => need.Name)
            .Add("Needed", need => Rounded(need.Needed))
            .Add("To get", need => Rounded(need.ToGet))
            .Build();
    }

    private OutputTable Assemblies() => new TableBuilder<AssemblyLot>(PlanLayout.Assemblies, shop.Assemblies.OrderBy(lot => lot.Period))
        .Add(PlanLayout.Period, lot => PeriodCell(_instance, lot.Period))
        .Add(PlanLayout.Product, lot => lot.Product)
        .Add(PlanLayout.Quantity, lot => lot.Quantity)
        .Build();

    private OutputTable Shortages()
    {
        var rows =
            shop.Plan.Shortages.Where(row => row.Quantity > 0 && row.Period >= 1 && row.Period <= _instance.Periods);
        return new TableBuilder<Shortage>(PlanLayout.Shortages, rows.OrderBy(row => row.Period))
            .Add(PlanLayout.Period, row => PeriodCell(_instance, row.Period))
            .Add(PlanLayout.Product, row => row.Product)
            .Add(PlanLayout.Item, row => row.Item)
            .Add(PlanLayout.Quantity, row => row.Quantity)
            .Build();
    }

    private OutputTable Load()
    {
        List<object?[]> rows = [];
        for (int t = 0; _check is not null && t < _instance.Periods; t++)
        {
            Add(t, "buying", null, _check.PurchaseLoad[t], _instance.StockCapacity, null);
            foreach ((int m, Machine machine) in _instance.Machines.Index())
                Add(t, "machine", machine.Name, _check.MachineLoad[m][t], machine.Capacity, _check.MachineOvertime[m][t]);
            Add(t, "assembly", null, _check.AssemblyLoad[t], _instance.AssemblyCapacity, null);
            foreach ((int c, WorkCentre centre) in _instance.WorkCentres.Index())
                Add(t, "work centre", centre.Name, _check.CentreLoad[c][t], centre.Capacity, null);
        }

        return new OutputTable(LoadName, [PlanLayout.Period, "Kind", "Name", "Load", "Capacity", "Overtime"], rows);

        void Add(int t, string kind, string? name, decimal load, PerPeriod? capacity, decimal? overtime) =>
            rows.Add([PeriodCell(_instance, t + 1), kind, name, Rounded(load), Rounded(capacity?[t]), Rounded(overtime)]);
    }

    private OutputTable Inventories()
    {
        List<object?[]> rows = [];
        if (_check is not null)
        {
            rows.AddRange(_instance.Stocks.Select((stock, i) => Levels("stock", stock.Name, _check.StockInventory[i])));
            rows.AddRange(_instance.Items.Select((item, i) => Levels("item", item.Name, _check.ItemInventory[i])));
            rows.AddRange(_instance.Products.Select((product, i) => Levels("product", product.Name, _check.ProductInventory[i])));
        }

        var periods = _instance.PeriodLabels ?? Enumerable.Range(1, _instance.Periods).Select(period => Wording.Number(period));
        return new OutputTable(InventoriesName, ["Kind", "Name", .. periods], rows) { KeyColumns = 2 };

        static object?[] Levels(string kind, string name, decimal[] levels) => [kind, name, .. levels.Select(level => (object?)Rounded(level))];
    }

    private OutputTable Costs() =>
        new(CostsName, ["Kind", "Cost"], [.. (_check?.Costs.Kinds ?? []).Select(kind => new object?[] { kind.Label, Rounded(kind.Cost) })]);

    private OutputTable Search() => new TableBuilder<SolveProgress>(SearchName, shop.Plan.Search?.History ?? [])
        .Add("Seconds", point => Rounded(point.Seconds))
        .Add("Cost", point => Rounded(point.Cost))
        .Add("Lower bound", point => Rounded(point.LowerBound))
        .Add("Nodes", point => point.Nodes)
        .Build();

    private OutputTable Reading() => new(ReadingName, ["Kind", "Table", "Heading", "Decision"],
    [
        .. shop.Reading.Doubts.Select(doubt => new object?[] { "check", null, null, doubt }),
        .. shop.Reading.Columns.Select(column => new object?[] { "column", column.Table, column.Heading, column.Use ?? "not used" }),
        .. shop.Reading.Remarks.Select(remark => new object?[] { "remark", null, null, remark }),
    ]);

    /// <summary>Going through a double keeps the 15 digits that a spreadsheet does.</summary>
    public static decimal? Rounded(decimal? figure) => figure is { } number ? (decimal)(double)decimal.Round(number, Decimals) : null;

    private static double? Rounded(double? figure) => figure is { } number && double.IsFinite(number) ? Math.Round(number, Decimals) : null;
}
