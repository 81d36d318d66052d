using MathNet.Numerics.Distributions;

namespace LotCut.Planning;

/// <summary>One way in which demand may go.</summary>
/// <param name="Weight">Its chance, in proportion to those of the others. It is above 0.</param>
/// <param name="Demand">By good and period, from 0. What is not listed is as forecast.</param>
internal sealed record Scenario(decimal Weight, IReadOnlyDictionary<(Good Good, int Period), decimal> Demand);

/// <summary>Demand that follows one of some scenarios from the first period to the last.</summary>
internal sealed class Scenarios(Instance instance, IReadOnlyList<Scenario> scenarios)
    : Uncertainty(instance, Differs(scenarios))
{
    private readonly double[] _weights = [.. scenarios.Select(scenario => (double)scenario.Weight)];

    public override string Description => Wording.Count(scenarios.Count, "scenario");

    public override string Fingerprint => string.Join('\n', scenarios.Select(Figures));

    protected override Distribution Unordered(Good good, int period)
    {
        double total = _weights.Sum();
        return new(scenarios.Select(each => ((double)In(each, good, period), (double)each.Weight / total)));
    }

    protected override Func<Good, int, decimal> DrawDemand(Random random)
    {
        Scenario drawn = scenarios[Categorical.Sample(random, _weights)];
        return (good, t) => In(drawn, good, t);
    }

    private static Func<Good, PerPeriod, bool> Differs(IReadOnlyList<Scenario> scenarios)
    {
        var listed = scenarios.SelectMany(scenario => scenario.Demand).ToLookup(row => row.Key.Good);
        return (good, forecast) => listed[good].Any(row => row.Value != forecast[row.Key.Period]);
    }

    private decimal In(Scenario scenario, Good good, int period) =>
        scenario.Demand.GetValueOrDefault((good, period), TermsOf(good).Demand[period]);

    private string Figures(Scenario scenario)
    {
        string Of(Good good) => string.Join(' ', Enumerable.Range(0, Instance.Periods)
            .Select(t => Wording.Number(In(scenario, good, t))).Prepend($"{good.Level} {good.Name}"));
        return string.Join('\n', GoodsInOrder.Select(Of).Prepend(Wording.Number(scenario.Weight)));
    }
}
