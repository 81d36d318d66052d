using static LotCut.JsonText;

namespace LotCut;

/// <summary>Writes an instance so that it reads back equal.</summary>
internal static class InstanceWriter
{
    public static string Write(Instance instance) => Block(
        ("format", Text(InstanceJson.Format)),
        ("name", Text(instance.Name)),
        ("unit", Label(instance.Unit)),
        ("periods", instance.PeriodLabels is { } labels ? List(labels.Select(Text)) : Number(instance.Periods)),
        ("surplus", instance.Surplus == default ? null : Text(Word(instance.Surplus))),
        ("quantities", instance.Quantities == default ? null : Text(Word(instance.Quantities))),
        ("wasteCost", UnlessZero(instance.WasteCost)),
        ("stockCapacity", Series(instance.StockCapacity)),
        ("assemblyCapacity", Series(instance.AssemblyCapacity)),
        ("stocks", instance.Stocks.Count == 0 ? null : Rows(instance.Stocks.Select(Write))),
        ("machines", instance.Machines.SequenceEqual(new Instance().Machines) ? null : Rows(instance.Machines.Select(Write))),
        ("items", instance.Items.Count == 0 ? null : Rows(instance.Items.Select(Write))),
        ("products", instance.Products.Count == 0 ? null : Rows(instance.Products.Select(Write))),
        ("orders", instance.Orders.Count == 0 ? null : Rows(instance.Orders.Select(Write))),
        ("suppliers", instance.Suppliers.Count == 0 ? null : Rows(instance.Suppliers.Select(Write))),
        ("workCentres", instance.WorkCentres.Count == 0 ? null : Rows(instance.WorkCentres.Select(Write))),
        ("frozen", UnlessZero(instance.FrozenPeriods)),
        ("locked", instance.Locked.Count == 0 ? null : PlanWriter.Write(instance.Locked))) + "\n";

    private static string Write(Stock stock) => Row(
        ("name", Text(stock.Name)),
        ("length", Number(stock.Length)),
        ("material", Label(stock.Material)),
        ("setupCost", UnlessZero(stock.SetupCost)),
        ("setupTime", UnlessZero(stock.SetupTime)),
        ("unitCost", UnlessZero(stock.UnitCost)),
        ("unitTime", UnlessZero(stock.UnitTime)),
        ("holdingCost", UnlessZero(stock.HoldingCost)),
        ("initialInventory", UnlessZero(stock.InitialInventory)),
        ("arrivals", UnlessZero(stock.Arrivals)),
        ("supply", Series(stock.Supply)),
        ("minOffcut", Series(stock.MinOffcut)),
        ("offcutCost", UnlessZero(stock.OffcutCost)),
        ("reuseOffcuts", stock.ReuseOffcuts ? "true" : null),
        ("leadTime", UnlessZero(stock.LeadTime)),
        ("packSize", Series(stock.PackSize)),
        ("minOrder", UnlessZero(stock.MinOrder)),
        ("supplier", Label(stock.Supplier)),
        ("weight", UnlessZero(stock.Weight)),
        ("safetyStock", UnlessZero(stock.SafetyStock)));

    private static string Write(Supplier supplier) => Row(
        ("name", Text(supplier.Name)),
        ("deliveryCost", UnlessZero(supplier.DeliveryCost)),
        ("minValue", UnlessZero(supplier.MinValue)),
        ("minWeight", UnlessZero(supplier.MinWeight)));

    private static string Write(WorkCentre centre) => Row(
        ("name", Text(centre.Name)),
        ("capacity", Series(centre.Capacity)),
        ("setupTime", Times(centre.SetupTime)),
        ("unitTime", Times(centre.UnitTime)));

    private static string? Times(IReadOnlyDictionary<string, decimal> times) =>
        times.Count == 0 ? null : Row(times.Select(time => (time.Key, (string?)Number(time.Value))));

    private static string Write(Machine machine) => Row(
        ("name", Text(machine.Name)),
        ("setupCost", UnlessZero(machine.SetupCost)),
        ("setupTime", UnlessZero(machine.SetupTime)),
        ("cutCost", ByStock(machine.CutCost)),
        ("cutTime", ByStock(machine.CutTime)),
        ("capacity", Series(machine.Capacity)),
        ("kerf", UnlessZero(machine.Kerf)),
        ("trim", UnlessZero(machine.Trim)),
        ("maxPieces", machine.MaxPieces is { } most ? Number(most) : null),
        ("stocks", machine.Stocks is { } names ? List(names.Select(Text)) : null),
        ("overtimeLimit", UnlessZero(machine.OvertimeLimit)),
        ("overtimeCost", UnlessZero(machine.OvertimeCost)),
        ("patternCost", UnlessZero(machine.PatternCost)),
        ("patternTime", UnlessZero(machine.PatternTime)),
        ("pieceTime", UnlessZero(machine.PieceTime)));

    private static string Write(Item item) => Row(
        ("name", Text(item.Name)),
        ("length", Number(item.Length)),
        ("material", Label(item.Material)),
        ("holdingCost", UnlessZero(item.HoldingCost)),
        ("demand", UnlessZero(item.Demand)),
        ("initialInventory", UnlessZero(item.InitialInventory)),
        ("note", Label(item.Note)),
        ("stocks", item.Stocks is { } names ? List(names.Select(Text)) : null),
        ("shortageCost", Series(item.ShortageCost)),
        ("shortageLimit", Series(item.ShortageLimit)));

    private static string Write(Product product) => Row(
        ("name", Text(product.Name)),
        ("demand", UnlessZero(product.Demand)),
        ("parts", Counts(product.Parts)),
        ("subassemblies", product.Subassemblies.Count == 0 ? null : Counts(product.Subassemblies)),
        ("setupCost", UnlessZero(product.SetupCost)),
        ("setupTime", UnlessZero(product.SetupTime)),
        ("unitCost", UnlessZero(product.UnitCost)),
        ("unitTime", UnlessZero(product.UnitTime)),
        ("holdingCost", UnlessZero(product.HoldingCost)),
        ("initialInventory", UnlessZero(product.InitialInventory)),
        ("safetyStock", UnlessZero(product.SafetyStock)),
        ("backlogCost", Series(product.BacklogCost)),
        ("shortageCost", Series(product.ShortageCost)),
        ("shortageLimit", Series(product.ShortageLimit)));

    private static string Write(Order order) => Row(
        ("name", Text(order.Name)),
        ("product", Label(order.Product)),
        ("item", Label(order.Item)),
        ("period", Number(order.Period)),
        ("quantity", Number(order.Quantity)));

    private static string? Label(string? text) => text is null ? null : Text(text);

    private static string? ByStock(PerStock figure) =>
        figure.ByName is { } byName ? Row(byName.Select(e => (e.Key, Series(e.Value)))) : UnlessZero(figure.All);

    private static string? UnlessZero(PerPeriod series) => series == default ? null : Series(series);

    private static string? Series(PerPeriod? series) =>
        series is not { } given ? null : given.Values is { } values ? Numbers(values) : Number(given[0]);
}
