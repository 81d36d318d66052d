namespace LotCut.BranchAndBound;

/// <summary>Improves the best plan one <see cref="Excerpt"/> at a time, each by a small solve of its own. For one thread.</summary>
/// <remarks>Materials hardly touch once the assemblies are fixed, so this adds their gains up where one tree would multiply them.</remarks>
internal sealed class ExcerptSearch(Incumbent incumbent, SearchState state, Random random)
{
    /// <summary>The work of one solve, per row of its LP.</summary>
    private const double WorkPerRow = 600;

    /// <summary>The gap at which the solve of an excerpt ends.</summary>
    private const double Gap = 1e-5;

    /// <summary>How the length of an excerpt changes after one that was proven, and after one that was not.</summary>
    private const double Growth = 1.3, Shrinking = 0.9;

    /// <summary>This share of the excerpts is up to so many times longer. They are seldom proven, but saving a whole bar can take many periods.</summary>
    private const double LongShare = 0.3;
    private const int LongFactor = 4;

    private readonly Dictionary<string, string?> _materialOf = incumbent.Instance.Stocks.ToDictionary(stock => stock.Name, stock => stock.Material);

    /// <summary>The periods in an excerpt, by material; the unnamed one is "".</summary>
    private readonly Dictionary<string, double> _lengths = [];

    public long Work { get; private set; }

    public void Step()
    {
        state.BeginNode();
        Instance instance = incumbent.Instance;
        Plan plan = incumbent.Plan!;
        Cut around = plan.Cuts[random.Next(plan.Cuts.Count)];
        string? material = _materialOf[around.Stock];
        double wanted = _lengths.GetValueOrDefault(material ?? "", 3);
        int length = Math.Clamp((int)(wanted * (0.6 + 0.8 * random.NextDouble()) + 0.5), 1, instance.Periods);
        if (random.NextDouble() < LongShare)
            length = random.Next(length, Math.Min(instance.Periods, LongFactor * length) + 1);
        Excerpt excerpt = Excerpt.OfMaterial(instance, plan, material, PeriodRun.Around(around.Period - 1, length, instance.Periods, random));

        var options = new SolveOptions { Gap = Gap, Seed = random.Next(), Start = excerpt.Start, MakesExcerpts = false };
        using var search = new InnerSearch(excerpt.Instance, options, state);
        long rows = 20 + excerpt.Instance.Items.Count * length;
        search.Run((long)(WorkPerRow * rows));
        Work += search.Work + 4L * plan.Cuts.Count + 2L * instance.Items.Count * instance.Periods;

        _lengths[material ?? ""] = Math.Clamp(wanted * (search.IsProven ? Growth : Shrinking), Math.Min(2, instance.Periods), instance.Periods);
        if (search.Gain > 0)
            incumbent.Offer(excerpt.Merge(incumbent.Plan!, search.Plan!));
    }
}
