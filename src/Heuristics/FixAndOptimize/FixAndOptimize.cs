namespace LotCut.Heuristics;

/// <summary>
/// Improves the best plan one <see cref="Excerpt"/> at a time, each by a small solve of its own. For one thread.
/// </summary>
internal sealed class FixAndOptimize(Workbench bench, PartSolver solve)
{
    /// <summary>The work of one solve, for each row of its LP: of a material, and of a window.</summary>
    private const double MaterialWork = 600, WindowWork = 1500;

    /// <summary>The gap at which the solve of a material ends, and that of a window.</summary>
    private const double MaterialGap = 1e-5, WindowGap = 2e-4;

    /// <summary>
    /// How the periods of a material's excerpt change after one that was proven, and after one that was not.
    /// </summary>
    private const double Growth = 1.3, Shrinking = 0.9;

    /// <summary>
    /// This share of those is up to so many times longer: seldom proven, but saving a whole bar can take many periods.
    /// </summary>
    private const double LongShare = 0.3, LongFactor = 4;

    /// <summary>The most item rows of a material that is often solved over the whole horizon.</summary>
    private const int WholeRows = 700;

    /// <summary>Where dives round roughly: the share of such solves, and a factor on the work of all.</summary>
    private const double WholeShare = 0.7, RoughWork = 6;

    /// <summary>
    /// Such a solve that leaves more open than it gains is given so much more work next time, up to a most.
    /// </summary>
    private const double EffortGrowth = 1.6, MostEffort = 8;

    /// <summary>The promise of materials where the master's dives leave them much to gain, or come too late.</summary>
    private const double HighPromise = 10;

    /// <summary>Their promise where dives are quick and round well, but there are several materials.</summary>
    private const double PromiseOfSeveral = 4;

    /// <summary>A window must hold a few lots of most products, or their setups cannot move.</summary>
    private const int ShortestWindow = 6, LongestWindow = 12;

    /// <summary>
    /// A window is kept to about so many items, products and stocks times periods, since its root grows with the
    /// square.
    /// </summary>
    private const int WindowRows = 600;

    /// <summary>On a horizon of fewer shortest windows, one is nearly as slow as the whole.</summary>
    private const int LeastWindows = 3;

    /// <summary>
    /// Windows get their full share on this many periods, and more or less by the square, as the time of the whole LP
    /// goes.
    /// </summary>
    private const double UsualHorizon = 48, MostPromise = 3;

    /// <summary>A product that is due in no more periods than this is made to order.</summary>
    private const int MostOrders = 3;

    private readonly Problem _problem = bench.Problem;
    private readonly Incumbent _incumbent = bench.Shared.Incumbent;
    private readonly Random _random = bench.Random;

    /// <summary>By material: the periods in its next excerpt.</summary>
    private readonly double[] _lengths = Array.ConvertAll(bench.Problem.Materials, _ => 3.0);

    private readonly WholeSolve?[] _wholes = new WholeSolve?[bench.Problem.Materials.Length];

    private int Lines => _problem.Items.Length + _problem.Products.Length + _problem.Stocks.Length;

    /// <summary>
    /// Materials hardly touch once the assemblies are fixed, so this adds their gains up where one tree would multiply
    /// them.
    /// </summary>
    public Activity? ByMaterial()
    {
        bool hasParts = _problem.Materials.Length > 1 || _problem.Periods > 2;
        if (!hasParts || _problem.HasSoftLimits)
            return null;
        double usual = _problem.Materials.Length > 1 ? PromiseOfSeveral : 1;
        double Promise() =>
            _problem.RoundsRoughly ? HighPromise : double.Lerp(HighPromise, usual, bench.Shared.Quickness);
        return new Activity(() => bench.Shared.HasPlanWithCuts, ImproveMaterial) { Promise = Promise };
    }

    /// <summary>
    /// An LP slows down faster than it grows, so on a long horizon many short solves find better setups than the
    /// master.
    /// </summary>
    public Activity? ByWindow()
    {
        if (_problem.HasSoftLimits || _problem.Products.Length + _problem.Materials.Length < 2)
            return null;
        double promise = Math.Min(MostPromise, Math.Pow(_problem.Periods / UsualHorizon, 2));
        var activity = new Activity(() => _incumbent.Plan is not null && !bench.Shared.AwaitsLots, ImproveWindow)
        {
            Promise = () => promise,
        };
        return _problem.Periods >= LeastWindows * ShortestWindow && Lines * ShortestWindow <= 2 * WindowRows
            ? activity
            : null;
    }

    /// <summary>
    /// Where products are made to order, each lot can move with the bars that it is cut from and leave the others be.
    /// </summary>
    public Activity? ByOrder()
    {
        bool IsOrdered(Lot product) => product.Demand.Count(units => units > 0) <= MostOrders;
        bool applies = _problem is { HasSoftLimits: false, Materials.Length: > 1, Periods: >= LongestWindow }
            && _problem.Products.Length > 0
            && Array.TrueForAll(_problem.Products, IsOrdered);
        // Its steps are long, so it lets the first LP bound go first.
        bool IsReady() => bench.Shared is { HasPlanWithCuts: true, Parent: not null };
        return applies ? new Activity(IsReady, ImproveOrders) : null;
    }

    /// <summary>A valid plan, with one material solved again over the whole horizon if that is cheaper.</summary>
    public Plan ImproveWhole(Plan plan, int material)
    {
        Excerpt excerpt = Excerpt.OfMaterial(_problem, plan, material, bench.Shared.Model.Window);
        bool isBest = ReferenceEquals(plan, _incumbent.Plan);
        double effort = isBest ? _wholes[material]?.Effort ?? 1 : 1;
        PartResult result = Solve(excerpt, MaterialGap, effort * WorkFor(excerpt, _problem.Periods));
        double gap = (double)(result.Plan?.Cost ?? 0) - result.Bound;
        if (isBest)
            _wholes[material] =
                new WholeSolve(gap, result.Gain > gap ? effort : Math.Min(MostEffort, EffortGrowth * effort));
        return result.Gain > 0 ? Offer(excerpt, result.Plan!, isBest ? _incumbent.Plan! : plan) ?? plan : plan;
    }

    private double WorkFor(Excerpt excerpt, int periods) =>
        MaterialWork * (20 + excerpt.Instance.Items.Count * periods) * (_problem.RoundsRoughly ? RoughWork : 1);

    private void ImproveMaterial()
    {
        Plan plan = _incumbent.Plan!;
        int periods = _problem.Periods;
        if (_problem.RoundsRoughly && _random.NextDouble() < WholeShare && DrawWhole() is { } whole)
        {
            ImproveWhole(plan, whole);
            return;
        }

        Cut around = plan.Cuts[_random.Next(plan.Cuts.Count)];
        int material = MaterialOf(around);
        int length = Math.Clamp((int)(_lengths[material] * (0.6 + 0.8 * _random.NextDouble()) + 0.5), 1, periods);
        if (_random.NextDouble() < LongShare)
            length = _random.Next(length, (int)Math.Min(periods, LongFactor * length) + 1);
        Excerpt excerpt =
            Excerpt.OfMaterial(_problem, plan, material, PeriodRun.Around(around.Period - 1, length, periods, _random));
        bool isProven = Improve(excerpt, MaterialGap, WorkFor(excerpt, length));
        _lengths[material] =
            Math.Clamp(_lengths[material] * (isProven ? Growth : Shrinking), Math.Min(2, periods), periods);
    }

    /// <summary>
    /// The material whose last whole solve left most open for its work. The workers begin with different ones.
    /// </summary>
    private int? DrawWhole()
    {
        bool IsSmall(int material) =>
            _problem.StocksOf[material].Length > 0
                && _problem.Materials[material].Length * _problem.Periods <= WholeRows;
        double Urgency(int material) => _wholes[material] is { } last
            ? last.Gap / last.Effort * (0.5 + _random.NextDouble())
            : double.MaxValue * (material % bench.Shared.Options.Workers == bench.Index ? 1 : 0.5);
        return Enumerable.Range(0, _wholes.Length)
            .Where(IsSmall)
            .Cast<int?>()
            .MaxBy(material => Urgency(material!.Value));
    }

    private void ImproveWindow()
    {
        int longest = Math.Clamp(WindowRows / Lines, ShortestWindow, Math.Min(LongestWindow, _problem.Periods / 2));
        int length = _random.Next(ShortestWindow, longest + 1);
        int overlap = _random.Next(1, length / 2);
        int first = Math.Clamp(bench.Shared.AdvanceWindows(length - overlap) - overlap, 0, _problem.Periods - length);
        Excerpt excerpt = Excerpt.OfPlant(_problem, _incumbent.Plan!, new PeriodRun(first, first + length - 1));
        double rows = Lines * length;
        Improve(excerpt, WindowGap, rows * Math.Max(WindowWork, 4 * rows));
    }

    private void ImproveOrders()
    {
        Plan plan = _incumbent.Plan!;
        Cut around = DrawByPrice(plan.Cuts);
        int length = _random.Next(ShortestWindow, LongestWindow + 1);
        PeriodRun run = PeriodRun.Around(around.Period - 1, length, _problem.Periods, _random);
        Excerpt excerpt = Excerpt.OfProducts(_problem, plan, MaterialOf(around), run);
        Improve(excerpt, WindowGap, WindowWork * length * excerpt.Instance.Demanded().Count());
    }

    /// <summary>The dearer its bar, the likelier a row is.</summary>
    private Cut DrawByPrice(IReadOnlyList<Cut> cuts)
    {
        var prices = _problem.Stocks.ToDictionary(stock => stock.Name, stock => stock.UnitCost.Max());
        double Weight(Cut row) => 1 + prices[row.Stock];
        double left = _random.NextDouble() * cuts.Sum(Weight);
        foreach (Cut row in cuts)
        {
            left -= Weight(row);
            if (left < 0)
                return row;
        }
        return cuts[^1];
    }

    private int MaterialOf(Cut row)
    {
        int stock = Array.FindIndex(_problem.Stocks, lot => lot.Name == row.Stock);
        return Array.FindIndex(_problem.StocksOf, stocks => stocks.Contains(stock));
    }

    /// <summary>True if the excerpt was proven.</summary>
    private bool Improve(Excerpt excerpt, double gap, double work)
    {
        PartResult result = Solve(excerpt, gap, work);
        if (result.Gain > 0)
            Offer(excerpt, result.Plan!, _incumbent.Plan!);
        return result.IsProven;
    }

    /// <summary>
    /// Offers a plan with new rows for an excerpt. Where another worker has changed it so that they no longer fit, they
    /// go into the plan that the excerpt was taken from.
    /// </summary>
    private Plan? Offer(Excerpt excerpt, Plan rows, Plan latest)
    {
        Plan? merged = _incumbent.Offer(excerpt.Merge(latest, rows));
        bool hasChanged = !ReferenceEquals(latest, excerpt.Whole);
        return merged is null && hasChanged ? _incumbent.Offer(excerpt.Merge(excerpt.Whole, rows)) : merged;
    }

    private PartResult Solve(Excerpt excerpt, double gap, double work)
    {
        bench.State.BeginNode();
        SolveOptions options = bench.Shared.Options.ForPart(excerpt.Start) with
        {
            Gap = gap,
            Seed = _random.Next(),
            WorkLimit = (long)work,
        };
        PartResult result = solve(excerpt.Instance, options, bench.State);
        bench.Context.Work += result.Work + 2 * _problem.WorkToCheck;
        return result;
    }

    /// <summary>
    /// The gap that a material's last solve over the whole horizon left, and the factor on the work of its next.
    /// </summary>
    private sealed record WholeSolve(double Gap, double Effort);
}
