using MathNet.Numerics.Distributions;

namespace LotCut.Planning;

/// <summary>Demand that is normal around its forecast, independently for each good and period.</summary>
/// <param name="instance">The plant and its forecast.</param>
/// <param name="spreadOf">The standard deviation as a share of the forecast.</param>
internal sealed class Spreads(Instance instance, Func<Good, decimal> spreadOf)
    : Uncertainty(instance, (good, forecast) => spreadOf(good) > 0 && forecast.Total(instance.Periods) > 0)
{
    public override string Description => Goods.Select(spreadOf).Distinct().Order().ToList() switch
    {
        [] => "no spread",
        [var only] => $"a spread of {Wording.Number(100 * only)}%",
        var all => $"spreads of {Wording.Number(100 * all[0])}% to {Wording.Number(100 * all[^1])}%",
    };

    public override string Fingerprint =>
        string.Join('\n', GoodsInOrder.Select(good => $"{good.Level} {good.Name} {Wording.Number(spreadOf(good))}"));

    protected override Distribution Unordered(Good good, int period)
    {
        decimal forecast = TermsOf(good).Demand[period];
        return Distribution.OfNormal((double)forecast, (double)(forecast * spreadOf(good)));
    }

    protected override Func<Good, int, decimal> DrawDemand(Random random)
    {
        decimal One(Good good, int t)
        {
            double factor = Normal.Sample(random, 1, (double)spreadOf(good));
            return Math.Max(0, Math.Round(TermsOf(good).Demand[t] * (decimal)factor));
        }

        var drawn = GoodsInOrder.ToDictionary(good => good, good => Instance.Series(t => One(good, t)));
        return (good, t) => drawn[good][t];
    }
}
