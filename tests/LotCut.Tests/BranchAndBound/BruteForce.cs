using System.Runtime.InteropServices;

namespace LotCut.Tests.BranchAndBound;

/// <summary>The optimum of a very small instance, by trying every decision of every period from every state. It shares nothing with the solver.</summary>
/// <remarks>
/// It tries at most <see cref="MostUnits"/> of any one thing in a period, so its result is the cost of a valid plan, and the
/// optimum among plans that <see cref="Covers"/> accepts.
/// </remarks>
internal sealed class BruteForce(Instance instance)
{
    private const int MostUnits = 5;
    private const int MostHeld = 6;

    private readonly int _items = instance.Stocks.Count;
    private readonly int _products = instance.Stocks.Count + instance.Items.Count;
    private readonly int _size = instance.Stocks.Count + instance.Items.Count + instance.Products.Count;

    /// <summary>True if the search tries this plan's decisions.</summary>
    public static bool Covers(Instance instance, Plan plan) =>
        plan.Purchases.All(row => row.Quantity <= MostUnits) && plan.Assemblies.All(row => row.Quantity <= MostUnits)
        && plan.Cuts.GroupBy(cut => cut.Period).All(period => period.Sum(cut => cut.Quantity) <= MostUnits)
        && PlanChecker.Check(instance, plan) is var check
        && check.StockInventory.Concat(check.ItemInventory).Concat(check.ProductInventory).All(levels => levels.All(level => level <= MostHeld));

    /// <summary>The least cost, or null if no plan is found.</summary>
    public decimal? Solve()
    {
        var opening = instance.Stocks.Select(s => s.InitialInventory).Concat(instance.Items.Select(i => i.InitialInventory))
            .Concat(instance.Products.Select(p => p.InitialInventory));
        Dictionary<State, decimal> states = new() { [opening.Index().Aggregate(State.Empty, (state, e) => state.Add(e.Index, (int)e.Item))] = 0 };
        for (int t = 0; t < instance.Periods; t++)
        {
            states = Combine(states, Purchases(t), state => true);
            states = Combine(states, Cuts(t), state => Enumerable.Range(0, _items).All(k => state[k] >= 0 && state[k] <= MostHeld));
            states = Combine(states, Assemblies(t), state => true);
            states = Close(Combine(states, Shortages(t), state => true), t);
        }
        return states.Count > 0 ? states.Values.Min() : null;
    }

    private static Dictionary<State, decimal> Combine(Dictionary<State, decimal> states, Dictionary<State, decimal> moves, Func<State, bool> keep)
    {
        Dictionary<State, decimal> reached = [];
        foreach ((State state, decimal cost) in states)
        {
            foreach ((State move, decimal more) in moves)
            {
                ref decimal least = ref CollectionsMarshal.GetValueRefOrAddDefault(reached, state.Plus(move), out bool isKnown);
                least = isKnown ? Math.Min(least, cost + more) : cost + more;
            }
        }
        return reached.Where(entry => keep(entry.Key)).ToDictionary();
    }

    private static Dictionary<State, decimal> Cheapest(IEnumerable<(State State, decimal Cost)> options) =>
        options.AggregateBy(option => option.State, decimal.MaxValue, (least, option) => Math.Min(least, option.Cost)).ToDictionary();

    private static IEnumerable<int[]> Vectors(int length, int most) =>
        length == 0 ? [[]] : Enumerable.Range(0, most + 1).SelectMany(first => Vectors(length - 1, most).Select(rest => (int[])[first, .. rest]));

    private static decimal Total(int[] lots, Func<int, (PerPeriod Setup, PerPeriod Unit)> figures, int t) =>
        lots.Select((lot, e) => lot > 0 ? figures(e).Setup[t] + figures(e).Unit[t] * lot : 0).Sum();

    private static bool MayBuy(Stock stock, int bars, int t) => t >= stock.LeadTime && bars >= stock.MinOrder && bars % (stock.PackSize ?? 1) == 0;

    private decimal Ordered(string name, int t) => instance.Orders.Where(order => (order.Item ?? order.Product) == name && order.Period == t + 1).Sum(order => order.Quantity);

    private bool KeepsLock(int lot, int locked, int t) => t < instance.FrozenPeriods ? lot == locked : lot >= locked;

    private int LockedBars(Stock stock, int t) =>
        (int)instance.Locked.Purchases.Where(row => row.Stock == stock.Name && row.Period == t + 1).Sum(row => row.Quantity);

    private int LockedUnits(Product product, int t) =>
        (int)instance.Locked.Assemblies.Where(row => row.Product == product.Name && row.Period == t + 1).Sum(row => row.Quantity);

    private State TakeSubassemblies(State state, int product, int units) => instance.Products.Index().Aggregate(
        state, (next, part) => next.Add(_products + part.Index, -units * instance.Products[product].Subassemblies.GetValueOrDefault(part.Item.Name)));

    private decimal Loss(Machine machine, Stock stock, decimal length, int pieces, int t)
    {
        decimal remainder = stock.Length - 2 * machine.Trim - length - pieces * machine.Kerf;
        return remainder >= stock.MinOffcut
            ? instance.WasteCost * (stock.Length - length - remainder) + stock.OffcutCost[t]
            : instance.WasteCost * (stock.Length - length);
    }

    private Dictionary<State, decimal> Purchases(int t) => Cheapest(
        from lots in Vectors(_items, MostUnits)
        let stocks = instance.Stocks
        where !lots.Where((lot, k) => lot > stocks[k].Supply?[t]).Any()
        where lots.Index().All(lot => KeepsLock(lot.Item, LockedBars(stocks[lot.Index], t), t))
        where lots.Index().All(lot => lot.Item == 0 || MayBuy(stocks[lot.Index], lot.Item, t))
        let delivered = instance.Suppliers.Where(supplier => lots.Where((lot, k) => lot > 0 && stocks[k].Supplier == supplier.Name).Any()).ToList()
        where delivered.All(supplier => Delivers(supplier, lots, stock => stock.UnitCost[t]) >= supplier.MinValue
            && Delivers(supplier, lots, stock => stock.Weight) >= supplier.MinWeight)
        where !(Total(lots, k => (stocks[k].SetupTime, stocks[k].UnitTime), t) > instance.StockCapacity?[t])
        select (
            lots.Index().Aggregate(State.Empty, (state, e) => state.Add(e.Index, e.Item + (int)stocks[e.Index].Arrivals[t])),
            Total(lots, k => (stocks[k].SetupCost, stocks[k].UnitCost), t) + delivered.Sum(supplier => supplier.DeliveryCost[t])));

    private decimal Delivers(Supplier supplier, int[] lots, Func<Stock, decimal> ofBar) =>
        instance.Stocks.Zip(lots).Where(lot => lot.First.Supplier == supplier.Name).Sum(lot => lot.Second * ofBar(lot.First));

    private Dictionary<State, decimal> Assemblies(int t) => Cheapest(
        from lots in Vectors(instance.Products.Count, MostUnits)
        let products = instance.Products
        where lots.Index().All(lot => KeepsLock(lot.Item, LockedUnits(products[lot.Index], t), t))
        where !instance.WorkCentres.Any(centre => centre.Capacity?[t]
            < Total(lots, f => (centre.SetupTime.GetValueOrDefault(products[f].Name), centre.UnitTime.GetValueOrDefault(products[f].Name)), t))
        where !(Total(lots, f => (products[f].SetupTime, products[f].UnitTime), t) > instance.AssemblyCapacity?[t])
        select (
            lots.Index().Aggregate(State.Empty, (state, e) => instance.Items.Index().Aggregate(
                TakeSubassemblies(
                    state.Make(_products + e.Index, e.Item, LockedUnits(products[e.Index], t)), e.Index, e.Item),
                (next, item) => next.Add(_items + item.Index, -e.Item * products[e.Index].Parts.GetValueOrDefault(item.Item.Name)))),
            Total(lots, f => (products[f].SetupCost, products[f].UnitCost), t)));

    private Dictionary<State, decimal> Shortages(int t) => instance.Demanded().Index().Aggregate(
        new Dictionary<State, decimal> { [State.Empty] = 0 },
        (moves, e) =>
        {
            decimal due = e.Item.Demand[t] + Ordered(e.Item.Name, t);
            int most = e.Item.ShortageCost is null ? 0 : (int)Math.Min(due, e.Item.ShortageLimit?[t] ?? due);
            var own = Enumerable.Range(0, most + 1)
                .ToDictionary(units => State.Empty.Add(_items + e.Index, units), units => units * (e.Item.ShortageCost?[t] ?? 0));
            return Combine(moves, own, state => true);
        });

    private Dictionary<State, decimal> Cuts(int t) => instance.Machines.Aggregate(
        new Dictionary<State, decimal> { [State.Empty] = 0 },
        (moves, machine) => Combine(moves, Cuts(machine, t), state => -Enumerable.Range(0, _items).Sum(k => state[k]) <= MostUnits));

    private Dictionary<State, decimal> Cuts(Machine machine, int t)
    {
        Bar[] bars =
        [
            ..
            from stock in instance.Stocks.Index()
            where machine.Stocks?.Contains(stock.Item.Name) ?? true
            from counts in Vectors(instance.Items.Count, 5)
            let length = counts.Select((count, i) => count * instance.Items[i].Length).Sum()
            where counts.Sum() >= 1 && !(counts.Sum() > machine.MaxPieces)
            where length + (counts.Sum() - 1) * machine.Kerf <= stock.Item.Length - 2 * machine.Trim
            where !counts.Where((count, i) => count > 0 && instance.Items[i].Material != stock.Item.Material).Any()
            where !counts.Where((count, i) => count > 0 && instance.Items[i].Stocks?.Contains(stock.Item.Name) == false).Any()
            select new Bar(
                counts.Index().Aggregate(State.Empty.Add(stock.Index, -1), (state, e) => state.Make(_items + e.Index, e.Item)),
                machine.CutCost[stock.Item.Name][t] + Loss(machine, stock.Item, length, counts.Sum(), t),
                machine.CutTime[stock.Item.Name][t] + counts.Sum() * machine.PieceTime[t],
                $"{stock.Index}: {string.Join(' ', counts.SelectMany((count, i) => Enumerable.Repeat(instance.Items[i].Length, count)).Order())}",
                (int)instance.Locked.Cuts
                    .Where(row => row.Period == t + 1 && row.Machine == machine.Name && row.Stock == stock.Item.Name)
                    .Where(row => instance.Items.Select(item => row.Pieces.GetValueOrDefault(item.Name)).SequenceEqual(counts))
                    .Sum(row => row.Quantity)),
        ];
        Array.Sort(bars, (a, b) => string.CompareOrdinal(a.Setting, b.Setting));
        Bar[] locked = [.. bars.SelectMany(bar => Enumerable.Repeat(bar, bar.Locked))];
        HashSet<string> ready = [.. locked.Select(bar => bar.Setting)];
        List<(State, decimal)> loads = locked.Length == 0 ? [(State.Empty, 0)] : [];
        bool Add(State state, decimal cost, decimal time)
        {
            decimal overtime = Math.Max(0, time - (machine.Capacity?[t] ?? time));
            if (overtime <= machine.OvertimeLimit[t])
                loads.Add((state, cost + overtime * machine.OvertimeCost[t]));
            return overtime <= machine.OvertimeLimit[t];
        }

        // Every choice of a few bars, in order, so that those of one setting follow each other.
        void Extend(int from, int count, State state, decimal cost, decimal time)
        {
            for (int next = from; next < bars.Length && count + locked.Length < MostUnits && t >= instance.FrozenPeriods; next++)
            {
                Bar bar = bars[next];
                bool isNewSetting = (count == 0 || bar.Setting != bars[from].Setting) && !ready.Contains(bar.Setting);
                decimal newCost = cost + bar.Cost + (isNewSetting ? machine.PatternCost[t] : 0);
                decimal newTime = time + bar.Time + (isNewSetting ? machine.PatternTime[t] : 0);
                if (Add(state.Plus(bar.Change), newCost, newTime))
                    Extend(next, count + 1, state.Plus(bar.Change), newCost, newTime);
            }
        }
        State first = locked.Aggregate(State.Empty, (state, bar) => state.Plus(bar.Change)) with { Made = 0 };
        decimal firstCost = machine.SetupCost[t] + locked.Sum(bar => bar.Cost) + ready.Count * machine.PatternCost[t];
        decimal firstTime = machine.SetupTime[t] + locked.Sum(bar => bar.Time) + ready.Count * machine.PatternTime[t];
        if (locked.Length > 0)
            Add(first, firstCost, firstTime);
        Extend(0, 0, first, firstCost, firstTime);
        return Cheapest(loads);
    }

    /// <summary>Meets the period's demand and charges its inventories.</summary>
    private Dictionary<State, decimal> Close(Dictionary<State, decimal> states, int t)
    {
        (decimal Demand, decimal Holding, decimal Floor, decimal? Late)[] rules =
        [
            .. instance.Stocks.Select(stock => (0m, stock.HoldingCost[t], stock.SafetyStock[t], (decimal?)null)),
            .. instance.Items.Select(item => (item.Demand[t] + Ordered(item.Name, t), item.HoldingCost[t], 0m, (decimal?)null)),
            .. instance.Products.Select(p => (p.Demand[t], p.HoldingCost[t], p.SafetyStock[t], t < instance.Periods - 1 ? p.BacklogCost?[t] : null)),
        ];
        bool noSurplus = t == instance.Periods - 1 && instance.Surplus == SurplusRule.None;
        return Cheapest(
            from entry in states
            let state = Enumerable.Range(0, _size).Aggregate(entry.Key, (next, e) => next.Add(e, -(int)rules[e].Demand))
            where Enumerable.Range(0, _size).All(e => state[e] <= MostHeld && (state[e] >= rules[e].Floor || rules[e].Late is not null)
                && !(noSurplus && state.WasMade(e) && state[e] > rules[e].Floor))
            select (state, entry.Value + Enumerable.Range(0, _size).Sum(e => state[e] * (state[e] >= 0 ? rules[e].Holding : -rules[e].Late!.Value))));
    }

    private sealed record Bar(State Change, decimal Cost, decimal Time, string Setting, int Locked);

    /// <summary>Up to eight inventories, a signed byte each, and which of them were ever made.</summary>
    private readonly record struct State(long Levels, int Made)
    {
        private const long Bias = unchecked((long)0x8080808080808080);

        public static State Empty => default;

        public int this[int entry] => (int)(unchecked(Levels + Bias) >> (8 * entry) & 0xFF) - 0x80;

        public bool WasMade(int entry) => (Made >> entry & 1) != 0;

        public State Add(int entry, int units) => this with { Levels = Levels + ((long)units << (8 * entry)) };

        public State Make(int entry, int units, int locked = 0) => Add(entry, units) with { Made = Made | (units > locked ? 1 << entry : 0) };

        /// <summary>The usual hash folds the upper inventories onto the lower ones, and most states then collide.</summary>
        public override int GetHashCode() => (int)(unchecked((Levels + Made * 0x51L) * 0x2545F4914F6CDD1DL) >> 32);

        public State Plus(State other) => new(Levels + other.Levels, Made | other.Made);
    }
}
