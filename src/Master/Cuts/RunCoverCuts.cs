namespace LotCut.Master;

/// <summary>The (l,S) inequalities of each length, in which every run is a lot with its own setup.</summary>
/// <remarks>
/// A run of n bars with a pieces of the length gives min(n·a, the demand from its period on) to a <see cref="Cover"/>.
/// Without these, the LP would meet a small demand with a sliver of a huge run, and pay a sliver of its setup.
/// </remarks>
internal sealed class RunCoverCuts(Formulation model, Inventories inventories) : ICutFamily
{
    /// <summary>How many periods with demand a cover spans.</summary>
    private const int Reach = 3;

    /// <summary>The least violation, as a share of the demand. Less than this is not worth a row.</summary>
    private const double LeastViolation = 0.03;

    private readonly Problem _problem = model.Problem;
    private readonly Dictionary<(int Material, int Kind), Holding[]> _holdings = [];

    public void Separate(LpPoint point, List<Violated> cuts)
    {
        if (_problem.PatternSetups != PatternSetups.Runs)
            return;

        // Each usage gets two more values: its share of a setup, and its bars.
        List<Usage> usages = point.Solution.Usages;
        double[] values = [.. point.Values, .. usages.SelectMany(usage => new[] { usage.Times, usage.Bars })];
        Dictionary<(int Material, int Kind), List<Source>[]> sources = [];
        for (int u = 0; u < usages.Count; u++)
        {
            int share = point.Values.Length + 2 * u;
            int material = _problem.Routes[usages[u].Pattern.Route].Material;
            foreach ((int kind, int copies) in usages[u].Pattern.Kinds(_problem))
            {
                if (!sources.ContainsKey((material, kind)))
                    sources[(material, kind)] =
                        [.. Enumerable.Range(0, _problem.Periods).Select(_ => new List<Source>())];
                var source = new Source(usages[u].Run > 0 ? share : Formulation.One, [new Term(share + 1, copies)]);
                sources[(material, kind)][usages[u].Period].Add(source);
            }
        }

        List<Violated> found = [];
        foreach (((int material, int kind), List<Source>[] byPeriod) in sources)
        {
            new Cover(HoldingsOf(material, kind), Array.ConvertAll(byPeriod, own => own.ToArray()), Reach, model.Window)
            {
                TermsOnRuns = (periods, most, weight) => new RunPieces(material, periods, kind, most, weight),
            }.Separate(values, found);
        }

        cuts.AddRange(found.Where(cut => cut.Efficacy > LeastViolation));
    }

    private Holding[] HoldingsOf(int material, int kind)
    {
        if (_holdings.TryGetValue((material, kind), out Holding[]? known))
            return known;
        int[] items = Array.FindAll(_problem.Materials[material], i => _problem.Items[i].Kind == kind);
        Holding[] holdings = [.. items.Select(i => inventories.OfItem[i][0]),
            .. inventories.Above(items.SelectMany(i => model.Items.Users[i]))];
        _holdings[(material, kind)] = holdings;
        return holdings;
    }
}
