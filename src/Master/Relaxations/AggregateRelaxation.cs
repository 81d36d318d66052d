using LotCut.Pricing;

namespace LotCut.Master;

/// <summary>
/// The pattern-free relaxation: all items of a material melt into one, which bars yield and products use.
/// </summary>
/// <remarks>
/// Give item i a weight πᵢ, from <see cref="ItemWeights"/>. No bar of a route holds more weight than its best pattern,
/// holding a unit of weight costs at least minᵢ hᵢ/πᵢ, and one left at the end costs at least the least final cost per
/// weight. So every plan maps to an aggregate plan that is no dearer, and a bound on this far smaller problem holds for
/// the real one.
/// </remarks>
internal static class AggregateRelaxation
{
    /// <summary>
    /// Each figure of the aggregate problem is a sum over many items. This margin, on the safe side, covers its
    /// rounding error.
    /// </summary>
    public const double Margin = 1e-11;

    /// <summary>It has no place for a listed pattern.</summary>
    public static bool Applies(Problem problem) =>
        problem.Routes.Length > 0 && problem.PatternSetups != PatternSetups.Listed;

    /// <param name="problem">The real problem.</param>
    /// <param name="work">For choosing the weights, in units of about a microsecond.</param>
    /// <param name="cancellation">Makes the call throw.</param>
    public static Problem Of(Problem problem, double work, CancellationToken cancellation)
    {
        double[] byItem = ItemWeights.Of(problem, Unit(problem), work, cancellation);
        Valuation weights = Valuation.Of(problem, byItem, new Pricer(), cancellation);
        return problem with
        {
            Real = problem,
            RealWeights = byItem,
            PatternSetups = problem.RelaxesPatterns ? PatternSetups.Counted : PatternSetups.None,
            CostStep = 0,
            Items = [.. problem.Materials.Select((items, material) => Melt(problem, material, items, weights.OfItem))],
            Materials = [.. problem.Materials.Select((_, material) => new[] { material })],
            Routes = Array.ConvertAll(
                problem.Routes, route => route with { Yield = weights.OfRoute[route.Index] * (1 + Margin) }),
            Assembly = problem.Assembly with
            {
                Lots = Array.ConvertAll(problem.Products, product => Melt(problem, product, weights.OfItem)),
            },
        };
    }

    /// <summary>The point of the aggregate master that a point of the real one maps to.</summary>
    public static Solution PointOf(Formulation aggregate, Formulation real, Solution point)
    {
        var melted = new Solution(new double[aggregate.Variables.Length], []);
        Array.Copy(point.Values, melted.Values, real.VariablesBeforeItems);
        double[] weights = aggregate.Problem.RealWeights;
        foreach ((int[] levels, int[] items) in aggregate.Items.Level.Zip(real.Problem.Materials))
        {
            for (int t = 0; t < levels.Length; t++)
                melted.Set(levels[t], items.Sum(i => weights[i] * point.Values[real.Items.Level[i][t]]));
        }

        foreach (Usage usage in point.Usages.Where(usage => real.Problem.Routes[usage.Pattern.Route].KeepsOffcut))
        {
            int filled = aggregate.Items.Filled[real.Problem.Routes[usage.Pattern.Route].Material][usage.Period];
            double weight = usage.Pattern.Pieces.Sum(piece => piece.Count * weights[piece.Item]);
            melted.Set(filled, melted.Values[filled] + usage.Bars * weight);
        }

        return melted;
    }

    /// <summary>The length that weighs about 1.</summary>
    private static double Unit(Problem problem) => Math.ScaleB(1, Math.ILogB(problem.Items[0].Length));

    private static Lot Melt(Problem problem, Lot product, double[] weights)
    {
        List<Component> parts = [];
        foreach (Component part in product.Parts)
        {
            int material = problem.Items[part.Index].Material;
            int place = parts.FindIndex(known => known.Index == material);
            double weight = part.Count * weights[part.Index] * (1 - Margin);
            if (place < 0)
                parts.Add(new Component(material, weight));
            else
                parts[place] = new Component(material, parts[place].Count + weight);
        }
        return product with { Parts = [.. parts] };
    }

    private static ItemData Melt(Problem problem, int material, int[] items, double[] weights)
    {
        double[] holding = new double[problem.Periods];
        double[] demand = new double[problem.Periods];
        double[] mostLevel = new double[problem.Periods];
        double finalCost = double.PositiveInfinity;
        Array.Fill(holding, double.PositiveInfinity);
        foreach (int i in items)
        {
            ItemData item = problem.Items[i];
            finalCost = Math.Min(finalCost, item.FinalCost / weights[i]);
            for (int t = 0; t < problem.Periods; t++)
            {
                holding[t] = Math.Min(holding[t], item.HoldingCost[t] / weights[i]);
                demand[t] += weights[i] * (item.Demand[t] - Margin * Math.Abs(item.Demand[t]));
                mostLevel[t] += weights[i] * item.MostLevel[t] * (1 + Margin);
            }
        }
        return new ItemData
        {
            Index = material,
            Name = "",
            Size = 0,
            HeldFrom = [],
            Kind = 0,
            Length = items.Min(i => problem.Items[i].Length / weights[i]) * (1 - Margin),
            Material = material,
            Piece = 0,
            HoldingCost = holding,
            Demand = demand,
            Credit = 0,
            FinalCost = finalCost,
            LeastFinalLevel = 0,
            MostLevel = mostLevel,
            MostCut = [],
            MostPieces = 0,
            IsWhole = false,
            IsDroppable = true,
        };
    }
}
