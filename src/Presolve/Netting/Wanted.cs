namespace LotCut.Presolve;

/// <summary>The own demand of an item or a product, of which some may be given up, or be met by locked rows.</summary>
internal sealed class Wanted
{
    private readonly IDemanded _entry;
    private readonly int _periods;
    private readonly PerPeriod _mostGivenUp;

    public Wanted(Instance instance, IDemanded entry)
    {
        _entry = entry;
        _periods = instance.Periods;
        bool isWhole = instance.Quantities == QuantityRule.Whole;
        _mostGivenUp = instance.MostGivenUp(entry).Map(units => isWhole ? decimal.Floor(units) : units);
        GivenUp = _mostGivenUp.Total(_periods);
        for (int t = 0; t < _periods && instance.Settled is not null; t++)
            Inflow += Math.Max(0, _mostGivenUp[t] - entry.Demand[t]);
    }

    /// <summary>The most that is given up in all.</summary>
    public decimal GivenUp { get; }

    /// <summary>The most that locked rows bring in beyond the demand of their periods.</summary>
    public decimal Inflow { get; }

    /// <summary>The most that is there without being made.</summary>
    public decimal Free => _entry.InitialInventory + Inflow;

    /// <summary>Null when nothing may be given up.</summary>
    /// <param name="credit">Added to the cost of each unit.</param>
    public ShortageData? Shortage(decimal credit) => GivenUp > 0 && _entry.ShortageCost is { } cost
        ? new ShortageData(cost.Map(each => each + credit).ToDoubles(_periods), _mostGivenUp.ToDoubles(_periods))
        : null;
}
