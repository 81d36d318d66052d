namespace LotCut.Experiments.Studies;

/// <summary>Every capacity raised by 10 to 40%: Table 8, Figure 5.</summary>
internal sealed class CapacityStudy : Study
{
    private static readonly int[] Percents = [0, 10, 20, 30, 40];

    public override string Title => "More capacity at every level";

    public override string Factor => "Capacity";

    public override IEnumerable<Variant> Variants(Instance instance) =>
        Percents.Select(percent => new Variant($"{100 + percent}%", Capacities.Scale(instance, 1 + (percent / 100m))));

    public override IEnumerable<Measure> Columns(IReadOnlyList<Trial> trials) =>
        [Measure.WastePercent, Measure.StockHeld, Measure.ItemsHeld, Measure.ProductsHeld, CostChange(trials)];

    public override IEnumerable<(string Name, Measure[] Measures)> Charts(IReadOnlyList<Trial> trials) =>
        [("cost", [CostChange(trials)]), ("time", [Measure.Seconds])];

    public override IEnumerable<Finding> Findings(IReadOnlyList<Trial> trials) =>
    [
        Finding.Cheaper("More capacity lowers the cost", trials[^1], trials[0]),
        Finding.Less(
            "More capacity is used to build inventory",
            new("Units held", "0.##", trial =>
                Measure.StockHeld.Value(trial) + Measure.ItemsHeld.Value(trial) + Measure.ProductsHeld.Value(trial)),
            trials[0], trials[^1]),
    ];

    // The instance as given may have too little capacity for any plan.
    private static Measure CostChange(IReadOnlyList<Trial> trials) =>
        Measure.CostChange(trials.FirstOrDefault(trial => trial.Cost is not null, trials[0]));
}
