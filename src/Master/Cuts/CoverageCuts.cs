namespace LotCut.Master;

/// <summary>Cuts from the fact that bars must hold the value of the demand. No pattern appears in them, so pricing is untouched.</summary>
/// <remarks>
/// Give the items any values π ≥ 0, a product the value of its parts, and a bar the value V of its best pattern. Over any run
/// of periods,  (value held before) + Σ V·(bars) ≥ (value of the demand) + (value held after).  The bars are counted where they
/// are cut, or where they are bought, and a count may be replaced by its limit times its setup. Each form is then rounded.
/// </remarks>
internal sealed class CoverageCuts(Formulation model, Domain domain, MixedIntegerRounding rounding)
{
    /// <summary>Longer runs are tried only from the first period, where nothing is held before.</summary>
    private const int LongestRun = 6;

    private readonly Problem _problem = model.Problem;
    private double[] _values = [];
    private double[] _itemValues = [];
    private double[] _productValues = [];
    private double[] _barValues = [];
    private double[] _stockValues = [];

    private enum Form { Cut, CutBySetup, Bought, BoughtBySetup, BoughtByLargeSetup }

    /// <param name="values">The LP's solution.</param>
    /// <param name="itemValues">π, by item.</param>
    /// <param name="barValues">V, by route.</param>
    /// <param name="cuts">Receives the best cut of each run and form.</param>
    public void Separate(double[] values, double[] itemValues, double[] barValues, List<Violated> cuts)
    {
        (_values, _itemValues, _barValues) = (values, itemValues, barValues);
        _productValues = [.. _problem.Products.Select(product => product.Parts.Sum(part => part.Count * itemValues[part.Item]))];
        _stockValues = new double[_problem.Stocks.Length];
        foreach (Route route in _problem.Routes)
            _stockValues[route.Stock] = Math.Max(_stockValues[route.Stock], barValues[route.Index]);
        double[] demand = [.. Enumerable.Range(0, _problem.Periods).Select(t =>
            _problem.Items.Select((item, i) => item.Demand[t] * itemValues[i]).Sum()
            + _problem.Products.Select((product, f) => product.Demand[t] * _productValues[f]).Sum())];

        for (int first = 0; first < _problem.Periods; first++)
        {
            double due = 0;
            for (int last = first; last < _problem.Periods && (first == 0 || last < first + LongestRun); last++)
            {
                due += demand[last];
                for (Form form = Form.Cut; form <= Form.BoughtByLargeSetup; form++)
                {
                    if (Round(first, last, due, form) is { } cut)
                        cuts.Add(cut);
                }
            }
        }
    }

    private Violated? Round(int first, int last, double due, Form form)
    {
        bool bought = form >= Form.Bought;
        for (int k = 0; bought && k < _stockValues.Length; k++)
        {
            for (int t = first; t <= last; t++)
                due += _stockValues[k] * _problem.Stocks[k].Demand[t];
        }
        rounding.Begin(_values, due);
        if (bought)
            AddPurchases(first, last, form, due);
        else if (form == Form.Cut)
            AddBars(first, last);
        else if (!AddMachines(first, last))
            return null;

        for (int f = 0; f < _productValues.Length; f++)
        {
            AddHeld(model.Products[f].Level, first, last, _productValues[f]);
            AddHeld(model.Products[f].Backlog, first, last, -_productValues[f]);
        }
        for (int i = 0; i < _itemValues.Length; i++)
        {
            if (first > 0)
                rounding.Add(model.ItemLevel[i][first - 1], _itemValues[i]);
            rounding.AddLeast(model.ItemLevel[i][last], -_itemValues[i]);
        }
        for (int k = 0; bought && k < _stockValues.Length; k++)
            AddHeld(model.Stocks[k].Level, first, last, _stockValues[k]);
        return rounding.Round();
    }

    private void AddHeld(int[] level, int first, int last, double value)
    {
        if (first > 0)
            rounding.Add(level[first - 1], value);
        rounding.Add(level[last], -value);
    }

    private void AddBars(int first, int last)
    {
        for (int route = 0; route < _barValues.Length; route++)
        {
            for (int t = first; t <= last; t++)
                rounding.Add(model.Bars[route][t], _barValues[route]);
        }
    }

    /// <summary>Counts each machine as its setup times the most value that it can cut. False if one has no such limit.</summary>
    private bool AddMachines(int first, int last)
    {
        for (int m = 0; m < _problem.Machines.Length; m++)
        {
            MachineData machine = _problem.Machines[m];
            for (int t = first; t <= last; t++)
            {
                double byCount = 0, byTime = 0;
                foreach (Route route in _problem.Routes)
                {
                    int place = Array.IndexOf(route.Machines, m);
                    double value = _barValues[route.Index], bars = place < 0 ? 0 : domain.Upper[model.MachineBars[route.Index][place][t]];
                    if (bars == 0 || value == 0)
                        continue;
                    byCount += value * bars;
                    double time = machine.BarTime[route.Stock][t];
                    byTime = Math.Max(byTime, time > 0 ? value * machine.Room(t) / time : double.PositiveInfinity);
                }
                double most = Math.Min(byCount, byTime);
                if (model.MachineSetup[m][t] < 0 || most == double.PositiveInfinity)
                    return false;
                rounding.Add(model.MachineSetup[m][t], most);
            }
        }
        return true;
    }

    private void AddPurchases(int first, int last, Form form, double due)
    {
        for (int k = 0; k < _stockValues.Length; k++)
        {
            for (int t = first; t <= last; t++)
            {
                int bars = model.Stocks[k].Quantity[t], setup = model.Stocks[k].Setup[t];
                double limit = domain.Upper[bars], value = _stockValues[k];
                bool bySetup = setup >= 0 && limit < double.PositiveInfinity && form switch
                {
                    Form.BoughtBySetup => _values[setup] > Tolerance.Integer,
                    Form.BoughtByLargeSetup => value * _values[bars] > Math.Min(value * limit, due) * _values[setup] * 0.7,
                    _ => false,
                };
                rounding.Add(bySetup ? setup : bars, bySetup ? value * limit : value);
            }
        }
    }
}
