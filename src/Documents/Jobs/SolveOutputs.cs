using LotCut.Presentation;
using LotCut.Spreadsheets;

namespace LotCut.Documents;

/// <summary>All that one job writes: the plan in any number of forms, the report, and the rack.</summary>
internal sealed class SolveOutputs(JobOptions job)
{
    /// <summary>
    /// About the seconds for each row of a plan on a slow core: to check and sum it up, and to write it in one form.
    /// </summary>
    private const double SecondsToCheck = 5e-6, SecondsAsJson = 2e-6;
    private const double SecondsAsTables = 11e-6, SecondsAsReport = 12e-6;

    /// <summary>
    /// An order has a row in each of three tables. An inventory in one period is a fraction of a row.
    /// </summary>
    private const double RowsPerOrder = 2.5, RowsPerInventory = 0.15;

    private const string Dash = OutputGuard.StandardOutput;

    private readonly TextWriter _standardOutput = job.StandardOutput ?? TextWriter.Null;

    /// <summary>Refuses, before any work, an output that cannot be written, or is another output or an input.</summary>
    public void Validate(IEnumerable<string> inputs)
    {
        if (job.UsesStandardOutput && job.StandardOutput is null)
            throw new InputException(null, LastToPrint(), "the job has no StandardOutput to print to; name a file");
        if (job.Outputs.Count(path => path == Dash) > 1)
            throw new InputException(null, LastToPrint(), "the plan goes to standard output already; name a file");
        List<string?> taken = [.. inputs];
        foreach (string plan in job.Plans)
        {
            PlanOutput.Validate(plan, taken);
            taken.AddRange(PlanOutput.Paths(plan));
        }

        OutputGuard.EnsureWritable(job.Report, taken);
        OutputGuard.EnsureWritable(job.Rack, [.. taken, job.Report]);
        if (job.Rack is not (null or Dash) && Path.GetExtension(job.Rack).ToLowerInvariant() is not (".csv" or ".xlsx"))
        {
            throw new InputException(
                job.Rack, null, "the rack is one table, for --stock to read; name a .csv or an .xlsx file");
        }
    }

    public void EnsureSuits(Instance instance)
    {
        if (job.Rack is not null && instance.Periods > 1)
        {
            throw new InputException(
                null,
                "--rack",
                "this is for a job of one period; lotcut roll carries the rack of a longer plan forward");
        }
    }

    /// <summary>The time to keep back to check and write a plan of this size.</summary>
    public TimeSpan TimeToWrite(Instance instance, Plan plan)
    {
        double entries = instance.Stocks.Count + instance.Items.Count + instance.Products.Count;
        double rows = plan.Cuts.Sum(cut => 1.0 + cut.Pieces.Count) + plan.Assemblies.Count + plan.Purchases.Count;
        rows += RowsPerOrder * instance.Orders.Count + RowsPerInventory * entries * instance.Periods;
        double seconds = SecondsToCheck + (job.Report is null ? 0 : SecondsAsReport);
        seconds += job.Plans.Sum(path => TableOutput.TakesTables(path) ? SecondsAsTables : SecondsAsJson);
        return TimeSpan.FromSeconds(rows * seconds);
    }

    /// <summary>
    /// Writes each output, whatever became of the others, and returns the failures. A plan that no file took is
    /// printed, where there is a standard output.
    /// </summary>
    public List<InputException> Write(ShopPlan shop)
    {
        List<InputException> failures = [];
        foreach (string path in job.Plans)
            Attempt(() => PlanOutput.Write(path, shop, _standardOutput));
        bool isLost = job.Plans.Count > 0 && failures.Count == job.Plans.Count && !job.Plans.Contains(Dash);
        if (isLost && job.StandardOutput is not null)
        {
            job.Log.WriteLine("The plan could not be saved, so it goes to standard output.");
            Attempt(() => PlanOutput.Write(Dash, shop, _standardOutput));
        }

        if (job.Report is { } report && !(isLost && report == Dash))
            Attempt(() => PlanOutput.WriteReport(report, shop, _standardOutput, job.Log));
        if (job.Rack is { } rack && !(isLost && rack == Dash))
            Attempt(() => WriteRack(rack, shop));
        return failures;

        void Attempt(Action write)
        {
            try
            {
                write();
            }
            catch (InputException failure)
            {
                failures.Add(failure);
            }
        }
    }

    private void WriteRack(string path, ShopPlan shop)
    {
        if (shop.Plan.IsAbsent)
        {
            job.Log.WriteLine($"With no plan nothing is cut, so {Wording.Printable(path)} is not written");
            return;
        }

        OutputTable table = RackTable.Of(shop);
        if (TableFiles.IsWorkbook(path))
            TableFiles.WriteWorkbook(path, [table]);
        else
            OutputGuard.Write(path, TableFiles.CsvText(table), _standardOutput);
        string hint = shop.KeepsOffcuts ? "" : "; --min-offcut would add offcuts to it";
        if (path != Dash)
            job.Log.WriteLine($"Wrote the rack to {Wording.Printable(path)}{hint}");
    }

    private string LastToPrint() => job switch
    {
        { Rack: Dash } => "--rack",
        { Report: Dash } => "--report",
        _ => "--out",
    };
}
