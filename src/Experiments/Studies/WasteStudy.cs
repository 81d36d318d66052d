namespace LotCut.Experiments.Studies;

/// <summary>
/// The waste cost at 1, 10, 50 and 100 times the instance's own (1 where it has none), with 30% more capacity: Table 6, Figure 4.
/// </summary>
internal sealed class WasteStudy : Study
{
    private static readonly decimal[] Multiples = [1, 10, 50, 100];

    public override string Title => "The cost of waste";

    public override string Factor => "Waste cost";

    public override IEnumerable<Variant> Variants(Instance instance) => Multiples
        .Select(multiple => multiple * (instance.WasteCost > 0 ? instance.WasteCost : 1))
        .Select(cost => new Variant(
            FormattableString.Invariant($"{cost:0.########}"), Capacities.Scale(instance, Capacities.Roomy) with { WasteCost = cost }));

    public override IEnumerable<Measure> Columns(IReadOnlyList<Trial> trials) =>
        [Measure.WastePercent, Measure.Surplus, Measure.CostChange(trials[0])];

    public override IEnumerable<(string Name, Measure[] Measures)> Charts(IReadOnlyList<Trial> trials) =>
        [("cost", [Measure.CostChange(trials[0])]), ("waste", [Measure.WastePercent]), ("time", [Measure.Seconds])];

    public override IEnumerable<Finding> Findings(IReadOnlyList<Trial> trials) =>
        [Finding.Less("A higher waste cost lowers the waste", Measure.WastePercent, trials[^1], trials[0])];
}
