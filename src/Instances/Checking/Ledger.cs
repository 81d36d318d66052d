using static LotCut.Wording;

namespace LotCut;

/// <summary>Follows a plan's totals through the periods: setups, capacities, inventories and what they cost.</summary>
internal sealed class Ledger(Instance instance, PlanTotals totals, Scrutiny scrutiny, List<string> violations)
{
    /// <summary>Fractional quantities come from floating point, so they may miss a limit by this much.</summary>
    private readonly decimal _slack = instance.Quantities == QuantityRule.Whole ? 0 : 0.000001m;

    private readonly decimal[][] _stocks = PlanTotals.Table(instance.Stocks.Count, instance.Periods);
    private readonly decimal[][] _items = PlanTotals.Table(instance.Items.Count, instance.Periods);
    private readonly decimal[][] _products = PlanTotals.Table(instance.Products.Count, instance.Periods);
    private readonly decimal[][] _machineLoad = PlanTotals.Table(instance.Machines.Count, instance.Periods);
    private readonly decimal[][] _overtime = PlanTotals.Table(instance.Machines.Count, instance.Periods);
    private readonly decimal[] _purchaseLoad = new decimal[instance.Periods];
    private readonly decimal[] _assemblyLoad = new decimal[instance.Periods];
    private readonly decimal[][] _centreLoad = PlanTotals.Table(instance.WorkCentres.Count, instance.Periods);
    private decimal _purchaseSetup, _purchase, _machineSetup, _patternSetup, _overtimeCost, _assemblySetup, _assembly;
    private decimal _stockHolding, _itemHolding, _productHolding, _backlog;

    public PlanCheck Close()
    {
        for (int t = 0; t < instance.Periods; t++)
        {
            Buy(t);
            RunMachines(t);
            Assemble(t);
            RunCentres(t);
            HoldStocks(t);
            HoldItems(t);
            HoldProducts(t);
        }
        var deliveries = new DeliveryRules(instance, scrutiny, _slack, violations);
        return new PlanCheck
        {
            Surplus = CountSurplus(),
            Violations = violations.AsReadOnly(),
            Costs = new CostBreakdown
            {
                PurchaseSetup = _purchaseSetup,
                Purchase = _purchase,
                Delivery = deliveries.Check(totals.Bought),
                MachineSetup = _machineSetup,
                PatternSetup = _patternSetup,
                Cutting = totals.CutCost,
                Waste = instance.WasteCost * totals.LengthWasted,
                Offcuts = totals.OffcutCost,
                Overtime = _overtimeCost,
                AssemblySetup = _assemblySetup,
                Assembly = _assembly,
                StockHolding = _stockHolding + totals.Rack.Check(scrutiny, violations),
                ItemHolding = _itemHolding,
                ProductHolding = _productHolding,
                Backlog = _backlog,
                Shortage = new ShortageRules(instance, scrutiny, _slack, violations).Check(totals.Shortages),
                Settled = instance.Settled?.Cost ?? 0,
            },
            Waste = new Waste
            {
                Length = totals.LengthWasted,
                LengthCut = totals.LengthCut,
                Scrap = totals.Scrap,
                Offcuts = totals.Offcuts,
                OffcutLength = totals.OffcutLength,
                OffcutsCut = totals.OffcutsCut,
            },
            Patterns = totals.Patterns,
            StockInventory = _stocks,
            ItemInventory = _items,
            ProductInventory = _products,
            MachineLoad = _machineLoad,
            MachineOvertime = _overtime,
            PurchaseLoad = _purchaseLoad,
            AssemblyLoad = _assemblyLoad,
            CentreLoad = _centreLoad,
            Deliveries = deliveries.Deliveries,
        };
    }

    private void Buy(int t)
    {
        foreach ((int k, Stock stock) in instance.Stocks.Index())
        {
            decimal bars = totals.Bought[k][t];
            if (bars == 0)
                continue;
            _purchaseSetup += stock.SetupCost[t];
            _purchase += stock.UnitCost[t] * bars;
            _purchaseLoad[t] += stock.SetupTime[t] + (stock.UnitTime[t] * bars);
            CheckPurchase(t, stock, bars);
        }
        if (instance.StockCapacity?[t] is { } capacity && Breaks(SoftLimits.BuyingTime, _purchaseLoad[t] - capacity))
            Report(t, $"buying takes {Number(_purchaseLoad[t])}, but the stockCapacity is {Number(capacity)}");
    }

    private void CheckPurchase(int t, Stock stock, decimal bars)
    {
        if (stock.Supply?[t] is { } supply && Breaks(SoftLimits.Supply, bars - supply))
            Refuse($"its supply is {Number(supply)}");
        if (t < stock.LeadTime)
            Refuse($"none can arrive within its lead time of {Count(stock.LeadTime, "period")}");
        if (bars < stock.MinOrder - _slack && instance.Settled?.Orders.Contains((stock.Name, t)) != true)
            Refuse($"its least order is {Number(stock.MinOrder)}");
        if (stock.PackSize is { } pack && bars % pack != 0)
            Refuse($"it comes in packs of {Number(pack)}");

        void Refuse(string reason) => Report(t, $"{Number(bars)} of stock {Quote(stock.Name)} are bought, but {reason}");
    }

    private void RunMachines(int t)
    {
        foreach ((int m, Machine machine) in instance.Machines.Index())
        {
            if (totals.MachineBars[m][t] == 0)
                continue;
            decimal patterns = totals.MachinePatterns[m][t];
            decimal load = _machineLoad[m][t] = machine.SetupTime[t] + (patterns * machine.PatternTime[t]) + totals.CutTime[m][t];
            decimal capacity = machine.Capacity?[t] ?? load;
            decimal overtime = _overtime[m][t] = Math.Max(0, load - capacity);
            _machineSetup += machine.SetupCost[t];
            _patternSetup += patterns * machine.PatternCost[t];
            _overtimeCost += machine.OvertimeCost[t] * overtime;
            if (overtime > machine.OvertimeLimit[t])
            {
                Report(t, $"machine {Quote(machine.Name)} takes {Number(load)}, but its capacity is {Number(capacity)}"
                    + (machine.OvertimeLimit[t] > 0 ? $" with {Number(machine.OvertimeLimit[t])} of overtime" : ""));
            }
        }
    }

    private void Assemble(int t)
    {
        foreach ((int f, Product product) in instance.Products.Index())
        {
            decimal units = totals.Assembled[f][t];
            if (units == 0)
                continue;
            _assemblySetup += product.SetupCost[t];
            _assembly += product.UnitCost[t] * units;
            _assemblyLoad[t] += product.SetupTime[t] + (product.UnitTime[t] * units);
        }
        if (instance.AssemblyCapacity?[t] is { } capacity && Breaks(SoftLimits.AssemblyTime, _assemblyLoad[t] - capacity))
            Report(t, $"assembly takes {Number(_assemblyLoad[t])}, but the assemblyCapacity is {Number(capacity)}");
    }

    private void RunCentres(int t)
    {
        foreach ((WorkCentre centre, decimal[] load) in instance.WorkCentres.Zip(_centreLoad))
        {
            foreach ((Product product, decimal[] units) in instance.Products.Zip(totals.Assembled))
            {
                if (units[t] > 0 && instance.Settled?.Lots.Contains((product.Name, t)) != true)
                    load[t] += centre.SetupTime.GetValueOrDefault(product.Name);
                if (units[t] > 0)
                    load[t] += units[t] * centre.UnitTime.GetValueOrDefault(product.Name);
            }
            if (centre.Capacity?[t] is { } capacity && Breaks(SoftLimits.AssemblyTime, load[t] - capacity))
                Report(t, $"work centre {Quote(centre.Name)} takes {Number(load[t])}, but has {Number(capacity)}");
        }
    }

    private bool Breaks(SoftLimits limit, decimal excess)
    {
        if (!instance.Soft.HasFlag(limit))
            return excess > _slack;
        _overtimeCost += Math.Max(0, excess);
        return false;
    }

    private void HoldStocks(int t)
    {
        foreach ((int k, Stock stock) in instance.Stocks.Index())
        {
            decimal level = Carry(_stocks[k], t, stock.InitialInventory, totals.Bought[k][t] + stock.Arrivals[t] - totals.BarsCut[k][t]);
            _stockHolding += stock.HoldingCost[t] * Math.Max(0, level);
            CheckFloor(t, "stock", stock.Name, level, stock.SafetyStock[t]);
        }
    }

    private void HoldItems(int t)
    {
        foreach ((int i, Item item) in instance.Items.Index())
        {
            decimal level = Carry(_items[i], t, item.InitialInventory, totals.PiecesCut[i][t] - totals.PiecesUsed[i][t] - item.Demand[t]);
            _itemHolding += item.HoldingCost[t] * Math.Max(0, level);
            CheckFloor(t, "item", item.Name, level, 0);
        }
    }

    private void HoldProducts(int t)
    {
        foreach ((int f, Product product) in instance.Products.Index())
        {
            decimal level = Carry(_products[f], t, product.InitialInventory, totals.Assembled[f][t] - totals.UnitsUsed[f][t] - product.Demand[t]);
            _productHolding += product.HoldingCost[t] * Math.Max(0, level);
            _backlog += (product.BacklogCost?[t] ?? 0) * Math.Max(0, -level);
            if (product.BacklogCost is null || t == instance.Periods - 1)
                CheckFloor(t, "product", product.Name, level, product.SafetyStock[t]);
        }
    }

    private static decimal Carry(decimal[] levels, int t, decimal opening, decimal change) => levels[t] = (t == 0 ? opening : levels[t - 1]) + change;

    private void CheckFloor(int t, string kind, string name, decimal level, decimal floor)
    {
        if (level < floor - _slack && scrutiny != Scrutiny.Limits)
            Report(t, $"{kind} {Quote(name)} is short by {Number(floor - level)}{(floor > 0 ? $" of its safety stock of {Number(floor)}" : "")}");
    }

    private Surplus CountSurplus()
    {
        (decimal pieces, decimal length, decimal units) = (0, 0, 0);
        foreach ((int i, Item item) in instance.Items.Index())
        {
            decimal left = Leftover(item, _items[i][^1], totals.PiecesCut[i]);
            pieces += left;
            length += left * item.Length;
        }
        foreach ((int f, Product product) in instance.Products.Index())
        {
            decimal left = _products[f][^1] - product.SafetyStock[instance.Periods - 1];
            units += Leftover(product, left, totals.Assembled[f]);
        }
        return new Surplus { Pieces = pieces, Length = length, Products = units };
    }

    private decimal Leftover(IDemanded entry, decimal left, decimal[] made)
    {
        if (left <= _slack)
            return 0;
        string kind = entry is Item ? "item" : "product";
        bool isForbidden = instance.Surplus == SurplusRule.None && scrutiny != Scrutiny.Limits;
        if (isForbidden && made.Sum() > LockRules.Made(instance.Locked, entry))
            violations.Add($"{kind} {Quote(entry.Name)}: {Number(left)} left at the end that nobody ordered");
        return left;
    }

    private void Report(int t, string fault) => violations.Add($"period {t + 1}: {fault}");
}
