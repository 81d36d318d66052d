namespace LotCut.Master;

/// <summary>A row with its dual.</summary>
/// <param name="Row">A row of the formulation, or a cut that holds for all of it.</param>
/// <param name="Dual">0 unless the row has a bound on its side.</param>
/// <param name="Index">Its place among the formulation's rows; null for a cut.</param>
/// <param name="HoldsPatterns">Priced patterns have terms in it.</param>
internal sealed record PricedRow(Row Row, double Dual, int? Index, bool HoldsPatterns);

/// <summary>One block of a <see cref="Decomposition"/>, as a problem of its own.</summary>
/// <param name="Model">
/// Its costs are its part of the whole's. Its offset only brings its figures to a usual size.
/// </param>
/// <param name="Projection">Leads from the whole to it.</param>
/// <param name="Cuts">The root's cuts that it holds.</param>
internal sealed record BlockModel(Formulation Model, Projection Projection, Row[] Cuts)
{
    /// <summary>The block's part of a point of the whole.</summary>
    public Solution PartOf(Solution whole) =>
        new(Array.ConvertAll(Projection.Kept, j => whole.Values[j]), whole.Usages.FindAll(usage => Has(usage.Column)));

    public bool Has(Column column) =>
        Model.Block.HasMaterial[Model.Problem.Routes[column.Pattern.Route].Material]
            && Model.Window.Contains(column.Period);
}

/// <summary>
/// Lagrangian decomposition: splits the cost among blocks, by the duals of a root, so that their bounds add up.
/// </summary>
/// <remarks>
/// With duals u and reduced costs d, the cost is  c = Σ rows u·A + d.  Each row's term is shared evenly by the blocks
/// that hold the row, and each dⱼ by those that have the variable. The blocks' LPs then add up to the root's, and all
/// that branching gains in each is gained by the whole, where one tree would have to multiply their branches. Any split
/// is valid, however poor the duals: what the blocks do not get stays in <see cref="Rest"/>. Each pattern is in one
/// block, at its own cost less the duals of the cuts that no block holds.
/// </remarks>
internal sealed class Decomposition
{
    private readonly Formulation _model;

    /// <param name="model">The formulation to split.</param>
    /// <param name="parent">
    /// The one whose root gave the duals: the same, but for its runs; or its aggregate relaxation.
    /// </param>
    /// <param name="rows">The root's rows whose dual is not 0, and its cuts.</param>
    /// <param name="root">The root's solution.</param>
    /// <param name="blocks">
    /// They part the materials and the periods among them. With an aggregate parent, each has all periods.
    /// </param>
    public Decomposition(
        Formulation model, Formulation parent, IReadOnlyList<PricedRow> rows, Solution root, Block[] blocks)
    {
        _model = model;
        bool isFiner = parent.Problem.IsAggregate && !model.Problem.IsAggregate;
        int common = isFiner ? model.VariablesBeforeItems : model.Variables.Length;
        bool IsCommon(PricedRow priced) => Array.TrueForAll(priced.Row.Variables, j => j < common);
        Projection[] own = Array.ConvertAll(blocks, block => new Projection(model, block, block.Variables(model)));
        Projection[] above = isFiner
            ? Array.ConvertAll(blocks, block => new Projection(parent, block, block.Variables(parent)))
            : own;
        bool MayStay(PricedRow priced) =>
            IsCommon(priced) && (!priced.HoldsPatterns || (priced.Index is null && !parent.Problem.IsAggregate));
        double[][] costs = Split(parent, above, rows, MayStay, out List<PricedRow> unheld);
        PatternPrice[] prices =
            [.. unheld.Where(cut => cut.HoldsPatterns).Select(cut => new PatternPrice(cut.Row.Patterns!, cut.Dual))];
        double size = Math.Abs(parent.Cost(root)) / blocks.Length;
        Blocks = new BlockModel[blocks.Length];
        for (int b = 0; b < blocks.Length; b++)
        {
            Projection projection = own[b];
            double CostOf(int j) => j < common ? costs[b][above[b].Of(j)] : model.Variables[j].Cost;
            double reached = above[b].Kept.Select((j, place) => costs[b][place] * root.Values[j]).Sum();
            IEnumerable<Row> cuts =
                rows.Where(priced => priced.Index is null && IsCommon(priced)).Select(priced => priced.Row);
            double[] ownCosts = Array.ConvertAll(projection.Kept, CostOf);
            var block = new Formulation(model, projection, ownCosts, offset: size - reached)
            {
                PatternPrices = Array.FindAll(prices, price => projection.Block.Meets(price.Terms)),
            };
            Blocks[b] = new BlockModel(block, projection, [.. cuts.Where(projection.Holds).Select(projection.Of)]);
        }

        Rest = BoundOfRest(unheld);
    }

    public BlockModel[] Blocks { get; }

    /// <summary>A bound on the whole is this plus a bound on each block.</summary>
    public double Rest { get; }

    /// <summary>
    /// Each block's costs, by its own variables. A row that no block holds keeps its dual only if it may.
    /// </summary>
    private static double[][] Split(
        Formulation parent,
        Projection[] blocks,
        IReadOnlyList<PricedRow> rows,
        Func<PricedRow, bool> mayStay,
        out List<PricedRow> unheld)
    {
        double[] reduced = Array.ConvertAll(parent.Variables, variable => variable.Cost);
        double[][] costs = Array.ConvertAll(blocks, block => new double[block.Kept.Length]);
        unheld = [];
        foreach (PricedRow priced in rows.Where(priced => priced.Dual != 0))
        {
            Row row = priced.Row;
            int[] holders =
                [.. Enumerable.Range(0, blocks.Length).Where(b => blocks[b].Holds(row) && blocks[b].Has(priced.Index))];
            if (holders.Length == 0 && !mayStay(priced))
                continue;
            if (holders.Length == 0)
                unheld.Add(priced);
            for (int term = 0; term < row.Variables.Length; term++)
            {
                double cost = priced.Dual * row.Coefficients[term];
                reduced[row.Variables[term]] -= cost;
                foreach (int b in holders)
                    costs[b][blocks[b].Of(row.Variables[term])] += cost / holders.Length;
            }
        }

        int[] sharers = new int[reduced.Length];
        foreach (int j in blocks.SelectMany(block => block.Kept))
            sharers[j]++;
        foreach ((Projection block, double[] own) in blocks.Zip(costs))
        {
            for (int place = 0; place < own.Length; place++)
                own[place] += reduced[block.Kept[place]] / sharers[block.Kept[place]];
            own[block.Of(parent.Shortfall)] = 0;
        }

        return costs;
    }

    /// <summary>
    /// Bounds the cost that no block has, from the rows that none holds, as <see cref="DualBound"/> does.
    /// </summary>
    private double BoundOfRest(List<PricedRow> rows)
    {
        var left = new SafeSum[_model.Variables.Length];
        var bound = new SafeSum();
        bound.Add(_model.Problem.Offset);
        foreach (BlockModel block in Blocks)
        {
            bound.Add(-block.Model.Problem.Offset);
            foreach ((int j, Variable variable) in block.Projection.Kept.Zip(block.Model.Variables))
                left[j].Add(-variable.Cost);
        }

        foreach ((Row row, double dual, _, _) in rows)
        {
            bound.Add(dual * (dual > 0 ? row.Lower : row.Upper));
            for (int term = 0; term < row.Variables.Length; term++)
                left[row.Variables[term]].Add(-dual * row.Coefficients[term]);
        }

        for (int j = 0; j < left.Length; j++)
        {
            Variable variable = _model.Variables[j];
            left[j].Add(variable.Cost);
            bound.Add(left[j].Lower * (left[j].Lower >= 0 ? variable.Lower : variable.Upper));
        }

        return bound.Lower;
    }
}
