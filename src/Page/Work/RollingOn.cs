using LotCut.Documents;
using LotCut.Planning;
using LotCut.Spreadsheets;

namespace LotCut.Serving;

/// <summary>One roll of a job: what <c>lotcut roll</c> writes becomes the job's next input.</summary>
internal sealed class RollingOn(Job job, RollRequest request) : IDisposable
{
    private readonly StringWriter _log = new();

    public static RolledView Of(Job job, RollRequest request)
    {
        using var roll = new RollingOn(job, request);
        return roll.Run();
    }

    public void Dispose() => _log.Dispose();

    private RolledView Run()
    {
        Validate();
        OutputTable happened =
            new TickedBars(job.State.Ticks).Happened(job.Accepted.Shop, request.Done, request.Unticked == "cut");
        var happenedFile = JobFiles.Text(JobFiles.Happened, TableFiles.CsvText(happened));
        string scratch = Directory.CreateDirectory(Drafts.In(job.Files.Folder)).FullName;
        try
        {
            string happenedPath = Path.Combine(scratch, happenedFile.Name);
            File.WriteAllBytes(happenedPath, happenedFile.Bytes);
            Instance instance = WithoutLocksCutAhead(job.Input.Required());
            SheetJob? source = TablesOf(instance, scratch);
            Rolled rolled = new RollJob(instance, job.Accepted.Plan, request.Done)
            {
                Happened = happened.Rows.Count > 0 ? happenedPath : null,
                KeepHorizon = request.KeepHorizon,
            }.Run();

            string name = Path.GetFileNameWithoutExtension(job.Input.Path) + (job.Input.IsJson ? ".json" : ".xlsx");
            string written = Path.Combine(Directory.CreateDirectory(Path.Combine(scratch, "next")).FullName, name);
            (Instance next, Plan rest) = Write(written, rolled, source);
            DoneBars bars = Bars();
            if (!request.Preview)
                Save(written, PlanJson.ToJson(next, rest), happenedFile);
            string summary = RollJob.Describe(next, rolled.Backlog);
            return new RolledView(JobViews.Of(job), bars, summary, rolled.Consequences, Checks(written));
        }
        finally
        {
            Directory.Delete(scratch, recursive: true);
        }
    }

    private void Validate()
    {
        job.Expect(request.Revision);
        if (request.TickRevision != job.State.TickRevision)
            throw Refusal.Stale("bars were ticked elsewhere; look again at what is done");
        if (request.Unticked is not ("cut" or "notCut"))
            throw Refusal.Input("say whether the bars with no tick were cut or not");
        int periods = job.Accepted.Instance.Periods;
        if (request.Done < 1 || request.Done > periods)
            throw Refusal.Input($"the periods that are done are a number from 1 to {periods}");
        if (request.Done == periods && !request.KeepHorizon)
            throw Refusal.Input("no period would be left to plan; add new periods at the end");
        if (job.IsPlanOutdated)
            throw Refusal.Input("the input has changed since this plan was made; solve again, and then roll on");
        if (job.State.Ticks.Any(row => !job.Accepted.Ids.ContainsKey(row.Key())))
            throw Refusal.Input("bars are ticked that this plan does not have; solve again, and then roll on");
    }

    /// <summary>A later bar that is cut already must not be cut again for its lock.</summary>
    private Instance WithoutLocksCutAhead(Instance instance)
    {
        LockedRows ahead = new TickedBars(job.State.Ticks).Rows.In(request.Done + 1, instance.Periods);
        return ahead.Count == 0 ? instance : instance with { Locked = instance.Locked.Beyond(ahead) };
    }

    /// <summary>The user's tables, with the orders and locks entered that were added on the page.</summary>
    private SheetJob? TablesOf(Instance instance, string scratch)
    {
        SheetJob? source = job.Input.Source?.Job;
        if (source?.Model is not { Tables.List: null } || ReferenceEquals(instance, source.Instance))
            return source;
        try
        {
            string path = Path.Combine(scratch, $"{Path.GetFileNameWithoutExtension(job.Input.Path)}.xlsx");
            TableOutput.Write(path, AmendedTables.Of(source, job.Input.Options, instance, path));
            return SpreadsheetReader.Read(path, job.Input.Options with { KeepsTables = true });
        }
        catch (InputException fault)
        {
            _log.WriteLine($"Your own tables could not take the new orders and locks: {fault.Cause}");
            _log.WriteLine("The next input has the layout of the template, without your own columns.");
            return null;
        }
    }

    /// <summary>What is left of a cut list gets only the tables of the template that hold something.</summary>
    /// <remarks>In the user's own tables, its quantities and counts would hold for the new period too.</remarks>
    private (Instance Next, Plan Remaining) Write(string path, Rolled rolled, SheetJob? source)
    {
        if (job.Input.IsJson || !RollJob.IsCutList(job.Accepted.Instance))
            return new OwnTablesOutput(source, job.Input.Options, TextWriter.Null, _log).WriteRolled(path, rolled);
        ReadingNotes reading = job.Input.Source!.Job.Reading;
        if (reading.Lots.IsTraced || reading.Columns.Any(column => column.Use is null))
            _log.WriteLine("The next input lacks your columns that play no part in the plan, such as heats.");
        var tables = ModelWriter.Tables(rolled.Next).Where(table => table.Name != TableKind.Help.Name());
        TableOutput.Write(path, [.. tables.Where(table => table.Rows.Count > 0)]);
        return (rolled.Next, rolled.Rest);
    }

    private void Save(string written, string rest, (string, byte[]) happened)
    {
        JobState state = job.State;
        var upload = new UploadedFile(Path.GetFileName(written), File.ReadAllBytes(written));
        string input = new Uploads(state.Name, [upload], new ReadOptions())
            .Write(job.Files.Folder, JobFiles.InputFolder(state.Revision + 1));
        JobState next = JobState.New(state.Name, input, new ReadOptions()) with
        {
            TickRevision = state.TickRevision + 1,
            HasRest = true,
        };
        _ = new JobInput(job.Files, next).Required();
        job.Files.KeepHistory($"{state.Revision}-rolled", happened);
        job.ChangeInput(next, JobFiles.Text(JobFiles.Rest, rest));
    }

    private DoneBars Bars()
    {
        List<TickedRow> ticks = [.. job.State.Ticks];
        long planned = job.Accepted.Rows.Where(row => row.Period <= request.Done).Sum(row => row.Quantity);
        long ticked = ticks.Where(row => row.Row.Period <= request.Done).Sum(row => row.Count());
        return new DoneBars(ticks.Sum(row => row.Cut.Count), ticks.Sum(row => row.Miscut.Count), planned - ticked);
    }

    private List<string> Checks(string written) =>
    [
        .. _log.ToString().Split(Environment.NewLine, StringSplitOptions.RemoveEmptyEntries)
            .Select(line => job.Files.Plain(line.Replace(written, "the next input").Replace("Check: ", "")))
            .Select(line => char.ToUpperInvariant(line[0]) + line[1..]),
    ];
}
