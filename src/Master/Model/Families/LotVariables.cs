namespace LotCut.Master;

/// <summary>The variables of one stock or product, by period, and the rows that tie its lots to their setups.</summary>
/// <remarks>
/// With X the lot, y its setup and N its packs:
/// <code>
/// X ≤ limit·y;   X ≥ minOrder·y;   X = packSize·N
/// </code>
/// </remarks>
internal sealed record LotVariables
{
    private readonly Lot _lot;

    private LotVariables(ModelBuilder builder, int index, Level[] levels, Role quantity, int[]? deliveries)
    {
        Lot lot = levels[0].Lots[index];
        Role inventory = quantity == Role.Purchase ? Role.StockLevel : Role.ProductLevel;
        _lot = lot;
        bool TakesTime(int t) =>
            Array.Exists(levels, level => level.Lots[index].SetupTime[t] > 0 && double.IsFinite(level.Capacity[t]));
        bool isWhole = builder.Problem.IsWhole;
        bool isLevelWhole = isWhole && Array.TrueForAll(lot.Demand, double.IsInteger);
        int last = builder.Problem.Periods - 1;
        Quantity = builder.ByPeriod(t => builder.Add(quantity, t, lot.UnitCost[t], MostQuantity(t), isWhole));
        Setup = builder.ByPeriod(t => AddSetup(builder, t, TakesTime(t), deliveries?[t] ?? Formulation.One));
        Packs = builder.ByPeriod(t => AddPacks(builder, t));
        PacksInAll = builder.AddSum(Role.PacksInAll, last, [.. Packs]);
        Level = builder.ByPeriod(t => builder.Add(inventory, t, lot.HoldingCost[t], lot.MostLevel[t], isLevelWhole));

        double due = 0;
        Backlog = builder.ByPeriod(t =>
        {
            due += lot.Demand[t];
            return lot.BacklogCost is { } cost && t < last
                ? builder.Add(inventory, t, cost[t], Tolerance.Above(due), isLevelWhole)
                : Formulation.Zero;
        });
    }

    public int[] Quantity { get; private init; }

    public int[] Setup { get; private init; }

    public int[] Packs { get; private init; }

    /// <summary>
    /// The packs of all periods. It is there to be branched on, as it settles how many bars are left over.
    /// </summary>
    public int PacksInAll { get; private init; }

    /// <summary>The inventory at the end of a period.</summary>
    public int[] Level { get; private init; }

    public int[] Backlog { get; private init; }

    public int[][] All => [Quantity, Setup, Packs, Level, Backlog, [PacksInAll]];

    /// <param name="builder">The builder.</param>
    /// <param name="k">The stock.</param>
    /// <param name="deliveries">By period: the setup that its purchase needs beside its own.</param>
    public static LotVariables OfStock(ModelBuilder builder, int k, int[] deliveries) =>
        new(builder, k, [builder.Problem.Purchasing], Role.Purchase, deliveries);

    public static LotVariables OfProduct(ModelBuilder builder, int f) =>
        new(builder, f, builder.Problem.AssemblyLevels, Role.Assembly, deliveries: null);

    public LotVariables Under(Projection block) => this with
    {
        Quantity = block.Of(Quantity),
        Setup = block.Of(Setup),
        Packs = block.Of(Packs),
        PacksInAll = block.Of(PacksInAll),
        Level = block.Of(Level),
        Backlog = block.Of(Backlog),
    };

    public int LevelBefore(int period) => period > 0 ? Level[period - 1] : Formulation.Zero;

    public int BacklogBefore(int period) => period > 0 ? Backlog[period - 1] : Formulation.Zero;

    /// <summary>Adds  X + Sₜ₋₁ − Sₜ − Bₜ₋₁ + Bₜ − Σ uses = demand,  with S the inventory and B the backlog.</summary>
    public void AddBalance(ModelBuilder builder, int t, List<Term> uses)
    {
        List<Term> terms = [new(Quantity[t], 1), new(LevelBefore(t), 1), new(Level[t], -1), new(BacklogBefore(t), -1),
            new(Backlog[t], 1)];
        foreach (Term use in uses)
            terms.Add(new Term(use.Variable, -use.Coefficient));
        builder.Add(Row.Equal(_lot.Demand[t], terms));
    }

    /// <summary>Derives packs, inventories and backlog from the lots and their uses in each period.</summary>
    public void Complete(Solution solution, Func<int, List<Term>> uses)
    {
        double level = 0;
        for (int t = 0; t < Quantity.Length; t++)
        {
            level += solution.Values[Quantity[t]] - _lot.Demand[t] - solution.Sum(uses(t));
            solution.Set(Level[t], Math.Max(0, level));
            solution.Set(Backlog[t], Math.Max(0, -level));
            solution.Set(Packs[t], Math.Round(solution.Values[Quantity[t]] / (_lot.PackSize ?? 1)));
        }

        solution.Set(PacksInAll, Packs.Sum(packs => solution.Values[packs]));
    }

    private double MostQuantity(int t)
    {
        double most = _lot.MostQuantity[t];
        if (_lot.PackSize is { } pack)
            most = Tolerance.Above(pack * Tolerance.Floor(most / pack));
        return most < _lot.MinOrderIn(t) * (1 - Tolerance.Cost) ? 0 : most;
    }

    private int AddSetup(ModelBuilder builder, int t, bool takesTime, int delivery)
    {
        if (Quantity[t] == Formulation.Zero)
            return Formulation.Zero;
        double least = _lot.MinOrderIn(t);
        if (_lot.SetupCost[t] == 0 && !takesTime && least == 0)
        {
            builder.GovernWithRow(Quantity[t], delivery);
            return delivery;
        }

        int setup = builder.AddSetup(t, _lot.SetupCost[t]);
        builder.GovernWithRow(setup, delivery);
        builder.GovernWithRow(Quantity[t], setup);
        if (least > 0)
            builder.Add(Row.AtLeast(0, [new(Quantity[t], 1), new(setup, -least)]));
        return setup;
    }

    private int AddPacks(ModelBuilder builder, int t)
    {
        if (_lot.PackSize is not { } pack || Quantity[t] == Formulation.Zero)
            return Formulation.Zero;
        int packs = builder.Add(Role.Packs, t, 0, builder.Upper(Quantity[t]) / pack, true);
        builder.Add(Row.Equal(0, [new(Quantity[t], 1), new(packs, -pack)]));
        return packs;
    }
}
