namespace LotCut.Master;

/// <summary>
/// Cuts that count the patterns which a material's lengths need: each must be in some pattern, and a bar holds only so
/// many.
/// </summary>
/// <remarks>
/// Over a run of periods, let a length l have the echelon demand D, of which H is held before or is late. It is cut in
/// the run, or H ≥ D. So with z the patterns, L the most length in one of them, any set of lengths and any θ,
/// <code>L·Σ z  +  Σ l·H/max(θ, D)  ≥  Σ l·D/max(θ, D).</code>
/// A bar of a machine without pattern setups counts as a pattern. The aggregate problem knows only the total length
/// that is held, whose coefficient is then 1/θ.
/// </remarks>
internal sealed class PatternCountCuts(Formulation model, Inventories inventories) : ICutFamily
{
    /// <summary>The most periods in a run.</summary>
    private const int Reach = 6;

    /// <summary>The least violation, in patterns.</summary>
    private const double LeastViolation = 0.1;

    /// <summary>Covers the rounding error of the sums.</summary>
    private const double Margin = 1e-9;

    /// <summary>For an aggregate problem, θ is tried at these quantiles of the demands.</summary>
    private static readonly double[] Quantiles = [0, 0.2, 0.5, 0.8];

    private readonly Problem _real = model.Problem.Real ?? model.Problem;
    private readonly Dictionary<int, Subject> _subjects = [];

    public void Separate(LpPoint point, List<Violated> cuts)
    {
        if (_subjects.Count == 0 && model.Problem.PatternSetups == PatternSetups.Counted)
            FindSubjects();
        foreach (Subject subject in _subjects.Values)
        {
            for (int first = model.Window.First; first <= model.Window.Last; first++)
                Separate(point.Values, subject, first, cuts);
        }
    }

    private void FindSubjects()
    {
        List<Component>[] users = ProductRows.UsersOf(_real, _real.Items.Length, product => product.Parts);
        foreach (PatternSetup setup in model.Counts.Setups.Where(setup => setup.Variable != Formulation.Zero))
        {
            int material = setup.Route.Material;
            if (!_subjects.ContainsKey(material))
                _subjects[material] = NewSubject(material, users);
            _subjects[material].Patterns[setup.Period].Add(setup.Variable);
        }
    }

    private Subject NewSubject(int material, List<Component>[] users)
    {
        Route[] routes = Array.FindAll(_real.Routes, route => route.Material == material);
        IEnumerable<Route> free = routes.Where(route => !route.HasPatternSetups);
        List<int>[] patterns = [.. Enumerable.Range(0, _real.Periods)
            .Select(t => free.Select(route => model.Bars.OfRoute[route.Index][t]).ToList())];
        Kind KindOf(int[] items) => new(
            _real.Items[items[0]].Length,
            [.. items.Select(i => new Holding(InventoryOf(i), 1)),
                .. inventories.Above(items.SelectMany(i => users[i]))]);
        return new Subject(
            material, [.. _real.KindsOf(material).Select(KindOf)], patterns, routes.Max(route => route.Length));
    }

    /// <summary>In an aggregate problem an item has its demand, but no inventory of its own.</summary>
    private Inventory InventoryOf(int item)
    {
        if (!model.Problem.IsAggregate)
            return inventories.Items[item];
        Inventory melted = inventories.Items[_real.Items[item].Material];
        Term[][] givenUp = ShortageRows.Terms(model.Shortages.OfItem[item]);
        return melted with { Demand = _real.Items[item].Demand, Level = melted.Backlog, GivenUp = givenUp };
    }

    private void Separate(double[] values, Subject subject, int first, List<Violated> cuts)
    {
        double[] demand = new double[subject.Kinds.Length];
        double[] held = Array.ConvertAll(
            subject.Kinds, kind => kind.Holdings.Sum(each => each.Weight * values[each.Inventory.LevelBefore(first)]));
        double melted = model.Problem.IsAggregate
            ? values[inventories.Items[subject.Material].LevelBefore(first)] * MeltedLength(subject)
            : 0;
        double patterns = 0;
        Choice? best = null;
        for (int last = first; last <= Math.Min(model.Window.Last, first + Reach - 1); last++)
        {
            patterns += subject.Patterns[last].Sum(j => values[j]);
            for (int c = 0; c < demand.Length; c++)
            {
                foreach ((Inventory inventory, double weight) in subject.Kinds[c].Holdings)
                {
                    demand[c] += weight * (inventory.Demand[last] - Margin * Math.Abs(inventory.Demand[last]));
                    held[c] += weight * inventory.Unmet(values, last);
                }
            }

            foreach (double theta in Thetas(demand))
            {
                Choice choice = Choose(subject, new PeriodRun(first, last), demand, held, theta);
                choice.Violation = (choice.Violation - melted / theta) / choice.Bar - patterns;
                best = choice.Violation > (best?.Violation ?? LeastViolation) ? choice : best;
            }
        }

        if (best is not null)
            cuts.Add(new Violated(Build(subject, best), best.Violation));
    }

    /// <summary>The most length that a unit of an aggregate problem's weight stands for.</summary>
    private double MeltedLength(Subject subject) =>
        (1 + Margin) * _real.Materials[subject.Material].Max(i => _real.Items[i].Length / model.Problem.RealWeights[i]);

    private IEnumerable<double> Thetas(double[] demand)
    {
        double[] wanted = [.. demand.Where(pieces => pieces > 0.5).Order()];
        if (wanted.Length == 0)
            return [];
        return model.Problem.IsAggregate
            ? Quantiles.Select(share => wanted[(int)(share * wanted.Length)]).Distinct()
            : [0.5];
    }

    /// <summary>Takes the lengths whose own terms are violated. The violation so far is a length.</summary>
    private static Choice Choose(Subject subject, PeriodRun run, double[] demand, double[] held, double theta)
    {
        var choice = new Choice(run, theta, new double[demand.Length]);
        double lengths = 0;
        for (int c = 0; c < demand.Length; c++)
        {
            if (demand[c] <= 0.5 || held[c] >= demand[c] * (1 - LeastViolation))
                continue;
            choice.Weights[c] = subject.Kinds[c].Length / Math.Max(theta, demand[c]);
            choice.Due += choice.Weights[c] * demand[c];
            choice.Violation += choice.Weights[c] * (demand[c] - held[c]);
            lengths += subject.Kinds[c].Length;
        }

        choice.Bar = lengths > 0 ? Math.Min(lengths, subject.LongestBar) : subject.LongestBar;
        return choice;
    }

    private Row Build(Subject subject, Choice choice)
    {
        (int first, int last) = choice.Periods;
        List<Term> terms = [];
        for (int t = first; t <= last; t++)
            terms.AddRange(subject.Patterns[t].Select(j => new Term(j, 1)));
        foreach ((Kind kind, double share) in subject.Kinds.Zip(choice.Weights).Where(each => each.Second > 0))
        {
            foreach ((Inventory inventory, double weight) in kind.Holdings)
            {
                terms.Add(new Term(inventory.LevelBefore(first), weight * share / choice.Bar));
                for (int t = first; t <= last; t++)
                    inventory.AddUnmet(terms, t, weight * share / choice.Bar);
            }
        }

        if (model.Problem.IsAggregate)
            terms.Add(new Term(inventories.Items[subject.Material].LevelBefore(first),
                MeltedLength(subject) / choice.Theta / choice.Bar));
        return Row.AtLeast(choice.Due / choice.Bar * (1 - Margin), terms);
    }

    /// <summary>One length, and where its pieces are held.</summary>
    private sealed record Kind(double Length, Holding[] Holdings);

    /// <summary>A material, and by period the variables that count its patterns.</summary>
    private sealed record Subject(int Material, Kind[] Kinds, List<int>[] Patterns, double LongestBar);

    /// <summary>One inequality. The weights are l/max(θ, D) for the lengths that it takes, and Bar is L.</summary>
    private sealed record Choice(PeriodRun Periods, double Theta, double[] Weights)
    {
        public double Due { get; set; }

        public double Bar { get; set; }

        public double Violation { get; set; }
    }
}
