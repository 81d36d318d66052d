using LotCut.Pricing.CuttingStock;

namespace LotCut.CuttingStock;

/// <summary>The linear relaxation of a subproblem, by column generation. For one thread.</summary>
/// <remarks>
/// The LP's duals swing from round to round, so pricing uses a point between them and the centre, the duals of the best
/// bound so far. No pattern is worth more than a bar at the centre, so one that is at that point is worth more than a
/// bar at the LP's duals too.
/// </remarks>
internal sealed class CoverRelaxation(PatternFinder finder, CancellationToken cancellation) : IDisposable
{
    /// <summary>The centre's share in the point that is priced.</summary>
    private const double Smoothing = 0.7;

    /// <summary>
    /// A pattern enters the LP if it is worth a bar and this share more, which is just above the tolerance of HiGHS.
    /// </summary>
    private const double LeastGain = 2e-9;

    /// <summary>
    /// An LP that rounds up to the bound, and is within this share of a bar of it, guides a dive as well as the optimum
    /// does.
    /// </summary>
    private const double NearEnough = 0.02;

    private readonly List<PieceSet> _found = [];
    private double[] _centrePenalties = [];
    private double _centreBound;
    private PatternRules _rules = null!;

    public Subproblem Problem { get; private set; } = null!;

    public CoverLp Lp { get; } = new(cancellation);

    /// <summary>By kind.</summary>
    public double[] Centre { get; private set; } = [];

    /// <summary>The pieces left need this many bars, if they can meet the target at all.</summary>
    public long Bound { get; private set; }

    /// <summary>Right after a solve: its patterns, the cuts that bind, and its centre.</summary>
    public WarmStart WarmStart => new(
        Lp.Patterns, [.. Lp.Cuts.Zip(Lp.Penalties()).Where(cut => cut.Second > 0).Select(cut => cut.First)], Centre);

    /// <summary>Turns to a subproblem that has pieces left.</summary>
    public void Load(Subproblem problem, WarmStart start)
    {
        Problem = problem;
        Bound = 0;
        Centre = start.Prices;
        _rules = problem.Rules();
        _centrePenalties = [];
        Lp.Load(_rules);
        Lp.Add(start.Cuts);
        Lp.Add(start.Patterns);

        // Without the penalties that went with them, the prices of a parent with cuts are a guess, which the first
        // round replaces.
        _centreBound = start.Cuts.Length == 0
            ? Centre.Zip(problem.Demands, (price, demand) => price * demand).Sum()
            : 0;
    }

    /// <summary>False when it proves that the target cannot be met.</summary>
    /// <param name="enough">
    /// Pricing stops once the LP has at most this many bars, if it has not yet reached the bound.
    /// </param>
    /// <param name="onRound">Is called after each round of pricing.</param>
    public bool Solve(double enough, Action? onRound = null)
    {
        if (_rules.MostWaste < 0)
            return false;
        Array.Resize(ref _centrePenalties, Lp.Cuts.Length);
        double lastObjective = double.PositiveInfinity;
        while (Lp.Solve())
        {
            // Patterns leave only when the LP has fallen, so the rounds cannot go in a circle.
            if (Lp.Objective < lastObjective - Fractions.Tolerance)
                Lp.DropDearColumns();
            lastObjective = Lp.Objective;
            if (Lp.Objective <= enough + Fractions.Tolerance)
                break;
            bool hasFound = Price(Smoothing) || (!IsDecided() && Price(0));
            onRound?.Invoke();
            if (!hasFound)
                break;
        }
        return Bound <= Problem.BarsLeft;
    }

    public void Dispose() => Lp.Dispose();

    private bool IsDecided() =>
        Bound > Problem.BarsLeft
            || (Fractions.Ceiling(Lp.Objective) <= Bound && Lp.Objective - _centreBound <= NearEnough);

    /// <summary>
    /// Raises the bound, and returns true if it has added patterns because the relaxation is not yet decided.
    /// </summary>
    private bool Price(double smoothing)
    {
        double[] lpPrices = Lp.Prices();
        double[] lpPenalties = Lp.Penalties();
        var prices = new WholePrices(
            _rules, Blend(Centre, lpPrices, smoothing), Lp.Cuts, Blend(_centrePenalties, lpPenalties, smoothing));
        _found.Clear();
        finder.Load(_rules, prices);
        double ceiling = finder.Ceiling(_found);
        BarBound bound = prices.Bound(_rules, ceiling);
        Bound = Math.Max(Bound, bound.Bars);
        if (bound.Value > _centreBound)
        {
            _centreBound = bound.Value;
            Centre = Array.ConvertAll(prices.Prices, price => price / ceiling);
            _centrePenalties = Array.ConvertAll(prices.Penalties, penalty => penalty / ceiling);
        }
        if (IsDecided() || ceiling <= prices.Bar * (1 + LeastGain))
            return false;

        finder.FindMany(Math.Floor(prices.Bar * (1 + LeastGain)), _found);
        var atLp = new WholePrices(_rules, lpPrices, Lp.Cuts, lpPenalties);
        _found.RemoveAll(pattern => atLp.Worth(pattern) <= atLp.Bar * (1 + LeastGain));
        return Lp.Add(_found) > 0;
    }

    private static double[] Blend(double[] centre, double[] duals, double share)
    {
        double[] blend = new double[duals.Length];
        for (int index = 0; index < blend.Length; index++)
            blend[index] = share * centre[index] + (1 - share) * duals[index];
        return blend;
    }
}
