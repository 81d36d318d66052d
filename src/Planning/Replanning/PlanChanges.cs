namespace LotCut.Planning;

/// <summary>What changed from one plan to another, over the same periods.</summary>
/// <remarks>The earlier plan may be of an earlier state of the instance, and need not fit it.</remarks>
internal sealed class PlanChanges
{
    public PlanChanges(Instance instance, Plan before, Plan after)
    {
        Instance = instance;
        Before = before;
        After = after;
        Dropped = before.Rows().Beyond(after.Rows());
        Added = after.Rows().Beyond(before.Rows());
        Purchases = Lots(plan => plan.Purchases.Select(row => (row.Period, row.Stock, row.Quantity)));
        Assemblies = Lots(plan => plan.Assemblies.Select(row => (row.Period, row.Product, row.Quantity)));
        Shortages =
            Lots(plan => plan.Shortages.Select(row => (row.Period, row.Item ?? row.Product ?? "", row.Quantity)));
        CostBefore = CostOf(before);
        CostAfter = CostOf(after);
    }

    public Instance Instance { get; }

    public Plan Before { get; }

    public Plan After { get; }

    /// <summary>What only the earlier plan has.</summary>
    public LockedRows Dropped { get; }

    /// <summary>What only the later plan has.</summary>
    public LockedRows Added { get; }

    /// <summary>The order lines that differ.</summary>
    public List<LotChange> Purchases { get; }

    public List<LotChange> Assemblies { get; }

    public List<LotChange> Shortages { get; }

    /// <summary>Null for a plan that neither fits the instance nor states its cost.</summary>
    public decimal? CostBefore { get; }

    public decimal? CostAfter { get; }

    public bool IsNone => Dropped.Count + Added.Count + Shortages.Count == 0;

    /// <summary>The figures of each period that either plan does something in.</summary>
    public List<PeriodChange> ByPeriod()
    {
        static Dictionary<int, decimal> Bars(IEnumerable<Cut> cuts) =>
            cuts.AggregateBy(row => row.Period, 0m, (bars, row) => bars + row.Quantity).ToDictionary();
        Dictionary<int, decimal> before = Bars(Before.Cuts), dropped = Bars(Dropped.Cuts), added = Bars(Added.Cuts);
        ILookup<int, LotChange> purchases = Purchases.ToLookup(change => change.Period);
        ILookup<int, LotChange> assemblies = Assemblies.ToLookup(change => change.Period);
        IEnumerable<int> periods =
            [.. before.Keys, .. added.Keys, .. purchases.Select(own => own.Key), .. assemblies.Select(own => own.Key)];
        return [.. periods.Distinct().Order().Select(period => new PeriodChange(
            period,
            before.GetValueOrDefault(period) - dropped.GetValueOrDefault(period),
            dropped.GetValueOrDefault(period),
            added.GetValueOrDefault(period),
            purchases[period].Count(),
            assemblies[period].Count()))];
    }

    /// <summary>The orders that are later or earlier than they were, the most delayed first.</summary>
    /// <remarks>Where the earlier plan makes too few of a product, its orders are listed if they are late.</remarks>
    public List<OrderChange> Orders()
    {
        PlanCheck earlier = PlanChecker.CheckRows(Instance, Before, Scrutiny.Limits);
        HashSet<string> lacking = [.. Instance.Products
            .Where((_, f) => earlier.ProductInventory[f][^1] < -Fifo.Dust)
            .Select(product => product.Name)];
        bool IsKnown(OrderStatus order) =>
            !order.Lines.Any(each => !each.Line.IsItem && lacking.Contains(each.Line.Name));
        var before = OrderStatus.AllOf(Instance, Before)
            .ToDictionary(order => order.Name, order => IsKnown(order) ? order.PeriodsLate : (int?)null);
        return [.. OrderStatus.AllOf(Instance, After)
            .Select(order => new OrderChange(order.Name, before[order.Name], order.PeriodsLate))
            .Where(order => (order.LateBefore ?? 0) != order.LateAfter)
            .OrderByDescending(order => order.LateAfter - (order.LateBefore ?? 0))];
    }

    /// <summary>A period's name, even where an earlier plan has it past the horizon.</summary>
    public string NameOf(int period) =>
        period >= 1 && period <= Instance.Periods ? Instance.NameOfPeriod(period) : $"period {period}";

    /// <summary>Today's cost if the plan fits; otherwise the one that it states.</summary>
    private decimal? CostOf(Plan plan)
    {
        Plan rows = plan.Rows().ToPlan() with { Shortages = plan.Shortages };
        PlanCheck check = PlanChecker.CheckPartial(Instance, rows);
        return check.IsValid ? check.Cost : plan.Cost;
    }

    private List<LotChange> Lots(Func<Plan, IEnumerable<(int Period, string Name, decimal Quantity)>> lotsOf)
    {
        Dictionary<(int Period, string Name), decimal> Totals(Plan plan) => lotsOf(plan)
            .AggregateBy(lot => (lot.Period, lot.Name), 0m, (sum, lot) => sum + lot.Quantity)
            .ToDictionary();
        Dictionary<(int Period, string Name), decimal> before = Totals(Before), after = Totals(After);
        return [.. before.Keys.Union(after.Keys)
            .Select(at => new LotChange(at.Period, at.Name, before.GetValueOrDefault(at), after.GetValueOrDefault(at)))
            .Where(change => change.Before != change.After)
            .OrderBy(change => change.Period)];
    }
}

/// <summary>The quantity of one stock, product or item in one period, in each plan.</summary>
internal sealed record LotChange(int Period, string Name, decimal Before, decimal After);

/// <summary>By how many periods an order is late in each plan; null where the earlier one does not say.</summary>
internal sealed record OrderChange(string Name, int? LateBefore, int LateAfter);

/// <summary>One period's bars, and how many of its order lines and assembly lots differ.</summary>
internal sealed record PeriodChange(
    int Period, decimal BarsKept, decimal BarsDropped, decimal BarsAdded, int OrderLines, int Assemblies)
{
    public bool IsChanged => BarsDropped + BarsAdded + OrderLines + Assemblies > 0;
}
