using LotCut.Spreadsheets;

namespace LotCut.Documents;

/// <summary>Reads a plan in any form that a job writes: JSON, a workbook or a folder of CSV files.</summary>
internal static class PlanInput
{
    /// <summary>
    /// Reads a plan. A row that no plan can hold, such as half a cut, is bad input, unless <paramref name="broken"/>
    /// collects it.
    /// </summary>
    /// <exception cref="InputException">The file cannot be read, or is not a plan.</exception>
    public static Plan Load(string path, Instance instance, List<string>? broken = null) =>
        SheetFiles.IsSpreadsheet(path)
            ? PlanTableReader.Read(path, instance, broken)
            : PlanReader.Read(InputFile.ReadText(path), path, broken);

    /// <summary>Every file that <see cref="Load"/> may read, so that no output overwrites one.</summary>
    public static IEnumerable<string> Paths(string? path) => path is null ? [] : PlanOutput.Paths(path);
}
