namespace LotCut.Solving;

/// <summary>
/// The table of the solver's components. A name stands in the statistics, and switches its component off.
/// </summary>
internal static class Components
{
    public const string Presolve = "presolve", Greedy = "greedy", Parts = "parts", CuttingStock = "cutting-stock";
    public const string Arithmetic = "arithmetic", Aggregate = "aggregate", Tidying = "tidying";
    public const string EveryOffcut = "every-offcut", Postponing = "postponing";

    /// <summary>
    /// What the workers share their time among. A share is the least weight, which <see cref="Schedule"/> adds to.
    /// </summary>
    public static IReadOnlyList<Component> Scheduled { get; } =
    [
        Bounds(Aggregate, 1, TreeBound.OfAggregate),
        Bounds("root", 1, TreeBound.OfRoot) with { IsEssential = true },
        Bounds("tree", 1, TreeBound.OfTree) with { IsEssential = true },
        Bounds("material-bounds", 1, bench => BlockBound.For(bench, bench.Shared.ByMaterial)).NotInParts(),
        Bounds("window-bounds", 1, bench => BlockBound.For(bench, bench.Shared.ByWindow)).NotInParts(),
        new(SharedSearch.RunsName, 0, kit => Restarts.OnRuns(kit.Bench)),
        new Component("restarts", 0, kit => Restarts.For(kit.Bench)).NotInParts(),

        Plans(Greedy, 4, kit => kit.Greedy?.Further(kit.Bench)),
        Plans("repair", 12, kit => kit.Annealing.OfRepair()).NotInParts(),
        Plans("aggregate-setups", 0.5, kit => RelaxAndFix.OnAggregate(kit.Bench)),
        Plans("aggregate-lots", 2, kit => AggregateLots.For(kit.Bench)).NotInParts(),
        OnLp("relax-and-fix", 0.5, kit => RelaxAndFix.For(kit.Bench)),
        Plans("dive", 0.45, kit => kit.Dives.Plain()),
        OnLp("guided-dive", 0.4, kit => kit.Dives.Guided()),
        Plans("run-dive", 0.5, kit => kit.Dives.OnRuns()).NotInParts(),
        Plans("partial-dive", 0.25, kit => kit.Dives.Partial()).NotInParts(),
        OnLp("bar-dive", 0.1, kit => kit.WholeBars?.Dive()),
        OnLp("bar-neighbourhoods", 0.15, kit => kit.WholeBars?.Explore()),
        Plans("packing", 0.3, kit => kit.WholeBars?.Pack()),
        Plans("materials", 0.15, kit => kit.FixAndOptimize.ByMaterial()).NotInParts(),
        Plans("windows", 2, kit => kit.FixAndOptimize.ByWindow()).NotInParts(),
        Plans("orders", 2, kit => kit.FixAndOptimize.ByOrder()).NotInParts(),
        Plans("polishing", 2, kit => new Polishing(kit.Bench, kit.Annealing, kit.FixAndOptimize).Activity())
            .NotInParts(),
        Plans("annealing", 0.1, kit => kit.Annealing.Activity()),
    ];

    /// <summary>
    /// All that can be switched off: those of the schedule, the steps around it, and the families of cuts.
    /// </summary>
    public static IReadOnlyList<string> Optional { get; } =
    [
        Parts,
        CuttingStock,
        .. Scheduled.Where(row => !row.IsEssential).Select(row => row.Name),
        Tidying,
        EveryOffcut,
        Postponing,
        .. CutFamily.All.Select(family => family.Name),
    ];

    private static Component Plans(string name, double share, Func<Kit, Activity?> create) =>
        new(name, share, create) { SeeksPlans = true };

    private static Component OnLp(string name, double share, Func<Kit, Activity?> create) =>
        Plans(name, share, create) with { NeedsQuickLps = true };

    private static Component Bounds(string name, double share, Func<Workbench, IBoundSource?> create) =>
        new(name, share, kit => create(kit.Bench) is { } source ? new BoundRace(source, kit.Bench).Activity : null);
}

/// <summary>A row of the table.</summary>
/// <param name="Name">What it is called.</param>
/// <param name="Share">Its weight in a worker's time.</param>
/// <param name="Create">Gives one worker's activity, or null where it does not apply.</param>
internal sealed record Component(string Name, double Share, Func<Kit, Activity?> Create)
{
    /// <summary>It proves nothing.</summary>
    public bool SeeksPlans { get; init; }

    /// <summary>Without it there would be no search, so it cannot be switched off.</summary>
    public bool IsEssential { get; init; }

    /// <summary>It also runs in the short solves of fix-and-optimize.</summary>
    public bool RunsInParts { get; init; } = true;

    /// <summary>It solves many LPs of the whole problem, so it is worth little where each is slow.</summary>
    public bool NeedsQuickLps { get; init; }

    public Component NotInParts() => this with { RunsInParts = false };

    public bool IsOn(SolveOptions options) =>
        !options.Without.Contains(Name) && (options.UsesHeuristics || !SeeksPlans)
            && (RunsInParts || !options.IsForPart);
}

/// <summary>One worker's searches that serve several components each.</summary>
internal sealed record Kit(Workbench Bench, Greedy? Greedy)
{
    public Dives Dives { get; } = Bench.Own(new Dives(Bench));

    public Annealing Annealing { get; } = new(Bench);

    public WholeBarSearch? WholeBars { get; } = WholeBarSearch.For(Bench);

    public FixAndOptimize FixAndOptimize { get; } =
        new(Bench, (part, options, outer) => Search.SolvePart(part, options, outer));
}
