namespace LotCut.Presentation;

/// <summary>A plan with all that the terminal, the report and the workbook show of it, each worked out once. Not thread-safe.</summary>
/// <remarks>The lists are empty unless the plan is valid, since nothing may be bought or cut from one that is not.</remarks>
internal sealed class ShopPlan
{
    private readonly Plan _actionable;

    /// <exception cref="InputException">The instance is not valid.</exception>
    public ShopPlan(Instance instance, Plan plan)
    {
        Instance = instance;
        Plan = plan;
        Check = PlanChecker.CheckPartial(instance, plan);
        KeepsOffcuts = instance.Stocks.Any(stock => stock.MinOffcut is not null);
        _actionable = Check.IsValid ? plan : new Plan();
    }

    public Instance Instance { get; }

    public Plan Plan { get; }

    public PlanCheck Check { get; }

    /// <summary>What was decided in reading the instance from a spreadsheet.</summary>
    public ReadingNotes Reading { get; init; } = ReadingNotes.None;

    /// <summary>For an infeasible instance: its causes and remedies. A line with no label belongs to the one above.</summary>
    public IReadOnlyList<(string Label, string Text)> WhyNoPlan { get; init; } = [];

    /// <summary>The plan that this one follows, to show what changed; or null.</summary>
    public Plan? Before { get; init; }

    /// <summary>For a steady plan, the cheapest one that was found; otherwise null.</summary>
    public Plan? Cheapest { get; init; }

    /// <summary>It is valid only as a partial plan.</summary>
    public bool IsPartial =>
        Plan.Shortages.Count > 0 && Check.IsValid && !PlanChecker.CheckRows(Instance, Plan).IsValid;

    public IReadOnlyList<SawSheet> Sheets => field ??= SawSheet.Of(Instance, _actionable);

    public PurchaseList Purchases => field ??= new PurchaseList(Instance, _actionable);

    public IReadOnlyList<BoughtInPart> BoughtIn => field ??= Check.IsValid ? BoughtInPart.Of(Instance, Plan.Assemblies) : [];

    /// <summary>The lots to assemble, which leaves out those of bought-in parts.</summary>
    public IReadOnlyList<AssemblyLot> Assemblies => field ??= OwnAssemblies();

    /// <summary>True for a cut list with no prices, whose reader makes each bar to buy cost its length.</summary>
    public bool IsPricedByLength =>
        Instance.Stocks.All(stock => stock.UnitCost == stock.Length || stock.IsNeverBought || PurchaseList.IsPaidFor(Instance, stock));

    /// <summary>True when the whole cost is the length of the stock bought.</summary>
    public bool CostIsLength => Check.Cost > 0 && Check.Cost == Check.Costs.Purchase && IsPricedByLength;

    /// <summary>True when some stock says how long a remainder must be to be kept.</summary>
    public bool KeepsOffcuts { get; }

    /// <summary>True when there is something to say of what a piece is cut for: a product or an order.</summary>
    public bool HasPurposes => Instance.Products.Count + Instance.Orders.Count > 0;

    /// <summary>The label of a period, or "Period 3". Periods count from 1.</summary>
    public string PeriodName(int period) => Instance.PeriodLabels?[period - 1] ?? $"Period {Wording.Number(period)}";

    /// <summary>What a saw sheet is called beside its machine: its period, or else the job's name.</summary>
    public string TitleOf(SawSheet sheet) =>
        Instance is { Periods: 1, PeriodLabels: null } ? Instance.Name : PeriodName(sheet.Period);

    private List<AssemblyLot> OwnAssemblies()
    {
        var boughtIn = BoughtIn.Select(part => part.Product.Name).ToHashSet();
        return [.. _actionable.Assemblies.Where(lot => lot.Quantity > 0 && !boughtIn.Contains(lot.Product))];
    }
}
