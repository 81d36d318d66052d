namespace LotCut.Planning;

/// <summary>Moves an instance forward in time, once the first periods of its plan are past.</summary>
/// <remarks>
/// If they went as planned, the periods done, the purchases ordered in them and any plan for the next instance join
/// into a plan for the first, unless it cuts a new offcut. The surplus rule needs no memory of what was made: under
/// <c>none</c> the opening inventories fix how much of everything is still to be made.
/// </remarks>
internal static class Roller
{
    /// <summary>Carries inventories, deliveries, open demand, locks and kept offcuts past so many periods.</summary>
    /// <exception cref="InputException">The periods cannot have gone so, or none would be left.</exception>
    public static Rolled Roll(Instance instance, Plan plan, int done, RollOptions? options = null)
    {
        options ??= new RollOptions();
        EnsureRollable(instance, plan, done, options);

        var work = new PastWork(instance, plan, done, options);
        var deliveries = new Deliveries(instance, plan, done, options.Mishaps);
        var backlog = new Backlog(instance, plan, done, options.PlanFile);
        var past = new Replay(instance, done, options, work, deliveries, backlog);
        List<DemandLine> open = backlog.Open(past.Net);
        List<KeptOffcut> offcuts = Offcuts.Kept(instance, past.Cuts, options.MinOffcut, past.SpoiledOffcuts);

        Instance carried = WithInventories(After(instance, done, deliveries), past);
        carried = Backlog.MakeDue(deliveries.CarryInto(carried), open);
        (Instance stocked, var parents, var rack) = Offcuts.Add(carried, offcuts.Where(offcut => !offcut.IsGone));
        List<Cut> toCome = ToCome(plan.Cuts.Where(row => row.Quantity > 0), done);
        IReadOnlyList<Cut> cuts = toCome;
        if (instance.ReusesOffcuts)
            (stocked, cuts) = HandOver(instance, stocked, rack, toCome);
        Instance next = Offcuts.DropUsed(stocked);
        InstanceValidator.Validate(next, "the next instance");
        return new Rolled
        {
            Before = instance,
            Done = done,
            Next = next,
            WithOldStocks = carried,
            Offcuts = offcuts,
            CutsToCome = toCome,
            Parents = parents,
            Rest = Rest(next, plan, cuts, done, deliveries, backlog),
            Backlog = open,
            Past = new Plan { Cuts = past.Cuts, Assemblies = past.Assemblies },
            Consequences = past.Consequences,
        };
    }

    /// <summary>A plan with the name of an instance and its cost there.</summary>
    public static Plan Priced(Instance instance, Plan rows)
    {
        Plan plan = rows with { Instance = instance.Name, Status = PlanStatus.Feasible, Cost = null, LowerBound = 0 };
        return plan with { Cost = PlanChecker.CheckPartial(instance, plan).Cost };
    }

    private static void EnsureRollable(Instance instance, Plan plan, int done, RollOptions options)
    {
        if (done < 1 || done >= instance.Periods)
        {
            throw new InputException(null, "--done", instance.Periods == 1
                ? "the instance has one period, so nothing would be left to plan; add periods first"
                : $"must be from 1 to {instance.Periods - 1}, so that one of the {instance.Periods} periods "
                    + "is left to plan");
        }
        if (plan.IsAbsent)
            throw new InputException(options.PlanFile, null, "there is no plan here, so nothing was carried out");

        // Only a supplier can tell of a mishap before it happens.
        var ofThePlant = options.Mishaps.Where(mishap => mishap.Kind is not (MishapKind.Late or MishapKind.Short));
        if (ofThePlant.FirstOrDefault(mishap => mishap.Period > done) is { } early)
            throw early.Error($"{instance.NameOfPeriod(early.Period)} is not among the periods that are done");
    }

    /// <summary>
    /// The instance without its first periods. A locked purchase that is ordered by now is a lock no more.
    /// </summary>
    private static Instance After(Instance instance, int done, Deliveries deliveries)
    {
        LockedRows locked = instance.Locked;
        var orders = instance.Orders.Where(order => order.Period > done);
        return instance.MapLists(values => values.Skip(done)) with
        {
            Periods = instance.Periods - done,
            PeriodLabels = instance.PeriodLabels?.Skip(done).ToList(),
            Orders = [.. orders.Select(order => order with { Period = order.Period - done })],
            FrozenPeriods = Math.Max(0, instance.FrozenPeriods - done),
            Locked = new LockedRows
            {
                Purchases = ToCome(locked.Purchases.Where(row => !deliveries.IsOrdered(row)), done),
                Cuts = ToCome(locked.Cuts, done),
                Assemblies = ToCome(locked.Assemblies, done),
            },
        };
    }

    /// <summary>The locks and the cuts to come, on the stocks that their offcuts have become.</summary>
    private static (Instance Next, IReadOnlyList<Cut> Cuts) HandOver(
        Instance before, Instance next, List<RackedOffcut> rack, List<Cut> toCome)
    {
        HashSet<Cut> locked = new(next.Locked.Cuts, ReferenceEqualityComparer.Instance);
        IEnumerable<Cut> free = new LockedRows { Cuts = toCome }.Beyond(next.Locked).Cuts;
        var parts = new Handover(before, rack).Rename([.. next.Locked.Cuts, .. free]).ToList();
        List<Cut> locks = [.. parts.Where(each => locked.Contains(each.Row)).Select(each => each.Part)];
        LockedRows all = LockedRows.None.Plus(new LockedRows { Cuts = parts.ConvertAll(each => each.Part) });
        return (next with { Locked = next.Locked with { Cuts = locks } }, all.Cuts);
    }

    private static Instance WithInventories(Instance next, Replay past)
    {
        return next with
        {
            Stocks = [.. next.Stocks.Select(x => x with { InitialInventory = OnHand(Good.Stock(x.Name)) })],
            Items = [.. next.Items.Select(x => x with { InitialInventory = OnHand(Good.Item(x.Name)) })],
            Products = [.. next.Products.Select(x => x with { InitialInventory = OnHand(Good.Product(x.Name)) })],
        };

        decimal OnHand(Good good) => Math.Max(0, past.Net(good));
    }

    /// <summary>
    /// What is on order is no longer in it. What a partial plan left out is left out again, in period 1.
    /// </summary>
    private static Plan Rest(
        Instance next, Plan plan, IReadOnlyList<Cut> cuts, int done, Deliveries deliveries, Backlog backlog)
    {
        var stocks = next.Stocks.Select(stock => stock.Name).ToHashSet();
        var leftOut = backlog.LeftOut.Select(line => (Good: Good.Of(line), Period: 1, line.Quantity));
        var later = plan.Shortages.Where(row => row.Period > done)
            .Select(row => (Good: Good.Of(row), Period: row.Period - done, row.Quantity));
        var shortages = leftOut.Concat(later).GroupBy(row => (row.Good, row.Period), (key, rows) => new Shortage
        {
            Period = key.Period,
            Item = key.Good.Level == Level.Item ? key.Good.Name : null,
            Product = key.Good.Level == Level.Product ? key.Good.Name : null,
            Quantity = rows.Sum(row => row.Quantity),
        });
        return Priced(next, new Plan
        {
            Purchases = ToCome(plan.Purchases.Where(row => row.Quantity > 0 && !deliveries.IsOrdered(row)), done),
            Cuts = [.. cuts.Where(row => stocks.Contains(row.Stock))],
            Assemblies = ToCome(plan.Assemblies, done),
            Shortages = [.. shortages],
        });
    }

    private static List<Purchase> ToCome(IEnumerable<Purchase> rows, int done) =>
        [.. rows.Where(row => row.Period > done).Select(row => row with { Period = row.Period - done })];

    private static List<Cut> ToCome(IEnumerable<Cut> rows, int done) =>
        [.. rows.Where(row => row.Period > done).Select(row => row with { Period = row.Period - done })];

    private static List<AssemblyLot> ToCome(IEnumerable<AssemblyLot> rows, int done) =>
        [.. rows.Where(row => row.Period > done).Select(row => row with { Period = row.Period - done })];
}
