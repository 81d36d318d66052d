using System.Diagnostics;
using LotCut.Documents;
using LotCut.Planning;
using LotCut.Presentation;
using LotCut.Spreadsheets;

namespace LotCut;

/// <summary>All that <c>lotcut solve</c> does: reads, solves, explains and writes. Immutable.</summary>
/// <remarks>
/// <see cref="Read"/> finds all bad input, so that a program can show what was read before it calls <see cref="Run"/>.
/// </remarks>
public sealed class SolveJob
{
    /// <summary>The share of the time that the usual way may take. It goes first, to give the search a start.</summary>
    private const double SequentialShare = 1 / 3.0;

    private readonly JobOptions _options;
    private readonly SolveOutputs _outputs;

    /// <summary>With the start plan, and the time that reading has left.</summary>
    private readonly SolveOptions _solve;

    private SolveJob(JobOptions options)
    {
        long began = Stopwatch.GetTimestamp();
        _options = options;
        _outputs = new SolveOutputs(options);
        SheetOptions sheets = options.Spreadsheet.ForReader() with { WritesRack = options.Rack is not null };
        var input = new InstanceFile(options.Input, options.Format, sheets);
        _outputs.Validate([.. input.Paths, .. PlanInput.Paths(options.Start)]);
        (Instance, Source) = options.Loaded ?? input.Read(options.Log);
        if (Source is not null && !WantsAnything(Instance))
        {
            throw new InputException(options.Input, null,
                "no demand was read, so there is nothing to plan; it goes in a table named demand or orders, "
                + "with the columns Product or Item, Period and Quantity");
        }
        Instance = options.Restate?.Invoke(Instance) ?? Instance;
        _outputs.EnsureSuits(Instance);
        if (options.CompareSequential)
            SequentialPlan.Refuse(Instance, options.Input);
        Plan? start =
            options.Start is null ? options.Solve.Start : StartPlan.Load(options.Start, Instance, options.Log);
        TimeSpan left = SolveBudget.After(Stopwatch.GetElapsedTime(began), options.Solve.TimeLimit);
        _solve = options.Solve with { Start = start, TimeLimit = left };
    }

    /// <summary>What was read.</summary>
    public Instance Instance { get; }

    /// <summary>The spreadsheet that it came from, with its notes and doubts; null for any other format.</summary>
    public Spreadsheet? Source { get; }

    /// <summary>Makes sure that the outputs can be written, and reads the instance and the start plan.</summary>
    /// <exception cref="InputException">
    /// An input cannot be used, or an output cannot be written or would overwrite an input or another output.
    /// </exception>
    /// <exception cref="ArgumentException">An option is out of range.</exception>
    public static SolveJob Read(JobOptions options)
    {
        ArgumentNullException.ThrowIfNull(options);
        ArgumentNullException.ThrowIfNull(options.Input);
        options.Solve.Validate();
        options.Replan.Validate();
        if (options is { Replan.Steady: not null, Start: null, Solve.Start: null })
            throw new InputException(null, "--steady", "there is no plan to stay close to; give one with --start");
        return new SolveJob(options);
    }

    /// <summary>Solves, says why if there is no plan, and writes the outputs.</summary>
    /// <param name="progress">Hears from the search, on the calling thread, about ten times a second.</param>
    /// <param name="stages">Hears of each stage as it begins, on the calling thread.</param>
    /// <param name="cancellation">Stops the search. The best plan so far is still written and returned.</param>
    /// <exception cref="InputException">The instance is past the solver's size limits.</exception>
    /// <exception cref="ArgumentOutOfRangeException">A name to switch off is not that of a component.</exception>
    public JobResult Run(
        IProgress<SolveProgress>? progress = null,
        IProgress<JobStage>? stages = null,
        CancellationToken cancellation = default)
    {
        var budget = new SolveBudget(_solve, cancellation);
        SequentialPlan? usual = null;
        if (_options.CompareSequential)
        {
            stages?.Report(JobStage.Comparing);
            usual = PlanSequentially(cancellation);
        }

        stages?.Report(JobStage.Searching);
        SolveOptions search = _solve with
        {
            Start = CheaperStart(usual),
            TimeLimit = budget.Left,
            TimeToWrite = plan => _outputs.TimeToWrite(Instance, plan),
        };
        (Plan plan, Plan? cheapest) = Replanning.Run(Instance, search, _options.Replan, progress, cancellation);

        IReadOnlyList<NoPlanReason> whyNoPlan = [];
        if (plan.Status == PlanStatus.Infeasible)
        {
            stages?.Report(JobStage.Explaining);
            whyNoPlan = Planner.WhyNoPlan(Instance, plan, _solve with { TimeLimit = budget.Left }, cancellation);
        }

        stages?.Report(JobStage.Writing);
        ShopPlan shop = new PlanDocuments(Instance, plan)
        {
            Source = Source,
            WhyNoPlan = whyNoPlan,
            Before = _solve.Start,
            Cheapest = cheapest,
        }.ToShopPlan();
        if (!plan.IsAbsent && !shop.Check.IsValid)
            throw new InvalidOperationException($"the plan that was found fails its check: {shop.Check.Summary}");
        return new JobResult(shop, usual, whyNoPlan, _outputs.Write(shop));
    }

    private static bool WantsAnything(Instance instance) => instance.Orders.Any(order => order.Quantity > 0)
        || Enumerable.Range(0, instance.Periods).Any(period => instance.Items.Any(item => item.Demand[period] > 0)
            || instance.Products.Any(product => product.Demand[period] > 0 || product.SafetyStock[period] > 0));

    private SequentialPlan PlanSequentially(CancellationToken cancellation)
    {
        _options.Log.WriteLine("Planning the usual way first: assembly, then cutting, then buying");
        SolveOptions share = _solve with { TimeLimit = SequentialShare * _solve.TimeLimit };
        return SequentialPlan.Of(Instance, share, cancellation);
    }

    /// <summary>A steady plan keeps the start that it is to stay close to.</summary>
    private Plan? CheaperStart(SequentialPlan? usual)
    {
        if (usual?.Plan.Cost is not { } cost || _options.Replan.Steady is not null)
            return _solve.Start;
        return StartPlan.CostOf(_solve.Start, Instance) <= cost ? _solve.Start : usual.Plan;
    }
}
