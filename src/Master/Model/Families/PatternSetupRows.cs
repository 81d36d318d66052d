namespace LotCut.Master;

/// <summary>The listed patterns of the machines that charge for each, and their setups.</summary>
/// <remarks>
/// Each pattern has a variable z for its bars, and patterns of equal lengths share a setup y. With B the bars of the
/// route:
/// <code>
/// Σ z = B;   Σ setting z ≤ limit·y
/// </code>
/// A stock and its offcuts share their setups.
/// </remarks>
internal sealed class PatternSetupRows
{
    private readonly Dictionary<(string Stock, int Machine, int Period, Pattern Setting), int> _setups = [];

    public PatternSetupRows(ModelBuilder builder, BarRows bars)
    {
        Problem problem = builder.Problem;
        foreach (Route route in problem.Routes)
        {
            for (int t = 0; t < problem.Periods && route.Settings is not null; t++)
            {
                if (bars.OfRoute[route.Index][t] != Formulation.Zero)
                    AddListed(builder, route, t, route.Settings, bars.OfRoute[route.Index][t]);
            }
        }
    }

    /// <summary>All setups, each with its route.</summary>
    public List<PatternSetup> Setups { get; } = [];

    /// <summary>The listed patterns of all periods, each with its variable.</summary>
    public List<ListedPattern> Listed { get; } = [];

    public void Complete(Solution solution)
    {
        foreach (ListedPattern listed in Listed)
        {
            double bars = solution.Usages
                .Where(usage => usage.Period == listed.Period && usage.Pattern.Equals(listed.Pattern))
                .Sum(usage => usage.Bars);
            solution.Set(listed.Bars, bars);
        }
    }

    /// <summary>A pattern can run until one of its items has all the pieces that can be of use.</summary>
    private static double MostRuns(Problem problem, Pattern pattern, int t)
    {
        double most = double.PositiveInfinity;
        foreach ((int item, int count) in pattern.Pieces)
            most = Math.Min(most, Math.Floor(problem.Items[item].MostCut[t] / count));
        return most;
    }

    /// <summary>A locked row has set the machine up for these lengths.</summary>
    private static bool IsReady(Problem problem, Route route, int t, Pattern pattern) => problem.ReadyPatterns
        .Where(ready => ready.Period == t && ready.Machine == route.Machines[0])
        .Where(ready => RootOf(problem, ready.Stock) == RootOf(problem, route.Stock))
        .Any(ready => new Pattern(route.Index, ready.Pieces).Setting(problem).Equals(pattern.Setting(problem)));

    private static string RootOf(Problem problem, int k) =>
        problem.Source.Stocks[k].Lineage?.Root ?? problem.Stocks[k].Name;

    private int SetupOf(ModelBuilder builder, Route route, int t, Pattern pattern)
    {
        Problem problem = builder.Problem;
        int m = route.Machines[0];
        var key = (RootOf(problem, route.Stock), m, t, new Pattern(0, [.. pattern.Kinds(problem)]));
        if (_setups.TryGetValue(key, out int setup))
            return setup;
        setup = builder.AddSetup(t, problem.Machines[m].PatternCost[t], Role.PatternSetup);
        _setups[key] = setup;
        Setups.Add(new PatternSetup(route, m, t, setup));
        return setup;
    }

    private void AddListed(ModelBuilder builder, Route route, int t, Pattern[][] settings, int total)
    {
        List<Term> all = [new(total, -1)];
        foreach (Pattern[] setting in settings)
        {
            List<Term> own = [];
            foreach (Pattern pattern in setting)
            {
                double most = Math.Min(builder.Upper(total), MostRuns(builder.Problem, pattern, t));
                int bars = builder.Add(Role.ListedBars, t, pattern.Cost(builder.Problem), most, true);
                if (bars == Formulation.Zero)
                    continue;
                Listed.Add(new ListedPattern(pattern, t, bars));
                own.Add(new Term(bars, 1));
            }
            all.AddRange(own);
            if (own.Count == 0 || IsReady(builder.Problem, route, t, setting[0]))
                continue;

            int setup = SetupOf(builder, route, t, setting[0]);
            own.ForEach(term => builder.Govern(term.Variable, setup));
            double limit = Math.Min(builder.Upper(total), Math.Round(builder.Most(own)));
            builder.Add(Row.AtMost(0, [.. own, new(setup, -limit)]));
        }
        builder.Add(Row.Equal(0, all));
    }
}

/// <summary>
/// The variable that sets a machine to a pattern of a route in a period, or counts the patterns of its material.
/// </summary>
internal sealed record PatternSetup(Route Route, int Machine, int Period, int Variable)
{
    /// <summary>It counts patterns of which some need no setup, and so is charged neither cost nor time.</summary>
    public bool IsFree { get; init; }
}

/// <summary>A listed pattern in a period, and the variable that counts its bars.</summary>
internal sealed record ListedPattern(Pattern Pattern, int Period, int Bars);
