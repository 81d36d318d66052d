namespace LotCut.Master;

/// <summary>
/// The row that takes back the master's freedom to drop pieces of a material: every piece cut is used or left at the
/// end.
/// </summary>
/// <remarks>
/// <code>Σ pieces cut  ≤  Σ demand − Σ shortages + Σ users count·X + Σ final inventory.</code>
/// It is added only at a node whose solution is whole but makes no plan as cheap, as when a bar is cut only to be rid
/// of it.
/// </remarks>
internal static class NoDropping
{
    public static List<Row> Violated(Formulation model, Solution solution)
    {
        List<Row> rows = [];
        for (int material = 0; material < model.Problem.Materials.Length; material++)
        {
            Row row = Of(model, material);
            if (solution.Activity(model.Problem, row) < row.Lower - 0.5)
                rows.Add(row);
        }
        return rows;
    }

    private static Row Of(Formulation model, int material)
    {
        Problem problem = model.Problem;
        int[] items = problem.Materials[material];
        double[] byPiece = new double[items.Length];
        List<Term> terms = [];
        double demand = 0;
        foreach (int i in items.Where(i => problem.Items[i].IsDroppable))
        {
            byPiece[problem.Items[i].Piece] = -1;
            demand += problem.Items[i].Demand.Sum();
            terms.Add(new Term(model.Items.Level[i][^1], 1));
            terms.AddRange(model.Shortages.OfItem[i].Select(shortage => new Term(shortage, -1)));
            for (int t = 0; t < problem.Periods; t++)
                terms.AddRange(model.Products.Uses(model.Items.Users[i], t));
        }
        return Row.AtLeast(
            -demand, terms, new PieceWeights(material, new PeriodRun(0, problem.Periods - 1), null, byPiece));
    }
}
