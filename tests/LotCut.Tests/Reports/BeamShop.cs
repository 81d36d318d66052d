namespace LotCut.Tests.Reports;

/// <summary>An invented shop that uses the works fields, with a plan worked out on paper.</summary>
/// <remarks>Three beams are due in W1 and three in W2. Four are cut in W1, so one is early.</remarks>
internal static class BeamShop
{
    public static Instance Instance { get; } = new()
    {
        Name = "beams",
        Unit = "mm",
        Periods = 2,
        PeriodLabels = ["W1", "W2"],
        Suppliers =
            [new() { Name = "Mill", DeliveryCost = 30, MinValue = 100, MinWeight = 200 }, new() { Name = "Yard" }],
        Stocks =
        [
            new()
            {
                Name = "UB 203 @6000",
                Length = 6000,
                Material = "UB 203 S355",
                UnitCost = 100,
                Supplier = "Mill",
                Weight = 250.5m,
                SafetyStock = PerPeriod.Of(0, 1),
                MinOffcut = 500,
            },
        ],
        Machines = [new() { Name = "Band saw" }, new() { Name = "Cold saw" }],
        Items = [new() { Name = "b1", Length = 2500, Material = "UB 203 S355" }],
        Products = [new() { Name = "Beam", Parts = new Dictionary<string, int> { ["b1"] = 1 } }],
        WorkCentres =
            [new() { Name = "Paint", Capacity = 40, UnitTime = new Dictionary<string, decimal> { ["Beam"] = 9 } }],
        Orders =
        [
            new() { Name = "J1", Product = "Beam", Period = 1, Quantity = 3 },
            new() { Name = "J2", Product = "Beam", Period = 2, Quantity = 3 },
        ],
        Locked = new() { Cuts = [Cut(1, "Band saw", 1), Cut(2, "Cold saw", 1)] },
    };

    /// <summary>Four bars at 100, in two deliveries at 30.</summary>
    public static Plan Plan { get; } = new()
    {
        Status = PlanStatus.Feasible,
        Cost = 460,
        Purchases = [Buy(1), Buy(2)],
        Cuts = [Cut(1, "Band saw", 2), Cut(2, "Cold saw", 1)],
        Assemblies = [Lot(1), Lot(2)],
    };

    public static PlanDocuments Documents => new(Instance, Plan);

    private static Purchase Buy(int period) => new() { Period = period, Stock = "UB 203 @6000", Quantity = 2 };

    private static AssemblyLot Lot(int period) => new() { Period = period, Product = "Beam", Quantity = 3 };

    private static Cut Cut(int period, string machine, int bars) => new()
    {
        Period = period,
        Machine = machine,
        Stock = "UB 203 @6000",
        Pieces = new Dictionary<string, int> { ["b1"] = 2 },
        Quantity = bars,
    };
}
