namespace LotCut.Presolve;

/// <summary>The demand of one item or product that may be given up. Arrays run over periods.</summary>
/// <param name="Cost">Of a unit. For an item it includes the waste cost that the piece would have earned back.</param>
/// <param name="Most">The limit.</param>
internal sealed record ShortageData(double[] Cost, double[] Most);

/// <summary>The demand that a plan gives up, by index and period. Immutable.</summary>
/// <param name="OfItems">Only items that may be short need be there.</param>
/// <param name="OfProducts">Likewise.</param>
internal sealed record GivenUp(
    IReadOnlyDictionary<int, double[]> OfItems, IReadOnlyDictionary<int, double[]> OfProducts)
{
    public static GivenUp Nothing { get; } = new(new Dictionary<int, double[]>(), new Dictionary<int, double[]>());

    public double OfProduct(int product, int period) =>
        OfProducts.TryGetValue(product, out double[]? own) ? own[period] : 0;
}
