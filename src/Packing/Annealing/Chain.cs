namespace LotCut.Packing;

/// <summary>
/// One plan that <see cref="PatternSearch"/> anneals for cost, scope after scope, cooling more slowly with every pass.
/// </summary>
internal sealed class Chain
{
    /// <summary>
    /// Each pass draws its size of scope: a small one is bettered more often, and a large one lets pieces pass along
    /// the horizon.
    /// </summary>
    private const int LeastRunsPerScope = 15;
    private const int MostRunsPerScope = 100;

    /// <summary>The first pass takes the easy gains everywhere within some hundredths of a second.</summary>
    private const long FirstStepsPerRun = 10_000;

    /// <summary>Slower cooling than this gains less than cooling again.</summary>
    private const long MostStepsPerRun = 5_000_000;

    /// <summary>
    /// Each cooling draws its first temperature, in units of about a pattern's cost: mild to polish, hot to change
    /// setups.
    /// </summary>
    private const double MildestStart = 0.1;
    private const double HottestStart = 0.5;

    /// <summary>Here only holding still moves.</summary>
    private const double Coldest = 0.03;

    /// <summary>
    /// Where patterns are cheap, each cooling draws its unit of energy between these shares of a bar's price.
    /// </summary>
    private const double LeastBarShare = 0.005;
    private const double MostBarShare = 0.3;

    /// <summary>
    /// A pattern weighs at least this many units in the walk. Without that, heat alone would split the runs into single
    /// bars.
    /// </summary>
    private const double LeastPatternEnergy = 0.7;

    private readonly Dice _dice;
    private readonly WorkMeter _meter;
    private readonly Yardsticks _typical;
    private readonly Repair _repair;
    private Annealer? _annealer;
    private List<Scope> _scopes = [];
    private int _nextScope;
    private long _stepsPerRun = FirstStepsPerRun / 2;

    /// <summary>The plan that the chain was last given, or last gave. It is at least as good as that.</summary>
    private Plan _latest;

    public Chain(Problem problem, Plan start, Dice dice, WorkMeter meter)
    {
        Plan = WorkingPlan.Of(problem, PlanRows.Read(problem, start), meter);
        LatestCost = Plan.Cost;
        _latest = start;
        _dice = dice;
        _meter = meter;
        _typical = new Yardsticks(Plan);
        _repair = new Repair(Plan, _typical, dice, meter);
    }

    public WorkingPlan Plan { get; }

    public double LatestCost { get; private set; }

    public bool IsValid => !Plan.HasOverrun;

    /// <summary>Differences in cost below this are rounding.</summary>
    public double Rounding => Objective.Rounding * (_typical.BarPrice + (Math.Abs(Plan.Cost) / 1000));

    public bool Beats(Chain other) => IsValid && (!other.IsValid || Plan.Cost < other.Plan.Cost - Rounding);

    /// <summary>
    /// True for its latest plan, and for copies that differ only in their claims, as those share its lists.
    /// </summary>
    public bool IsAt(Plan plan) =>
        ReferenceEquals(plan.Cuts, _latest.Cuts) && ReferenceEquals(plan.Purchases, _latest.Purchases);

    public Plan Publish()
    {
        _latest = Plan.ToPlan();
        LatestCost = Plan.Cost;
        return _latest;
    }

    /// <summary>Answers from now on for the latest plan of a chain that it is as good as.</summary>
    public void StandFor(Chain other)
    {
        _latest = other._latest;
        LatestCost = other.LatestCost;
    }

    /// <summary>
    /// Whether the same pieces are due in both plans, so that either's runs of a material serve the other.
    /// </summary>
    public bool HasNeedsOf(Chain other) =>
        Plan.Needs.Zip(other.Plan.Needs).All(pair => pair.First.AsSpan().SequenceEqual(pair.Second));

    /// <summary>Takes over each material that a chain with the same needs cuts more cheaply.</summary>
    public void Adopt(Chain donor)
    {
        for (int material = 0; material < Plan.Runs.Length; material++)
        {
            List<Run> own = [.. Plan.Runs[material]];
            List<Run> offered = [.. donor.Plan.Runs[material]];
            if (Plan.Price(own, offered).Cost >= -Rounding)
                continue;
            Plan.Book(own, offered);
            foreach (Scope scope in _scopes.Where(scope => scope.Material == material))
                scope.Runs.Clear();
        }
    }

    /// <summary>Goes on at the pace of a chain whose easy gains have been taken already.</summary>
    public void TakePaceOf(Chain other) => _stepsPerRun = Math.Max(_stepsPerRun, other._stepsPerRun / 4);

    public void Run(long steps, CancellationToken cancellation)
    {
        long lastStep = _meter.Steps + steps;
        while (_meter.Steps < lastStep && Plan.RunCount > 0 && !cancellation.IsCancellationRequested)
        {
            if (_annealer is not { IsUnderWay: true })
                _annealer = IsValid ? BeginCooling(NextScope()) : _repair.Begin();
            _annealer.Continue(lastStep, cancellation);
        }
    }

    private Scope NextScope()
    {
        if (_nextScope >= _scopes.Count)
        {
            // Within one period any run may recombine with any other, so a small scope only loses partners.
            int size = Plan.Problem.Periods == 1
                ? MostRunsPerScope
                : (int)_dice.Between(LeastRunsPerScope, MostRunsPerScope);
            _scopes = Scope.Divide(Plan, size, _dice);
            _nextScope = 0;
            _stepsPerRun = Math.Min(MostStepsPerRun, 2 * _stepsPerRun);
        }

        // Scopes come in random order, so that threads work on different ones.
        int drawn = _nextScope + _dice.Below(_scopes.Count - _nextScope);
        Scope scope = _scopes[drawn];
        _scopes[drawn] = _scopes[_nextScope];
        _scopes[_nextScope++] = scope;
        return scope;
    }

    private Annealer BeginCooling(Scope scope)
    {
        double barShare = _dice.Between(LeastBarShare, MostBarShare);
        double unit = Math.Max(_typical.PatternCost, barShare * _typical.BarPrice);
        double steering = Math.Max(0, LeastPatternEnergy - (_typical.PatternCost / unit));

        var objective = new Objective
        {
            PerCost = 1 / unit,
            PerPattern = steering,
            PerPatternInWalk = steering,
            MayChangeSurplus = true,
        };
        var annealer = new Annealer(Plan, objective, _dice, _meter);
        annealer.Begin(
            scope, new Cooling(_dice.Between(MildestStart, HottestStart), Coldest, _stepsPerRun * scope.Runs.Count));
        return annealer;
    }
}
