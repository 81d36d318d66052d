namespace LotCut.Planning;

/// <summary>The usual way to plan: assembly lots first, then cutting to those lots, then purchases. Each step is solved on its own.</summary>
/// <param name="Plan">The three steps joined, or the result of the step that found no plan.</param>
/// <param name="FailedStep">The name of that step, or null.</param>
/// <param name="IsProven">Every step was solved to the gap asked for.</param>
internal sealed record SequentialPlan(Plan Plan, string? FailedStep, bool IsProven)
{
    public static SequentialPlan Of(Instance instance, SolveOptions options, CancellationToken cancellation)
    {
        Refuse(instance, file: null);

        // The usual way meets all demand.
        instance = instance.WithOrdersFolded().WithFirmDemand();
        var budget = new SolveBudget(options, cancellation);
        Plan lots = budget.Solve(AssemblyAlone(instance), 0.3);
        if (lots.IsAbsent)
            return new SequentialPlan(lots, "assembly", false);
        Plan cuts = budget.Solve(CuttingFor(instance, lots), 0.75);
        if (cuts.IsAbsent)
            return new SequentialPlan(cuts, "cutting", false);
        Plan bought = budget.Solve(BuyingFor(instance, cuts), 1);
        if (bought.IsAbsent)
            return new SequentialPlan(bought, "buying", false);

        var plan = new Plan { Status = PlanStatus.Feasible, Assemblies = lots.Assemblies, Cuts = cuts.Cuts, Purchases = bought.Purchases };
        PlanCheck check = PlanChecker.Check(instance, plan);
        return check.IsValid
            ? new SequentialPlan(plan with { Cost = check.Cost }, null, new[] { lots, cuts, bought }.All(step => step.Status == PlanStatus.Optimal))
            : throw new InvalidOperationException($"The sequential plan is not valid: {check.Summary}");
    }

    /// <exception cref="InputException">The instance has locks, which tie its levels together.</exception>
    public static void Refuse(Instance instance, string? file)
    {
        if (instance.Locked.Count > 0 || instance.FrozenPeriods > 0)
            throw new InputException(file, null, "with locks or frozen periods, no plan is made level by level");
    }

    private static Instance AssemblyAlone(Instance instance) => instance with
    {
        Stocks = [],
        Machines = [],
        Items = [],
        Suppliers = [],
        Products = [.. instance.Products.Select(product => product with { Parts = new Dictionary<string, int>() })],
    };

    /// <summary>The cutter knows what is on hand, what can be had and its price, as any would; not what it takes to place the orders.</summary>
    private static Instance CuttingFor(Instance instance, Plan lots)
    {
        var products = instance.Products.ToDictionary(product => product.Name);
        var used = Totals(lots.Assemblies.SelectMany(lot => products[lot.Product].Parts.Select(part => (part.Key, lot.Period, part.Value * lot.Quantity))));
        return instance with
        {
            StockCapacity = null,
            WorkCentres = [],
            Suppliers = [.. instance.Suppliers.Select(supplier => new Supplier { Name = supplier.Name })],
            Stocks = [.. instance.Stocks.Select(stock => stock with { SetupCost = 0, Supply = Obtainable(stock), PackSize = null, MinOrder = 0 })],
            Items = [.. instance.Items.Select(item =>
                item with { Demand = instance.Series(t => item.Demand[t] + used.GetValueOrDefault((item.Name, t + 1))) })],
            Products = [],
        };
    }

    /// <summary>The most of the supply that can be ordered in whole packs, and not below the least order.</summary>
    private static PerPeriod? Obtainable(Stock stock) => stock.Supply?
        .Map(supply => stock.PackSize is { } pack ? supply - (supply % pack) : supply)
        .Map(supply => supply < stock.MinOrder ? 0 : supply);

    /// <summary>Each stock becomes a material with one item, the bar itself, which is dearer to hold and so is "cut" when it is due.</summary>
    private static Instance BuyingFor(Instance instance, Plan cuts)
    {
        var used = Totals(cuts.Cuts
            .Where(cut => cut.Offcut is null)
            .Select(cut => (cut.Stock, cut.Period, (decimal)cut.Quantity)));
        return new Instance
        {
            Periods = instance.Periods,
            Quantities = instance.Quantities,
            StockCapacity = instance.StockCapacity,
            Suppliers = instance.Suppliers,
            Stocks = [.. instance.Stocks.Select(stock =>
                stock with { Material = stock.Name, MinOffcut = null, ReuseOffcuts = false })],
            Items = [.. instance.Stocks.Select(stock => new Item
            {
                Name = stock.Name,
                Material = stock.Name,
                Length = stock.Length,
                HoldingCost = stock.HoldingCost.Map(cost => Math.Min(Limits.Number, 2 * cost)),
                Demand = instance.Series(t => used.GetValueOrDefault((stock.Name, t + 1))),
            })],
        };
    }

    private static Dictionary<(string Name, int Period), decimal> Totals(IEnumerable<(string Name, int Period, decimal Quantity)> rows) =>
        rows.AggregateBy(row => (row.Name, row.Period), 0m, (sum, row) => sum + row.Quantity).ToDictionary();
}
