using LotCut.Highs;

namespace LotCut.Master;

/// <summary>How the relaxation of a node ended.</summary>
internal enum Outcome
{
    /// <summary>The LP has a solution to branch on.</summary>
    Solved,

    /// <summary>Priced multipliers prove that the node is infeasible, or above the cut-off.</summary>
    Pruned,

    /// <summary>The LPs or the pivots allowed are used up. A further call goes on from there.</summary>
    Unfinished,

    /// <summary>HiGHS gave no usable answer. Nothing is known beyond the bound.</summary>
    Undecided,
}

/// <summary>The relaxation of a node.</summary>
/// <param name="Outcome">How it ended.</param>
/// <param name="Bound">Valid for every solution of the node.</param>
/// <param name="Objective">The restricted LP's value: an estimate, not a bound.</param>
internal readonly record struct Relaxation(Outcome Outcome, double Bound, double Objective)
{
    public static Relaxation Infeasible => new(Outcome.Pruned, double.PositiveInfinity, double.PositiveInfinity);
}

/// <summary>When column generation may stop.</summary>
/// <param name="Cutoff">The node is pruned as soon as its bound is above this.</param>
internal sealed record PricingLimits(double Cutoff)
{
    /// <summary>Pricing may stop once the LP's value is this near the bound.</summary>
    public double Slack { get; init; }

    /// <summary>The same, as a share of the LP's value.</summary>
    public double RelativeSlack { get; init; }

    /// <summary>
    /// Pricing may also stop after a round that lowers the LP's value by less than this share, however far off the
    /// bound is.
    /// </summary>
    public double Stall { get; init; }

    /// <summary>The most LPs to solve.</summary>
    public int Rounds { get; init; } = int.MaxValue;

    /// <summary>The most pivots of one LP, or null for as many as it takes.</summary>
    public int? Iterations { get; init; }

    /// <summary>Hears of each valid bound on the way.</summary>
    public Action<double>? OnBound { get; init; }
}

/// <summary>
/// Solves the relaxation of a node: solve the restricted master, price, add columns, and again. For one thread.
/// </summary>
internal sealed class ColumnGeneration : IDisposable
{
    /// <summary>In the LP's own units, just inside the dual tolerance of HiGHS.</summary>
    private const double ReducedCostThreshold = 5e-8;

    /// <summary>Old columns are cleared out after so many LPs of one node.</summary>
    private const int RoundsPerTidy = 16;

    private readonly Formulation _model;
    private readonly PatternPricing _pricing;
    private readonly DualBound _bound;
    private readonly LpContext _context;
    private double _threshold = ReducedCostThreshold;

    /// <param name="model">The formulation.</param>
    /// <param name="scope">Bounds that hold at every node that will be solved.</param>
    /// <param name="context">Counts its work. Its cancellation makes a solve throw.</param>
    public ColumnGeneration(Formulation model, Domain scope, LpContext context)
    {
        _model = model;
        _context = context;
        Master = new RestrictedMaster(model, scope, context);
        _pricing = new PatternPricing(model, Master, context);
        _bound = new DualBound(model);
    }

    public RestrictedMaster Master { get; }

    /// <summary>The bound from the last duals, which goes with <see cref="ReducedCosts"/>.</summary>
    public double LastBound { get; private set; }

    public double[] ReducedCosts => _bound.ReducedCosts;

    /// <summary>Gives the LP these columns, and the pool their patterns.</summary>
    public void Seed(IReadOnlyCollection<Column> columns)
    {
        Master.Add(columns);
        foreach (Column column in columns)
            _pricing.Pool.Add(column.Pattern);
    }

    /// <summary>Works to the tightest tolerances of HiGHS, or to its usual ones again.</summary>
    public void SetPrecise(bool precise)
    {
        Master.SetPrecise(precise);
        _threshold = precise ? ReducedCostThreshold / 1000 : ReducedCostThreshold;
    }

    /// <summary>Solves the node that <see cref="Master"/> holds, whose bounds are these.</summary>
    public Relaxation Solve(Domain domain, PricingLimits limits)
    {
        double best = double.NegativeInfinity;
        double objective = double.PositiveInfinity;
        double costLimit = limits.Cutoff;
        bool elastic = false;
        for (int round = 1; round <= limits.Rounds || elastic; round++)
        {
            LpStatus status = elastic ? Master.SolveElastic() : Master.Solve(costLimit, limits.Iterations);
            _context.Cancellation.ThrowIfCancellationRequested();
            _context.Work += _model.Variables.Length / 30;
            _pricing.Found.Clear();
            if (status == LpStatus.OutOfIterations && limits.Iterations is not null)
                break;
            if (status == LpStatus.Infeasible && RayProves(domain))
                return Relaxation.Infeasible;
            if (status is LpStatus.Optimal or LpStatus.AboveLimit)
            {
                bool hasStalled = Math.Abs(objective - Master.Objective) < limits.Stall * Math.Abs(Master.Objective)
                    && Master.Objective <= limits.Cutoff;
                objective = Master.Objective;
                best = Math.Max(best, PriceDuals(domain));
                limits.OnBound?.Invoke(best);
                if (best > limits.Cutoff)
                    return new Relaxation(Outcome.Pruned, best, objective);

                bool isPricedOut = _pricing.Found.Count == 0;
                bool isShort = elastic && Master.IsShort;
                if (status == LpStatus.Optimal && !isShort
                    && (isPricedOut || hasStalled || IsNearEnough(best, objective, limits)))
                    return new Relaxation(Outcome.Solved, best, objective);
                if (isShort && isPricedOut && Master.TakeDualsAsRay() && RayProves(domain))
                    return Relaxation.Infeasible;
                if (isPricedOut)
                    costLimit = double.PositiveInfinity;
            }

            bool isStuck = _pricing.Found.Count == 0 && status != LpStatus.AboveLimit;
            if (isStuck && elastic)
                return new Relaxation(Outcome.Undecided, best, objective);
            elastic = isStuck;
            if (status == LpStatus.Optimal && round % RoundsPerTidy == 0)
                Master.Tidy();
            Master.Add(_pricing.Found);
        }
        return new Relaxation(Outcome.Unfinished, best, objective);
    }

    public void Dispose() => Master.Dispose();

    private static bool IsNearEnough(double bound, double objective, PricingLimits limits) =>
        objective <= limits.Cutoff
            && objective - bound < Math.Max(limits.Slack, limits.RelativeSlack * Math.Abs(objective));

    private double PriceDuals(Domain domain)
    {
        _pricing.Price(domain, _threshold * Master.Scale.Unit);
        LastBound = _bound.FromDuals(Master.Multipliers, domain, CostOfFixedBars());
        return LastBound;
    }

    /// <summary>
    /// The ray shows only that the columns in hand are not enough; pricing it finds the others, or shows there are
    /// none.
    /// </summary>
    private bool RayProves(Domain domain)
    {
        _pricing.Price(domain, _threshold / 100);
        return _bound.RayProves(Master.Multipliers, domain, CostOfFixedBars());
    }

    /// <summary>
    /// Only a dive fixes bars, and nothing that a dive finds is a proof, so this sum needs no error term.
    /// </summary>
    private double CostOfFixedBars()
    {
        double cost = 0;
        foreach ((Column column, double bars) in Master.Residual?.Fixed ?? [])
            cost += bars * Master.Multipliers.ReducedCost(column);
        return cost;
    }
}
