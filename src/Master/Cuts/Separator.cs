namespace LotCut.Master;

/// <summary>Finds the cuts of one round. They hold for the node's subtree, since they use its bounds. For one thread.</summary>
internal sealed class Separator
{
    /// <summary>Of two cuts whose cosine is above this, only the stronger is taken.</summary>
    private const double MostParallel = 0.9;

    /// <summary>Rounded cuts taken in a round. They are dense, so more would slow the LP by more than they raise it.</summary>
    private const double CutsPerPeriod = 4;

    /// <summary>Beyond this many materials, one inequality for each is too slow, and each is small enough to branch on.</summary>
    private const int MostMaterials = 32;

    private readonly Formulation _model;
    private readonly MixedIntegerRounding _rounding;
    private readonly CoverageCuts _coverage;
    private readonly StockSetupCuts _stockSetups;
    private readonly BarValuer _valuer;
    private readonly List<(double[] Items, double[] Bars)> _lengths = [];
    private readonly double[] _dense;

    public Separator(Formulation model, Domain domain, CancellationToken cancellation)
    {
        _model = model;
        _rounding = new MixedIntegerRounding(model, domain);
        _coverage = new CoverageCuts(model, domain, _rounding);
        _stockSetups = new StockSetupCuts(model, domain);
        _valuer = new BarValuer(model.Problem, cancellation);
        _dense = new double[model.Variables.Length];
    }

    /// <param name="values">The LP's solution.</param>
    /// <param name="usages">Its patterns.</param>
    /// <param name="duals">The duals of its rows.</param>
    public List<Row> Separate(double[] values, List<Usage> usages, ReadOnlySpan<double> duals)
    {
        List<Violated> found = [];
        LotSizingCuts.Separate(_model, values, found);
        List<Row> cuts = [.. found.Select(cut => cut.Row)];
        cuts.AddRange(_stockSetups.Separate(values, usages));
        found.Clear();

        foreach (Row row in _model.CapacityRows)
        {
            _rounding.Begin(values, -row.Upper);
            for (int term = 0; term < row.Variables.Length; term++)
                _rounding.Add(row.Variables[term], -row.Coefficients[term]);
            if (_rounding.Round() is { } cut)
                found.Add(cut);
        }
        if (_lengths.Count == 0)
            _lengths.AddRange(ByMaterial([.. _model.Problem.Items.Select(item => item.Length)]));
        foreach ((double[] items, double[] bars) in _lengths.Concat(_model.Problem.IsFluid ? [] : ByMaterial(MeanDuals(duals))))
            _coverage.Separate(values, items, bars, found);

        cuts.AddRange(Select(found));
        return cuts;
    }

    private double[] MeanDuals(ReadOnlySpan<double> duals)
    {
        double[] means = new double[_model.ItemRow.Length];
        for (int i = 0; i < means.Length; i++)
        {
            foreach (int row in _model.ItemRow[i])
                means[i] += Math.Max(0, duals[row]) / _model.Problem.Periods;
        }
        return means;
    }

    /// <summary>The values of each material alone and, if there are several, of all together.</summary>
    private IEnumerable<(double[] Items, double[] Bars)> ByMaterial(double[] items)
    {
        Problem problem = _model.Problem;
        double[] bars = _valuer.Values(items);
        if (problem.Materials.Length > 0)
            yield return (items, bars);
        for (int material = 0; problem.Materials.Length is > 1 and <= MostMaterials && material < problem.Materials.Length; material++)
        {
            yield return (
                [.. items.Select((value, i) => problem.Items[i].Material == material ? value : 0)],
                [.. bars.Select((value, route) => problem.Routes[route].Material == material ? value : 0)]);
        }
    }

    private List<Row> Select(List<Violated> found)
    {
        List<(Row Row, double Norm)> chosen = [];
        foreach ((Row row, _) in found.OrderByDescending(cut => cut.Efficacy))
        {
            if (chosen.Count >= CutsPerPeriod * _model.Problem.Periods + _model.Problem.Materials.Length)
                break;
            double norm = Math.Sqrt(row.Coefficients.Sum(a => a * a));
            for (int term = 0; term < row.Variables.Length; term++)
                _dense[row.Variables[term]] = row.Coefficients[term];
            if (chosen.TrueForAll(other => other.Row.Activity(_dense) <= MostParallel * norm * other.Norm))
                chosen.Add((row, norm));
            foreach (int variable in row.Variables)
                _dense[variable] = 0;
        }
        return [.. chosen.Select(cut => cut.Row)];
    }
}
