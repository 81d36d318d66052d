namespace LotCut.Master;

/// <summary>
/// The terms of a cut or a branch on the patterns of one material in a run of periods. Pricing knows each kind.
/// </summary>
internal abstract record PatternTerms(int Material, PeriodRun Periods)
{
    public virtual bool Covers(Route route, int period) => route.Material == Material && Periods.Contains(period);

    /// <summary>The coefficient of one bar of a column.</summary>
    public double Of(Problem problem, Column column) =>
        Covers(problem.Routes[column.Pattern.Route], column.Period) ? OfCovered(problem, column) : 0;

    protected abstract double OfCovered(Problem problem, Column column);
}

/// <summary>A coefficient on each piece.</summary>
/// <param name="Material">The material.</param>
/// <param name="Periods">The periods.</param>
/// <param name="Stock">The one stock whose pieces count, or null for all.</param>
/// <param name="ByPiece">The coefficients, by <see cref="ItemData.Piece"/>.</param>
internal sealed record PieceWeights(int Material, PeriodRun Periods, int? Stock, double[] ByPiece)
    : PatternTerms(Material, Periods)
{
    public override bool Covers(Route route, int period) =>
        base.Covers(route, period) && (Stock ?? route.Stock) == route.Stock;

    protected override double OfCovered(Problem problem, Column column)
    {
        double sum = 0;
        foreach ((int item, int count) in column.Pattern.Pieces)
            sum += count * ByPiece[problem.Items[item].Piece];
        return sum;
    }
}

/// <summary>
/// The pieces of one length that a run gives, up to what can be used:  weight · min(n·a, most),  shared by its n bars.
/// </summary>
/// <param name="Material">The material.</param>
/// <param name="Periods">The periods.</param>
/// <param name="Kind">The length: see <see cref="ItemData.Kind"/>.</param>
/// <param name="Most">By period, from the first of them.</param>
/// <param name="Weight">Of one piece.</param>
internal sealed record RunPieces(int Material, PeriodRun Periods, int Kind, double[] Most, double Weight)
    : PatternTerms(Material, Periods)
{
    protected override double OfCovered(Problem problem, Column column)
    {
        int copies = column.Pattern.CountOfKind(problem, Kind);
        return Weight * (column.Run > 0 ? Math.Min(copies, Most[column.Period - Periods.First] / column.Run) : copies);
    }
}

/// <summary>
/// The runs of at least so many bars, with at least so many pieces of one length on each. A bar counts as its share.
/// </summary>
/// <param name="Material">The material.</param>
/// <param name="Periods">The periods.</param>
/// <param name="Kind">The length: see <see cref="ItemData.Kind"/>.</param>
/// <param name="Copies">0 for runs of any pieces.</param>
/// <param name="Bars">At least 1.</param>
internal sealed record RunCount(int Material, PeriodRun Periods, int Kind, int Copies, int Bars)
    : PatternTerms(Material, Periods)
{
    protected override double OfCovered(Problem problem, Column column) =>
        column.Run >= Bars && column.Pattern.CountOfKind(problem, Kind) >= Copies ? 1.0 / column.Run : 0;
}

/// <summary>
/// The bars that use an arc, from the first period up to some other. When all these are whole, so is a plan.
/// </summary>
internal sealed record ArcFlow(int Material, PeriodRun Periods, Arc Arc) : PatternTerms(Material, Periods)
{
    public override bool Covers(Route route, int period) => route.Index == Arc.Route && Periods.Contains(period);

    protected override double OfCovered(Problem problem, Column column) => column.Pattern.Uses(problem, Arc) ? 1 : 0;
}

/// <summary>Terms on which a block's patterns earn a price: the dual of a cut that reaches beyond the block.</summary>
internal sealed record PatternPrice(PatternTerms Terms, double Price);

/// <summary>
/// A range for a sum of terms that is whole in every plan: an <see cref="ArcFlow"/> or a <see cref="RunCount"/>.
/// </summary>
internal readonly record struct FlowBound(PatternTerms Flow, double Lower, double Upper);
