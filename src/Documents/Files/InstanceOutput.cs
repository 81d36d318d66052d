using LotCut.Spreadsheets;

namespace LotCut.Documents;

/// <summary>Writes an instance as JSON, a workbook or a folder of CSV files, by the name of the output.</summary>
internal static class InstanceOutput
{
    /// <summary>Refuses a path that cannot be written or is one of <paramref name="others"/>.</summary>
    public static void Validate(string path, IEnumerable<string?> others) =>
        TableOutput.Validate(path, Enum.GetValues<TableKind>().Select(TableNames.Name), others);

    public static void Write(string path, Instance instance, TextWriter standardOutput)
    {
        if (TableOutput.TakesTables(path))
            TableOutput.Write(path, ModelWriter.Tables(instance));
        else
            OutputGuard.Write(path, InstanceJson.ToJson(instance), standardOutput);
    }
}
