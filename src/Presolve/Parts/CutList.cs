using LotCut.Pricing;

namespace LotCut.Presolve;

/// <summary>
/// A problem that is plain cutting stock: its cost depends on the number of bars alone, and does not fall as that
/// rises.
/// </summary>
internal sealed class CutList
{
    private readonly Stock _stock;
    private readonly Machine _machine;

    private CutList(Problem problem, Route route, ItemData[] items)
    {
        _stock = problem.Source.Stocks[0];
        _machine = problem.Source.Machines[0];
        Problem = problem;
        Items = Array.ConvertAll(items, item => item.Index);
        Demands = Array.ConvertAll(items, item => (long)item.MostPieces);
        long[] widths = Array.ConvertAll(items, item => route.Graph.Widths[item.Piece]);
        Graph = new ArcGraph(
            widths, Array.ConvertAll(Demands, demand => (int)demand), route.Capacity, route.Graph.MaxPieces);
    }

    public Problem Problem { get; }

    /// <summary>The items that must be cut, longest first. They are the pieces of <see cref="Graph"/>.</summary>
    public int[] Items { get; }

    public ArcGraph Graph { get; }

    public long[] Demands { get; }

    /// <summary>The bars on hand, and those that can be bought.</summary>
    public long MostBars => _stock.Supply is { } supply ? (long)Math.Ceiling(FreeBars + supply[0]) : long.MaxValue - 1;

    private decimal FreeBars => _stock.InitialInventory + _stock.Arrivals[0];

    /// <summary>Null for any other problem, and for one that has nothing to cut or a piece that no bar holds.</summary>
    public static CutList? Of(Problem problem)
    {
        if (problem is not
            { Periods: 1, Products: [], Routes: [Route route], KeepsSurplus: false, ForcedSurplus: null })
            return null;
        if (problem.Source is not { Stocks: [Stock stock], Machines: [Machine machine], Soft: 0 }
            || problem.Source is not { Settled: null, FrozenPeriods: 0, Suppliers: [] }
            || problem.Source.AllowsShortages()
            || !IsPlain(stock, machine))
            return null;
        ItemData[] items = Array.FindAll(problem.Items, item => item.MostPieces > 0);
        bool Fits(ItemData item) => item.Material == route.Material && route.MostCopies(item.Piece, 0) > 0;
        return Array.TrueForAll(items, Fits) ? new CutList(problem, route, items) : null;
    }

    /// <summary>What so many bars cost. The rest of the cost is the same in every plan.</summary>
    public decimal CostOf(long bars)
    {
        decimal cutting = bars * (_machine.CutCost[_stock.Name][0] + Problem.Source.WasteCost * _stock.Length);
        decimal bought = Bought(bars);
        return bought > 0 ? cutting + _stock.SetupCost[0] + bought * _stock.UnitCost[0] : cutting;
    }

    public Plan PlanOf(List<Batch> cuts) =>
        PlanRows.Write(Problem, new Draft([[(double)Bought(cuts.Sum(batch => batch.Bars))]], [], cuts));

    /// <summary>Bars on hand that cost something to hold would make it pay to cut more of them.</summary>
    private static bool IsPlain(Stock stock, Machine machine)
    {
        decimal freeBars = stock.InitialInventory + stock.Arrivals[0];
        return stock is { LeadTime: 0, PackSize: null, MinOrder: 0, MinOffcut: null }
            && decimal.IsInteger(freeBars)
            && (freeBars == 0 || stock.HoldingCost[0] == 0)
            && machine.OvertimeLimit[0] == 0
            && (machine.PieceTime[0] == 0 || machine.Capacity is null)
            && machine.PatternCost[0] == 0
            && machine.PatternTime[0] == 0;
    }

    private decimal Bought(long bars) => Math.Max(0, bars - FreeBars);
}
