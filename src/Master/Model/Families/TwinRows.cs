namespace LotCut.Master;

/// <summary>Of two machines that are alike in a period, the first is set up whenever the second is:  y ≥ y′.</summary>
/// <remarks>
/// They can swap their work at no cost, so some optimal plan is like that. The tree would otherwise double with each
/// period.
/// </remarks>
internal sealed class TwinRows
{
    private readonly MachineRows _machines;
    private readonly List<Twins> _sets = [];

    public TwinRows(ModelBuilder builder, MachineRows machines)
    {
        _machines = machines;
        for (int t = 0; t < builder.Problem.Periods; t++)
        {
            List<Twins> sets = [];
            for (int m = 0; m < machines.Setup.Length; m++)
            {
                if (machines.Setup[m][t] is Formulation.Zero or Formulation.One)
                    continue;
                if (sets.Find(set => AreAlike(builder, set.Machines[0], m, set.Period)) is not { } twins)
                {
                    sets.Add(new Twins(t, [m]));
                    continue;
                }
                builder.Add(
                    Row.AtLeast(0, [new(machines.Setup[twins.Machines[^1]][t], 1), new(machines.Setup[m][t], -1)]));
                twins.Machines.Add(m);
            }
            _sets.AddRange(sets.FindAll(set => set.Machines.Count > 1));
        }
    }

    /// <summary>Moves the bars of a plan to the first machines of each set of twins.</summary>
    public void Arrange(Solution solution)
    {
        foreach ((int t, List<int> twins) in _sets)
        {
            List<double[]> loads =
                twins.ConvertAll(m => _machines.Loads[m][t].Select(task => solution.Values[task.Variable]).ToArray());
            loads = [.. loads.OrderBy(load => load.Sum() == 0)];
            for (int place = 0; place < twins.Count; place++)
            {
                List<MachineTask> tasks = _machines.Loads[twins[place]][t];
                for (int task = 0; task < tasks.Count; task++)
                    solution.Set(tasks[task].Variable, loads[place][task]);
            }
        }
    }

    /// <summary>Machines that share their routes have no pattern setups, and cut the same patterns.</summary>
    private bool AreAlike(ModelBuilder builder, int first, int second, int t)
    {
        IEnumerable<(int Route, double Most)> Limits(int m) =>
            _machines.Loads[m][t].Select(task => (task.Route.Index, builder.Upper(task.Variable)));
        IEnumerable<int> stocks = _machines.Loads[first][t].Select(task => task.Route.Stock);
        return Limits(first).SequenceEqual(Limits(second))
            && ExactTimes.AreAlike(builder.Problem, first, second, t, stocks);
    }

    private sealed record Twins(int Period, List<int> Machines);
}
