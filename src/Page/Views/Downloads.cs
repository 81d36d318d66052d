using LotCut.Documents;
using LotCut.Presentation;
using LotCut.Spreadsheets;

namespace LotCut.Serving;

/// <summary>What the command line writes, for the page to print or save.</summary>
internal static class Downloads
{
    private const string Workbook = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    private const string PlanTablesFile = "plan.xlsx", InstanceTablesFile = "instance.xlsx", RackFile = "rack.csv";

    public static IEnumerable<string> Names(Job job)
    {
        KeptPlan? plan = job.Sound();
        (string Name, bool IsThere)[] all =
        [
            (PlanTablesFile, plan is not null),
            (JobFiles.Plan, plan is not null),
            (InstanceTablesFile, job.Input.Instance is not null),
            (JobFiles.Instance, job.Input.Instance is not null),
            (RackFile, plan?.Instance.Periods == 1),
            (JobFiles.Happened, plan is not null && job.State.Ticks.Any(row => row.Miscut.Count > 0)),
        ];
        return all.Where(file => file.IsThere).Select(file => file.Name);
    }

    public static Answer Of(Job job, string name)
    {
        if (!Names(job).Contains(name))
            throw Refusal.Missing($"this job has no {Wording.Quote(name)}");
        Answer answer = name switch
        {
            PlanTablesFile => WorkbookOf(new PlanTables(Shop(job)).Tables(), name),
            InstanceTablesFile => WorkbookOf(ModelWriter.Tables(job.Input.Required()), name),
            JobFiles.Instance => Answer.Text("application/json", InstanceJson.ToJson(job.Input.Required())),
            JobFiles.Plan => new Answer("application/json", InputFile.ReadBytes(job.Files[name])),
            RackFile => Answer.Text("text/csv", TableFiles.CsvText(RackTable.Of(Shop(job)))),
            _ => new Answer("text/csv", Ticking.FileOf(job.State.Ticks, job.Accepted.Shop).Bytes),
        };
        return answer with { FileName = $"{job.Id}-{name}" };
    }

    public static Answer Print(Job job, PrintOptions options, int? period, bool isSaved)
    {
        ShopPlan shop = Shop(job);

        // A label comes before a number, and a week may be called 12 and be the third period.
        string? label = shop.Instance.PeriodLabels?.ElementAtOrDefault((period ?? 0) - 1);
        options = options with { Period = period is null ? null : label ?? $"{period}" };
        string kind = Printout.KindOf(options)?.Replace(' ', '-') ?? "report";
        return Answer.Text("text/html", new Printout(shop, options, file: null).Render()) with
        {
            Policy = Guard.PrintPolicy,
            FileName = isSaved ? $"{job.Id}-{kind}.html" : null,
        };
    }

    /// <summary>The notes and heats of an input that has been edited since need not be those of the plan.</summary>
    private static ShopPlan Shop(Job job)
    {
        KeptPlan kept = job.Accepted;
        if (job.IsPlanOutdated)
            return kept.Shop;
        LockedRows locks = kept.Instance.Locked.Plus(job.Input.Required().Locked.Beyond(kept.Instance.Locked));
        int frozen = Math.Max(kept.Instance.FrozenPeriods, job.Input.Required().FrozenPeriods);
        Instance locked = kept.Instance with { Locked = locks, FrozenPeriods = frozen };
        return new PlanDocuments(locked, kept.Plan) { Source = job.Input.Source }.Checked();
    }

    private static Answer WorkbookOf(IReadOnlyList<OutputTable> tables, string name)
    {
        using var bytes = new MemoryStream();
        WorkbookWriter.Write(bytes, tables, name);
        return new Answer(Workbook, bytes.ToArray());
    }
}
