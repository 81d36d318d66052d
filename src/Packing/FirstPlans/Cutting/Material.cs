namespace LotCut.Packing;

/// <summary>The saws that cut one stock alike, and so share their patterns.</summary>
/// <param name="Position">The stock's place among those of its material.</param>
/// <param name="Saws">At least one.</param>
internal sealed record Bar(int Position, Saw[] Saws)
{
    /// <summary>Any of them says what fits.</summary>
    public Saw Rules { get; } = Saws[0];

    /// <summary>The least that any of them charges for a bar, in any period.</summary>
    public double LeastCutCost { get; } = Saws.Min(saw => saw.CutCost.Min());

    public double Length => Rules.BarLength;

    public bool Takes(ItemData item) => Rules.Takes(item);
}

/// <summary>
/// One material, with the prices by which greedy cutting compares its bars. Lengths are in steps of the grid.
/// </summary>
internal sealed class Material
{
    /// <summary>The price of the longest bar where bars cost nothing, so that fuller bars still win.</summary>
    private const double TokenPrice = 1e-6;

    /// <summary>By position: the mean price of a stock, or null if it is not sold.</summary>
    private readonly double?[] _prices;

    public Material(Problem problem, int index)
    {
        Index = index;
        Items = Array.ConvertAll(problem.Materials[index], i => problem.Items[i]);
        Stocks = problem.StocksOf[index];
        WasteCost = problem.WasteCost * problem.LengthStep;
        for (int position = 0; position < Stocks.Length; position++)
        {
            Saw[] saws = [.. problem.Saws[Stocks[position]].OfType<Saw>()];
            IEnumerable<Saw[]> alike =
                saws.GroupBy(saw => Array.Find(saws, saw.CutsLike)).Select(group => group.ToArray());
            IEnumerable<Bar> bars = alike.Select(group => new Bar(position, group));
            Bars.AddRange(bars.Where(bar => Array.FindLast(Items, bar.Takes) is not null));
        }

        _prices = Array.ConvertAll(Stocks, k => PriceOf(problem.Stocks[k]));
        FirstDelivery = Stocks
            .Select(k => Array.FindIndex(problem.Stocks[k].MostQuantity, most => most >= 1))
            .Where(t => t >= 0)
            .DefaultIfEmpty()
            .Min();
        LongestBar = Bars.Select(bar => bar.Length).DefaultIfEmpty(Items[0].Size).Max();
        StockPrice = Bars.Min(bar => _prices[bar.Position] / bar.Length) ?? 0;
        Price = Bars.Select(bar => ListPrice(bar) / bar.Length).DefaultIfEmpty().Min();
    }

    public int Index { get; }

    /// <summary>Longest first, by <see cref="ItemData.Piece"/>.</summary>
    public ItemData[] Items { get; }

    public int[] Stocks { get; }

    public List<Bar> Bars { get; } = [];

    public double LongestBar { get; }

    /// <summary>The first period in which a bar can be bought, or 0 if none can.</summary>
    public int FirstDelivery { get; }

    /// <summary>For each step of length.</summary>
    public double WasteCost { get; }

    /// <summary>The least price of a step of length that can be bought.</summary>
    public double StockPrice { get; }

    /// <summary>The least cost of a step of length, bought and cut, and counted as waste.</summary>
    public double Price { get; }

    /// <summary>The charge for a whole bar as waste, which its pieces earn back. It is above 0.</summary>
    public double WasteCharge(Bar bar) => bar.Length * (WasteCost + (TokenPrice / LongestBar));

    /// <summary>What a bar usually costs, bought and cut, and counted as waste.</summary>
    public double ListPrice(Bar bar) =>
        (_prices[bar.Position] ?? StockPrice * bar.Length) + bar.LeastCutCost + WasteCharge(bar);

    private static double? PriceOf(Lot stock) => stock.MostQuantity.Max() >= 1 ? stock.UnitCost.Average() : null;
}
