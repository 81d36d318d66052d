namespace LotCut.Tests.Reports;

/// <summary>A small plant with a plan worked out on paper, which has overtime, a late product, kerf, trim and a spare piece.</summary>
internal static class Workshop
{
    public static Instance Instance(string suffix = "") => new()
    {
        Name = "workshop" + suffix,
        Unit = "mm",
        Periods = 2,
        PeriodLabels = ["Week 1" + suffix, "Week 2" + suffix],
        Surplus = SurplusRule.Keep,
        Stocks = [new() { Name = "tube" + suffix, Length = 1000, UnitCost = 10, Material = "steel" + suffix }],
        Machines =
        [
            new() { Name = "saw" + suffix, Kerf = 10, Trim = 20, CutTime = 1, Capacity = 2, OvertimeLimit = 1, OvertimeCost = 7 },
            new() { Name = "shear" + suffix },
        ],
        Items =
        [
            new() { Name = "rail" + suffix, Length = 200, Material = "steel" + suffix },
            new() { Name = "leg" + suffix, Length = 400, Material = "steel" + suffix },
        ],
        Products =
        [
            new()
            {
                Name = "frame" + suffix,
                Parts = new Dictionary<string, int> { ["rail" + suffix] = 2, ["leg" + suffix] = 1 },
                Demand = PerPeriod.Of(4, 0),
                BacklogCost = 3,
            },
        ],
    };

    /// <summary>Four bars at 10, one unit of overtime at 7, and one frame late at 3.</summary>
    public static Plan Plan(string suffix = "") => new()
    {
        Status = PlanStatus.Feasible,
        Cost = 50,
        LowerBound = 49,
        Purchases = [new() { Period = 1, Stock = "tube" + suffix, Quantity = 4 }],
        Cuts = [Cut(2, "shear", rails: 3, bars: 1, suffix), Cut(1, "saw", rails: 2, bars: 3, suffix)],
        Assemblies =
            [new() { Period = 1, Product = "frame" + suffix, Quantity = 3 }, new() { Period = 2, Product = "frame" + suffix, Quantity = 1 }],
        Search = new() { Seconds = 2, Threads = 1, History = [new(0.1, null, 0, 0), new(0.5, 60, 45, 1), new(1.5, 50, 49, 9)] },
    };

    public static Cut Cut(int period, string machine, int rails, int bars, string suffix = "") => new()
    {
        Period = period,
        Machine = machine + suffix,
        Stock = "tube" + suffix,
        Pieces = new Dictionary<string, int> { ["rail" + suffix] = rails, ["leg" + suffix] = 1 },
        Quantity = bars,
    };

    /// <summary>A cut list with a pattern for each of many parts, from a sliver to half a bar, under labels of any length.</summary>
    public static (Instance Instance, Plan Plan) LongCutList(int parts)
    {
        var random = new Random(1);
        string Label(int number) =>
            number + string.Concat(Enumerable.Repeat(random.GetItems(["W", "m", "i ", "梁", "Ж"], 1)[0], number % 9 * 4));
        Item[] items =
        [
            .. Enumerable.Range(1, parts).Select(n => new Item { Name = Label(n), Length = 0.5m + n * n * 2900 / (parts * parts) })
                .Select(item => item with { Demand = Math.Floor(6000 / (item.Length + 3)) * 1000 }),
        ];
        var instance = new Instance
        {
            Stocks = [new() { Name = "RHS_40x40x3_S355J2H_galvanised", Length = 6000 }],
            Machines = [new() { Name = "saw", Kerf = 3 }],
            Items = items,
        };
        var plan = new Plan
        {
            Status = PlanStatus.Feasible,
            Purchases = [new() { Period = 1, Stock = instance.Stocks[0].Name, Quantity = 1000 * parts }],
            Cuts =
            [
                .. items.Select(item => new Cut
                {
                    Period = 1,
                    Machine = "saw",
                    Stock = instance.Stocks[0].Name,
                    Pieces = new Dictionary<string, int> { [item.Name] = (int)item.Demand[0] / 1000 },
                    Quantity = 1000,
                }),
            ],
        };
        return (instance, plan);
    }
}
