namespace LotCut.Serving;

/// <summary>A job in brief, and the names that its forms offer.</summary>
internal static class JobViews
{
    public static JobView Of(Job job)
    {
        JobState state = job.State;
        Instance? instance = job.Input.Instance;
        LockedRows locked = instance?.Locked ?? state.Locks?.Rows ?? LockedRows.None;
        int frozen = instance?.FrozenPeriods ?? state.Locks?.FrozenPeriods ?? 0;
        return new JobView(
            job.Id,
            state.Name,
            state.Revision,
            state.TickRevision,
            IsReadable: instance is not null,
            state.Plan,
            job.IsPlanOutdated,
            HasProposal: state.Proposal is not null,
            IsSolving: job.Run is not null,
            state.HasRun,
            [.. state.Amendments.Select(amendment => amendment.ToString())],
            new LockCounts(
                locked.Purchases.Count, locked.Cuts.Sum(row => row.Quantity), locked.Assemblies.Count, frozen),
            [.. Downloads.Names(job)],
            job.Files.Folder);
    }

    public static ChoicesView Choices(Job job)
    {
        Instance instance = job.Input.Required();
        var orders = instance.Orders.GroupBy(line => line.Name);
        return new ChoicesView(
            Periods(instance),
            [.. instance.Machines.Select(machine => machine.Name)],
            [.. instance.Products.Select(product => product.Name)],
            [.. instance.Items.Select(item => item.Name)],
            [.. orders.Select(lines => new OrderDue(lines.Key, lines.Max(line => line.Period)))]);
    }

    public static IReadOnlyList<string> Periods(Instance instance) =>
        instance.PeriodLabels ?? [.. Enumerable.Range(1, instance.Periods).Select(period => $"Period {period}")];
}
