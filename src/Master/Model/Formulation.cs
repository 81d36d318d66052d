namespace LotCut.Master;

/// <summary>The master's variables and rows, but for its pattern columns. Immutable once built, and shared by all workers.</summary>
/// <remarks>
/// With λ the bars cut to each pattern, B a route's bars, n a machine's bars, X a lot, y a setup and S an inventory:
/// <code>
/// item      Σ a·λ + Sₜ₋₁ − Sₜ − Σ parts·X  ≥ demand     dual π   (= where pieces may not be dropped)
/// route     Σ λ − B = 0                                 dual σ
/// share     Σ n − B = 0
/// lot       X + Sₜ₋₁ − Sₜ − Σ B = demand                (B for stocks; products may have backlog)
/// time      Σ setupTime·y + unitTime·X ≤ capacity;      Σ barTime·n − overtime ≤ (capacity − setupTime)·y
/// setup     X ≤ limit·y;  n ≤ limit·y
/// </code>
/// A pattern costs nothing, so its reduced cost is −σ − Σ π·a.
/// </remarks>
internal sealed class Formulation
{
    private const double Infinity = double.PositiveInfinity;

    /// <summary>A larger limit makes a setup row useless and numerically harmful; branching enforces the setup without it.</summary>
    private const double LargestSetupLimit = 1e6;

    private readonly List<Variable> _variables = [];
    private readonly List<Row> _rows = [];
    private readonly List<Row> _capacityRows = [];
    private readonly List<(int, int, int)> _definitions = [];
    private readonly Dictionary<int, int> _setupOf = [];

    public Formulation(Problem problem)
    {
        Problem = problem;
        Uses = problem.Products.SelectMany((product, f) => product.Parts.Select(part => (part.Item, Use: (f, part.Count))))
            .ToLookup(part => part.Item, part => part.Use);
        Products = [.. problem.Products.Select(lot => AddLot(lot, problem.Assembly, Role.Assembly, Role.ProductLevel))];
        Stocks = [.. problem.Stocks.Select(lot => AddLot(lot, problem.Purchasing, Role.Purchase, Role.StockLevel))];
        ItemLevel = [.. problem.Items.Select(item => ByPeriod(t => AddItemLevel(item, t)))];
        MachineSetup = [.. problem.Machines.Select(machine => ByPeriod(t => AddSetup(machine.SetupCost[t], machine.SetupTime[t], machine.Capacity[t], t)))];
        Overtime = [.. problem.Machines.Select(machine => ByPeriod(t =>
            machine.OvertimeLimit[t] > 0 ? Add(Role.Overtime, t, machine.OvertimeCost[t], machine.OvertimeLimit[t], false) : -1))];
        MachineBars = [.. problem.Routes.Select(route => route.Machines.Select(m => ByPeriod(t => AddMachineBars(route, m, t))).ToArray())];
        Bars = [.. problem.Routes.Select(route => ByPeriod(t => AddSum(Role.Bars, t, [.. MachineBars[route.Index].Select(bars => bars[t])])))];
        ILookup<int, Route> routesOf = problem.Routes.ToLookup(route => route.Stock);
        BarsSoFar = [.. problem.Stocks.Select((_, k) => AddBarsSoFar([.. routesOf[k]]))];

        for (int t = 0; t < problem.Periods; t++)
        {
            foreach ((int f, Lot product) in problem.Products.Index())
                AddBalance(product, Products[f], t, []);
            foreach ((int k, Lot stock) in problem.Stocks.Index())
                AddBalance(stock, Stocks[k], t, routesOf[k].Select(route => (Bars[route.Index][t], -1.0)));
            AddLevelTime(problem.Assembly, Products, t);
            AddLevelTime(problem.Purchasing, Stocks, t);
            for (int m = 0; m < problem.Machines.Length; m++)
                AddMachineTime(m, t);
        }
        for (int i = 0; i < problem.Items.Length && !problem.IsFluid; i++)
            AddPiecesSoFar(i);
        PatternFreeRows = _rows.Count;
        Shortfall = Add(Role.Shortfall, 0, 0, 0, false);
        ItemRow = AddItemRows();
        RouteRow = problem.IsFluid ? [] : [.. Bars.Select(bars => ByPeriod(t => AddRow([(bars[t], -1)], 0, 0)))];
        if (problem.IsFluid)
            PatternFreeRows = _rows.Count;

        Variables = [.. _variables];
        Rows = [.. _rows];
        Definitions = [.. _definitions.OrderBy(entry => Variables[entry.Item1].Role == Role.PiecesSoFar)];
        SetupOf = [.. _variables.Select((_, j) => _setupOf.GetValueOrDefault(j, -1))];
        ILookup<int, int> governed = _setupOf.ToLookup(pair => pair.Value, pair => pair.Key);
        Governed = [.. _variables.Select((_, j) => governed[j].ToArray())];
        ILookup<int, int> rowsOf = Rows.Take(PatternFreeRows).SelectMany((row, r) => row.Variables.Select(j => (j, r))).ToLookup(e => e.j, e => e.r);
        RowsOf = [.. _variables.Select((_, j) => rowsOf[j].ToArray())];
        CountsBarsOnly = problem is { Periods: 1, Products: [], Routes: [{ Machines: [_] }], KeepsSurplus: false, IsFluid: false }
            && problem.Stocks.All(stock => stock.FinalLimit == 0) && !_variables.Any(variable => variable.Role is Role.Setup or Role.Overtime);
        Grid = CostGrid.Of(CountsBarsOnly ? BarsAtFullCost() : Variables, problem.Offset);
    }

    public Problem Problem { get; }

    /// <summary>The products that each item goes into.</summary>
    public ILookup<int, (int Product, double Count)> Uses { get; }

    public Variable[] Variables { get; }

    public Row[] Rows { get; }

    /// <summary>The first so many rows hold no pattern column.</summary>
    public int PatternFreeRows { get; }

    /// <summary>The time rows, which are the knapsacks of the model.</summary>
    public IReadOnlyList<Row> CapacityRows => _capacityRows;

    /// <summary>The sums, inventories and overtimes, each with the row that defines it and its backlog or −1, in an order that works.</summary>
    public IReadOnlyList<(int Variable, int Row, int Opposite)> Definitions { get; }

    /// <summary>The pattern-free rows of each variable.</summary>
    public int[][] RowsOf { get; }

    /// <summary>The setup without which a variable is 0, or −1.</summary>
    public int[] SetupOf { get; }

    /// <summary>The variables that are 0 without this setup.</summary>
    public int[][] Governed { get; }

    public CostGrid Grid { get; }

    public int Shortfall { get; }

    /// <summary>The plain cutting-stock problem: the cost is the number of bars, so rounding the bound does all that branching on it could.</summary>
    public bool CountsBarsOnly { get; }

    public LotVariables[] Products { get; }

    public LotVariables[] Stocks { get; }

    // The last index of each of these is the period.
    public int[][] ItemLevel { get; }

    public int[][] MachineSetup { get; }

    public int[][] Overtime { get; }

    /// <summary>By route, and place in <see cref="Route.Machines"/>.</summary>
    public int[][][] MachineBars { get; }

    public int[][] Bars { get; }

    public int[][] BarsSoFar { get; }

    public int[][] ItemRow { get; }

    public int[][] RouteRow { get; }

    /// <summary>The routes that have patterns.</summary>
    public Route[] PricedRoutes => Problem.IsFluid ? [] : Problem.Routes;

    public double Cost(ReadOnlySpan<double> values)
    {
        double cost = Problem.Offset;
        for (int j = 0; j < Variables.Length; j++)
            cost += Variables[j].Cost * values[j];
        return cost;
    }

    /// <summary>How many units of this time fit in this room.</summary>
    private static double Fit(double room, double time) => room < -Tolerance.Time ? 0 : time > 0 ? Math.Max(0, room) / time : Infinity;

    /// <summary>Where every bar that is cut is bought, the two costs move as one.</summary>
    private IEnumerable<Variable> BarsAtFullCost() => Variables.Where(variable => variable.Role != Role.Purchase).Select(variable =>
        variable.Role == Role.Bars ? variable with { Cost = variable.Cost + Problem.Stocks[Problem.Routes[0].Stock].UnitCost[0] } : variable);

    private int[] ByPeriod(Func<int, int> add) => [.. Enumerable.Range(0, Problem.Periods).Select(add)];

    private int Add(Role role, int t, double cost, double upper, bool integer, double lower = 0)
    {
        _variables.Add(new Variable(role, t, cost, lower, integer ? Tolerance.Floor(upper) : upper, integer));
        return _variables.Count - 1;
    }

    private int AddRow(IEnumerable<(int, double)> terms, double lower, double upper, int defined = -1, int opposite = -1)
    {
        if (defined >= 0)
            _definitions.Add((defined, _rows.Count, opposite));
        _rows.Add(Row.Of(terms, lower, upper));
        return _rows.Count - 1;
    }

    private int AddSetup(double cost, double time, double capacity, int t) =>
        cost > 0 || (time > 0 && capacity < Infinity) ? Add(Role.Setup, t, cost, 1, true) : -1;

    private int Govern(int variable, int setup, bool needsRow)
    {
        if (setup < 0)
            return variable;
        _setupOf[variable] = setup;
        if (needsRow && _variables[variable].Upper is > 0 and <= LargestSetupLimit and double limit)
            AddRow([(variable, 1), (setup, -limit)], -Infinity, 0);
        return variable;
    }

    private LotVariables AddLot(Lot lot, Level level, Role quantity, Role inventory)
    {
        int last = Problem.Periods - 1;
        bool wholeLevel = Problem.IsWhole && lot.Demand.All(double.IsInteger);
        int[] setups = ByPeriod(t => AddSetup(lot.SetupCost[t], lot.SetupTime[t], (level.SoftCapacity ?? level.Capacity)[t], t));
        double Limit(int t) => Math.Min(lot.Limit[t], Fit(level.Capacity[t] - lot.SetupTime[t], lot.UnitTime[t]));
        return new LotVariables(
            ByPeriod(t => Govern(Add(quantity, t, lot.UnitCost[t] - lot.Credit, Limit(t), Problem.IsWhole), setups[t], true)),
            setups,
            ByPeriod(t => Add(inventory, t, lot.HoldingCost[t], t == last ? lot.FinalLimit : Infinity, wholeLevel)),
            ByPeriod(t => lot.BacklogCost is { } cost && t < last ? Add(inventory, t, cost[t], lot.Demand[..(t + 1)].Sum(), wholeLevel) : -1));
    }

    private int AddItemLevel(ItemData item, int t) => t < Problem.Periods - 1
        ? Add(Role.ItemLevel, t, item.HoldingCost[t], Infinity, item.IsWhole)
        : Add(Role.ItemLevel, t, item.HoldingCost[t] - item.Credit,
            item.FinalLevel ?? (item.IsDroppable && item.MostPieces < Infinity ? 0 : Infinity), item.IsWhole, item.FinalLevel ?? 0);

    private int AddMachineBars(Route route, int m, int t)
    {
        MachineData machine = Problem.Machines[m];
        double time = machine.BarTime[route.Stock][t], fit = Fit(machine.Room(t), time);
        int bars = Add(route.Machines.Length > 1 ? Role.MachineBars : Role.Bars, t, machine.BarCost[route.Stock][t], Math.Min(route.MostBars, fit), true);
        // Where time is the tighter limit, the machine's time row already ties the bars to the setup.
        return Govern(bars, MachineSetup[m][t], route.MostBars < fit || machine.OvertimeLimit[t] > 0);
    }

    private int AddSum(Role role, int t, int[] terms)
    {
        if (terms.Length <= 1)
            return terms.FirstOrDefault(-1);
        int sum = Add(role, t, 0, terms.Sum(j => _variables[j].Upper), true);
        AddRow(terms.Select(j => (j, 1.0)).Append((sum, -1)), 0, 0, sum);
        return sum;
    }

    private int[] AddBarsSoFar(Route[] routes)
    {
        int sum = -1;
        return ByPeriod(t => sum = AddSum(Role.BarsSoFar, t, [.. routes.Select(route => Bars[route.Index][t]).Append(sum).Where(j => j >= 0)]));
    }

    private void AddBalance(Lot lot, LotVariables variables, int t, IEnumerable<(int, double)> uses) => AddRow(
        [
            (variables.Quantity[t], 1), (variables.Level[t], -1), (variables.Backlog[t], 1),
            (t > 0 ? variables.Level[t - 1] : -1, 1), (t > 0 ? variables.Backlog[t - 1] : -1, -1), .. uses,
        ],
        lot.Demand[t], lot.Demand[t], variables.Level[t], variables.Backlog[t]);

    private void AddLevelTime(Level level, LotVariables[] variables, int t)
    {
        AddTime(
            [
                .. level.Lots.SelectMany((lot, e) => new[] { (variables[e].Quantity[t], lot.UnitTime[t]), (variables[e].Setup[t], lot.SetupTime[t]) }),
                (level.SoftCapacity is null ? -1 : Add(Role.Overtime, t, 1, Infinity, false), -1),
            ],
            -1, (level.SoftCapacity ?? level.Capacity)[t]);
        foreach ((Lot lot, LotVariables own) in level.Lots.Zip(variables))
        {
            if (lot.SoftLimit?[t] is { } limit)
                AddTime([(own.Quantity[t], 1), (Add(Role.Overtime, t, 1, Infinity, Problem.IsWhole && double.IsInteger(limit)), -1)], -1, limit);
        }
    }

    private void AddMachineTime(int m, int t)
    {
        MachineData machine = Problem.Machines[m];
        List<(int, double)> terms = [(Overtime[m][t], -1), (MachineSetup[m][t], machine.SetupTime[t])];
        foreach (Route route in Problem.Routes)
        {
            if (Array.IndexOf(route.Machines, m) is >= 0 and int place)
                terms.Add((MachineBars[route.Index][place][t], machine.BarTime[route.Stock][t]));
        }
        AddTime(terms, MachineSetup[m][t], machine.Capacity[t]);
    }

    /// <summary>Adds Σ terms ≤ capacity · setup, or ≤ capacity without one, in units of its longest time. Overtime has the time −1.</summary>
    private void AddTime(List<(int Variable, double Time)> terms, int setup, double capacity)
    {
        int overtime = terms.Where(term => term.Time < 0).Select(term => term.Variable).SingleOrDefault(-1);
        double unit = terms.Where(term => term.Variable >= 0 && _variables[term.Variable].Role != Role.Setup).Select(term => term.Time).DefaultIfEmpty().Max();
        if (capacity == Infinity || !terms.Any(term => term.Variable >= 0 && term.Time > 0))
            return;
        unit = unit > 0 ? unit : 1;
        AddRow(terms.Append((setup, -capacity)).Select(term => (term.Item1, term.Item2 / unit)), -Infinity, setup >= 0 ? 0 : capacity / unit, overtime);
        _capacityRows.Add(_rows[^1]);
    }

    /// <summary>The terms of an item's balance, but for the pieces cut.</summary>
    private IEnumerable<(int Variable, double Coefficient)> ItemFlow(int i, int t) =>
        [(ItemLevel[i][t], -1), (t > 0 ? ItemLevel[i][t - 1] : -1, 1), .. Uses[i].Select(use => (Products[use.Product].Quantity[t], -use.Count))];

    private void AddPiecesSoFar(int i)
    {
        ItemData item = Problem.Items[i];
        for (int t = 0, before = -1; t < Problem.Periods && !item.IsWhole; t++)
        {
            int soFar = Add(Role.PiecesSoFar, t, 0, item.MostPieces, true);
            AddRow(ItemFlow(i, t).Select(term => (term.Variable, -term.Coefficient)).Concat([(soFar, -1), (before, 1)]),
                -item.Demand[t], -item.Demand[t], soFar);
            before = soFar;
        }
    }

    private int[][] AddItemRows() => [.. Problem.Items.Select((item, i) => ByPeriod(t => AddRow(
        [
            (Shortfall, 1), .. ItemFlow(i, t),
            .. Problem.IsFluid ? Problem.Routes.Where(route => route.Material == i).Select(route => (Bars[route.Index][t], route.Yield)) : [],
        ],
        item.Demand[t], item.IsDroppable ? Infinity : item.Demand[t], ItemLevel[i][t])))];
}
