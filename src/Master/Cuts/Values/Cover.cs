namespace LotCut.Master;

/// <summary>One way to make something in a period: an amount, which is 0 without its setup.</summary>
internal sealed record Source(int Setup, List<Term> Amount);

/// <summary>A lot is at least  demand·setup − unit·(the slack of the cover).</summary>
internal sealed record LeastLot(double Demand, Row Cover, double Unit);

/// <summary>
/// The (l,S) inequalities of one thing that is made in lots: a product, or the value of a material. For one thread.
/// </summary>
/// <remarks>
/// The demand of periods t … l is late, or is held before t, or is made in those periods. A lot of period τ can meet at
/// most the demand of τ … l, and only if it is set up. So, for any choice between the two terms of each minimum,
/// <code>held before t  +  late  +  Σ τ, sources min(amount, demand(τ … l)·setup)  ≥  demand(t … l).</code>
/// What comes for free is netted off first, and what is given up counts as late. A final inventory may be left out with
/// its demand, and is where it holds enough.
/// </remarks>
internal sealed class Cover
{
    /// <summary>The least violation, as a share of the demand.</summary>
    private const double LeastViolation = 1e-3;

    private readonly Holding[] _holdings;
    private readonly Source[][] _sources;
    private readonly bool[] _isCounted;
    private readonly int[]?[] _served;
    private readonly bool[] _hasDemand;
    private readonly bool _hasChoice;
    private readonly int _reach;
    private readonly PeriodRun _window;

    /// <summary>
    /// By period: the net demand from the run's first period up to this one, and the share of it that no setup pays
    /// for.
    /// </summary>
    private readonly double[] _due, _unpaid;
    private double[] _values = [];

    /// <summary>The first period of a run counts by its setup, whatever its amount.</summary>
    private bool _startsBySetup;

    /// <param name="holdings">Where the thing is held.</param>
    /// <param name="sources">By period.</param>
    /// <param name="reach">How many periods with demand a run spans at most.</param>
    /// <param name="window">The periods that a run lies within.</param>
    public Cover(IReadOnlyList<Holding> holdings, Source[][] sources, int reach, PeriodRun window)
    {
        _reach = reach;
        _window = window;
        _holdings = [.. holdings];
        _sources = sources;
        _isCounted = new bool[_holdings.Length];
        _due = new double[sources.Length];
        _unpaid = new double[sources.Length];
        _hasDemand = new bool[sources.Length];
        _hasChoice = _holdings.Length > 1;
        Dictionary<Inventory, int> placeOf = new(ReferenceEqualityComparer.Instance);
        foreach (Holding holding in _holdings)
        {
            placeOf[holding.Inventory] = placeOf.Count;
            for (int t = 0; t < sources.Length; t++)
                _hasDemand[t] |= holding.Inventory.Demand[t] > 0;
        }
        _served = Array.ConvertAll(
            _holdings, holding => holding.Serves is { } users ? Array.ConvertAll(users, user => placeOf[user]) : null);
    }

    /// <summary>
    /// Where the sources are runs, which have no variables: gives their terms, from the demands and the weight of a
    /// piece.
    /// </summary>
    public Func<PeriodRun, double[], double, PatternTerms>? TermsOnRuns { get; init; }

    /// <summary>Adds the most violated inequality from each first period.</summary>
    public void Separate(double[] values, List<Violated> cuts)
    {
        _values = values;
        _startsBySetup = false;
        for (int first = _window.First; first <= _window.Last; first++)
        {
            int bestLast = first;
            double best = 0;
            bool isFractional = false;
            for (int last = first, spanned = 0; last <= _window.Last && spanned < _reach; last++)
            {
                isFractional |= HasFractionalSetup(last);
                if (!_hasDemand[last])
                    continue;
                double violation = isFractional ? Choose(first, last) : 0;
                spanned += isFractional && _due[last] == 0 ? 0 : 1;
                if (violation > best && violation > LeastViolation * _due[last])
                {
                    best = violation;
                    bestLast = last;
                }
            }
            if (best == 0)
                continue;
            Choose(first, bestLast);
            cuts.Add(new Violated(Build(first, bestLast), best / _due[bestLast]));
        }
    }

    /// <summary>
    /// The best limit from below on the one source of a period, with its slack weighted so; null if none is above 0.
    /// </summary>
    public LeastLot? LeastLot(double[] values, int first, double slackWeight)
    {
        _values = values;
        _startsBySetup = true;
        double setup = values[_sources[first][0].Setup];
        int? bestLast = null;
        double best = 0;
        for (int last = first, spanned = 0;
            last <= _window.Last && spanned < _reach && setup > Tolerance.Integer;
            last++)
        {
            if (!_hasDemand[last])
                continue;
            spanned++;
            double slack = Math.Max(0, -Choose(first, last));
            double least = _due[last] * setup - slackWeight * slack;
            if (least > best)
            {
                best = least;
                bestLast = last;
            }
        }
        if (bestLast is not { } end)
            return null;
        Choose(first, end);
        return new LeastLot(_due[end], Build(first, end), Unit(end));
    }

    /// <summary>An inequality can be violated only where some setup is fractional.</summary>
    private bool HasFractionalSetup(int t)
    {
        foreach (Source source in _sources[t])
        {
            if (_values[source.Setup] is > 1e-9 and < 1 - Tolerance.Integer)
                return true;
        }
        return false;
    }

    /// <summary>
    /// Chooses the inventories to count, first as if nothing were set up and then for the setups. Returns the
    /// violation.
    /// </summary>
    private double Choose(int first, int last)
    {
        _unpaid.AsSpan(first, last - first + 1).Fill(1);
        double violation = Evaluate(first, last, Count(first, last));
        if (!_hasChoice || _due[last] == 0)
            return violation;
        return Evaluate(first, last, Count(first, last));
    }

    /// <summary>
    /// Marks the inventories that count, fills in their net demand, and returns what they hold or deliver late.
    /// </summary>
    private double Count(int first, int last)
    {
        _due.AsSpan(first, last - first + 1).Clear();
        double held = 0;
        for (int h = 0; h < _holdings.Length; h++)
        {
            if (_served[h] is not null)
                continue;
            (Inventory inventory, double weight) = _holdings[h];
            double own = _values[inventory.LevelBefore(first)];
            double unpaid = 0;
            for (int t = first; t <= last; t++)
            {
                own += inventory.Unmet(_values, t);
                unpaid += inventory.Demand[t] * _unpaid[t];
            }
            _isCounted[h] = !inventory.IsFinal || unpaid > own;
            if (!_isCounted[h])
                continue;
            held += weight * own;
            for (int t = first; t <= last; t++)
                _due[t] += weight * inventory.Demand[t];
        }
        for (int h = 0; h < _holdings.Length; h++)
        {
            if (_served[h] is not { } users)
                continue;
            _isCounted[h] = IsAnyCounted(users);
            held += _isCounted[h] ? _holdings[h].Weight * _values[_holdings[h].Inventory.LevelBefore(first)] : 0;
        }

        double total = 0;
        double most = 0;
        for (int t = first; t <= last; t++)
        {
            total += _due[t];
            most = Math.Max(most, total);
            _due[t] = most;
        }
        return held;
    }

    private bool IsAnyCounted(int[] holdings)
    {
        foreach (int h in holdings)
        {
            if (_isCounted[h])
                return true;
        }
        return false;
    }

    private double Evaluate(int first, int last, double held)
    {
        double violation = _due[last] - held;
        double unpaid = 1;
        for (int t = first; t <= last; t++)
        {
            double demand = DemandFrom(t, first, last);
            foreach (Source source in _sources[t])
            {
                bool bySetup = IsBySetup(source, demand, t == first);
                violation -= bySetup ? demand * _values[source.Setup] : Amount(source);
                unpaid -= bySetup ? _values[source.Setup] : 0;
            }
            _unpaid[t] = unpaid;
        }
        return violation;
    }

    private double DemandFrom(int t, int first, int last) => _due[last] - (t > first ? _due[t - 1] : 0);

    private bool IsBySetup(Source source, double demand, bool isFirst) =>
        (isFirst && _startsBySetup)
            || (source.Setup != Formulation.One && demand * _values[source.Setup] <= Amount(source) + 1e-9);

    /// <summary>What a row is divided by, so that its coefficients suit the LP.</summary>
    private double Unit(int last)
    {
        double heaviest = 0;
        for (int h = 0; h < _holdings.Length; h++)
            heaviest = _isCounted[h] ? Math.Max(heaviest, _holdings[h].Weight) : heaviest;
        return Math.Max(heaviest, _due[last] / 1e5);
    }

    private double Amount(Source source)
    {
        double amount = 0;
        foreach (Term term in source.Amount)
            amount += term.Coefficient * _values[term.Variable];
        return amount;
    }

    /// <summary>
    /// All coefficients are positive, so lowering the right side by its rounding error covers theirs as well.
    /// </summary>
    private Row Build(int first, int last)
    {
        List<Term> terms = [];
        double size = 0;
        for (int h = 0; h < _holdings.Length; h++)
        {
            if (!_isCounted[h])
                continue;
            (Inventory inventory, double weight) = _holdings[h];
            terms.Add(new Term(inventory.LevelBefore(first), weight));
            for (int t = first; t <= last; t++)
            {
                inventory.AddUnmet(terms, t, weight);
                size += weight * Math.Abs(inventory.Demand[t]);
            }
        }
        for (int t = first; t <= last && TermsOnRuns is null; t++)
        {
            double demand = DemandFrom(t, first, last);
            foreach (Source source in _sources[t])
            {
                if (IsBySetup(source, demand, t == first))
                    terms.Add(new Term(source.Setup, demand));
                else
                    terms.AddRange(source.Amount);
            }
        }

        double unit = Unit(last);
        double error = size * (_holdings.Length + last - first + 16) * Tolerance.Data;
        var run = new PeriodRun(first, last);
        PatternTerms? onRuns = TermsOnRuns?.Invoke(
            run, [.. Enumerable.Range(first, run.Length).Select(t => DemandFrom(t, first, last))], 1 / unit);
        return Row.AtLeast((_due[last] - error) / unit,
            terms.ConvertAll(term => term with { Coefficient = term.Coefficient / unit }), onRuns);
    }
}
