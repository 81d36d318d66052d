namespace LotCut.Master;

/// <summary>
/// Flow covers of the assembly time: lots that each meet all the demand that their setups allow do not fit together.
/// </summary>
/// <remarks>
/// If σ ≥ 0 is the slack of a <see cref="Cover"/> that counts period t by its setup y, against a demand D, then the lot
/// of that period is
/// <code>X ≥ D·y − σ.</code>
/// With that in place of each lot, the time row is a knapsack on the setups, which is then rounded.
/// </remarks>
internal sealed class FlowCoverCuts : ICutFamily
{
    /// <summary>How many periods with demand a lot is taken to meet at most.</summary>
    private const int Reach = 8;

    /// <summary>
    /// What a unit of slack counts for in choosing each lot's demand. Rounding multiplies it by about these.
    /// </summary>
    private static readonly double[] SlackWeights = [1.01, 4];

    private readonly Formulation _model;
    private readonly MixedIntegerRounding _rounding;
    private readonly Dictionary<int, Cover> _coverOfLot = [];
    private readonly Row[] _rows;

    public FlowCoverCuts(Formulation model, Inventories inventories)
    {
        _model = model;
        _rounding = new MixedIntegerRounding(model) { IsThorough = true };
        for (int f = 0; f < model.Products.Lots.Length; f++)
        {
            LotVariables lot = model.Products.Lots[f];
            Source[][] sources =
                [.. lot.Quantity.Select((quantity, t) => new[] { new Source(lot.Setup[t], [new Term(quantity, 1)]) })];
            var cover = new Cover(inventories.OfProduct[f], sources, Reach, model.Window);
            foreach (int quantity in lot.Quantity.Where(quantity => model.SetupOf[quantity] != Formulation.One))
                _coverOfLot[quantity] = cover;
        }
        _rows = [.. model.CapacityRows.Where(row => row.Variables.Any(_coverOfLot.ContainsKey))];
    }

    public void Separate(LpPoint point, List<Violated> cuts)
    {
        foreach (Row row in _rows)
        {
            if (!HasFractionalSetup(row, point.Values))
                continue;
            List<Violated> found = [];
            foreach (double weight in SlackWeights)
                Round(point, row, weight, found);
            if (found.Count > 0)
                cuts.Add(found.MaxBy(cut => cut.Efficacy));
        }
    }

    private bool HasFractionalSetup(Row row, double[] values) =>
        Array.Exists(row.Variables, j => !Tolerance.IsWhole(values[_model.SetupOf[j]]));

    private void Round(LpPoint point, Row capacity, double slackWeight, List<Violated> cuts)
    {
        List<Term> terms = [];
        List<Slack> slacks = [];
        for (int term = 0; term < capacity.Variables.Length; term++)
        {
            int j = capacity.Variables[term];
            double time = capacity.Coefficients[term];
            if (!_coverOfLot.TryGetValue(j, out Cover? cover))
                terms.Add(new Term(j, -time));
            else if (cover.LeastLot(point.Values, _model.Variables[j].Period, slackWeight) is { } lot)
            {
                terms.Add(new Term(_model.SetupOf[j], -time * lot.Demand));
                slacks.Add(new Slack(lot.Cover, time * lot.Unit));
            }
        }

        Row knapsack = Row.AtLeast(-capacity.Upper, terms);
        _rounding.Begin(point, knapsack.Lower);
        for (int term = 0; term < knapsack.Variables.Length; term++)
            _rounding.Add(knapsack.Variables[term], knapsack.Coefficients[term]);
        slacks.ForEach(_rounding.Add);
        _rounding.Round(cuts);
    }
}
