namespace LotCut.Master;

/// <summary>The balance of each product, and the part of each period's demand that is late.</summary>
/// <remarks>
/// With X a lot, S an inventory, B a backlog, U a shortage and Lₜ the late units of period t's demand:
/// <code>
/// X + U + Sₜ₋₁ − Sₜ − Bₜ₋₁ + Bₜ − Σ users count·X = demand;      Lₜ ≤ Bₜ
/// </code>
/// L costs nothing and changes no plan. It lets <see cref="CoverCuts"/> and <see cref="BacklogCuts"/> say what a late
/// unit must cost.
/// </remarks>
internal sealed record ProductRows
{
    private readonly Problem _problem;
    private readonly ShortageRows _shortages;

    public ProductRows(ModelBuilder builder, ShortageRows shortages)
    {
        _problem = builder.Problem;
        _shortages = shortages;
        Lots = [.. _problem.Products.Select((_, f) => LotVariables.OfProduct(builder, f))];
        Users = UsersOf(_problem, _problem.Products.Length, product => product.Subassemblies);
        Late = [.. Lots.Select((_, f) => builder.ByPeriod(t => AddLate(builder, f, t)))];
        for (int t = 0; t < _problem.Periods; t++)
        {
            for (int f = 0; f < Lots.Length; f++)
                Lots[f].AddBalance(builder, t, Outflow(f, t));
        }
        foreach (LotVariables lot in Lots.Where((_, f) => _problem.Products[f].IsMadeOrLeft))
        {
            List<Term> made = [.. lot.Quantity.Select(quantity => new Term(quantity, 1))];
            shortages.AddChoice(builder, made, 0, builder.Most(made), lot.Level[^1]);
        }
    }

    public LotVariables[] Lots { get; private init; }

    /// <summary>By product: the products that it goes into.</summary>
    public List<Component>[] Users { get; }

    /// <summary>By product and period.</summary>
    public int[][] Late { get; private init; }

    public ProductRows Under(Projection block) =>
        this with { Lots = Array.ConvertAll(Lots, lot => lot.Under(block)), Late = block.Of(Late) };

    /// <summary>Turns the products' lists of components round: for each component, the products that list it.</summary>
    public static List<Component>[] UsersOf(Problem problem, int count, Func<Lot, Component[]> components)
    {
        var users = new List<Component>[count];
        for (int index = 0; index < count; index++)
            users[index] = [];
        for (int f = 0; f < problem.Products.Length; f++)
        {
            foreach (Component component in components(problem.Products[f]))
                users[component.Index].Add(new Component(f, component.Count));
        }
        return users;
    }

    /// <summary>What these users' lots take in a period.</summary>
    public List<Term> Uses(List<Component> users, int t)
    {
        List<Term> terms = [];
        foreach (Component user in users)
            terms.Add(new Term(Lots[user.Index].Quantity[t], user.Count));
        return terms;
    }

    public void Complete(Solution solution)
    {
        for (int f = 0; f < Lots.Length; f++)
        {
            Lots[f].Complete(solution, t => Outflow(f, t));
            // The oldest demand is served first, so a backlog holds the latest.
            for (int t = 0; t < _problem.Periods; t++)
            {
                double due = _problem.Products[f].Demand[t] - solution.Values[_shortages.OfProduct[f][t]];
                solution.Set(Late[f][t], Math.Clamp(due, 0, solution.Values[Lots[f].Backlog[t]]));
            }
        }
    }

    /// <summary>What leaves a product's inventory beside its demand.</summary>
    private List<Term> Outflow(int f, int t) => [.. Uses(Users[f], t), new(_shortages.OfProduct[f][t], -1)];

    private int AddLate(ModelBuilder builder, int f, int t)
    {
        int backlog = Lots[f].Backlog[t];
        double demand = _problem.Products[f].Demand[t];
        if (backlog == Formulation.Zero || demand <= 0)
            return Formulation.Zero;
        int late = builder.Add(Role.Late, t, 0, Tolerance.Above(demand), false);
        builder.Add(Row.AtMost(0, [new(late, 1), new(backlog, -1)]));
        return late;
    }
}
