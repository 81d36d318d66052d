namespace LotCut.Master;

/// <summary>What a variable of the master stands for.</summary>
internal enum Role
{
    /// <summary><see cref="Formulation.Zero"/> or <see cref="Formulation.One"/>.</summary>
    Constant,
    Setup,
    Assembly,
    ProductLevel,
    Purchase,

    /// <summary>The packs in a purchase.</summary>
    Packs,
    /// <summary>The packs of a stock in all periods.</summary>
    PacksInAll,

    StockLevel,

    /// <summary>Bars of a route in one period.</summary>
    Bars,

    /// <summary>Bars of a stock up to and including a period.</summary>
    BarsSoFar,

    /// <summary>Bars on one machine, where several share a route.</summary>
    MachineBars,
    Overtime,
    ItemLevel,

    /// <summary>The pieces of all items that are held at the end of a period.</summary>
    PiecesHeld,

    /// <summary>Pieces cut up to and including a period, for an item whose inventory need not be whole.</summary>
    PiecesSoFar,

    /// <summary>The units of one period's demand that are delivered late.</summary>
    Late,

    /// <summary>The units of one period's demand that are given up.</summary>
    Shortage,

    /// <summary>Some of an item or a product is made, so none may be left over.</summary>
    Made,

    /// <summary>The different patterns that a machine cuts of a material, where they are not listed.</summary>
    Patterns,

    /// <summary>The pieces that a machine cuts of a material, where each takes time.</summary>
    Pieces,

    /// <summary>In an aggregate problem, the length of the pieces on bars whose remainder is kept.</summary>
    Filled,

    /// <summary>A machine is set to one listed pattern.</summary>
    PatternSetup,

    /// <summary>Bars cut to one listed pattern.</summary>
    ListedBars,

    /// <summary>
    /// Pieces from nowhere. Always 0, but for an elastic solve: see <see cref="RestrictedMaster.SolveElastic"/>.
    /// </summary>
    Shortfall,
}

/// <summary>A variable of the master other than a priced pattern. Its bounds are finite, and never negative.</summary>
internal readonly record struct Variable(
    Role Role, int Period, double Cost, double Lower, double Upper, bool IsInteger);

/// <summary>A coefficient times a variable.</summary>
internal readonly record struct Term(int Variable, double Coefficient);

/// <summary>A range for one variable.</summary>
internal readonly record struct Bound(int Variable, double Lower, double Upper)
{
    public static Bound AtMost(int variable, double value) => new(variable, double.NegativeInfinity, value);

    public static Bound AtLeast(int variable, double value) => new(variable, value, double.PositiveInfinity);

    public static Bound Exactly(int variable, double value) => new(variable, value, value);
}
