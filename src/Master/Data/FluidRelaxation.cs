namespace LotCut.Master;

/// <summary>The pattern-free relaxation: all items of a material melt into one length, which bars yield and products use.</summary>
/// <remarks>
/// Give item i a weight πᵢ, its length. No bar of a route holds more weight than its best pattern, holding a unit of weight
/// costs at least minᵢ hᵢ/πᵢ, and leaving one over earns at most maxᵢ creditᵢ/πᵢ. So every plan maps to a fluid plan that is
/// no dearer, and a bound on this far smaller problem holds for the real one.
/// </remarks>
internal static class FluidRelaxation
{
    public static Problem Of(Problem problem, CancellationToken cancellation)
    {
        double unit = problem.Items.Max(item => item.Length);
        double[] weights = [.. problem.Items.Select(item => item.Length / unit)];
        double[] yields = new BarValuer(problem, cancellation).Values(weights);
        return problem with
        {
            IsFluid = true,
            Items = [.. problem.Materials.Select((items, material) => Melt(problem, material, items, weights))],
            Materials = [.. problem.Materials.Select((_, material) => new[] { material })],
            Routes = [.. problem.Routes.Select(route => route with { Yield = yields[route.Index] })],
            Assembly = problem.Assembly with
            {
                Lots = [.. problem.Products.Select(product => product with
                {
                    Parts = [.. product.Parts.GroupBy(part => problem.Items[part.Item].Material)
                        .Select(parts => (parts.Key, parts.Sum(part => part.Count * weights[part.Item])))],
                })],
            },
        };
    }

    private static ItemData Melt(Problem problem, int material, int[] items, double[] weights) => new()
    {
        Name = "",
        Length = 1,
        Material = material,
        Piece = 0,
        HoldingCost = [.. Enumerable.Range(0, problem.Periods).Select(t => items.Min(i => problem.Items[i].HoldingCost[t] / weights[i]))],
        Demand = [.. Enumerable.Range(0, problem.Periods).Select(t => items.Sum(i => problem.Items[i].Demand[t] * weights[i]))],
        Credit = items.Max(i => problem.Items[i].Credit / weights[i]),
        FinalLevel = null,
        MostPieces = double.PositiveInfinity,
        IsWhole = false,
        IsDroppable = true,
    };
}
