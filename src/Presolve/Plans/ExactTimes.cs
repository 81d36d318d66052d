namespace LotCut.Presolve;

/// <summary>Answers in the checker's decimals what the doubles of a problem are too coarse for.</summary>
internal static class ExactTimes
{
    /// <summary>
    /// Whether so many patterns, pieces, and bars of each stock take more time than a machine has in a period.
    /// </summary>
    public static bool OverloadMachine(
        Problem problem, int m, int t, double patterns, double pieces, IEnumerable<Component> bars)
    {
        Machine machine = problem.Source.Machines[m];
        decimal load = machine.SetupTime[t] + ((decimal)patterns * machine.PatternTime[t]);
        load += (decimal)pieces * machine.PieceTime[t];
        foreach ((int stock, double count) in bars)
            load += (decimal)count * machine.CutTime[problem.Stocks[stock].Name][t];
        return load > machine.Capacity?[t] + machine.OvertimeLimit[t];
    }

    /// <summary>Whether these lots take more time than their level has in a period.</summary>
    public static bool OverloadLevel(Problem problem, Level level, int t, IEnumerable<Component> lots)
    {
        Instance instance = problem.Source;
        if (level.Centre is { } centre)
        {
            decimal Time(string product, decimal units) => WorkCentres.SetupTime(instance, centre, product)[t]
                + (units * centre.UnitTime.GetValueOrDefault(product));
            decimal time = lots.Sum(lot => Time(level.Lots[lot.Index].Name, (decimal)lot.Count));
            return !level.IsSoft && time > centre.Capacity?[t];
        }

        bool buys = ReferenceEquals(level, problem.Purchasing);
        decimal load = 0;
        foreach ((int index, double units) in lots)
        {
            load += buys
                ? instance.Stocks[index].SetupTime[t] + ((decimal)units * instance.Stocks[index].UnitTime[t])
                : instance.Products[index].SetupTime[t] + ((decimal)units * instance.Products[index].UnitTime[t]);
        }

        return !level.IsSoft && load > (buys ? instance.StockCapacity : instance.AssemblyCapacity)?[t];
    }

    /// <summary>Whether two machines have the same time and costs in a period, for these stocks.</summary>
    public static bool AreAlike(Problem problem, int first, int second, int t, IEnumerable<int> stocks)
    {
        IEnumerable<decimal?> Figures(Machine machine) =>
        [
            machine.SetupCost[t], machine.SetupTime[t], machine.Capacity?[t], machine.OvertimeLimit[t],
                machine.OvertimeCost[t],
            machine.PatternCost[t], machine.PatternTime[t],
            .. stocks.Select(k => machine.CutCost[problem.Stocks[k].Name][t]),
            .. stocks.Select(k => machine.CutTime[problem.Stocks[k].Name][t]),
        ];
        return Figures(problem.Source.Machines[first]).SequenceEqual(Figures(problem.Source.Machines[second]));
    }
}
