using LotCut.Documents;
using LotCut.Spreadsheets;

namespace LotCut;

/// <summary>An instance as read from a cut list, a workbook or a folder of CSV files, with what was decided in reading it. Immutable.</summary>
public sealed class Spreadsheet
{
    internal Spreadsheet(SheetJob job) => Job = job;

    /// <summary>What was read.</summary>
    public Instance Instance => Job.Instance;

    /// <summary>What may be wrong and what was left out. Show these to whoever acts on the plan.</summary>
    public IReadOnlyList<string> Doubts => Job.Reading.Doubts;

    /// <summary>How much was read, how each column was taken, and what else was decided.</summary>
    public IReadOnlyList<string> Notes => [Job.Summary, .. Job.Reading.ColumnLines, .. Job.Reading.Remarks];

    internal SheetJob Job { get; }

    /// <summary>Reads a cut list or a whole model.</summary>
    /// <exception cref="InputException">Something cannot be read, or can be read in two ways.</exception>
    public static Spreadsheet Load(string path, SpreadsheetOptions? options = null)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        return new Spreadsheet(SpreadsheetReader.Read(path, (options ?? new SpreadsheetOptions()).ForReader()));
    }

    /// <summary>Reads a plan back from the tables that <see cref="PlanDocuments.SaveTables"/> wrote. It is not checked.</summary>
    /// <exception cref="InputException">The tables cannot be read, or are not a plan.</exception>
    public static Plan LoadPlan(Instance instance, string path)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        InstanceValidator.Validate(instance);
        return PlanTableReader.Read(path, instance);
    }

    /// <summary>Writes an instance as a workbook (<c>.xlsx</c>), or as CSV files where the path is a folder or ends in a slash.</summary>
    /// <exception cref="InputException">The instance is not valid, or the path cannot be written.</exception>
    public static void Save(Instance instance, string path)
    {
        InstanceValidator.Validate(instance);
        TableOutput.Write(path, ModelWriter.Tables(instance));
    }
}
