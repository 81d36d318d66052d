namespace LotCut.Master;

/// <summary>The inventory of one item, product or stock, as the cuts see it. Arrays run over periods.</summary>
/// <param name="Demand">What leaves it for good; negative where something comes for free.</param>
/// <param name="Level">The variables of its level.</param>
/// <param name="Backlog">The variables of its backlog.</param>
/// <param name="Late">The variables of each period's demand that is late.</param>
/// <param name="GivenUp">The terms of each period's demand that is given up.</param>
/// <param name="IsFinal">Nothing is made of it, so it serves its own demand alone.</param>
internal sealed record Inventory(
    double[] Demand, int[] Level, int[] Backlog, int[] Late, Term[][] GivenUp, bool IsFinal)
{
    public int LevelBefore(int period) => period > 0 ? Level[period - 1] : Formulation.Zero;

    /// <summary>How much of a period's demand is late or given up at a point.</summary>
    public double Unmet(double[] values, int period)
    {
        double unmet = values[Late[period]];
        foreach (Term term in GivenUp[period])
            unmet += term.Coefficient * values[term.Variable];
        return unmet;
    }

    /// <summary>Adds the terms of <see cref="Unmet"/>, with a weight.</summary>
    public void AddUnmet(List<Term> terms, int period, double weight)
    {
        terms.Add(new Term(Late[period], weight));
        foreach (Term term in GivenUp[period])
            terms.Add(new Term(term.Variable, weight * term.Coefficient));
    }
}

/// <summary>An inventory, and how much of something one unit in it holds.</summary>
internal sealed record Holding(Inventory Inventory, double Weight)
{
    /// <summary>
    /// For a part with no demand of its own, whose users are all final: their inventories. Otherwise null.
    /// </summary>
    public Inventory[]? Serves { get; init; }
}

/// <summary>All inventories of a formulation, and where each item and product can be held: its echelon.</summary>
internal sealed class Inventories
{
    private readonly Formulation _model;
    private readonly Inventory[]?[] _served;

    public Inventories(Formulation model)
    {
        _model = model;
        Problem problem = model.Problem;
        int[] none = new int[problem.Periods];
        Products = [.. model.Products.Lots.Select((lot, f) =>
            new Inventory(problem.Products[f].Demand, lot.Level, lot.Backlog, model.Products.Late[f],
                ShortageRows.Terms(model.Shortages.OfProduct[f]), model.Products.Users[f].Count == 0))];
        Items = [.. problem.Items.Select((item, i) =>
            new Inventory(item.Demand, model.Items.Level[i], none, none, model.Shortages.TermsOfItem(problem, i),
                model.Items.Users[i].Count == 0))];
        Stocks = [.. model.Stocks.Lots.Select((lot, k) =>
            new Inventory(problem.Stocks[k].Demand, lot.Level, none, none, ShortageRows.Terms(none), IsFinal: false))];
        _served = [.. Items.Select((_, i) => Served(i))];

        OfProduct = new Holding[Products.Length][];
        foreach (int f in problem.UsersFirst)
            OfProduct[f] = Echelon(new Holding(Products[f], 1), model.Products.Users[f]);
        OfItem = [.. Items.Select((_, i) => Echelon(HoldingOf(i, 1), model.Items.Users[i]))];
    }

    public Inventory[] Products { get; }

    public Inventory[] Items { get; }

    public Inventory[] Stocks { get; }

    /// <summary>By product: its own inventory, and those of all products that contain it.</summary>
    public Holding[][] OfProduct { get; }

    /// <summary>By item: its own inventory, and those of all products that contain it.</summary>
    public Holding[][] OfItem { get; }

    /// <summary>Where a valuation's value is held once it has been cut.</summary>
    public List<Holding> OfValue(Valuation values)
    {
        List<Holding> holdings = [];
        foreach (int f in values.Products)
            holdings.Add(new Holding(Products[f], values.OfProduct[f]));
        foreach (int i in values.Items)
            holdings.Add(HoldingOf(i, values.OfItem[i]));
        return holdings;
    }

    private Holding HoldingOf(int item, double weight) => new(Items[item], weight) { Serves = _served[item] };

    private Inventory[]? Served(int item)
    {
        Inventory[] users = [.. _model.Items.Users[item].Select(user => Products[user.Index])];
        bool onlyServes = !Items[item].IsFinal && Array.TrueForAll(Items[item].Demand, demand => demand == 0)
            && Array.TrueForAll(Items[item].GivenUp, terms => terms.Length == 0);
        return onlyServes && Array.TrueForAll(users, user => user.IsFinal) ? users : null;
    }

    private Holding[] Echelon(Holding own, List<Component> users) => [own, .. Above(users)];

    /// <summary>The inventories of these users and of all products that contain them.</summary>
    public Holding[] Above(IEnumerable<Component> users)
    {
        List<Holding> holdings = [];
        Dictionary<Inventory, int> placeOf = new(ReferenceEqualityComparer.Instance);
        foreach (Component user in users)
        {
            foreach (Holding above in OfProduct[user.Index])
            {
                if (placeOf.TryAdd(above.Inventory, holdings.Count))
                    holdings.Add(new Holding(above.Inventory, 0));
                int place = placeOf[above.Inventory];
                holdings[place] = new Holding(above.Inventory, holdings[place].Weight + user.Count * above.Weight);
            }
        }
        return [.. holdings];
    }
}
