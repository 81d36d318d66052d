namespace LotCut.Master;

/// <summary>The setup, time and overtime of each machine.</summary>
/// <remarks>
/// With n the machine's bars of a route, p its pattern setups, N its pieces, y its setup and o its overtime:
/// <code>
/// Σ barTime·n + Σ patternTime·p + Σ pieceTime·N − o ≤ (capacity − setupTime)·y;      o ≤ overtimeLimit·y
/// </code>
/// A machine whose bars take no time has  Σ n ≤ limit·y  instead. The rows  n ≤ limit·y  are many, and left to
/// <see cref="ImpliedBoundCuts"/>.
/// </remarks>
internal sealed record MachineRows
{
    private readonly Problem _problem;
    private readonly List<TimeRow> _times = [];

    public MachineRows(ModelBuilder builder, BarRows bars, IEnumerable<PatternSetup> patterns, PieceCountRows pieces)
    {
        _problem = builder.Problem;
        Loads = [.. _problem.Machines.Select(_ => NewLoads(_problem.Periods))];
        foreach (Route route in _problem.Routes)
        {
            for (int place = 0; place < route.Machines.Length; place++)
            {
                for (int t = 0; t < _problem.Periods; t++)
                    Note(route.Machines[place],
                        new MachineTask(bars.OfMachine[route.Index][place][t], route, TaskKind.Bars), t);
            }
        }
        foreach (PatternSetup setup in patterns)
            Note(setup.Machine, new MachineTask(setup.Variable, setup.Route, TaskKind.Patterns), setup.Period);
        foreach ((Route[] routes, int t, int count) in pieces.Counts)
            Note(routes[0].Machines[0], new MachineTask(count, routes[0], TaskKind.Pieces), t);
        Setup = [.. _problem.Machines.Select((_, m) => builder.ByPeriod(t => Add(builder, m, t)))];
    }

    /// <summary>By machine and period.</summary>
    public int[][] Setup { get; private init; }

    /// <summary>By machine and period: the variables that may take its time.</summary>
    public List<MachineTask>[][] Loads { get; private init; }

    public MachineRows Under(Projection block) => this with
    {
        Setup = block.Of(Setup),
        Loads = Array.ConvertAll(Loads, periods => Array.ConvertAll(periods, tasks => tasks
            .Where(task => block.Of(task.Variable) != Formulation.Zero)
            .Select(task => task with { Variable = block.Of(task.Variable) })
            .ToList())),
    };

    public void Complete(Solution solution) => _times.ForEach(time => time.Complete(solution));

    private static List<MachineTask>[] NewLoads(int periods) =>
        [.. Enumerable.Range(0, periods).Select(_ => new List<MachineTask>())];

    private void Note(int m, MachineTask task, int t)
    {
        if (task.Variable != Formulation.Zero)
            Loads[m][t].Add(task);
    }

    private int Add(ModelBuilder builder, int m, int t)
    {
        if (Loads[m][t].Count == 0)
            return Formulation.Zero;
        MachineData machine = _problem.Machines[m];
        bool isFree = machine.SetupCost[t] == 0 && machine.RegularRoom[t] >= 0;
        int setup = isFree ? Formulation.One : builder.AddSetup(t, machine.SetupCost[t]);

        List<Term> times = [];
        List<Term> untimed = [];
        foreach (MachineTask task in Loads[m][t])
        {
            double time = task.Kind switch
            {
                TaskKind.Patterns => machine.PatternTime[t],
                TaskKind.Pieces => machine.PieceTime[t],
                _ => machine.BarTime[task.Route.Stock][t],
            };
            times.Add(new Term(task.Variable, time));
            if (time == 0 && task.Kind == TaskKind.Bars)
                untimed.Add(new Term(task.Variable, 1));
            if (builder.SetupOf[task.Variable] == Formulation.One)
                builder.Govern(task.Variable, setup);
        }

        var overtime = new Overtime(machine.OvertimeLimit[t], machine.OvertimeCost[t]);
        _times.Add(new TimeRow(builder, t, times, machine.RegularRoom[t], setup, overtime));
        if (setup != Formulation.One && untimed.Count > 0 && builder.Most(untimed) <= ModelBuilder.LargestSetupLimit)
            builder.Add(Row.AtMost(0, [.. untimed, new(setup, -Math.Round(builder.Most(untimed)))]));
        return setup;
    }
}

/// <summary>A variable that takes a machine's time: its bars, pattern setups or pieces on a route.</summary>
internal sealed record MachineTask(int Variable, Route Route, TaskKind Kind);

internal enum TaskKind { Bars, Patterns, Pieces }
