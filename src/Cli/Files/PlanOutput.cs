using LotCut.Spreadsheets;

namespace LotCut.Cli;

/// <summary>Writes a plan to where <c>--out</c> says.</summary>
internal static class PlanOutput
{
    /// <summary>The help text of <c>--out</c>.</summary>
    public const string Description = "Write the plan to FILE.json, FILE.xlsx or a FOLDER/ of CSV files; - prints it alone, as JSON.";

    /// <summary>Refuses, ahead of the solve, a path that cannot be written or is one of <paramref name="others"/>.</summary>
    public static void Validate(string path, IEnumerable<string?> others) => TableOutput.Validate(path, PlanTables.Names, others);

    public static void Write(string path, Instance instance, Plan plan, Terminal terminal) =>
        TableOutput.Write(path, () => new PlanTables(instance, plan).Tables(), () => PlanJson.ToJson(instance, plan), terminal);
}
