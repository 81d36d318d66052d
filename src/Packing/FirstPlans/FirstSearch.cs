namespace LotCut.Packing;

/// <summary>The search for a first plan, and then for cheaper ones. For one thread.</summary>
/// <remarks>
/// Lots are chosen first and then cut. What a cutting lacks is rationed, so that the next lots are later or smaller
/// where it was short. Budgets are in the steps of <see cref="WorkMeter"/>.
/// </remarks>
internal sealed class FirstSearch(Problem problem, Random random, WorkMeter meter)
{
    /// <summary>
    /// Without a plan, the search goes on for this many rounds, or for these steps but at least the fewest rounds.
    /// </summary>
    private const int MostRounds = 96;
    private const int FewestRounds = 6;
    private const long FindingSteps = 50_000_000;

    /// <summary>Rations only ever tighten, so after this many rounds they are learnt anew, from other lots.</summary>
    private const int RoundsPerStart = 8;

    /// <summary>For making lots valid, in each round.</summary>
    private const long MendingSteps = 20_000_000;

    /// <summary>
    /// The moves of the first cooling of the lots and of the last, for each product and period; and the most in all.
    /// </summary>
    private const long FirstMoves = 40, LastMoves = 1300, MostMoves = 2_000_000;

    /// <summary>For mending cheaper lots, and the rounds in which the cutting may turn them down.</summary>
    private const long MergingSteps = 3_000_000;
    private const int MergingRounds = 5;

    /// <summary>For cutting the materials anew: rounds, and their steps in all.</summary>
    private const int RecutRounds = 48;
    private const long RecutSteps = 110_000_000;

    private readonly Thrift _thrift = new(problem, random, meter);
    private Rationing _rationing = null!;
    private GreedyCutting _cutting = null!;
    private int _failures;
    private long _cuttingSteps;
    private Recutter? _recutter;
    private int _recuts;
    private long _recutsEnd;

    /// <summary>The cheapest plan so far, once one is found.</summary>
    public Plan Plan => _cutting.Plan.ToPlan();

    /// <summary>True when it finds a plan.</summary>
    /// <param name="given">The only lots to start from, if it is not to choose its own.</param>
    public bool FindPlan(LotBook? given = null)
    {
        LotBook? lots = null;
        int rounds = given is null ? MostRounds : RoundsPerStart;
        for (int round = 0; round < rounds && (round < FewestRounds || meter.Steps < FindingSteps); round++)
        {
            if (lots is null && given is not null && round > 0)
                return false;
            if (lots is null || round % RoundsPerStart == 0)
            {
                _rationing = new Rationing(problem, _thrift.Materials);
                lots = given ?? LatestLots.Build(problem, round == 0 ? null : random, meter);
            }
            lots = Search(lots).Mend(MendingSteps);
            if (lots is null)
                continue;
            GreedyCutting cutting = Cut(lots, _failures);
            if (cutting.Shortfalls.Count == 0)
            {
                _cutting = cutting;
                return true;
            }
            _failures++;
            bool sharesTime = round / RoundsPerStart % 2 == 0;
            _rationing.Learn(cutting.Shortfalls, lots, Margin(round % RoundsPerStart), sharesTime);
        }
        return false;
    }

    /// <summary>Looks for cheaper lots that can be cut, in ever slower coolings. It pauses after each.</summary>
    public IEnumerable<bool> ImproveLots()
    {
        long cells = problem.Periods > 1 ? (long)problem.Products.Length * problem.Periods : 0;
        var dice = new Dice(random.NextInt64());
        for (long moves = FirstMoves;
            cells > 0 && moves <= LastMoves && moves * cells <= MostMoves + FirstMoves * cells;
            moves *= 2)
        {
            LotBook start = LotBook.Of(problem, _cutting.Plan.Assemblies.Lots, meter);
            var annealer = new LotAnnealer(problem, start, _rationing.Rations, dice, meter);
            yield return TryLots(annealer.Run(Math.Min(MostMoves, moves * cells)));
        }
    }

    /// <summary>
    /// Cuts anew, for longer with each call; true if the plan became cheaper, false once the budget is spent.
    /// </summary>
    public bool ImproveCuts()
    {
        if (_recutter is null)
        {
            _recutter = new Recutter(_thrift.Materials, _cutting, random);
            // No round starts that would end far past the budget.
            _recutsEnd = meter.Steps + RecutSteps - _cuttingSteps;
        }
        int pause = (4 * _recuts) + 2;
        bool isCheaper = false;
        while (_recuts < RecutRounds && meter.Steps < _recutsEnd)
        {
            isCheaper |= _recutter.Round();
            _recuts++;
            if (isCheaper && _recuts >= pause)
                break;
        }
        return isCheaper;
    }

    /// <summary>
    /// The share of a shortfall that is given up on top of it. It grows, so that near misses do not go on for long.
    /// </summary>
    private static double Margin(int round) => 0.5 * round * round;

    /// <summary>Cuts for some lots, which are mended where that fails. True if the plan became cheaper.</summary>
    private bool TryLots(LotBook? lots)
    {
        for (int round = 0; round < MergingRounds && lots is not null; round++)
        {
            GreedyCutting cutting = Cut(lots, Math.Min(_failures, 1) + (round / 2));
            if (cutting.Shortfalls.Count == 0)
                return Keep(cutting);
            _rationing.Learn(cutting.Shortfalls, lots, Margin(round), sharesTime: true);
            lots = Search(lots).Mend(MergingSteps);
        }

        return false;
    }

    private GreedyCutting Cut(LotBook lots, int failures)
    {
        long start = meter.Steps;
        GreedyCutting cutting = _thrift.Cut(lots, failures);
        _cuttingSteps = meter.Steps - start;
        return cutting;
    }

    private LotSearch Search(LotBook lots) => new(problem, lots, _rationing.Rations, random, meter);

    private bool Keep(GreedyCutting cutting)
    {
        if (cutting.Plan.Cost >= _cutting.Plan.Cost)
            return false;
        _cutting = cutting;
        return true;
    }
}
