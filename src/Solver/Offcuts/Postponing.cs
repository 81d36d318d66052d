namespace LotCut.Solving;

/// <summary>Leaves in offcuts the pieces that a plan cuts before they are needed, where that is cheaper.</summary>
/// <remarks>
/// It takes the rows one by one. The inventories say how long each piece could wait, and a shortest path over those
/// periods chooses when the bar goes back on its machine. Purchases and assemblies stay as they are.
/// </remarks>
internal sealed class Postponing
{
    /// <summary>A run is postponed in batches of at least this share of its bars.</summary>
    private const int MostBatches = 16;

    /// <summary>So many of the machine setups that it has added are tried without, the least used first.</summary>
    private const int MostClosings = 12;

    private readonly Instance _instance;
    private readonly Func<Shift, bool> _maySetUp;
    private readonly Dictionary<string, (Item Item, decimal[] Levels)> _items;
    private readonly Dictionary<string, (Machine Machine, decimal[] Load)> _machines;
    private readonly Dictionary<string, Stock> _stocks;
    private readonly HashSet<Shift> _setUp;

    private Postponing(Instance instance, Plan plan, PlanCheck check, Func<Shift, bool> maySetUp)
    {
        _instance = instance;
        _maySetUp = maySetUp;
        _items = instance.Items.Zip(check.ItemInventory).ToDictionary(x => x.First.Name, x => Copied(x));
        _machines = instance.Machines.Zip(check.MachineLoad).ToDictionary(x => x.First.Name, x => Copied(x));
        _stocks = instance.Stocks.ToDictionary(stock => stock.Name);
        _setUp = [.. plan.Cuts.Select(ShiftOf)];

        static (T, decimal[]) Copied<T>((T Owner, decimal[] Figures) entry) => (entry.Owner, [.. entry.Figures]);
    }

    /// <summary>The cheapest plan that it finds. Where the given one is not valid, that may not be either.</summary>
    public static Plan Best(Instance instance, Plan plan, CancellationToken cancellation)
    {
        PlanCheck check = PlanChecker.CheckRows(instance, plan);
        HashSet<Shift> given = [.. plan.Cuts.Select(ShiftOf)];
        (Plan Plan, decimal Cost) Try(Func<Shift, bool> maySetUp)
        {
            Plan result = new Postponing(instance, plan, check, maySetUp).Apply(plan);
            PlanCheck priced = PlanChecker.CheckRows(instance, result);
            return (result, priced.IsValid ? priced.Cost : decimal.MaxValue);
        }

        // No single bar pays for setting a machine up, so all setups are taken as free at first.
        (Plan Plan, decimal Cost) best = Try(_ => true);
        List<Shift> added = [.. best.Plan.Cuts
            .CountBy(ShiftOf)
            .Where(shift => !given.Contains(shift.Key))
            .OrderBy(shift => shift.Value)
            .Select(shift => shift.Key)];
        if (added.Count == 0)
            return best.Plan;
        HashSet<Shift> closed = [];
        foreach (Shift shift in added.Take(MostClosings).TakeWhile(_ => !cancellation.IsCancellationRequested))
        {
            (Plan Plan, decimal Cost) trial = Try(other => other != shift && !closed.Contains(other));
            if (trial.Cost >= best.Cost)
                continue;
            best = trial;
            closed.Add(shift);
        }

        (Plan Plan, decimal Cost) without = Try(_ => false);
        return without.Cost < best.Cost ? without.Plan : best.Plan;
    }

    private static Shift ShiftOf(Cut cut) => new(cut.Machine, cut.Period - 1);

    private Plan Apply(Plan plan)
    {
        var remainders = new Remainders(_instance);
        HashSet<Offcut> taken = [.. plan.Cuts.Select(Remainders.Taken).OfType<Offcut>()];
        bool MayChange(Cut row) =>
            _stocks[row.Stock].ReuseOffcuts && !(remainders.Left(row) is { } offcut && taken.Contains(offcut));
        List<Cut> cuts = [];
        foreach (Cut row in plan.Rows().Beyond(_instance.Locked).Cuts.Reverse())
            cuts.AddRange(MayChange(row) ? Postponed(row) : [row]);
        cuts.Reverse();
        return plan with { Cuts = _instance.Locked.Plus(new LockedRows { Cuts = cuts }).Cuts };
    }

    private List<Cut> Postponed(Cut row)
    {
        List<Cut> cuts = [];
        long fewest = Math.Max(1, row.Quantity / MostBatches);
        while (row.Quantity > 0 && BestBatch(row, fewest) is { } life)
        {
            Book(row with { Quantity = life[0].Quantity }, sign: -1);
            life.ForEach(cut => Book(cut, sign: 1));
            cuts.AddRange(life);
            row = row with { Quantity = row.Quantity - life[0].Quantity };
        }
        return [.. cuts, row];
    }

    /// <summary>The cuts that save most for each bar, of all the bars, half of them, and so on; or null.</summary>
    private List<Cut>? BestBatch(Cut row, long fewest)
    {
        List<Cut>? best = null;
        decimal mostSaved = 0;
        for (long bars = row.Quantity; bars >= fewest; bars /= 2)
        {
            Cut batch = row with { Quantity = bars };
            List<Cut> due = ByLatestPeriod(batch);
            if (due[^1].Period == row.Period || Cheapest(batch, due) is not { } life)
                continue;

            // The rest of a run still pays for its pattern.
            decimal pattern = bars < row.Quantity ? _machines[row.Machine].Machine.PatternCost[row.Period - 1] : 0;
            decimal saved = Step(Begun(batch), batch, isLast: true) is { } asItIs
                ? (asItIs.Cost - pattern - life.Cost) / bars
                : decimal.MaxValue;
            if (saved <= mostSaved)
                continue;
            mostSaved = saved;
            best = life.Cuts;
        }
        return best;
    }

    /// <summary>The pieces of these bars, by the last period in which the machine could cut them in time.</summary>
    private List<Cut> ByLatestPeriod(Cut batch)
    {
        int first = batch.Period - 1;
        SortedDictionary<int, Dictionary<string, int>> due = [];
        foreach ((string name, int count) in batch.Pieces)
        {
            decimal[] levels = _items[name].Levels;
            int latest = first;
            for ((int t, int waiting) = (first, count); waiting > 0; t++)
            {
                latest = t > first && HasRoom(batch, t) ? t : latest;
                int spare = t < levels.Length - 1 ? (int)Math.Clamp(levels[t] / batch.Quantity, 0, waiting) : 0;
                if (spare == waiting)
                    continue;
                due.TryAdd(latest, []);
                due[latest][name] = due[latest].GetValueOrDefault(name) + waiting - spare;
                waiting = spare;
            }
        }
        return [.. due.Select(group => batch with { Period = group.Key + 1, Pieces = group.Value })];
    }

    private bool HasRoom(Cut batch, int t)
    {
        (Machine machine, decimal[] load) = _machines[batch.Machine];
        var shift = new Shift(batch.Machine, t);
        if (!_setUp.Contains(shift) && !_maySetUp(shift))
            return false;
        decimal setup = _setUp.Contains(shift) ? 0 : machine.SetupTime[t];
        return !(load[t] + setup + TimeOf(batch, t) > machine.Capacity?[t]);
    }

    private decimal TimeOf(Cut cut, int t)
    {
        Machine machine = _machines[cut.Machine].Machine;
        decimal pieces = cut.Pieces.Values.Sum(count => (decimal)count);
        return machine.PatternTime[t] + cut.Quantity * (machine.CutTime[cut.Stock][t] + pieces * machine.PieceTime[t]);
    }

    private Life Begun(Cut batch) => new([], batch.Period - 1, batch.Offcut ?? _stocks[batch.Stock].Length, 0);

    /// <summary>Each cut gives the pieces of one period and of some after it. Null if no such cuts fit.</summary>
    private Life? Cheapest(Cut batch, List<Cut> due)
    {
        // By the number of periods whose pieces are cut.
        var lives = new Life?[due.Count + 1];
        lives[0] = Begun(batch);
        for (int from = 0; from < due.Count; from++)
        {
            Dictionary<string, int> pieces = [];
            for (int to = from + 1; to <= due.Count && lives[from] is { } before; to++)
            {
                foreach ((string name, int count) in due[to - 1].Pieces)
                    pieces[name] = pieces.GetValueOrDefault(name) + count;
                Cut cut = due[from] with { Offcut = from == 0 ? batch.Offcut : before.Length, Pieces = pieces };
                if (Step(before, cut, isLast: to == due.Count) is { } life && !(lives[to]?.Cost <= life.Cost))
                    lives[to] = life;
            }
        }
        return lives[^1];
    }

    /// <summary>A life with one more cut, or null if that does not fit or leaves no offcut for the next.</summary>
    /// <remarks>Its cost leaves out what is the same for all lives of these pieces.</remarks>
    private Life? Step(Life life, Cut cut, bool isLast)
    {
        Machine machine = _machines[cut.Machine].Machine;
        Stock stock = _stocks[cut.Stock];
        int t = cut.Period - 1;
        int periods = _instance.Periods;
        decimal left = life.Length - (2 * machine.Trim);
        decimal cost = machine.CutCost[cut.Stock][t] + Holding(life.Length, life.Since, until: t);
        foreach ((string name, int count) in cut.Pieces)
        {
            Item item = _items[name].Item;
            left -= count * (item.Length + machine.Kerf);
            cost += count * item.HoldingCost.Total(periods, first: t);
        }

        bool isKept = left >= stock.MinOffcut;
        bool fits = left >= -machine.Kerf && !(cut.Pieces.Values.Sum(count => (long)count) > machine.MaxPieces);
        if (!fits || !(isKept || isLast))
            return null;
        if (isKept)
            cost += stock.OffcutCost[t] + (isLast ? Holding(left, t, periods) - (_instance.WasteCost * left) : 0);
        return new Life([.. life.Cuts, cut], t, left, life.Cost + (cut.Quantity * cost) + machine.PatternCost[t]);

        decimal Holding(decimal length, int from, int until) =>
            stock.HoldingCost.Total(until, first: from) * length / stock.Length;
    }

    /// <summary>Enters a cut in the inventories and the load, or takes it out, all but its pattern's time.</summary>
    private void Book(Cut cut, int sign)
    {
        (Machine machine, decimal[] load) = _machines[cut.Machine];
        int first = cut.Period - 1;
        load[first] += sign > 0 ? TimeOf(cut, first) : machine.PatternTime[first] - TimeOf(cut, first);
        load[first] += _setUp.Add(ShiftOf(cut)) ? machine.SetupTime[first] : 0;
        foreach ((string name, int count) in cut.Pieces)
        {
            decimal[] levels = _items[name].Levels;
            for (int t = first; t < levels.Length; t++)
                levels[t] += (decimal)sign * count * cut.Quantity;
        }
    }

    /// <summary>A machine in a period, which counts from 0.</summary>
    private readonly record struct Shift(string Machine, int Period);

    /// <summary>The cuts of some bars so far, since when each has this length, and what all that costs.</summary>
    private sealed record Life(List<Cut> Cuts, int Since, decimal Length, decimal Cost);
}
