namespace LotCut.Experiments.Studies;

/// <summary>One level's holding costs set by the paper's formula, with the others as given and 30% more capacity: Tables 9 and 10.</summary>
/// <remarks>A bar costs β·L to hold, a piece α·l, and a product 10·γ times the dearest piece of the instance as given.</remarks>
internal sealed class HoldingStudy : Study
{
    private static readonly decimal[] LengthFactors = [0, 0.01m, 0.1m, 0.5m];
    private static readonly decimal[] ProductFactors = [0, 0.5m, 1, 5];

    public override string Title => "Holding costs";

    public override string Factor => "Factor (β stock, α items, γ products)";

    public override IEnumerable<Variant> Variants(Instance instance)
    {
        Instance roomy = Capacities.Scale(instance, Capacities.Roomy);
        var dearestPiece = PerPeriod.Of(
            Enumerable.Range(0, instance.Periods).Select(t => instance.Items.Select(item => item.HoldingCost[t]).DefaultIfEmpty().Max()));
        static string Label(char factor, decimal value) => FormattableString.Invariant($"{factor} {value}");
        return
        [
            .. LengthFactors.Select(beta => new Variant(
                Label('β', beta),
                roomy with { Stocks = [.. roomy.Stocks.Select(stock => stock with { HoldingCost = beta * stock.Length })] })),
            .. LengthFactors.Select(alpha => new Variant(
                Label('α', alpha), roomy with { Items = [.. roomy.Items.Select(item => item with { HoldingCost = alpha * item.Length })] })),
            .. ProductFactors.Select(gamma => new Variant(
                Label('γ', gamma), roomy with { Products = [.. roomy.Products.Select(
                    p => p with { HoldingCost = dearestPiece.Map(cost => 10 * gamma * cost) })] })),
        ];
    }

    public override IEnumerable<Measure> Columns(IReadOnlyList<Trial> trials) =>
    [
        Measure.Waste,
        Measure.StockHeld, MeanHoldingCost("Per bar", instance => instance.Stocks.Select(stock => stock.HoldingCost)),
        Measure.ItemsHeld, MeanHoldingCost("Per piece", instance => instance.Items.Select(item => item.HoldingCost)),
        Measure.ProductsHeld, MeanHoldingCost("Per product", instance => instance.Products.Select(product => product.HoldingCost)),
    ];

    // Changes are from β = 0.01, which is the paper's base case.
    public override IEnumerable<(string Name, Measure[] Measures)> Charts(IReadOnlyList<Trial> trials) =>
        [("cost", [Measure.CostChange(trials[1])]), ("inventory", [Measure.StockHeld, Measure.ItemsHeld, Measure.ProductsHeld])];

    public override IEnumerable<Finding> Findings(IReadOnlyList<Trial> trials)
    {
        var (freeStock, freeItems, freeProducts) = (trials[0], trials[LengthFactors.Length], trials[2 * LengthFactors.Length]);
        return
        [
            Finding.Cheaper("Of the three levels, free holding of products gives the lowest cost", freeProducts, freeStock, freeItems),
            Finding.Less("Dear holding of products moves inventory to items", Measure.ItemsHeld, freeProducts, trials[^1]),
        ];
    }

    private static Measure MeanHoldingCost(string title, Func<Instance, IEnumerable<PerPeriod>> costs) => new(title, "0.00", trial =>
        costs(trial.Variant.Instance).SelectMany(cost => Enumerable.Range(0, trial.Variant.Instance.Periods).Select(t => (double?)cost[t]))
            .Average());
}
