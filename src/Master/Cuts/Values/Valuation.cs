using LotCut.Pricing;

namespace LotCut.Master;

/// <summary>A value π ≥ 0 for some items, and what follows for the rest of the plant. Immutable.</summary>
/// <remarks>
/// A product is worth its parts and sub-assemblies, and a bar its best pattern. Value is then never made, only lost in
/// cutting, whatever π is: so what is bought or cut must be worth what is delivered. Several families of cuts say so.
/// </remarks>
internal sealed class Valuation
{
    private Valuation(Problem problem, double[] items, double[] routes)
    {
        OfItem = items;
        OfRoute = routes;
        OfStock = new double[problem.Stocks.Length];
        foreach (Route route in problem.Routes)
            OfStock[route.Stock] = Math.Max(OfStock[route.Stock], routes[route.Index]);
        OfProduct = new double[problem.Products.Length];
        for (int next = OfProduct.Length - 1; next >= 0; next--)
        {
            int f = problem.UsersFirst[next];
            foreach (Component part in problem.Products[f].Parts)
                OfProduct[f] += part.Count * items[part.Index];
            foreach (Component part in problem.Products[f].Subassemblies)
                OfProduct[f] += part.Count * OfProduct[part.Index];
        }
        Items = Valued(OfItem);
        Products = Valued(OfProduct);
        Routes = Valued(OfRoute);
        Stocks = Valued(OfStock);
    }

    public double[] OfItem { get; }

    public double[] OfProduct { get; }

    /// <summary>No bar of the route holds more.</summary>
    public double[] OfRoute { get; }

    public double[] OfStock { get; }

    // Those of each kind whose value is not 0.
    public int[] Items { get; }

    public int[] Products { get; }

    public int[] Routes { get; }

    public int[] Stocks { get; }

    /// <summary>Values all items, and finds each route's best pattern for them.</summary>
    public static Valuation Of(Problem problem, double[] itemValues, Pricer pricer, CancellationToken cancellation)
    {
        double[] routes = new double[problem.Routes.Length];
        int[] counts = new int[problem.Items.Length];
        ArcGraph? loaded = null;
        foreach (Route route in problem.Routes)
        {
            if (problem.IsAggregate)
            {
                routes[route.Index] = route.Yield * itemValues[route.Material];
                continue;
            }
            if (route.Graph != loaded)
                pricer.Load(route.Graph, Array.ConvertAll(problem.Materials[route.Material], item => itemValues[item]),
                    [], cancellation);
            loaded = route.Graph;
            routes[route.Index] = Math.Max(0, pricer.Best(new Fill(1, route.Capacity), counts).Ceiling);
        }
        return new Valuation(problem, itemValues, routes);
    }

    /// <summary>The same values for the items of each material in turn, with 0 for all others.</summary>
    public Valuation[] ByMaterial(Problem problem)
    {
        if (problem.Materials.Length == 1)
            return [this];
        var valuations = new Valuation[problem.Materials.Length];
        for (int material = 0; material < valuations.Length; material++)
        {
            double[] items = new double[OfItem.Length];
            foreach (int i in problem.Materials[material])
                items[i] = OfItem[i];
            valuations[material] = new Valuation(problem, items,
                Array.ConvertAll(problem.Routes, route => route.Material == material ? OfRoute[route.Index] : 0));
        }
        return valuations;
    }

    private static int[] Valued(double[] values)
    {
        List<int> valued = [];
        for (int index = 0; index < values.Length; index++)
        {
            if (values[index] > 0)
                valued.Add(index);
        }
        return [.. valued];
    }
}
