namespace LotCut.Cli;

/// <summary>Writes a plan to where <c>--out</c> says.</summary>
internal static class PlanOutput
{
    /// <summary>The help text of <c>--out</c>.</summary>
    public const string Description = "Write the plan to this JSON file; - prints it alone.";

    /// <summary>Refuses, ahead of the solve, a path that cannot be written or is one of <paramref name="others"/>.</summary>
    public static void Validate(string path, IEnumerable<string?> others) => OutputGuard.EnsureWritable(path, others);

    public static void Write(string path, Instance instance, Plan plan, Terminal terminal) =>
        OutputGuard.Write(path, PlanJson.ToJson(instance, plan), terminal);
}
