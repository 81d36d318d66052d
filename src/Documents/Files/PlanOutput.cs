using LotCut.Presentation;
using LotCut.Reports;
using LotCut.Spreadsheets;

namespace LotCut.Documents;

/// <summary>Writes a plan as JSON, a workbook or a folder of CSV files, by the output's name, or as a report.</summary>
internal static class PlanOutput
{
    /// <summary>Refuses a path that cannot be written or is one of <paramref name="others"/>.</summary>
    public static void Validate(string path, IEnumerable<string?> others) =>
        TableOutput.Validate(path, PlanTables.Names, others);

    /// <summary>The path, and for a folder each file that a plan may put in it.</summary>
    public static IEnumerable<string> Paths(string path) => TableOutput.IsFolder(path)
        ? [path, .. PlanTables.Names.Select(table => TableFiles.FileOf(path, table))]
        : [path];

    public static void Write(string path, ShopPlan shop, TextWriter standardOutput)
    {
        if (TableOutput.TakesTables(path))
            WriteTables(path, shop);
        else
            OutputGuard.Write(path, PlanWriter.Write(shop.Instance, shop.Plan, shop.Check), standardOutput);
    }

    public static void WriteTables(string path, ShopPlan shop)
    {
        var tables = new PlanTables(shop);
        TableOutput.Write(path, TableFiles.IsFolder(path) ? tables.TablesFor(path) : tables.Tables());
    }

    public static void WriteReport(string path, ShopPlan shop, TextWriter standardOutput, TextWriter log) =>
        WritePage(path, PlanReport.Render(shop), "report", standardOutput, log);

    public static void WritePage(string path, string page, string kind, TextWriter standardOutput, TextWriter log)
    {
        OutputGuard.Write(path, page, standardOutput);
        if (path != OutputGuard.StandardOutput)
            log.WriteLine($"Wrote the {kind} to {Wording.Printable(path)}");
    }
}
