namespace LotCut.Master;

/// <summary>The columns that a master starts with, so that its first LP is seldom infeasible.</summary>
internal static class SeedColumns
{
    /// <summary>The patterns of a plan; without one, a pattern of each item alone.</summary>
    public static List<Column> For(Formulation model, Solution? plan) => plan?.Columns ?? OfSingleItems(model);

    private static List<Column> OfSingleItems(Formulation model)
    {
        Problem problem = model.Problem;
        var longest = new Route?[problem.Materials.Length];
        foreach (Route route in model.PricedRoutes)
        {
            if (route.Fill.Least == 1 && route.Length > (longest[route.Material]?.Length ?? 0))
                longest[route.Material] = route;
        }

        List<Column> seeds = [];
        for (int i = 0; i < problem.Items.Length; i++)
        {
            ItemData item = problem.Items[i];
            for (int t = 0; t < problem.Periods && longest[item.Material] is { } route; t++)
            {
                if (route.MostCopies(item.Piece, t) > 0)
                    seeds.Add(new Column(new Pattern(route.Index, [(i, route.MostCopies(item.Piece, t))]), t));
            }
        }
        return seeds;
    }
}
