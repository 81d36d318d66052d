namespace LotCut.Heuristics;

/// <summary>A dive after one step.</summary>
/// <param name="Residual">The bars that are fixed.</param>
/// <param name="RoundedUp">The patterns that this step rounded up.</param>
/// <param name="Frontier">By material: the last period whose bars may be fixed.</param>
internal sealed record DiveStep(Residual Residual, Column[] RoundedUp, int[] Frontier);

/// <summary>One step of a dive on patterns: fix the whole part of each, and round one up in each material.</summary>
/// <remarks>
/// Early periods are rounded first: what a bar then holds beyond their needs serves later ones, which the LP can still
/// make smaller.
/// </remarks>
/// <param name="problem">The problem.</param>
/// <param name="isStepwise">
/// A period's bars are fixed only once the earlier ones are whole. That takes longer, but leaves the LP more ways out.
/// </param>
/// <param name="random">Makes dives differ.</param>
internal sealed class PatternRounding(Problem problem, bool isStepwise, Random random)
{
    /// <summary>Added at random to each pattern's fraction.</summary>
    private const double Noise = 0.1;

    /// <summary>
    /// The most that being one period later takes off a pattern's fraction; each dive draws its own figure.
    /// </summary>
    private const double MostLateness = 0.4;

    /// <summary>The most weight on the logarithm of a run's bars; each dive draws its own figure.</summary>
    private const double MostLengthWeight = 0.4;

    /// <summary>A run that lacks only this much of a further bar gets it.</summary>
    private const double NearlyWhole = 0.25;

    private readonly double _lateness = MostLateness * random.NextDouble();
    private readonly double _lengthWeight = problem.PatternSetups == PatternSetups.Runs
        ? MostLengthWeight * random.NextDouble()
        : 0;

    /// <summary>Patterns that led to a dead end, and are not rounded up again.</summary>
    public HashSet<Column> Failed { get; } = [];

    /// <summary>Whole bars that are fixed from the start. Their materials have no others in their periods.</summary>
    public List<Usage> Kept { get; init; } = [];

    /// <summary>
    /// So many bars of each pattern stay free until it is rounded itself. Where the packs leave no bar to spare, the
    /// last pieces fit only if a few full bars can still be cut otherwise.
    /// </summary>
    public int LooseBars { get; init; }

    public DiveStep First()
    {
        Column[] closed =
            [.. Kept.DistinctBy(usage => (MaterialOf(usage), usage.Period)).Select(usage => usage.Column)];
        Dictionary<Column, double> bars = [];
        foreach (Usage usage in Kept.FindAll(IsPriced))
            bars[usage.Column] = bars.GetValueOrDefault(usage.Column) + usage.Bars;
        return new DiveStep(new Residual(problem, bars, closed), [],
            [.. problem.Materials.Select(_ => isStepwise ? 0 : problem.Periods - 1)]);
    }

    public bool IsWhole(List<Usage> usages) => !usages.Exists(IsFractional);

    /// <summary>All whole parts of these patterns, on top of what is fixed already.</summary>
    public Residual Floors(Residual residual, List<Usage> usages)
    {
        Dictionary<Column, double> bars = new(residual.Fixed);
        foreach (Usage usage in usages)
        {
            double whole = Tolerance.Floor(usage.Times) * usage.Column.Step;
            if (whole > 0 && IsPriced(usage))
                bars[usage.Column] = Math.Max(whole, bars.GetValueOrDefault(usage.Column));
        }
        return residual.With(bars);
    }

    /// <summary>The next step, or null if every fractional pattern has failed.</summary>
    /// <param name="last">The step that gave the LP's patterns.</param>
    /// <param name="usages">Those patterns.</param>
    /// <param name="onlyOne">Round one pattern, and not one in each material.</param>
    public DiveStep? Next(DiveStep last, List<Usage> usages, bool onlyOne)
    {
        List<Usage> due = usages.FindAll(usage => usage.Period <= last.Frontier[MaterialOf(usage)]);
        int[] frontier = Advance(last.Frontier, due);
        List<Column> chosen = Choose(due, onlyOne);
        Residual floors = Floors(last.Residual, due.ConvertAll(usage => Loosened(usage, chosen)));
        bool hasMovedOn = floors.Fixed.Values.Sum() > last.Residual.Fixed.Values.Sum()
            || !frontier.AsSpan().SequenceEqual(last.Frontier);

        // The whole parts may leave too few pieces for a chosen pattern. The next LP then has patterns that fit what is
        // left.
        List<Column> rounded = chosen.FindAll(column => !hasMovedOn || floors.MostRuns(column) >= column.Step);
        if (rounded.Count == 0)
            return hasMovedOn ? new DiveStep(floors, [], frontier) : null;
        Dictionary<Column, double> bars = new(floors.Fixed);
        foreach (Column column in rounded)
            bars[column] = bars.GetValueOrDefault(column) + column.Step;
        return new DiveStep(floors.With(bars), [.. rounded], frontier);
    }

    private Usage Loosened(Usage usage, List<Column> chosen) => LooseBars == 0 || chosen.Contains(usage.Column)
        ? usage
        : usage with { Bars = Math.Max(0, usage.Bars - LooseBars) };

    private int[] Advance(int[] frontier, List<Usage> due)
    {
        int[] next = Array.ConvertAll(frontier, period => Math.Min(problem.Periods - 1, period + 1));
        foreach (Usage usage in due.FindAll(IsFractional))
            next[MaterialOf(usage)] = frontier[MaterialOf(usage)];
        return next;
    }

    private List<Column> Choose(List<Usage> usages, bool onlyOne)
    {
        var best = new Choice?[onlyOne ? 1 : problem.Materials.Length];
        foreach (Usage usage in usages)
        {
            Column column = Rounded(usage);
            if (!IsFractional(usage) || Failed.Contains(column))
                continue;
            double score = Merit(usage) + Noise * random.NextDouble() - _lateness * usage.Period;
            int place = onlyOne ? 0 : MaterialOf(usage);
            if (best[place] is null || score > best[place]!.Score)
                best[place] = new Choice(column, score);
        }
        return [.. best.OfType<Choice>().Select(choice => choice.Column)];
    }

    /// <summary>
    /// Part of a run becomes a shorter run. A whole one would take more than its share of the waste that the bars
    /// allow.
    /// </summary>
    private static Column Rounded(Usage usage) => usage.Run > 0
        ? usage.Column with { Run = Math.Clamp((int)(BarsOver(usage) + NearlyWhole), 1, usage.Run) }
        : usage.Column;

    /// <summary>The bars beyond the whole uses of a column.</summary>
    private static double BarsOver(Usage usage) => usage.Bars % usage.Column.Step;

    /// <summary>
    /// The fraction of a use. Among runs the long ones go first, since they cannot be made up from what others leave.
    /// </summary>
    private double Merit(Usage usage) =>
        BarsOver(usage) / usage.Column.Step + (usage.Run > 0 ? _lengthWeight * Math.Log(BarsOver(usage)) : 0);

    private int MaterialOf(Usage usage) => problem.Routes[usage.Pattern.Route].Material;

    private bool IsPriced(Usage usage) => problem.Routes[usage.Pattern.Route].Settings is null;

    private bool IsFractional(Usage usage) => IsPriced(usage) && !Tolerance.IsWhole(usage.Times);

    private sealed record Choice(Column Column, double Score);
}
