namespace LotCut.Spreadsheets;

/// <summary>The names in a plan's tables that <see cref="PlanTables"/> writes and <see cref="PlanTableReader"/> looks for.</summary>
internal static class PlanLayout
{
    // Tables.
    public const string Summary = "summary", Purchases = "purchases", Cuts = "cuts", CutPieces = "cut pieces", Assemblies = "assemblies";
    public const string Shortages = "shortages";

    // Columns.
    public const string Period = "Period", Machine = "Machine", Pattern = "Pattern", Stock = "Stock", Item = "Item", Product = "Product";
    public const string Bars = "Bars", PerBar = "Per bar", Quantity = "Quantity", Figure = "Figure", Value = "Value";
    public const string Offcut = "Offcut";

    // Rows of the summary.
    public const string Instance = "Instance", Status = "Status", Cost = "Cost", LowerBound = "Lower bound";
}
