namespace LotCut;

/// <summary>Reads and writes the format <c>lotcut-plan/1</c>. Thread-safe.</summary>
public static class PlanJson
{
    internal const string Format = "lotcut-plan/1";

    /// <summary>Reads a file. Fields that <see cref="Plan"/> does not hold are passed over; <see cref="PlanChecker"/> judges the rest.</summary>
    /// <exception cref="InputException">The file cannot be read, or is not a plan.</exception>
    public static Plan Load(string path) => PlanReader.Read(InputFile.ReadText(path), path);

    /// <summary>Reads JSON text.</summary>
    /// <exception cref="InputException">The text is not a plan.</exception>
    public static Plan Parse(string text) => PlanReader.Read(text, null);

    /// <summary>Writes a file, whole or not at all.</summary>
    /// <exception cref="InputException">The instance is not valid, or the file cannot be written.</exception>
    public static void Save(Instance instance, Plan plan, string path) => AtomicFile.WriteText(path, ToJson(instance, plan));

    /// <summary>The JSON text, a row to a line, with the gap, cost by kind, waste, surplus, inventories and search statistics.</summary>
    /// <exception cref="InputException">The instance is not valid.</exception>
    public static string ToJson(Instance instance, Plan plan) =>
        PlanWriter.Write(instance, plan, PlanChecker.CheckPartial(instance, plan));
}
