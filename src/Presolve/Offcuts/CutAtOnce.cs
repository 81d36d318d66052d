namespace LotCut.Presolve;

/// <summary>
/// Relaxes an instance that reuses offcuts to one that does not: each bar gives all its pieces at its first cut.
/// </summary>
/// <remarks>
/// Take any plan. Follow each bar through the offcuts that it leaves, and move all the pieces of its later cuts into
/// its first, leaving locked rows where they are. The result is a plan of the relaxation that costs no more:
/// <list type="bullet">
/// <item>The pieces fit, since later trims are saved and the kerf is the least of the machines that take the stock.
/// No limit on the pieces of a bar is left.</item>
/// <item>They are there no later, and the same in all. Purchases and assemblies are the same.</item>
/// <item>No machine cuts more bars in any period. It may cut more pieces and more different patterns, so those are
/// free, but for the time of a period's first pattern and for <see cref="Offset"/>.</item>
/// <item>The last remainder is no shorter, so waste is no more. If it is kept, the first cut paid for that.</item>
/// <item>A moved piece is held for longer, but at a cost that the plan paid too: see <see cref="Lowered"/>.</item>
/// </list>
/// </remarks>
internal sealed class CutAtOnce
{
    /// <summary>Holding costs are rounded down to so many decimals.</summary>
    private const int Decimals = 8;

    private readonly Instance _whole;
    private readonly ILookup<string?, Stock> _reused;

    /// <param name="instance">It is valid, and its orders are folded into its demand.</param>
    /// <param name="stocks">The same, with the offcuts of its locked rows as stocks.</param>
    public CutAtOnce(Instance instance, OffcutStocks stocks)
    {
        _whole = instance;
        _reused = instance.Stocks.Where(stock => stock.ReuseOffcuts).ToLookup(stock => stock.Material);
        Guide = stocks.Instance with { Items = [.. stocks.Instance.Items.Select(Lowered)] };

        // In a single period no piece moves.
        Machine[] machines = [.. Guide.Machines.Select(machine => instance.Periods > 1 ? Eased(machine) : machine)];
        bool isKerfLess = machines.Zip(Guide.Machines).Any(pair => pair.First.Kerf < pair.Second.Kerf);
        bool isEased = !machines.SequenceEqual(Guide.Machines);
        Stock[] bars = [.. Guide.Stocks.Select(stock => stocks.OffcutOf(stock) is null ? stock : Supplied(stock))];
        Instance = Guide with { Machines = machines, Stocks = isKerfLess ? [.. bars.Select(NeverDearToKeep)] : bars };
        IsGuide = !isEased && bars.SequenceEqual(Guide.Stocks);
        Offset = stocks.FirstHolding + (isEased ? LeastPatternCost() : 0);
    }

    /// <summary>No plan of the plant costs less than the best of this instance and <see cref="Offset"/>.</summary>
    public Instance Instance { get; }

    /// <summary>What every plan pays of the costs that the relaxation leaves out.</summary>
    public decimal Offset { get; }

    /// <summary>Only its holding costs are lowered, so its plans are plans of the plant. It gives no bound.</summary>
    public Instance Guide { get; }

    /// <summary>The relaxation is no other than the guide.</summary>
    public bool IsGuide { get; }

    private static bool Takes(Machine machine, Stock stock) => machine.Stocks?.Contains(stock.Name) ?? true;

    /// <summary>The item, at a holding cost that a piece pays no less of when it waits in an offcut.</summary>
    /// <remarks>
    /// An offcut is at least as long as the pieces that wait in it, so each pays its share of the bar's holding cost
    /// in every period. Once, it also pays its share of a further cut. That sum may be spread over the periods in any
    /// way, and goes first to those just before a demand, in which pieces are most likely to be held.
    /// </remarks>
    private Item Lowered(Item item)
    {
        Stock[] stocks = [.. _reused[item.Material].Where(stock => stock.Length > item.Length)];
        if (stocks.Length == 0 || item.HoldingCost.Most() == 0)
            return item;
        int last = _whole.Periods - 1;
        decimal LeastShare(Func<Stock, decimal> cost) => stocks.Min(stock => cost(stock) * item.Length / stock.Length);
        decimal[] costs = [.. Enumerable.Range(0, _whole.Periods).Select(t => item.HoldingCost[t])];
        decimal toSpread = LeastShare(LeastCostOfRecut);
        int[] waits = Waits(item);
        foreach (IGrouping<int, int> periods in Enumerable.Range(0, last).GroupBy(t => waits[t]).OrderBy(x => x.Key))
        {
            var inOffcut = periods.ToDictionary(t => t, t => Math.Min(costs[t], LeastShare(x => x.HoldingCost[t])));
            decimal saved = periods.Sum(t => costs[t] - inOffcut[t]);
            decimal share = saved > toSpread ? toSpread / saved : 1;
            toSpread = Math.Max(0, toSpread - saved);
            foreach (int t in periods.Where(_ => share < 1))
            {
                decimal cost = inOffcut[t] + (share * (costs[t] - inOffcut[t]));
                costs[t] = decimal.Round(cost, Decimals, MidpointRounding.ToZero);
            }
        }
        return item with { HoldingCost = new PerPeriod(costs) };
    }

    /// <summary>By period: the periods until the item may next be needed. A part may be needed in any.</summary>
    private int[] Waits(Item item)
    {
        bool isPart = _whole.Products.Any(product => product.Parts.ContainsKey(item.Name));
        int[] waits = new int[_whole.Periods];
        waits[^1] = _whole.Periods;
        for (int t = waits.Length - 2; t >= 0; t--)
            waits[t] = isPart || item.Demand[t + 1] > 0 ? 1 : waits[t + 1] + 1;
        return waits;
    }

    /// <summary>What a plan saves for each later cut that is moved.</summary>
    /// <remarks>
    /// It saves putting an offcut away, unless the saved trims make a scrapped remainder one to keep. Then it saves
    /// that much waste.
    /// </remarks>
    private decimal LeastCostOfRecut(Stock stock)
    {
        decimal cut = _whole.Machines
            .Where(machine => Takes(machine, stock))
            .Select(machine => machine.CutCost[stock.Name].Least())
            .DefaultIfEmpty()
            .Min();
        return cut + NeverDearToKeep(stock).OffcutCost.Least();
    }

    /// <summary>A thinner kerf leaves longer remainders of every stock, and keeping those must cost no more.</summary>
    private Stock NeverDearToKeep(Stock stock) => stock.MinOffcut is { } shortest
        ? stock with { OffcutCost = stock.OffcutCost.Map(cost => Math.Min(cost, _whole.WasteCost * shortest)) }
        : stock;

    private Machine Eased(Machine machine)
    {
        Stock[] shared = [.. _reused.SelectMany(stocks => stocks).Where(stock => Takes(machine, stock))];
        decimal kerf = _whole.Machines
            .Where(other => Array.Exists(shared, stock => Takes(other, stock)))
            .Append(machine)
            .Min(other => other.Kerf);
        PerPeriod setupTime = machine.PatternTime.Most() == 0
            ? machine.SetupTime
            : PerPeriod.From(_whole.Periods, t => machine.SetupTime[t] + machine.PatternTime[t]);
        return machine with
        {
            Kerf = kerf,
            MaxPieces = shared.Length > 0 && machine.MaxPieces > 0 ? null : machine.MaxPieces,
            PieceTime = shared.Length > 0 ? 0 : machine.PieceTime,
            SetupTime = setupTime,
            PatternCost = 0,
            PatternTime = 0,
        };
    }

    /// <summary>The stock of an offcut, of which locked rows get what they cut for nothing.</summary>
    /// <remarks>
    /// They may cut an offcut of a free row, whose length changes as pieces move. If they cut one of a locked row,
    /// that one is then left over, so holding it is free too. Up to the first period that is not frozen, all offcuts
    /// are of locked rows.
    /// </remarks>
    private Stock Supplied(Stock stock)
    {
        ILookup<int, decimal> cut = Guide.Locked.Cuts
            .Where(row => row.Stock == stock.Name && row.Period > _whole.FrozenPeriods + 1)
            .ToLookup(row => row.Period - 1, row => (decimal)row.Quantity);
        return cut.Count == 0 ? stock : stock with
        {
            Arrivals = PerPeriod.From(_whole.Periods, t => stock.Arrivals[t] + cut[t].Sum()),
            HoldingCost = 0,
        };
    }

    /// <summary>
    /// Locked rows pay for their patterns. And each length that must be cut is in some pattern, which holds no more of
    /// them than its bar is long.
    /// </summary>
    private decimal LeastPatternCost()
    {
        decimal locked = PlanChecker.CheckRows(_whole, _whole.Locked.ToPlan(), Scrutiny.Limits).Costs.PatternSetup;
        decimal each = _whole.Machines.Min(machine => machine.PatternCost.Least());
        if (each == 0)
            return locked;

        Problem problem = ProblemBuilder.Build(_whole);
        double[] pieces = ArithmeticBound.LeastPieces(problem);
        HashSet<string> cut = [.. problem.Items.Where(x => pieces[x.Index] > Tolerance.Integer).Select(x => x.Name)];
        ILookup<string?, decimal> lengths =
            _whole.Items.Where(item => cut.Contains(item.Name)).ToLookup(item => item.Material, item => item.Length);
        decimal patterns = _whole.Stocks
            .GroupBy(stock => stock.Material, stock => stock.Length)
            .Sum(bars => decimal.Ceiling(lengths[bars.Key].Distinct().Sum() / bars.Max()));
        return Math.Max(locked, each * patterns);
    }
}
