namespace LotCut.Presolve;

/// <summary>
/// Nets each product's demand against its opening inventory and safety stock, users first, and adds up what that asks
/// of its parts.
/// </summary>
internal sealed class ProductNetting
{
    private readonly Instance _instance;
    private readonly int _periods;
    private readonly bool _whole;
    private readonly bool _keep;
    private readonly bool _creditsUse;
    private readonly Item[] _items;
    private readonly Dictionary<string, int> _itemIndex;
    private readonly Dictionary<string, int> _productIndex;
    private readonly Disposal _disposal;
    private readonly Affordable _affordable;
    private readonly Findings _findings;
    private readonly Need[] _ofProducts;
    private readonly double?[] _mostUnits;

    /// <param name="instance">The instance.</param>
    /// <param name="items">Its items, in the problem's order.</param>
    /// <param name="disposal">Whether pieces can be left uncut.</param>
    /// <param name="affordable">Limits on units that nobody ordered.</param>
    /// <param name="findings">Takes what netting leaves.</param>
    /// <param name="clock">The time for assembly.</param>
    public ProductNetting(
        Instance instance, Item[] items, Disposal disposal, Affordable affordable, Findings findings, Clock clock)
    {
        _instance = instance;
        _periods = instance.Periods;
        _whole = instance.Quantities == QuantityRule.Whole;
        _keep = instance.Surplus == SurplusRule.Keep;
        _creditsUse = disposal.CreditsUse;
        _items = items;
        _itemIndex = Names.Positions(items, item => item.Name);
        _productIndex = Names.Positions(instance.Products, product => product.Name);
        _disposal = disposal;
        _affordable = affordable;
        _findings = findings;
        _ofProducts = [.. instance.Products.Select(_ => new Need(_periods))];
        _mostUnits = new double?[instance.Products.Count];

        OfItems = [.. items.Select(_ => new Need(_periods))];
        UsersFirst = instance.ProductsUsersFirst();
        Products = new Lot[UsersFirst.Length];
        foreach (int f in UsersFirst)
            Products[f] = Build(f, clock);
    }

    public Lot[] Products { get; }

    public int[] UsersFirst { get; }

    /// <summary>What the products take of each item.</summary>
    public Need[] OfItems { get; }

    private Lot Build(int f, Clock clock)
    {
        Product product = _instance.Products[f];
        Component[] parts = Components(product.Parts, _itemIndex);
        Component[] subassemblies = Components(product.Subassemblies, _productIndex);
        var wanted = new Wanted(_instance, product);
        bool isPlain = !_ofProducts[f].IsUsed && wanted is { GivenUp: 0, Inflow: 0 };
        Netted netted = isPlain ? NetPlain(product) : NetOpenly(product, wanted, _ofProducts[f]);
        if (!_keep && netted.LeastMade == netted.Made && netted.Made > 0 && netted.Left > 0)
            _findings.ForceSurplus($"product {Wording.Quote(product.Name)}");

        double extra = _keep && ExtraUnitsMayPay(product, parts, subassemblies) ? MostExtraUnits(f) : 0;
        double[] mostFrom = [.. netted.MostFrom.Select(units => units + extra)];
        int depth = _ofProducts[f].Depth;
        foreach (Component part in parts)
            OfItems[part.Index].Add(part.Count, netted.Made, netted.LeastMade, mostFrom, depth);
        foreach (Component subassembly in subassemblies)
            _ofProducts[subassembly.Index].Add(subassembly.Count, netted.Made, netted.LeastMade, mostFrom, depth);

        return new Lot
        {
            Name = product.Name,
            SetupCost = product.SetupCost.ToDoubles(_periods),
            SetupTime = product.SetupTime.ToDoubles(_periods),
            UnitCost = NetUnitCost(product, parts),
            UnitTime = product.UnitTime.ToDoubles(_periods),
            SetupTicks = Frost.Taken(_instance, clock.Taken(product.SetupTime)),
            UnitTicks = clock.Taken(product.UnitTime),
            HoldingCost = product.HoldingCost.ToDoubles(_periods),
            HeldFrom = product.HoldingCost.SumsFrom(_periods),
            Demand = [.. netted.Demand.Select(units => (double)units)],
            MostQuantity = [.. mostFrom.Select((units, t) => Math.Min(units, Fit(product, t)))],
            MostLevel = MostLevels(netted.Demand, _ofProducts[f], netted.MostFinal + extra),
            BacklogCost = product.BacklogCost?.ToDoubles(_periods),
            Parts = parts,
            Subassemblies = subassemblies,
            Depth = depth,
            Shortage = wanted.Shortage(credit: 0),
            IsMadeOrLeft = !_keep && netted.Made > 0 && netted.MostFinal > 0,
        };
    }

    private static Component[] Components(IReadOnlyDictionary<string, int> counts, Dictionary<string, int> positions)
    {
        List<Component> components = [];
        foreach ((string name, int count) in counts)
        {
            if (count > 0)
                components.Add(new Component(positions[name], count));
        }
        components.Sort((a, b) => a.Index.CompareTo(b.Index));
        return [.. components];
    }

    /// <summary>
    /// Nothing else takes its opening units, so they meet its first demand. What they and its safety stock cost to hold
    /// is a constant.
    /// </summary>
    private Netted NetPlain(Product product)
    {
        decimal[] demand = new decimal[_periods];
        decimal due = -product.InitialInventory;
        decimal made = 0;
        for (int t = 0; t < _periods; t++)
        {
            due += product.Demand[t];
            decimal needed = Math.Max(made, due + product.SafetyStock[t]);
            if (product.BacklogCost is null || t == _periods - 1)
                needed = RoundUp(needed);
            demand[t] = needed - made;
            made = needed;
            _findings.AddCost(product.HoldingCost[t], made - due);
        }

        double[] mostFrom = new double[_periods];
        decimal left = made;
        for (int t = 0; t < _periods; t++)
        {
            mostFrom[t] = Tolerance.Above((double)left);
            left -= product.BacklogCost is null ? demand[t] : 0;
        }
        decimal surplus = made - due - product.SafetyStock[_periods - 1];
        return new Netted(demand, made, LeastMade: made, surplus, mostFrom, MostFinal: 0);
    }

    /// <summary>
    /// Users, shortages and locked lots each leave it open when its opening units go. So those stay in the inventory,
    /// which is counted above the safety stock.
    /// </summary>
    private Netted NetOpenly(Product product, Wanted wanted, Need need)
    {
        decimal[] demand = new decimal[_periods];
        decimal due = 0;
        decimal mostDue = decimal.MinValue;
        for (int t = 0; t < _periods; t++)
        {
            decimal before = t == 0 ? product.InitialInventory : product.SafetyStock[t - 1];
            demand[t] = product.Demand[t] + product.SafetyStock[t] - before;
            due += demand[t];
            mostDue = Math.Max(mostDue, due);
            _findings.AddCost(product.HoldingCost[t], product.SafetyStock[t]);
        }

        decimal peak = _keep ? mostDue : due;
        decimal made = RoundUp(Math.Max(0, peak + need.Total));
        decimal left = made - due - need.Total;
        double mostMade = _keep
            ? Math.Ceiling(Math.Max(0, (double)peak + need.MostFrom[0]))
            : Tolerance.Above((double)made);
        double[] mostFrom = new double[_periods];
        PerPeriod outflow = product.Demand.Map(units => Math.Max(0, units));
        for (int t = 0; t < _periods; t++)
        {
            decimal own = outflow.Total(_periods, product.BacklogCost is null ? t : 0) + product.SafetyStock.Most();
            mostFrom[t] = Math.Min(mostMade, Math.Ceiling((double)own + need.MostFrom[t]));
        }

        decimal leastLacking = due - wanted.GivenUp + need.Least;
        bool isExact = leastLacking == due + need.Total;
        decimal leastMade = isExact ? made : Math.Max(0, leastLacking);
        double mostFinal = _keep
            ? Math.Max(0, mostMade - (double)(due - wanted.GivenUp))
            : (double)(isExact ? left : Math.Max(0, -leastLacking));
        return new Netted(demand, made, leastMade, left, mostFrom, Tolerance.Above(mostFinal));
    }

    /// <summary>What is held is used later, or is there at the end.</summary>
    private double[] MostLevels(decimal[] demand, Need need, double mostFinal)
    {
        double[] levels = new double[_periods];
        decimal later = 0;
        for (int t = _periods - 1; t >= 0; t--)
        {
            levels[t] = Tolerance.Above(Math.Max(0, (double)later) + need.MostFrom[t + 1] + mostFinal);
            later += demand[t];
        }
        return levels;
    }

    private double[] NetUnitCost(Product product, Component[] parts)
    {
        double length = _creditsUse ? (double)parts.Sum(part => (decimal)part.Count * _items[part.Index].Length) : 0;
        double credit = (double)_instance.WasteCost * length;
        // In decimals, so that two nearly equal figures leave no large error. A credit too large for that dwarfs any
        // unit cost.
        return credit < 1e20
            ? product.UnitCost.Map(cost => cost - ExactCredit(parts)).ToDoubles(_periods)
            : [.. product.UnitCost.ToDoubles(_periods).Select(cost => cost - credit)];
    }

    private decimal ExactCredit(Component[] parts) =>
        _creditsUse ? _instance.WasteCost * parts.Sum(part => (decimal)part.Count * _items[part.Index].Length) : 0;

    private double Fit(Product product, int t)
    {
        if (t < _instance.FrozenPeriods)
            return 0;
        double affordable = _affordable.Units(product.UnitCost[t]);
        if (_instance.Soft.HasFlag(SoftLimits.AssemblyTime))
            return affordable;
        double Fitting(PerPeriod? capacity, decimal setup, decimal unit) =>
            capacity is { } time ? PeriodFigures.Fit(time[t] - setup, unit, _whole) : double.PositiveInfinity;
        double most = Fitting(_instance.AssemblyCapacity, product.SetupTime[t], product.UnitTime[t]);
        foreach (WorkCentre centre in _instance.WorkCentres)
        {
            decimal setup = WorkCentres.SetupTime(_instance, centre, product.Name)[t];
            most = Math.Min(most, Fitting(centre.Capacity, setup, centre.UnitTime.GetValueOrDefault(product.Name)));
        }
        return Math.Min(affordable, most);
    }

    /// <summary>
    /// A unit that nobody ordered can pay only if it is cheaper to hold than its components, and those cannot go unmade
    /// for free.
    /// </summary>
    private bool ExtraUnitsMayPay(Product product, Component[] parts, Component[] subassemblies)
    {
        bool IsOptional(Item item) =>
            new Wanted(_instance, item).Free == 0 && item.Demand.IsWhole() && _disposal.IsFree(item.Material);
        if (_whole && _instance.WasteCost == 0 && subassemblies.Length == 0
            && parts.All(part => IsOptional(_items[part.Index])))
            return false;
        decimal saved = 0;
        for (int t = _periods - 1; t >= 0; t--)
        {
            saved += parts.Sum(part => (decimal)part.Count * _items[part.Index].HoldingCost[t]);
            saved += subassemblies.Sum(part => (decimal)part.Count * _instance.Products[part.Index].HoldingCost[t]);
            saved -= product.HoldingCost[t];
            if (saved > product.UnitCost[t])
                return true;
        }
        return false;
    }

    private double MostExtraUnits(int f)
    {
        // Components first, so that the limit of each is at hand when its users ask.
        foreach (int each in Enumerable.Reverse(UsersFirst))
            _mostUnits[each] ??= MostUnits(_instance.Products[each]);
        if (_mostUnits[f] <= (double)Limits.Number)
            return _mostUnits[f]!.Value;
        _findings.HasLooseLimits = true;
        return (double)Limits.Number;
    }

    private double MostUnits(Product product)
    {
        double most = _affordable.Units(product.UnitCost.Least());
        foreach (Component part in Components(product.Parts, _itemIndex))
        {
            Item item = _items[part.Index];
            most = Math.Min(most, ((double)new Wanted(_instance, item).Free + _affordable.Pieces(item)) / part.Count);
        }
        foreach (Component part in Components(product.Subassemblies, _productIndex))
        {
            decimal free = new Wanted(_instance, _instance.Products[part.Index]).Free;
            most = Math.Min(most, ((double)free + _mostUnits[part.Index]!.Value) / part.Count);
        }
        return Math.Ceiling(most);
    }

    private decimal RoundUp(decimal units) => _whole ? decimal.Ceiling(units) : units;

    /// <param name="Demand">By period.</param>
    /// <param name="Made">The units made when nothing is made beyond need.</param>
    /// <param name="LeastMade">The same, when all demand is given up that may be.</param>
    /// <param name="Left">What the first leaves above the safety stock at the end.</param>
    /// <param name="MostFrom">The most units made from each period on.</param>
    /// <param name="MostFinal">The largest final inventory, as the problem counts it.</param>
    private sealed record Netted(
        decimal[] Demand, decimal Made, decimal LeastMade, decimal Left, double[] MostFrom, double MostFinal);
}
