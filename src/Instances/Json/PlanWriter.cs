using static LotCut.JsonText;

namespace LotCut;

/// <summary>Writes a plan, and beside its rows the figures that follow from them.</summary>
internal static class PlanWriter
{
    public static string Write(Instance instance, Plan plan, PlanCheck check) => Block(
        ("format", Text(PlanJson.Format)),
        ("instance", Text(plan.Instance)),
        ("status", Text(Word(plan.Status))),
        ("cost", Number(plan.Cost)),
        ("lowerBound", Number(plan.LowerBound)),
        ("gap", Real(plan.Gap)),
        ("costs", plan.IsAbsent ? null : Row(check.Costs.Kinds.Select(kind => (kind.Key, (string?)Number(kind.Cost))))),
        ("waste", plan.IsAbsent ? null : Write(check.Waste)),
        ("surplus", plan.IsAbsent ? null : Write(check.Surplus)),
        ("patterns", plan.IsAbsent ? null : Number(check.Patterns)),
        ("purchases", Rows(plan.Purchases.Select(Write))),
        ("cuts", Rows(plan.Cuts.Select(Write))),
        ("assemblies", Rows(plan.Assemblies.Select(Write))),
        ("shortages", plan.Shortages.Count == 0 ? null : Rows(plan.Shortages.Select(Write))),
        ("inventories", plan.IsAbsent ? null : Inventories(instance, check)),
        ("search", plan.Search is { } search ? Write(search) : null)) + "\n";

    /// <summary>Locked rows, which are written as a plan's are.</summary>
    public static string Write(LockedRows rows) => Block(
        ("purchases", rows.Purchases.Count == 0 ? null : Rows(rows.Purchases.Select(Write))),
        ("cuts", rows.Cuts.Count == 0 ? null : Rows(rows.Cuts.Select(Write))),
        ("assemblies", rows.Assemblies.Count == 0 ? null : Rows(rows.Assemblies.Select(Write))));

    private static string Write(Shortage row) => Row(
        ("period", Number(row.Period)),
        ("item", row.Item is null ? null : Text(row.Item)),
        ("product", row.Product is null ? null : Text(row.Product)),
        ("quantity", Number(row.Quantity)));

    private static string Write(Waste waste) => Row(
        ("length", Number(waste.Length)),
        ("lengthCut", Number(waste.LengthCut)),
        ("share", Real(waste.Share)),
        ("scrap", Number(waste.Scrap)),
        ("offcuts", Number(waste.Offcuts)),
        ("offcutLength", Number(waste.OffcutLength)),
        ("offcutsCut", waste.OffcutsCut == 0 ? null : Number(waste.OffcutsCut)));

    private static string Write(Surplus surplus) =>
        Row(("pieces", Number(surplus.Pieces)), ("length", Number(surplus.Length)), ("products", Number(surplus.Products)));

    private static string Write(Purchase row) =>
        Row(("period", Number(row.Period)), ("stock", Text(row.Stock)), ("quantity", Number(row.Quantity)));

    private static string Write(Cut row) => Row(
        ("period", Number(row.Period)),
        ("machine", Text(row.Machine)),
        ("stock", Text(row.Stock)),
        ("offcut", row.Offcut is { } length ? Number(length) : null),
        ("pieces", Counts(row.Pieces)),
        ("quantity", Number(row.Quantity)));

    private static string Write(AssemblyLot row) =>
        Row(("period", Number(row.Period)), ("product", Text(row.Product)), ("quantity", Number(row.Quantity)));

    private static string Inventories(Instance instance, PlanCheck check) => Block(
        ("stocks", Levels(instance.Stocks.Select(stock => stock.Name), check.StockInventory)),
        ("items", Levels(instance.Items.Select(item => item.Name), check.ItemInventory)),
        ("products", Levels(instance.Products.Select(product => product.Name), check.ProductInventory)));

    private static string Levels(IEnumerable<string> names, decimal[][] levels) =>
        Block(names.Select((name, e) => (name, (string?)Numbers(levels[e]))));

    private static string Write(SearchStatistics search) => Block(
        ("seconds", Real(search.Seconds)),
        ("firstPlanSeconds", Real(search.FirstPlanSeconds)),
        ("nodes", Number(search.Nodes)),
        ("threads", Number(search.Threads)),
        ("seed", Number(search.Seed)),
        ("stoppedBy", Text(Word(search.StoppedBy))),
        ("without", $"[{string.Join(", ", search.Without.Select(Text))}]"),
        ("rootBound", Real(search.RootBound)),
        ("rootBoundAfterCuts", Real(search.RootBoundAfterCuts)),
        ("columns", Number(search.Columns)),
        ("lpIterations", Number(search.LpIterations)),
        ("cuts", Row(search.Cuts.Select(family => (family.Key, (string?)Number(family.Value))))),
        ("components", Rows(search.Components.Select(Write))),
        ("history", Rows(search.History.Select(Write))));

    private static string Write(ComponentStatistics component) => Row(
        ("name", Text(component.Name)),
        ("calls", Number(component.Calls)),
        ("seconds", Real(component.Seconds)),
        ("plans", Number(component.Plans)),
        ("bounds", Number(component.Bounds)));

    private static string Write(SolveProgress point) => Row(
        ("seconds", Real(point.Seconds)),
        ("cost", Real(point.Cost)),
        ("lowerBound", Real(point.LowerBound)),
        ("nodes", Number(point.Nodes)),
        ("planBy", point.PlanBy is null ? null : Text(point.PlanBy)),
        ("boundBy", point.BoundBy is null ? null : Text(point.BoundBy)));
}
