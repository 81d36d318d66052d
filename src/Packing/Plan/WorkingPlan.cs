namespace LotCut.Packing;

/// <summary>
/// A plan that is being made or changed: its runs, spare pieces, machine time and purchases. For one thread.
/// </summary>
/// <remarks>
/// Every search without an LP works on this, and it prices their moves with every field. Holding is linear in what is
/// cut, so a piece is charged to the horizon when it is cut, and a bar when it is bought; using either earns the rest
/// back. A move must cover the need for pieces by itself, with the help of <see cref="SpareOf"/>.
/// </remarks>
internal sealed class WorkingPlan
{
    private readonly WorkMeter _meter;
    private readonly Shift[][] _shifts;
    private readonly List<Shift> _pending = [];
    private readonly long[][] _spare;
    private readonly double _wastePerStep;
    private readonly double _perLongestBar;
    private double _startCost;
    private Score _change;
    private Score _proposed;
    private int _overrunShifts;

    /// <summary>A plan with these assemblies, in which nothing is bought or cut yet.</summary>
    public WorkingPlan(Problem problem, LotBook assemblies, WorkMeter meter)
    {
        _meter = meter;
        Problem = problem;
        Assemblies = assemblies;
        Purchasing = new Purchasing(problem, meter);
        Runs = Array.ConvertAll(problem.Materials, _ => new HashSet<Run>());
        _shifts = Array.ConvertAll(problem.Machines, machine => Periods.Select(t => new Shift(machine, t)).ToArray());
        _wastePerStep = problem.WasteCost * problem.LengthStep;
        _perLongestBar = 1.0 / Math.Max(1, problem.Saws.SelectMany(saws => saws).Max(saw => saw?.BarLength) ?? 0);
        double[][] used = Draft.Used(problem, assemblies.Lots);
        Needs = Array.ConvertAll(used, Draft.Needs);
        _spare = Array.ConvertAll(Needs, Lacking);
        _startCost = problem.Offset + assemblies.Cost() + CostOfInventories(used) + CostOfShortages();
        meter.Spend(8L * problem.Periods * (problem.Items.Length + problem.Stocks.Length + problem.Machines.Length));
    }

    public Problem Problem { get; }

    public LotBook Assemblies { get; }

    /// <summary>The pieces that fall due, by item and period.</summary>
    public long[][] Needs { get; }

    /// <summary>By material.</summary>
    public HashSet<Run>[] Runs { get; }

    public Purchasing Purchasing { get; }

    public PatternCounts Patterns { get; } = new();

    /// <summary>How it differs from the plan that it began as.</summary>
    public Score Change => _change with { Cost = _change.Cost + Purchasing.Change };

    /// <summary>What the checker would say, once all needs are cut and all bars bought.</summary>
    public double Cost => _startCost + Change.Cost;

    public bool HasOverrun => _overrunShifts > 0;

    public int RunCount => Runs.Sum(runs => runs.Count);

    private IEnumerable<int> Periods => Enumerable.Range(0, Problem.Periods);

    /// <param name="problem">The problem.</param>
    /// <param name="draft">Valid but for machine time.</param>
    /// <param name="meter">Counts the work of its moves.</param>
    public static WorkingPlan Of(Problem problem, Draft draft, WorkMeter meter)
    {
        problem = problem.For(draft);
        var plan = new WorkingPlan(problem, LotBook.Of(problem, draft.Assemblies, meter), meter);
        foreach ((StockAccount account, double[] lots) in plan.Purchasing.Accounts.Zip(draft.Purchases))
            plan.Purchasing.SetLots(account, lots);
        IEnumerable<Run> runs =
            draft.Cuts.Where(batch => batch.Pieces.Length > 0).Select(batch => Run.Of(problem, batch));
        foreach (IGrouping<ulong, Run> alike in runs.GroupBy(run => run.Key))
            plan.Replace([], [alike.First().WithBars(alike.Sum(run => run.Bars))]);
        plan._startCost = plan.Cost;
        plan._change = default;
        plan.Purchasing.Change = 0;
        return plan;
    }

    public Draft ToDraft() => new(
        Purchasing.FilledLots(),
        Assemblies.Lots,
        [.. Runs.SelectMany(runs => runs).Select(run => run.ToBatch())])
    {
        GivenUp = Problem.GivenUp,
    };

    /// <summary>The plan as it stands, with no claim about its cost.</summary>
    public Plan ToPlan() => PlanRows.Write(Problem, ToDraft());

    /// <summary>By period, the pieces cut so far less those needed so far.</summary>
    public long[] SpareOf(ItemData item) => _spare[item.Index];

    public Shift ShiftOf(Slot slot) => _shifts[slot.Saw.Machine][slot.Period];

    /// <summary>
    /// Cutting a bar and wasting all of it. Its pieces and its offcut earn their share of the waste back.
    /// </summary>
    public double CostOfCutting(Slot slot) => slot.Saw.CutCost[slot.Period] + (_wastePerStep * slot.Saw.BarLength);

    /// <summary>The score of what is left of one bar whose pieces leave so much room.</summary>
    public Score Remainder(Slot slot, long free)
    {
        long rest = Math.Max(0, free - slot.Saw.Kerf);
        double share = rest * _perLongestBar;
        var score = new Score { Scatter = share * (2 - share) };
        if (rest >= slot.Saw.MinOffcut)
            score.Cost = slot.Saw.OffcutCost[slot.Period] - (_wastePerStep * rest);
        else
            score.Scrap = rest;
        return score;
    }

    /// <summary>The score of a run's pieces and remainders, without its bars and its pattern.</summary>
    public Score ContentsOf(Run run)
    {
        Score bar = Remainder(run.Slot, run.Free);
        bar.Cost += run.Pieces.CostIn(run.Slot.Period);
        return default(Score).Plus(bar, run.Bars);
    }

    /// <summary>Forgets what has been proposed.</summary>
    public void Drop()
    {
        foreach (Shift shift in _pending)
            shift.Drop();
        _pending.Clear();
        Purchasing.Drop();
        _proposed = default;
    }

    /// <summary>Proposes more bars and patterns in a slot, or fewer, whatever is cut from them.</summary>
    public void Propose(Slot slot, long bars, int patterns, int piecesEach = 0)
    {
        _meter.Add(8);
        Shift shift = ShiftOf(slot);
        if (!shift.IsPending)
            _pending.Add(shift);
        shift.Propose(bars * slot.TicksOf(piecesEach), patterns);
        Purchasing.Propose(slot, bars);
        _proposed.Cost += bars * (CostOfCutting(slot) - Problem.Stocks[slot.Saw.Stock].HeldFrom[slot.Period]);
        _proposed.Length += (double)bars * slot.Saw.BarLength;
    }

    /// <summary>
    /// The change that the proposals would make. Its cost is infinite when they lack bars or add to the overrun.
    /// </summary>
    public Score PriceProposals()
    {
        Score change = ProposedCutting();
        bool overruns = change.Overrun > 0 && !HasOverrun;
        change.Cost += overruns ? double.PositiveInfinity : Purchasing.Price();
        return change;
    }

    /// <summary>
    /// The change that replacing runs, and buying for them, would make. <see cref="Book"/> may follow.
    /// </summary>
    public Score Price(List<Run> removed, List<Run> added)
    {
        Propose(removed, added);
        return added.TrueForAll(run => run.IsAllowed) ? PriceProposals() : new Score { Cost = double.PositiveInfinity };
    }

    /// <summary>Makes the move that was priced last.</summary>
    public void Book(List<Run> removed, List<Run> added)
    {
        _change += ProposedCutting();
        foreach (Run run in removed)
            Runs[run.Slot.Saw.Material].Remove(run);
        foreach (Run run in added)
        {
            Runs[run.Slot.Saw.Material].Add(run);
            Count(run, run.Bars);
        }

        foreach (Run run in removed)
            Count(run, -run.Bars);
        foreach (Shift shift in _pending)
        {
            _overrunShifts -= Math.Sign(shift.Score.Overrun);
            shift.Book();
            _overrunShifts += Math.Sign(shift.Score.Overrun);
        }

        Purchasing.Book();
        Drop();
    }

    /// <summary>Replaces runs whatever that costs, and leaves the purchases to the caller.</summary>
    public void Replace(List<Run> removed, List<Run> added)
    {
        Propose(removed, added);
        Book(removed, added);
    }

    private static long[] Lacking(long[] needs)
    {
        long[] spare = new long[needs.Length];
        for (int t = 0; t < spare.Length; t++)
            spare[t] = (t > 0 ? spare[t - 1] : 0) - needs[t];
        return spare;
    }

    private double CostOfInventories(double[][] used)
    {
        double cost = 0;
        for (int t = 0; t < Problem.Periods; t++)
        {
            foreach (ItemData item in Problem.Items)
                cost -= used[item.Index][t] * item.CostOfCutting(t);
            foreach (Lot stock in Problem.Stocks)
                cost -= stock.Demand[t] * stock.HeldFrom[t];
        }

        return cost;
    }

    private double CostOfShortages()
    {
        static double Cost(ShortageData? shortage, double[] units) =>
            units.Select((each, t) => each * (shortage?.Cost[t] ?? 0)).Sum();
        return Problem.GivenUp.OfItems.Sum(own => Cost(Problem.Items[own.Key].Shortage, own.Value))
            + Problem.GivenUp.OfProducts.Sum(own => Cost(Problem.Products[own.Key].Shortage, own.Value));
    }

    private Score ProposedCutting()
    {
        Score change = _proposed;
        foreach (Shift shift in _pending)
            change += shift.ProposedChange;
        return change;
    }

    private void Propose(List<Run> removed, List<Run> added)
    {
        Drop();
        foreach (Run run in added)
            Propose(run, 1);
        foreach (Run run in removed)
            Propose(run, -1);
        foreach (Run run in removed)
            Patterns.Add(run.PatternKey, run.Bars);
        foreach (Run run in added)
            Patterns.Add(run.PatternKey, -run.Bars);
    }

    private void Propose(Run run, int sign)
    {
        _meter.Add(16);
        long bars = sign * run.Bars;
        Propose(run.Slot, bars, Patterns.Add(run.PatternKey, bars), run.Pieces.Pieces);
        _proposed = _proposed.Plus(ContentsOf(run), sign);
    }

    private void Count(Run run, long bars)
    {
        Patterns.Add(run.PatternKey, bars);
        PieceSet pieces = run.Pieces;
        _meter.Add(20 + (pieces.Kinds.Length * (Problem.Periods - run.Slot.Period) / 4));
        for (int i = 0; i < pieces.Kinds.Length; i++)
            Sums.Add(SpareOf(pieces.Kinds[i]).AsSpan(run.Slot.Period), bars * pieces.Counts[i]);
    }
}
