namespace LotCut.Planning;

/// <summary>The rows of a plan to lock. Periods count from 1.</summary>
internal sealed record Locking
{
    /// <summary>All rows up to this period, in which nothing more may then be planned; 0 freezes none.</summary>
    public int Freeze { get; init; }

    /// <summary>All rows of these periods.</summary>
    public IReadOnlyList<int> Periods { get; init; } = [];

    /// <summary>The cuts of these machines in these periods.</summary>
    public IReadOnlyList<(int Period, string Machine)> Sheets { get; init; } = [];

    /// <summary>The purchases that must be ordered by this period; 0 locks none.</summary>
    public int OrderedBy { get; init; }

    /// <summary>The instance with those rows of a valid plan locked, beside the ones that are locked already.</summary>
    /// <remarks>A row that cuts an offcut brings with it the rows that leave that.</remarks>
    public Instance Apply(Instance instance, Plan plan)
    {
        var leadTimes = instance.Stocks.ToDictionary(stock => stock.Name, stock => stock.LeadTime);
        bool IsWhole(int period) => period <= Freeze || Periods.Contains(period);
        bool IsPlaced(Purchase row) => row.Period - leadTimes[row.Stock] <= OrderedBy;
        var chosen = new LockedRows
        {
            Purchases = [.. plan.Purchases.Where(row => IsWhole(row.Period) || IsPlaced(row))],
            Cuts = [.. plan.Cuts.Where(row => IsWhole(row.Period) || Sheets.Contains((row.Period, row.Machine)))],
            Assemblies = [.. plan.Assemblies.Where(row => IsWhole(row.Period))],
        };
        return instance with
        {
            Locked = WithSources(instance, instance.Locked.Plus(chosen.Beyond(instance.Locked)), plan),
            FrozenPeriods = Math.Max(instance.FrozenPeriods, Freeze),
        };
    }

    private static LockedRows WithSources(Instance instance, LockedRows locked, Plan plan)
    {
        var remainders = new Remainders(instance);
        while (remainders.Unsupplied(locked.Cuts) is [Cut lacking, ..])
        {
            Cut? source = plan.Rows().Beyond(locked).Cuts
                .LastOrDefault(row => row.Period < lacking.Period && remainders.Left(row) == Remainders.Taken(lacking));
            if (source is null)
                break;
            Cut needed = source with { Quantity = Math.Min(source.Quantity, lacking.Quantity) };
            locked = locked.Plus(new LockedRows { Cuts = [needed] });
        }
        return locked;
    }
}
