namespace LotCut.Serving;

/// <summary>One job, as its files have it. A change is on the disk before it is in memory.</summary>
/// <remarks>Its members are for the work that <see cref="Use"/> is given, but for those that take the lock.</remarks>
internal sealed class Job(JobFiles files)
{
    private readonly Lock _gate = new();
    private string? _stamp;
    private JobState? _state;
    private JobInput? _input;
    private KeptPlan? _accepted;
    private RunView? _failed;

    public JobFiles Files => files;

    public string Id => Path.GetFileName(files.Folder);

    public JobState State => _state!;

    public JobInput Input => _input ??= new JobInput(files, State);

    /// <summary>The solve that is running.</summary>
    public SolveRun? Run { get; set; }

    public KeptPlan Accepted => _accepted ??= State.Plan is null
        ? throw Refusal.Missing("there is no plan yet")
        : new KeptPlan(files[JobFiles.PlanInstance], files[JobFiles.Plan]);

    /// <summary>Whether the accepted plan was made for another input, or its files have been spoiled.</summary>
    public bool IsPlanOutdated => State.Plan is not null && Sound()?.IsFor(Input) != true;

    /// <summary>Does some work while nothing else does, on the files as they are now.</summary>
    public T Use<T>(Func<Job, T> work)
    {
        lock (_gate)
        {
            try
            {
                Refresh();
                return work(this);
            }
            catch (InputException error)
            {
                throw new InputException(null, null, files.Plain(error.Message), error);
            }
        }
    }

    /// <summary>Null for a folder that is no job. A job that is damaged is listed, and says so when opened.</summary>
    public JobEntry? Entry()
    {
        lock (_gate)
        {
            try
            {
                JobState state = _state ?? files.Load();
                return new JobEntry(Id, state.Name, state.Changed, state.Plan is not null, Run is not null);
            }
            catch (Exception error)
                when (error is Refusal or InputException or IOException or UnauthorizedAccessException)
            {
                return File.Exists(Path.Combine(files.Folder, JobFiles.State))
                    ? new JobEntry(Id, Id, Directory.GetLastWriteTimeUtc(files.Folder), false, false)
                    : null;
            }
        }
    }

    /// <summary>The accepted plan, unless there is none or its files have been spoiled.</summary>
    public KeptPlan? Sound()
    {
        try
        {
            return State.Plan is null ? null : Accepted;
        }
        catch (InputException)
        {
            return null;
        }
    }

    /// <summary>Ends a solve that has failed. The disk may be the cause, so this writes nothing.</summary>
    public void Fail(RunView run)
    {
        lock (_gate)
        {
            Run = null;
            _failed = run;
        }
    }

    public RunView RunView() => Run?.View() ?? _failed
        ?? (State.HasRun ? files.Read<RunView>(JobFiles.Run) : throw Refusal.Missing("nothing has been solved yet"));

    /// <summary>Refuses a change from a tab that has not seen the last one, or while a solve is running.</summary>
    public void Expect(int revision)
    {
        if (Run is not null)
            throw Refusal.Busy("this job is being solved; stop that, or wait for it");
        if (revision != State.Revision)
            throw Refusal.Stale("this job was changed elsewhere; look at it again, and then repeat your change");
    }

    /// <summary>Saves a change to what is read. A proposal and the last solve were of the old input, and go.</summary>
    public void ChangeInput(JobState next, params (string Name, byte[] Bytes)[] more)
    {
        var input = new JobInput(files, next);
        if (input.IsAtOdds && !Input.IsAtOdds)
        {
            throw Refusal.Input("this does not fit the locks, rush orders or moved dates, so take those back first: "
                + input.Error!.Message);
        }
        if (input.Instance is { } instance)
            more = [.. more, JobFiles.Text(JobFiles.Instance, InstanceJson.ToJson(instance))];
        Save(next with { Proposal = null, HasRun = Array.Exists(more, file => file.Name == JobFiles.Run) }, more);
        _input = input;
        files.Delete(input.Instance is null, JobFiles.Instance);
        _stamp = files.Stamp();
    }

    /// <summary>Saves a change that leaves the input as it reads.</summary>
    public void Save(JobState next, params (string Name, byte[] Bytes)[] more)
    {
        Write(next with { Revision = State.Revision + 1 }, more);
        _failed = null;
    }

    public void SaveTicks(JobState next, params (string Name, byte[] Bytes)[] more) =>
        Write(next with { TickRevision = State.TickRevision + 1 }, more);

    private void Write(JobState next, (string Name, byte[] Bytes)[] more)
    {
        next = next with { Changed = DateTime.UtcNow };
        _stamp = null;
        files.Save(next, more);
        _state = next;
        if (next.Plan is null || Array.Exists(more, file => file.Name == JobFiles.PlanInstance))
            _accepted = null;
        _stamp = files.Stamp();
    }

    /// <summary>What another program has changed is read again, and open tabs learn of it by the revision.</summary>
    private void Refresh()
    {
        if (!Directory.Exists(files.Folder))
            throw Refusal.Missing($"there is no job {Wording.Quote(Id)}");
        if (_stamp is not null && files.Stamp() == _stamp)
            return;
        JobState found = files.Load();
        if (_state is { } known && known.Revision >= found.Revision)
        {
            int revision = known.Revision + 1;
            found = found with { Revision = revision, Plan = found.Plan is null ? null : revision };
        }
        (_state, _input, _accepted) = (found, null, null);
        _stamp = files.Stamp();
    }
}
