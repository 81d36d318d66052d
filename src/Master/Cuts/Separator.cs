using LotCut.Pricing;

namespace LotCut.Master;

/// <summary>
/// Finds the cuts of one round. They hold for the node's subtree, since they may use its bounds. For one thread.
/// </summary>
internal sealed class Separator
{
    /// <summary>Of two rounded cuts whose cosine is above this, only the stronger is taken.</summary>
    private const double MostParallel = 0.9;

    /// <summary>
    /// Rounded cuts taken in a round. They are dense, so more would slow the LP by more than they raise it.
    /// </summary>
    private const double RoundedPerPeriod = 4;

    /// <summary>
    /// Materials times items. Past this, a valuation for each material takes too much memory, and each is small enough
    /// to branch on.
    /// </summary>
    private const long MostValues = 2_000_000;

    private readonly Formulation _model;
    private readonly LpContext _context;
    private readonly Pricer _pricer = new();
    private readonly (CutFamily Row, ICutFamily Cuts)[] _families;
    private readonly double[] _dense;
    private Valuation[]? _byPrice;

    public Separator(Formulation model, LpContext context)
    {
        _model = model;
        _context = context;
        _dense = new double[model.Variables.Length];
        var setting = new CutSetting(model, new Inventories(model), _pricer, context.Cancellation);
        _families = [.. CutFamily.All
            .Where(row => !context.Without.Contains(row.Name))
            .Select(row => (row, row.Create(setting)))];
    }

    private bool ValuesMaterials => (long)_model.Problem.Materials.Length * _model.Problem.Items.Length <= MostValues;

    /// <summary>Takes the items' values from these duals, for the rounds that follow.</summary>
    public void Revalue(Solution solution, Multipliers duals)
    {
        Problem problem = _model.Problem;
        _byPrice = ValuesMaterials
            ? Valuation.Of(problem, MeanPrices(solution, duals), _pricer, _context.Cancellation).ByMaterial(problem)
            : [];
    }

    /// <param name="solution">The LP's solution.</param>
    /// <param name="duals">Its duals.</param>
    /// <param name="domain">The node's bounds.</param>
    /// <param name="rounds">False leaves out the families that round.</param>
    public List<Row> Separate(Solution solution, Multipliers duals, Domain domain, bool rounds = true)
    {
        if (_byPrice is null)
            Revalue(solution, duals);
        var point = new LpPoint(solution, domain, _byPrice!);
        List<Violated> cuts = Find(CutKind.OnSetups, point);
        if (rounds)
            cuts.AddRange([.. Find(CutKind.OnTime, point), .. Best(Find(CutKind.Rounded, point))]);
        _context.Work += _model.Variables.Length * (rounds ? 3L : 1L);
        cuts.ForEach(cut => _context.Counts.AddCut(cut.Family!));
        return cuts.ConvertAll(cut => cut.Row);
    }

    private List<Violated> Find(CutKind kind, LpPoint point)
    {
        List<Violated> found = [];
        foreach ((CutFamily row, ICutFamily family) in _families.Where(family => family.Row.Kind == kind))
        {
            _context.Cancellation.ThrowIfCancellationRequested();
            int first = found.Count;
            family.Separate(point, found);
            for (int cut = first; cut < found.Count; cut++)
                found[cut] = found[cut] with { Family = row.Name };
        }

        return found;
    }

    /// <summary>Each item's dual price, averaged over the pieces that the solution cuts.</summary>
    private double[] MeanPrices(Solution solution, Multipliers duals)
    {
        Problem problem = _model.Problem;
        double[] prices = new double[problem.Items.Length];
        if (problem.IsAggregate)
        {
            Array.Fill(prices, 1);
            return prices;
        }
        double[] pieces = new double[prices.Length];
        foreach (Usage usage in solution.Usages)
        {
            foreach ((int item, int count) in usage.Pattern.Pieces)
            {
                pieces[item] += count * usage.Bars;
                prices[item] += count * usage.Bars * duals.OfRows[_model.Items.ItemRow[item][usage.Period]];
            }
        }
        foreach (int[] items in problem.Materials)
            Normalise(items, prices, pieces);
        return prices;
    }

    /// <summary>A material whose pieces are all free, as when its bars are on hand, is valued by length.</summary>
    private void Normalise(int[] items, double[] prices, double[] pieces)
    {
        double largest = 0;
        foreach (int i in items)
        {
            prices[i] = pieces[i] > 0 ? Math.Max(0, prices[i] / pieces[i]) : 0;
            largest = Math.Max(largest, prices[i]);
        }
        foreach (int i in items)
        {
            double share = largest > 0
                ? prices[i] / largest
                : _model.Problem.Items[i].Length / _model.Problem.Items[items[0]].Length;
            prices[i] = share < 1e-4 ? 0 : share;
        }
    }

    private List<Violated> Best(List<Violated> found)
    {
        int most = (int)(RoundedPerPeriod * _model.Window.Length) + _model.Problem.Materials.Length;
        List<Violated> chosen = [];
        List<double> norms = [];
        found.Sort((a, b) => b.Efficacy.CompareTo(a.Efficacy));
        for (int next = 0; next < found.Count && chosen.Count < most; next++)
        {
            Row row = found[next].Row;
            for (int term = 0; term < row.Variables.Length; term++)
                _dense[row.Variables[term]] = row.Coefficients[term];
            double norm = Math.Sqrt(row.Activity(_dense));
            bool isNew = true;
            for (int other = 0; other < chosen.Count && isNew; other++)
                isNew = chosen[other].Row.Activity(_dense) <= MostParallel * norm * norms[other];
            foreach (int variable in row.Variables)
                _dense[variable] = 0;
            if (!isNew)
                continue;
            chosen.Add(found[next]);
            norms.Add(norm);
        }
        return chosen;
    }
}
