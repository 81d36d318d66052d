using LotCut.Planning;
using LotCut.Spreadsheets;
using static LotCut.Wording;

namespace LotCut.Documents;

/// <summary>What <c>lotcut roll</c> does between reading and writing.</summary>
/// <param name="Instance">The plant.</param>
/// <param name="Plan">The plan that is being carried out.</param>
/// <param name="Done">The number of periods that are done.</param>
internal sealed record RollJob(Instance Instance, Plan Plan, int Done)
{
    /// <summary>More late orders than this do not fit a line; the next report lists them.</summary>
    private const int MostOrdersNamed = 8;

    /// <summary>The plan's file, for messages.</summary>
    public string? PlanFile { get; init; }

    /// <summary>The path of a table of what went otherwise.</summary>
    public string? Happened { get; init; }

    /// <summary>How to read that table's numbers and dates.</summary>
    public SheetOptions Options { get; init; } = new();

    /// <summary>Whether as many periods are added at the end as are done.</summary>
    public bool KeepHorizon { get; init; }

    /// <inheritdoc cref="RollOptions.MinOffcut"/>
    public decimal? MinOffcut { get; init; }

    /// <summary>Whether the instance has the shape of a cut list: loose pieces, in one period with no name.</summary>
    public static bool IsCutList(Instance instance) => instance is { Periods: 1, PeriodLabels: null, Products: [] };

    /// <summary>What is on hand, on order and late, in one line.</summary>
    public static string Describe(Instance next, IReadOnlyList<DemandLine> backlog)
    {
        decimal offcuts = next.Stocks.Where(stock => stock.IsNeverBought).Sum(stock => stock.InitialInventory);
        decimal bars = next.Stocks.Sum(stock => stock.InitialInventory) - offcuts;
        decimal onOrder = next.Stocks.Sum(stock => Enumerable.Range(0, next.Periods).Sum(t => stock.Arrivals[t]));
        List<string> orders = [.. backlog.Select(line => line.Order).OfType<string>().Distinct().Select(Quote)];
        decimal pieces = backlog.Where(line => line.IsItem).Sum(line => line.Quantity);
        string late = Count(backlog.Where(line => !line.IsItem).Sum(line => line.Quantity), "product")
            + (pieces > 0 ? $" and {Count(pieces, "piece")}" : "");
        return $"{Count(next.Periods, "period")} left. On hand: {Count(bars, "bar")}, {Count(offcuts, "offcut")}, "
            + $"{Count(next.Items.Sum(item => item.InitialInventory), "piece")}, "
            + $"{Count(next.Products.Sum(product => product.InitialInventory), "product")}. "
            + $"On order: {Count(onOrder, "bar")}. Late: {late}{Name(orders)}.";
    }

    /// <exception cref="InputException">The periods cannot have gone so, or none would be left.</exception>
    public Rolled Run()
    {
        Instance instance = KeepHorizon ? Extended() : Instance;
        if (KeepHorizon && IsCutList(Instance))
            instance = WantedOnce(instance);
        return Roller.Roll(instance, Plan, Done, new RollOptions
        {
            PlanFile = PlanFile,
            MinOffcut = MinOffcut,
            Mishaps = Happened is null ? [] : MishapReader.Load(Happened, instance, Done, Options.WithLayout()),
        });
    }

    private static string Name(List<string> orders) => orders.Count switch
    {
        0 => "",
        1 => $", of order {orders[0]}",
        <= MostOrdersNamed => $", of orders {string.Join(", ", orders)}",
        _ => $", of {Count(orders.Count, "order")}",
    };

    /// <summary>A cut list's quantities and counts of bars are totals, and do not come again.</summary>
    private Instance WantedOnce(Instance extended)
    {
        var bought = Plan.Purchases.ToLookup(row => row.Stock, row => row.Quantity);
        return extended with
        {
            Items = [.. extended.Items.Select(item => item with { Demand = PerPeriod.Of(item.Demand[0], 0) })],
            Stocks = [.. extended.Stocks.Select(stock => stock is { IsNeverBought: false, Supply: { } count }
                ? stock with { Supply = PerPeriod.Of(count[0], Math.Max(0, count[0] - bought[stock.Name].Sum())) }
                : stock)],
        };
    }

    private Instance Extended() => Done <= Instance.Periods
        ? Instance.Extended(Done, Instance.PeriodLabels is { } labels ? LaterLabels.After(labels, Done) : null)
        : throw new InputException(null, "--done", $"the instance has only {Count(Instance.Periods, "period")}");
}
