namespace LotCut.Planning;

/// <summary>How wrong the forecast of an instance may be. Immutable.</summary>
/// <remarks>The forecast is the field <c>demand</c> of items and products. Named orders are firm.</remarks>
internal abstract class Uncertainty
{
    private readonly OrderedDictionary<Good, DemandTerms> _terms;
    private readonly Dictionary<(Good Good, int Period), decimal> _ordered;

    /// <param name="instance">The plant and its forecast.</param>
    /// <param name="isUncertain">Whether a good with this forecast may have another demand.</param>
    /// <exception cref="InputException">The instance does not say what it costs to fall short.</exception>
    protected Uncertainty(Instance instance, Func<Good, PerPeriod, bool> isUncertain)
    {
        Instance = instance;
        _terms = DemandTerms.AllOf(instance);
        _ordered = DemandLine.AllOf(instance).Where(line => line.Order is not null)
            .AggregateBy(line => (Good.Of(line), line.Due - 1), 0m, (sum, line) => sum + line.Quantity)
            .ToDictionary();
        Goods = _terms.Keys.Where(good => isUncertain(good, _terms[good].Demand)).ToHashSet();
        foreach (Good good in GoodsInOrder)
            EnsurePriced(good);
    }

    public Instance Instance { get; }

    /// <summary>The items and products whose demand is uncertain.</summary>
    public IReadOnlySet<Good> Goods { get; }

    /// <summary>Such as "a spread of 30%".</summary>
    public abstract string Description { get; }

    /// <summary>A text that differs wherever two statements about one instance do.</summary>
    public abstract string Fingerprint { get; }

    protected IEnumerable<Good> GoodsInOrder => _terms.Keys.Where(Goods.Contains);

    public DemandTerms TermsOf(Good good) => _terms[good];

    /// <summary>The named orders of a period, which counts from 0.</summary>
    public decimal Ordered(Good good, int period) => _ordered.GetValueOrDefault((good, period));

    /// <summary>All the demand of an uncertain good in a period, with its orders.</summary>
    public Distribution DemandOf(Good good, int period) => Unordered(good, period).Plus((double)Ordered(good, period));

    /// <summary>
    /// The instance with a demand that may come true, and with the rules that every policy keeps: anything may be left
    /// over, and the safety stock of an uncertain good is there to be used.
    /// </summary>
    public Instance Draw(Random random)
    {
        if (Goods.Count == 0)
            return Instance;
        Func<Good, int, decimal> drawn = DrawDemand(random);
        decimal Demand(Good good, int t) => Instance.Quantities == QuantityRule.Whole
            ? Math.Ceiling(drawn(good, t) + Ordered(good, t)) - Ordered(good, t)
            : drawn(good, t);
        return DemandTerms.Change(Instance with { Surplus = SurplusRule.Keep }, (good, terms) => Goods.Contains(good)
            ? terms with { Demand = Instance.Series(t => Demand(good, t)), SafetyStock = 0 }
            : terms);
    }

    /// <summary>The demand of an uncertain good beside its orders.</summary>
    protected abstract Distribution Unordered(Good good, int period);

    /// <summary>One draw of that demand, for all uncertain goods and periods.</summary>
    protected abstract Func<Good, int, decimal> DrawDemand(Random random);

    private void EnsurePriced(Good good)
    {
        if (_terms[good].ShortageCost is null)
        {
            throw new InputException(null, null, $"the demand of {good} is uncertain, so it may not be met; "
                + "give it a shortageCost, the cost of a unit that is never delivered");
        }
        if (_terms[good].ShortageLimit is not null)
        {
            throw new InputException(null, null,
                $"the demand of {good} is uncertain, so no plan can promise its shortageLimit; leave that out");
        }
    }
}
