namespace LotCut.Master;

/// <summary>
/// The master's variables and rows, but for its priced patterns. Immutable once built, and shared by all workers.
/// </summary>
/// <remarks>
/// Each family in <c>Families/</c> states its own rows, and can derive its own variables from the rows of a plan.
/// </remarks>
internal sealed class Formulation
{
    /// <summary>
    /// The variable that is always 0. It stands wherever a plan has no choice, as for a backlog that is not allowed.
    /// </summary>
    public const int Zero = 0;

    /// <summary>The variable that is always 1. It stands for a setup that is free.</summary>
    public const int One = 1;

    private readonly TwinRows _twins;
    private readonly LevelRows[] _assemblyTimes;
    private readonly LevelRows _purchaseTime;

    public Formulation(Problem problem)
    {
        Problem = problem;
        var builder = new ModelBuilder(problem);
        Shortages = new ShortageRows(builder);
        Products = new ProductRows(builder, Shortages);
        Bars = new BarRows(builder);
        Deliveries = new DeliveryRows(builder);
        Stocks = new StockRows(builder, Bars, Deliveries);
        Deliveries.AddMinimums(builder, Stocks.Lots);
        Patterns = new PatternSetupRows(builder, Bars);
        Counts = new PatternCountRows(builder, Bars);
        Pieces = new PieceCountRows(builder, Bars);
        IEnumerable<PatternSetup> charged = Patterns.Setups.Concat(Counts.Setups.Where(setup => !setup.IsFree));
        Machines = new MachineRows(builder, Bars, charged, Pieces);
        _twins = new TwinRows(builder, Machines);
        _assemblyTimes = [.. problem.AssemblyLevels.Select(level => new LevelRows(builder, level, Products.Lots))];
        _purchaseTime = new LevelRows(builder, problem.Purchasing, Stocks.Lots);
        VariablesBeforeItems = builder.Variables.Count;
        Items = new ItemRows(builder, Products, Bars, Shortages);

        int rowsBeforeItems = builder.Rows.Count;
        Shortfall = builder.Append(new Variable(Role.Shortfall, 0, 0, 0, 0, false));
        Items.AddPatternRows(builder, Bars, Patterns, Shortfall);
        Counts.AddPatternRows(builder, Bars);
        Pieces.AddPatternRows(builder, Bars, Patterns);
        Block = Block.Whole(problem);
        PricedRoutes = Array.FindAll(problem.Routes, route => IsPriced(problem, route));
        PatternFreeRows = PricedRoutes.Length > 0 ? rowsBeforeItems : builder.Rows.Count;

        Variables = [.. builder.Variables];
        TrueCosts = Array.ConvertAll(Variables, variable => variable.Cost);
        Rows = [.. builder.Rows];
        CapacityRows = builder.CapacityRows;
        SetupOf = [.. builder.SetupOf];
        Governed = Invert(Variables.Length, Variables.Length, j => SetupOf[j] == One ? [] : [SetupOf[j]]);
        RowsOf = Invert(Variables.Length, PatternFreeRows, r => Rows[r].Variables);
    }

    /// <summary>
    /// A block of a formulation whose patterns are not listed, with costs of its own. It cannot complete a plan.
    /// </summary>
    public Formulation(Formulation whole, Projection block, double[] costs, double offset)
    {
        Problem = whole.Problem with { Offset = offset };
        Block = block.Block;
        Shortages = whole.Shortages.Under(block);
        Products = whole.Products.Under(block);
        Bars = whole.Bars.Under(block);
        Stocks = whole.Stocks.Under(block);
        Patterns = whole.Patterns;
        Counts = whole.Counts.Under(block);
        Pieces = whole.Pieces.Under(block);
        Deliveries = whole.Deliveries.Under(block);
        Machines = whole.Machines.Under(block);
        Items = whole.Items.Under(block);
        _twins = whole._twins;
        _assemblyTimes = whole._assemblyTimes;
        _purchaseTime = whole._purchaseTime;
        Shortfall = block.Of(whole.Shortfall);
        PricedRoutes = Array.FindAll(whole.PricedRoutes, route => Block.HasMaterial[route.Material]);
        PatternFreeRows = block.PatternFreeRows;
        Variables = [.. block.Kept.Select((j, own) => whole.Variables[j] with { Cost = costs[own] })];
        TrueCosts = Array.ConvertAll(block.Kept, j => whole.TrueCosts[j]);
        Rows = [.. block.Rows];
        CapacityRows = [.. whole.CapacityRows.Select(block.Relaxed).OfType<Row>()];
        SetupOf = Array.ConvertAll(block.Kept, j => Math.Max(One, block.Of(whole.SetupOf[j])));
        Governed = Invert(Variables.Length, Variables.Length, j => SetupOf[j] == One ? [] : [SetupOf[j]]);
        RowsOf = Invert(Variables.Length, PatternFreeRows, r => Rows[r].Variables);
    }

    public Problem Problem { get; }

    public Variable[] Variables { get; }

    public Row[] Rows { get; }

    /// <summary>The first so many rows hold no priced pattern.</summary>
    public int PatternFreeRows { get; }

    /// <summary>The time rows that can bind, which are the knapsacks of the model.</summary>
    public List<Row> CapacityRows { get; }

    /// <summary>The pattern-free rows of each variable.</summary>
    public int[][] RowsOf { get; }

    /// <summary>The setup without which a variable is 0.</summary>
    public int[] SetupOf { get; }

    /// <summary>The variables that are 0 without this setup.</summary>
    public int[][] Governed { get; }

    /// <summary>The first so many variables are the same in a problem and in its aggregate relaxation.</summary>
    public int VariablesBeforeItems { get; }

    /// <summary>The materials and periods whose variables it has. Cuts keep within them.</summary>
    public Block Block { get; }

    public PeriodRun Window => Block.Window;

    /// <summary>By variable: its cost in the whole problem, which says what size costs have.</summary>
    public double[] TrueCosts { get; }

    /// <summary>Empty but in a block.</summary>
    public PatternPrice[] PatternPrices { get; init; } = [];

    public int Shortfall { get; }

    public ShortageRows Shortages { get; }

    public ProductRows Products { get; }

    public StockRows Stocks { get; }

    public BarRows Bars { get; }

    public PatternSetupRows Patterns { get; }

    public PatternCountRows Counts { get; }

    public PieceCountRows Pieces { get; }

    public DeliveryRows Deliveries { get; }

    public MachineRows Machines { get; }

    public ItemRows Items { get; }

    /// <summary>The routes whose patterns come from pricing.</summary>
    public Route[] PricedRoutes { get; }

    public static bool IsPriced(Problem problem, Route route) => !problem.IsAggregate && route.Settings is null;

    /// <summary>The integer variables of these roles.</summary>
    public int[] Integers(params Role[] roles)
    {
        List<int> found = [];
        for (int j = 0; j < Variables.Length; j++)
        {
            foreach (Role role in roles)
            {
                if (Variables[j].Role == role && Variables[j].IsInteger)
                    found.Add(j);
            }
        }
        return [.. found];
    }

    /// <summary>Of one bar.</summary>
    public double Cost(Column column)
    {
        double cost = column.Pattern.Cost(Problem);
        foreach (PatternPrice earned in PatternPrices)
            cost -= earned.Price * earned.Terms.Of(Problem, column);
        return cost;
    }

    public double Cost(Solution solution)
    {
        double cost = Problem.Offset;
        for (int j = 0; j < Variables.Length; j++)
            cost += Variables[j].Cost * solution.Values[j];
        foreach (Usage usage in solution.Usages)
        {
            if (IsPriced(Problem, Problem.Routes[usage.Pattern.Route]))
                cost += usage.Bars * Cost(usage.Column);
        }
        return cost;
    }

    /// <summary>Derives all other variables from the lots, shortages, machines' bars and patterns.</summary>
    public void Complete(Solution solution)
    {
        _twins.Arrange(solution);
        Bars.Complete(solution);
        Patterns.Complete(solution);
        Pieces.Complete(solution);
        for (int j = 0; j < Variables.Length; j++)
        {
            for (int governed = j; solution.Values[j] > 0 && governed != One; governed = SetupOf[governed])
                solution.Set(SetupOf[governed], 1);
        }
        Products.Complete(solution);
        Stocks.Complete(solution);
        Items.Complete(solution);
        Shortages.Complete(solution);
        Machines.Complete(solution);
        Array.ForEach(_assemblyTimes, time => time.Complete(solution));
        _purchaseTime.Complete(solution);
    }

    /// <summary>For each of so many targets, the sources that list it.</summary>
    private static int[][] Invert(int targets, int sources, Func<int, int[]> targetsOf)
    {
        int[] counts = new int[targets];
        for (int source = 0; source < sources; source++)
        {
            foreach (int target in targetsOf(source))
                counts[target]++;
        }
        int[][] lists = new int[targets][];
        for (int target = 0; target < targets; target++)
            lists[target] = counts[target] == 0 ? [] : new int[counts[target]];
        for (int source = 0; source < sources; source++)
        {
            foreach (int target in targetsOf(source))
            {
                lists[target][^counts[target]] = source;
                counts[target]--;
            }
        }
        return lists;
    }
}
