namespace LotCut.Spreadsheets;

/// <summary>A figure that may vary by period: one number in a column of its own table, or a row of the table "by period".</summary>
/// <param name="Column">Its column, whose title also names it in the table "by period".</param>
/// <param name="Get">Its value; null where it is unlimited or does not apply.</param>
/// <param name="Set">A copy of the owner with a new value.</param>
internal sealed record Figure<T>(Column Column, Func<T, PerPeriod?> Get, Func<T, PerPeriod, T> Set);

/// <summary>The one list of such figures, for reading and for writing.</summary>
internal static class ModelFigures
{
    public static readonly Figure<Instance>[] OfPlant =
    [
        new(Columns.StockCapacity, x => x.StockCapacity, (x, value) => x with { StockCapacity = value }),
        new(Columns.AssemblyCapacity, x => x.AssemblyCapacity, (x, value) => x with { AssemblyCapacity = value }),
    ];

    public static readonly Figure<Stock>[] OfStock =
    [
        new(Columns.Price, x => x.UnitCost, (x, value) => x with { UnitCost = value }),
        new(Columns.UnitTime, x => x.UnitTime, (x, value) => x with { UnitTime = value }),
        new(Columns.SetupCost, x => x.SetupCost, (x, value) => x with { SetupCost = value }),
        new(Columns.SetupTime, x => x.SetupTime, (x, value) => x with { SetupTime = value }),
        new(Columns.HoldingCost, x => x.HoldingCost, (x, value) => x with { HoldingCost = value }),
        new(Columns.Arrivals, x => x.Arrivals, (x, value) => x with { Arrivals = value }),
        new(Columns.Supply, x => x.Supply, (x, value) => x with { Supply = value }),
        new(Columns.OffcutCost, x => x.OffcutCost, (x, value) => x with { OffcutCost = value }),
        new(Columns.SafetyStock, x => x.SafetyStock, (x, value) => x with { SafetyStock = value }),
    ];

    public static readonly Figure<Supplier>[] OfSupplier =
        [new(Columns.DeliveryCost, x => x.DeliveryCost, (x, value) => x with { DeliveryCost = value })];

    public static readonly Figure<WorkCentre>[] OfCentre =
        [new(Columns.Capacity, x => x.Capacity, (x, value) => x with { Capacity = value })];

    public static readonly Figure<Machine>[] OfMachine =
    [
        new(Columns.Capacity, x => x.Capacity, (x, value) => x with { Capacity = value }),
        new(Columns.SetupCost, x => x.SetupCost, (x, value) => x with { SetupCost = value }),
        new(Columns.SetupTime, x => x.SetupTime, (x, value) => x with { SetupTime = value }),
        new(Columns.CutCost, x => x.CutCost.All, (x, value) => x with { CutCost = new PerStock(value) }),
        new(Columns.CutTime, x => x.CutTime.All, (x, value) => x with { CutTime = new PerStock(value) }),
        new(Columns.OvertimeLimit, x => x.OvertimeLimit, (x, value) => x with { OvertimeLimit = value }),
        new(Columns.OvertimeCost, x => x.OvertimeCost, (x, value) => x with { OvertimeCost = value }),
        new(Columns.PatternCost, x => x.PatternCost, (x, value) => x with { PatternCost = value }),
        new(Columns.PatternTime, x => x.PatternTime, (x, value) => x with { PatternTime = value }),
        new(Columns.PieceTime, x => x.PieceTime, (x, value) => x with { PieceTime = value }),
    ];

    public static readonly Figure<Item>[] OfItem =
    [
        new(Columns.HoldingCost, x => x.HoldingCost, (x, value) => x with { HoldingCost = value }),
        new(Columns.Demand, x => x.Demand, (x, value) => x with { Demand = value }),
        new(Columns.ShortageCost, x => x.ShortageCost, (x, value) => x with { ShortageCost = value }),
        new(Columns.ShortageLimit, x => x.ShortageLimit, (x, value) => x with { ShortageLimit = value }),
    ];

    public static readonly Figure<Product>[] OfProduct =
    [
        new(Columns.UnitCost, x => x.UnitCost, (x, value) => x with { UnitCost = value }),
        new(Columns.UnitTime, x => x.UnitTime, (x, value) => x with { UnitTime = value }),
        new(Columns.SetupCost, x => x.SetupCost, (x, value) => x with { SetupCost = value }),
        new(Columns.SetupTime, x => x.SetupTime, (x, value) => x with { SetupTime = value }),
        new(Columns.HoldingCost, x => x.HoldingCost, (x, value) => x with { HoldingCost = value }),
        new(Columns.SafetyStock, x => x.SafetyStock, (x, value) => x with { SafetyStock = value }),
        new(Columns.BacklogCost, x => x.BacklogCost, (x, value) => x with { BacklogCost = value }),
        new(Columns.Demand, x => x.Demand, (x, value) => x with { Demand = value }),
        new(Columns.ShortageCost, x => x.ShortageCost, (x, value) => x with { ShortageCost = value }),
        new(Columns.ShortageLimit, x => x.ShortageLimit, (x, value) => x with { ShortageLimit = value }),
    ];

    /// <summary>The columns that are read from a table.</summary>
    public static Column[] ColumnsOf(TableKind kind) => kind switch
    {
        TableKind.Periods => [Columns.PeriodLabel, Columns.PeriodNumber],
        TableKind.Stocks =>
            [Columns.Supplier, Columns.DeliveryCost, Columns.MinValue, Columns.MinWeight, Columns.Weight,
            Columns.StockName, Columns.StockLength, Columns.Material, Columns.Profile, Columns.InitialInventory,
            Columns.LeadTime, Columns.PackSize, Columns.MinOrder, Columns.MinOffcut, .. Of(OfStock), Columns.OnOrder,
            Columns.ArrivalDate, Columns.PlainCount, Columns.ReuseOffcuts],
        TableKind.Suppliers =>
            [Columns.Supplier, Columns.MinValue, Columns.MinWeight, .. Of(OfSupplier), Columns.MinOrder,
                Columns.LeadTime],
        TableKind.WorkCentres => [Columns.CentreName, .. Of(OfCentre)],
        TableKind.WorkTimes => [Columns.CentreName, Columns.Parent, Columns.SetupTime, Columns.UnitTime],
        TableKind.Offcuts => [Columns.StockName, Columns.StockLength, Columns.Material, Columns.Profile, Columns.PlainCount,
            Columns.InitialInventory, Columns.HoldingCost],
        TableKind.Machines => [Columns.MachineName, Columns.Kerf, Columns.Trim, Columns.MaxPieces, Columns.TakenStocks, .. Of(OfMachine)],
        TableKind.Cutting => [Columns.MachineName, Columns.ForStock, Columns.CutCost, Columns.CutTime],
        TableKind.Items => [Columns.ItemName, Columns.PartLength, Columns.Material, Columns.Profile, Columns.InitialInventory, .. Of(OfItem),
            Columns.PlainCount, Columns.Note, Columns.TakenStocks],
        TableKind.Products => [Columns.ProductName, Columns.InitialInventory, .. Of(OfProduct), Columns.PlainCount],
        TableKind.BillOfMaterials => [Columns.Parent, Columns.Child, Columns.Subassembly, Columns.PerProduct],
        TableKind.Demand or TableKind.Orders => [Columns.Ordered, Columns.Loose, Columns.When, Columns.Amount, Columns.Year, Columns.OrderName],
        TableKind.ByPeriod => [Columns.Kind, Columns.Name, Columns.Field, Columns.ForStock],
        TableKind.Locked =>
            [Columns.When, Columns.ForStock, Columns.MachineName, Columns.Pieces, Columns.Ordered, Columns.Amount,
                Columns.CutOffcut],
        _ => [Columns.Setting, Columns.Value],
    };

    private static IEnumerable<Column> Of<T>(Figure<T>[] figures) => figures.Select(figure => figure.Column);
}
