namespace LotCut.Master;

/// <summary>
/// Holds a whole point against the time capacities exactly, where the LP has only doubles and a tolerance.
/// </summary>
internal static class ExactLoads
{
    /// <summary>
    /// The variables of a capacity that the point passes, or null if all fit. No plan has at least as much of each.
    /// </summary>
    public static List<int>? Overloaded(Formulation model, double[] values)
    {
        Problem problem = model.Problem;
        for (int t = 0; t < problem.Periods; t++)
        {
            for (int m = 0; m < problem.Machines.Length; m++)
            {
                if (OfMachine(model, m, t, values) is { } load)
                    return load;
            }

            List<int>? lots = OfLevel(problem, problem.Purchasing, model.Stocks.Lots, t, values);
            foreach (Level level in problem.AssemblyLevels)
                lots ??= OfLevel(problem, level, model.Products.Lots, t, values);
            if (lots is not null && problem.IsWhole)
                return lots;
        }

        return null;
    }

    private static List<int>? OfMachine(Formulation model, int m, int t, double[] values)
    {
        double Count(MachineTask task) => Math.Round(values[task.Variable]);
        List<MachineTask> busy = model.Machines.Loads[m][t].FindAll(task => Count(task) > 0);
        double patterns = busy.Where(task => task.Kind == TaskKind.Patterns).Sum(Count);
        double pieces = busy.Where(task => task.Kind == TaskKind.Pieces).Sum(Count);
        IEnumerable<Component> bars =
            busy.Where(task => task.Kind == TaskKind.Bars).Select(task => new Component(task.Route.Stock, Count(task)));
        bool isOverloaded = busy.Count > 0 && ExactTimes.OverloadMachine(model.Problem, m, t, patterns, pieces, bars);
        return isOverloaded ? busy.ConvertAll(task => task.Variable) : null;
    }

    private static List<int>? OfLevel(Problem problem, Level level, LotVariables[] variables, int t, double[] values)
    {
        List<Component> lots =
            [.. variables.Select((lot, index) => new Component(index, Math.Round(values[lot.Quantity[t]])))];
        lots.RemoveAll(lot => lot.Count == 0);
        return ExactTimes.OverloadLevel(problem, level, t, lots)
            ? lots.ConvertAll(lot => variables[lot.Index].Quantity[t])
            : null;
    }
}
