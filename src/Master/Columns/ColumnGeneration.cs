using LotCut.Highs;

namespace LotCut.Master;

/// <summary>How the relaxation of a node ended.</summary>
internal enum Outcome
{
    /// <summary>The LP has a solution to branch on.</summary>
    Solved,

    /// <summary>Priced multipliers prove that the node is infeasible, or above the cut-off.</summary>
    Pruned,

    /// <summary>Nothing is known beyond the bound.</summary>
    Undecided,
}

/// <summary>The relaxation of a node.</summary>
/// <param name="Outcome">How it ended.</param>
/// <param name="Bound">Valid for every solution of the node.</param>
/// <param name="Objective">The restricted LP's value: an estimate, not a bound.</param>
internal readonly record struct Relaxation(Outcome Outcome, double Bound, double Objective);

/// <summary>Solves the relaxation of a node: solve the restricted master, price, add columns, and again. For one thread.</summary>
internal sealed class ColumnGeneration : IDisposable
{
    /// <summary>In the LP's own units, just inside the dual tolerance of HiGHS.</summary>
    private const double ReducedCostThreshold = 5e-8;

    private readonly Formulation _model;
    private readonly PatternPricing _pricing;
    private readonly DualBound _bound;
    private readonly CancellationToken _cancellation;

    public ColumnGeneration(Formulation model, CancellationToken cancellation)
    {
        (_model, _cancellation) = (model, cancellation);
        Master = new RestrictedMaster(model, cancellation);
        _pricing = new PatternPricing(model, Master, cancellation);
        _bound = new DualBound(model, Master);
    }

    public RestrictedMaster Master { get; }

    /// <summary>The bound from the last duals, which goes with <see cref="ReducedCosts"/>.</summary>
    public double LastBound { get; private set; }

    public double[] ReducedCosts => _bound.ReducedCosts;

    /// <summary>Solves the node that <see cref="Master"/> holds.</summary>
    /// <param name="domain">Its bounds.</param>
    /// <param name="cutoff">It is pruned as soon as its bound is above this.</param>
    /// <param name="slack">Pricing may stop once the LP's value is this near the bound.</param>
    /// <param name="rounds">The most LPs to solve.</param>
    /// <param name="onBound">Hears of each valid bound on the way.</param>
    public Relaxation Solve(Domain domain, double cutoff, double slack = 0, int rounds = int.MaxValue, Action<double>? onBound = null)
    {
        double best = double.NegativeInfinity, objective = double.PositiveInfinity, limit = cutoff;
        for (bool elastic = false; rounds-- > 0;)
        {
            LpStatus status = Master.Solve(limit, elastic);
            _cancellation.ThrowIfCancellationRequested();
            _pricing.Found.Clear();
            if (status == LpStatus.Infeasible && IsProvenInfeasible(domain))
                return new Relaxation(Outcome.Pruned, double.PositiveInfinity, double.PositiveInfinity);
            if (status is LpStatus.Optimal or LpStatus.AboveLimit)
            {
                objective = Master.Objective;
                best = Math.Max(best, PriceDuals(domain));
                onBound?.Invoke(best);
                if (best > cutoff)
                    return new Relaxation(Outcome.Pruned, best, objective);
                if (elastic && Master.IsShort && _pricing.Found.Count == 0 && IsProvenInfeasible(domain))
                    return new Relaxation(Outcome.Pruned, double.PositiveInfinity, double.PositiveInfinity);
                bool nearEnough = objective - best < slack && objective <= cutoff && IsSettled(best, objective);
                if (status == LpStatus.Optimal && !(elastic && Master.IsShort) && (_pricing.Found.Count == 0 || nearEnough))
                    return new Relaxation(Outcome.Solved, best, objective);
                limit = _pricing.Found.Count > 0 ? limit : double.PositiveInfinity;
            }

            bool stuck = _pricing.Found.Count == 0 && status != LpStatus.AboveLimit;
            if (stuck && elastic)
                break;
            elastic = stuck;
            if (status == LpStatus.Optimal && rounds % 16 == 0)
                Master.Tidy();
            Master.Add(_pricing.Found);
        }
        return new Relaxation(Outcome.Undecided, best, objective);
    }

    public void Dispose() => Master.Dispose();

    /// <summary>Where the cost is a count of bars, the bound is not settled while the LP could still round up to one more.</summary>
    private bool IsSettled(double bound, double objective) => !_model.CountsBarsOnly || _model.Grid.RoundUp(bound) >= _model.Grid.RoundUp(objective);

    private double PriceDuals(Domain domain)
    {
        _bound.CorrectSigns();
        _pricing.Price(domain, ReducedCostThreshold * Master.CostUnit);
        return LastBound = _bound.FromDuals(domain);
    }

    /// <summary>The ray shows only that the columns in hand are not enough; pricing it finds the others, or shows there are none.</summary>
    private bool IsProvenInfeasible(Domain domain)
    {
        _bound.CorrectSigns();
        double largest = 0;
        foreach (double entry in Master.Multipliers)
            largest = Math.Max(largest, Math.Abs(entry));
        if (largest == 0)
            return false;
        foreach (ref double entry in Master.Multipliers)
            entry /= largest;
        _pricing.Price(domain, ReducedCostThreshold / 100);
        return _bound.RayProves(domain);
    }
}
