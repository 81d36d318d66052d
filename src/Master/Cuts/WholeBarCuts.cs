using LotCut.Pricing;

namespace LotCut.Master;

/// <summary>
/// Cuts from the fact that whole bars must hold the value of the demand. No pattern appears in them, so pricing is
/// untouched.
/// </summary>
/// <remarks>
/// For any <see cref="Valuation"/>, with V the value of a bar, and over any run of periods,
/// <code>(value held before) + Σ V·(bars)  ≥  (value of the demand that is met) + (value held after).</code>
/// The bars are counted where they are cut, or where they are bought, and a count may be replaced by its packs, or by
/// its limit times its setup. Each form is then rounded. Items are valued by their lengths, and by their dual prices.
/// </remarks>
internal sealed class WholeBarCuts(
    Formulation model, Inventories inventories, Pricer pricer, CancellationToken cancellation) : ICutFamily
{
    /// <summary>Longer runs are tried only from the first period, where nothing is held before.</summary>
    private const int LongestRun = 6;

    /// <summary>A purchase counts as its setup when it is at least this share of what the setup allows.</summary>
    private const double LargeShare = 0.7;

    private readonly Problem _problem = model.Problem;
    private readonly MixedIntegerRounding _rounding = new(model);
    private readonly bool _allowsShortages = model.Problem.Source.AllowsShortages();
    private Valuation[]? _byLength;

    private enum Form { Cut, CutBySetup, Bought, BoughtBySetup, BoughtByLargeSetup }

    public void Separate(LpPoint point, List<Violated> cuts)
    {
        // Where materials are too many to value each by price, they are too many to value by length.
        _byLength ??= point.ByPrice.Length > 0 ? ByLength() : [];
        foreach (Valuation values in _problem.IsAggregate ? _byLength : [.. _byLength, .. Own(point.ByPrice)])
        {
            cancellation.ThrowIfCancellationRequested();
            Separate(point, values, cuts);
        }
    }

    /// <summary>Each material alone and, since they share the machines, all together.</summary>
    private Valuation[] ByLength()
    {
        Valuation all =
            Valuation.Of(_problem, Array.ConvertAll(_problem.Items, item => item.Length), pricer, cancellation);
        IEnumerable<Valuation> each = Own(all.ByMaterial(_problem));
        return _problem.Materials.Length > 1 && model.Block.HasAllMaterials ? [all, .. each] : [.. each];
    }

    private IEnumerable<Valuation> Own(Valuation[] byMaterial) =>
        byMaterial.Where((_, material) => model.Block.HasMaterial[material]);

    private void Separate(LpPoint point, Valuation values, List<Violated> cuts)
    {
        var demand = new PeriodValue[_problem.Periods];
        var free = new PeriodValue[_problem.Periods];
        for (int t = 0; t < demand.Length; t++)
        {
            demand[t] = Demand(values.Items, values.OfItem, inventories.Items, t)
                + Demand(values.Products, values.OfProduct, inventories.Products, t);
            free[t] = Demand(values.Stocks, values.OfStock, inventories.Stocks, t);
        }
        (int earliest, int latest) = model.Window;
        for (int first = earliest; first <= latest; first++)
        {
            PeriodValue toCut = default;
            PeriodValue toBuy = default;
            for (int last = first; last <= latest && (first == earliest || last < first + LongestRun); last++)
            {
                toCut += demand[last];
                toBuy += demand[last] + free[last];
                for (Form form = Form.Cut; form <= Form.BoughtByLargeSetup; form++)
                    Round(new Run(point, values, first, last), form, form >= Form.Bought ? toBuy : toCut, cuts);
            }
        }
    }

    private static PeriodValue Demand(int[] valued, double[] values, Inventory[] inventories, int t)
    {
        PeriodValue sum = default;
        foreach (int index in valued)
        {
            double value = values[index] * inventories[index].Demand[t];
            sum += new PeriodValue(value, Math.Abs(value));
        }
        return sum;
    }

    private void Round(in Run run, Form form, PeriodValue due, List<Violated> cuts)
    {
        _rounding.Begin(run.Point, due.Value, due.Size);
        if (form >= Form.Bought)
            AddPurchases(run, form, due.Value);
        else if (form == Form.Cut)
            AddBars(run);
        else if (!AddMachines(run))
            return;

        Valuation values = run.Values;
        foreach (int f in values.Products)
        {
            AddHeld(run, inventories.Products[f].Level, values.OfProduct[f]);
            AddHeld(run, inventories.Products[f].Backlog, -values.OfProduct[f]);
            AddGivenUp(run, inventories.Products[f], values.OfProduct[f]);
        }
        foreach (int i in values.Items)
        {
            _rounding.Add(inventories.Items[i].LevelBefore(run.First), values.OfItem[i]);
            _rounding.AddLeast(inventories.Items[i].Level[run.Last], -values.OfItem[i]);
            AddGivenUp(run, inventories.Items[i], values.OfItem[i]);
        }
        foreach (int k in form >= Form.Bought ? values.Stocks : [])
            AddHeld(run, inventories.Stocks[k].Level, values.OfStock[k]);
        _rounding.Round(cuts);
    }

    private void AddHeld(in Run run, int[] level, double value)
    {
        if (run.First > 0)
            _rounding.Add(level[run.First - 1], value);
        _rounding.Add(level[run.Last], -value);
    }

    private void AddGivenUp(in Run run, Inventory inventory, double value)
    {
        for (int t = run.First; t <= run.Last && _allowsShortages; t++)
        {
            foreach (Term term in inventory.GivenUp[t])
                _rounding.Add(term.Variable, value * term.Coefficient);
        }
    }

    private void AddBars(in Run run)
    {
        foreach (int route in run.Values.Routes)
        {
            for (int t = run.First; t <= run.Last; t++)
                _rounding.Add(model.Bars.OfRoute[route][t], run.Values.OfRoute[route]);
        }
    }

    /// <summary>
    /// Counts each machine as its setup times the most value that it can cut. False if one has no setup.
    /// </summary>
    private bool AddMachines(in Run run)
    {
        for (int m = 0; m < _problem.Machines.Length; m++)
        {
            for (int t = run.First; t <= run.Last; t++)
            {
                int setup = model.Machines.Setup[m][t];
                if (setup == Formulation.One)
                    return false;
                _rounding.Add(setup, MostValue(run, m, t));
            }
        }
        return true;
    }

    private double MostValue(in Run run, int m, int t)
    {
        MachineData machine = _problem.Machines[m];
        double byCount = 0;
        double byTime = 0;
        foreach (MachineTask task in model.Machines.Loads[m][t])
        {
            double value = run.Values.OfRoute[task.Route.Index];
            double bars = run.Point.Domain.Upper[task.Variable];
            if (task.Kind != TaskKind.Bars || bars == 0 || value == 0)
                continue;
            double time = machine.BarTime[task.Route.Stock][t];
            byCount += value * bars;
            byTime = Math.Max(byTime, time > 0 ? value * machine.Room[t] / time : double.PositiveInfinity);
        }
        return Math.Min(byCount, byTime);
    }

    private void AddPurchases(in Run run, Form form, double due)
    {
        double[] point = run.Point.Values;
        foreach (int k in run.Values.Stocks)
        {
            LotVariables lot = model.Stocks.Lots[k];
            double value = run.Values.OfStock[k];
            for (int t = run.First; t <= run.Last; t++)
            {
                double most = value * run.Point.Domain.Upper[lot.Quantity[t]];
                double setup = point[lot.Setup[t]];
                bool bySetup = lot.Setup[t] != model.Deliveries.OfStock[k][t] && form switch
                {
                    Form.BoughtBySetup => setup > Tolerance.Integer,
                    Form.BoughtByLargeSetup =>
                        value * point[lot.Quantity[t]] > LargeShare * Math.Min(most, due) * setup,
                    _ => false,
                };
                if (bySetup)
                    _rounding.Add(lot.Setup[t], most);
                else if (_problem.Stocks[k].PackSize is { } pack)
                    _rounding.Add(lot.Packs[t], value * pack);
                else
                    _rounding.Add(lot.Quantity[t], value);
            }
        }
    }

    /// <summary>A run of periods, at one point and valuation.</summary>
    private readonly record struct Run(LpPoint Point, Valuation Values, int First, int Last);

    /// <summary>A sum of values, and the sum of their sizes, by which its rounding error is bounded.</summary>
    private readonly record struct PeriodValue(double Value, double Size)
    {
        public static PeriodValue operator +(PeriodValue a, PeriodValue b) => new(a.Value + b.Value, a.Size + b.Size);
    }
}
