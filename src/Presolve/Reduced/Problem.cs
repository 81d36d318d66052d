namespace LotCut.Presolve;

/// <summary>
/// An instance as the search sees it: indices for names, doubles for decimals, and a finite limit on everything.
/// Immutable.
/// </summary>
/// <remarks>
/// Waste is not charged pattern by pattern. A bar is charged as if all of it were waste, and each piece earns its
/// length back when it is assembled or left over. A piece's dual price is then the whole of its worth.
/// </remarks>
internal sealed record Problem
{
    /// <summary>
    /// The exact figures, for whatever must agree with the checker. Its stocks, machines and products have the same
    /// indices.
    /// </summary>
    public required Instance Source { get; init; }

    public required Level Purchasing { get; init; }

    public required Level Assembly { get; init; }

    public Level[] WorkCentres { get; init; } = [];

    public SupplierData[] Suppliers { get; init; } = [];

    /// <summary>Longest first, which is the order of pieces along a path of an arc graph.</summary>
    public required ItemData[] Items { get; init; }

    public required MachineData[] Machines { get; init; }

    public required Route[] Routes { get; init; }

    /// <summary>By stock and machine; null where the machine does not take the stock.</summary>
    public required Saw?[][] Saws { get; init; }

    /// <summary>The items of each material, longest first.</summary>
    public required int[][] Materials { get; init; }

    /// <summary>The stocks of each material.</summary>
    public required int[][] StocksOf { get; init; }

    /// <summary>
    /// The step of the grid on which all lengths lie. Past 10¹⁷ steps they are rounded against the pieces.
    /// </summary>
    public required double LengthStep { get; init; }

    /// <summary>For each unit of length.</summary>
    public required double WasteCost { get; init; }

    /// <summary>The products, each before its sub-assemblies.</summary>
    public required int[] UsersFirst { get; init; }

    /// <summary>The part of the cost that no decision changes, rounded down.</summary>
    public required double Offset { get; init; }

    /// <summary>The costs of any two plans differ by a multiple of this; 0 says nothing.</summary>
    public required double CostStep { get; init; }

    public required PatternSetups PatternSetups { get; init; }

    /// <summary>
    /// An item or product of which every plan leaves some over, against the rule that forbids it; or null.
    /// </summary>
    public string? ForcedSurplus { get; init; }

    /// <summary>
    /// Some limit is only the largest number that a file may hold. The cost of a plan would give a better one.
    /// </summary>
    public bool HasLooseLimits { get; init; }

    /// <summary>The patterns that locked rows have set up. Each length is given by its first item.</summary>
    public Batch[] ReadyPatterns { get; init; } = [];

    /// <summary>The demand that the searches without an LP take as given up. The master chooses for itself.</summary>
    public GivenUp GivenUp { get; init; } = GivenUp.Nothing;

    /// <summary>For an aggregate problem, the one that it relaxes.</summary>
    public Problem? Real { get; init; }

    /// <summary>For an aggregate problem, what each item of the real one weighs.</summary>
    public double[] RealWeights { get; init; } = [];

    /// <summary>Each material is one item, which a bar yields without a pattern.</summary>
    public bool IsAggregate => Real is not null;

    /// <summary>A whole point of the master may have more patterns than it pays for.</summary>
    public bool RelaxesPatterns => PatternSetups is PatternSetups.Counted or PatternSetups.Runs;

    /// <summary>
    /// A dive on the whole master leaves much to gain in each material: in its patterns, or in its packs.
    /// </summary>
    public bool RoundsRoughly => RelaxesPatterns || Array.Exists(Stocks, stock => stock.HasOrderRules);

    public int Periods => Source.Periods;

    public long ItemRows => (long)Items.Length * Periods;

    /// <summary>Purchases and assemblies are whole numbers.</summary>
    public bool IsWhole => Source.Quantities == QuantityRule.Whole;

    public bool KeepsSurplus => Source.Surplus == SurplusRule.Keep;

    /// <summary>About the work of writing a plan and checking it, in units of about a microsecond.</summary>
    public long WorkToCheck => 50 + (long)Periods * (Items.Length + Products.Length + Stocks.Length);

    public bool HasSoftLimits => Source.Soft != SoftLimits.None;

    public bool KeepsOffcuts => Source.Stocks.Any(stock => stock.MinOffcut is not null);

    /// <summary>Cutting one stock can give bars of another: see <see cref="Route.Leaves"/>.</summary>
    public bool CutsOffcutsAgain => Source.Stocks.Any(stock => stock.Lineage is not null);

    /// <summary>All that limits the assemblies' time.</summary>
    public Level[] AssemblyLevels => [Assembly, .. WorkCentres];

    public Lot[] Stocks => Purchasing.Lots;

    public Lot[] Products => Assembly.Lots;

    /// <summary>The items of a material, in groups of one length.</summary>
    public IEnumerable<int[]> KindsOf(int material) =>
        Materials[material].GroupBy(i => Items[i].Kind).Select(kind => kind.ToArray());

    /// <summary>The same problem, for searches that are to keep the shortages of a draft.</summary>
    public Problem For(Draft draft) => draft.GivenUp == GivenUp ? this : this with { GivenUp = draft.GivenUp };

    /// <summary>Whether the columns of a route state their runs.</summary>
    public bool HasRuns(Route route) => PatternSetups == PatternSetups.Runs && route.HasPatternSetups;
}

/// <summary>How the cost and time of each different pattern are held.</summary>
internal enum PatternSetups
{
    /// <summary>No machine has any.</summary>
    None,

    /// <summary>Every pattern of those machines is listed, with a setup of its own. This is exact.</summary>
    Listed,

    /// <summary>
    /// The patterns are too many to list. Cuts say how many the lengths need, which is quick, and gives a weak bound.
    /// </summary>
    Counted,

    /// <summary>
    /// The same, but a column is a pattern with the length of its run, which is slower and gives a stronger bound.
    /// </summary>
    Runs,
}
