namespace LotCut.Packing;

/// <summary>
/// Builds plans with no LP. They state no cost: the caller checks them. The same seed gives the same plans.
/// </summary>
internal static class FirstPlan
{
    /// <summary>Lazily, the quickest plan found and then ever cheaper ones. There may be none.</summary>
    /// <exception cref="OperationCanceledException">The search was cancelled.</exception>
    public static IEnumerable<Plan> Attempts(Problem problem, Random random, WorkMeter meter)
    {
        IEnumerable<Problem> problems =
            problem.Source.AllowsShortages() ? new ShortageSearch(problem).Attempts(random, meter) : [problem];
        FirstSearch? search = problems
            .Select(served => new FirstSearch(served, random, meter))
            .FirstOrDefault(attempt => attempt.FindPlan());
        if (search is null)
            yield break;
        yield return search.Plan;
        foreach (bool _ in search.ImproveLots().Where(isCheaper => isCheaper))
            yield return search.Plan;
        while (search.ImproveCuts())
            yield return search.Plan;
    }

    /// <summary>The same for lots that are given by product and period. They are mended where they do not fit.</summary>
    /// <exception cref="OperationCanceledException">The search was cancelled.</exception>
    public static IEnumerable<Plan> ForLots(Problem problem, double[][] lots, Random random, WorkMeter meter)
    {
        var search = new FirstSearch(problem, random, meter);
        if (!search.FindPlan(LotBook.Of(problem, lots, meter)))
            yield break;
        yield return search.Plan;
        while (search.ImproveCuts())
            yield return search.Plan;
    }

    /// <summary>A plan that is valid but for machine time, which annealing may then make up for; or null.</summary>
    /// <exception cref="OperationCanceledException">The search was cancelled.</exception>
    public static Plan? Overrunning(Problem problem, Random random, WorkMeter meter)
    {
        if (!problem.Machines.Any(machine => machine.CapacityTicks.Any(double.IsFinite)))
            return null;
        double barPrice = problem.Stocks.Select(stock => stock.UnitCost.Max()).DefaultIfEmpty().Max();
        Problem loose = problem with
        {
            Machines = Array.ConvertAll(problem.Machines, machine => WithEndlessOvertime(machine, barPrice)),
        };
        var search = new FirstSearch(loose, random, meter);
        return search.FindPlan() ? search.Plan : null;
    }

    /// <summary>
    /// A bar's time then costs about as much as the bar. A machine that cannot work in a period still cannot.
    /// </summary>
    private static MachineData WithEndlessOvertime(MachineData machine, double barPrice)
    {
        double barTime =
            machine.BarTime.Select(times => times.DefaultIfEmpty().Max()).Append(machine.PatternTime.Max()).Max();
        barTime += machine.PieceTime.Max();
        double price = barTime > 0 ? (1 + barPrice) / barTime : 0;
        return machine with
        {
            OvertimeTicks = Array.ConvertAll(machine.Room, room => room > 0 ? double.PositiveInfinity : 0),
            OvertimeCost = Array.ConvertAll(machine.OvertimeCost, cost => cost + price),
        };
    }
}
