namespace LotCut.Master;

/// <summary>The demand that is given up, and the rule against surplus where that leaves a choice.</summary>
/// <remarks>
/// A shortage U stands in the balance of its item or product as if it were made. Where surplus is forbidden, what is
/// made at all must end at 0. With z saying that it is made, and S its final inventory:
/// <code>
/// made ≤ limit·z;      S ≤ limit·(1 − z)
/// </code>
/// An aggregate problem has the shortages of the real items.
/// </remarks>
internal sealed record ShortageRows
{
    private readonly List<Choice> _choices = [];

    public ShortageRows(ModelBuilder builder)
    {
        Problem real = builder.Problem.Real ?? builder.Problem;
        int[] none = new int[real.Periods];
        int[] Add(ShortageData? shortage) => shortage is null
            ? none
            : builder.ByPeriod(t => builder.Add(Role.Shortage, t, shortage.Cost[t], shortage.Most[t], real.IsWhole));
        OfItem = Array.ConvertAll(real.Items, item => Add(item.Shortage));
        OfProduct = Array.ConvertAll(real.Products, product => Add(product.Shortage));
    }

    /// <summary>By item of the real problem, and period.</summary>
    public int[][] OfItem { get; private init; }

    /// <summary>By product and period.</summary>
    public int[][] OfProduct { get; private init; }

    public ShortageRows Under(Projection block) =>
        this with { OfItem = block.Of(OfItem), OfProduct = block.Of(OfProduct) };

    /// <summary>The terms of one item or product, by period.</summary>
    public static Term[][] Terms(int[] shortages) =>
        Array.ConvertAll(shortages, j => j == Formulation.Zero ? [] : new[] { new Term(j, 1) });

    /// <summary>The terms of an item of the problem, by period. A melted item has those of its real ones.</summary>
    public Term[][] TermsOfItem(Problem problem, int item)
    {
        if (problem.Real is not { } real)
            return Terms(OfItem[item]);
        int[] members = Array.FindAll(real.Materials[item], i => real.Items[i].Shortage is not null);
        Term[] In(int t) => [.. members
            .Where(i => OfItem[i][t] != Formulation.Zero)
            .Select(i => new Term(OfItem[i][t], problem.RealWeights[i] * (1 + AggregateRelaxation.Margin)))];
        return [.. Enumerable.Range(0, problem.Periods).Select(In)];
    }

    /// <summary>Lets a plan either make something, or leave some of it over.</summary>
    /// <param name="builder">The builder.</param>
    /// <param name="made">With the constant, what is made in all.</param>
    /// <param name="constant">See <paramref name="made"/>.</param>
    /// <param name="most">The most that is made.</param>
    /// <param name="final">The final inventory.</param>
    public void AddChoice(ModelBuilder builder, List<Term> made, double constant, double most, int final)
    {
        int isMade = builder.Add(Role.Made, builder.Problem.Periods - 1, 0, 1, true);
        builder.Add(Row.AtMost(-constant, [.. made, new(isMade, -most)]));
        builder.Add(Row.AtMost(builder.Upper(final), [new(final, 1), new(isMade, builder.Upper(final))]));
        _choices.Add(new Choice(isMade, final));
    }

    public void Set(Solution solution, GivenUp givenUp)
    {
        foreach ((int item, double[] quantities) in givenUp.OfItems)
            Set(solution, OfItem[item], quantities);
        foreach ((int product, double[] quantities) in givenUp.OfProducts)
            Set(solution, OfProduct[product], quantities);
    }

    /// <summary>The shortages of a point, with whole ones rounded.</summary>
    public GivenUp Read(Formulation model, Solution solution)
    {
        Dictionary<int, double[]> Of(int[][] lines) => lines
            .Index()
            .Where(line => Array.Exists(line.Item, j => solution.Values[j] > 0))
            .ToDictionary(line => line.Index, line => solution.Rounded(model, line.Item));
        return model.Problem.Source.AllowsShortages() ? new GivenUp(Of(OfItem), Of(OfProduct)) : GivenUp.Nothing;
    }

    /// <summary>It follows the inventories.</summary>
    public void Complete(Solution solution)
    {
        foreach ((int isMade, int final) in _choices)
            solution.Set(isMade, solution.Values[final] > Tolerance.Integer ? 0 : 1);
    }

    private static void Set(Solution solution, int[] variables, double[] quantities)
    {
        for (int t = 0; t < variables.Length; t++)
            solution.Set(variables[t], quantities[t]);
    }

    private sealed record Choice(int IsMade, int Final);
}
