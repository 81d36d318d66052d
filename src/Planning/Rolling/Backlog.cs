using static LotCut.Wording;

namespace LotCut.Planning;

/// <summary>
/// Sorts the demand of the periods done into what was given up, what was served, and what is still open.
/// </summary>
/// <remarks>Whatever is lacking is lacking from the demand that is served last.</remarks>
internal sealed class Backlog
{
    private readonly List<DemandLine> _lines;
    private readonly ILookup<Good, int> _lastFirst;
    private readonly decimal[] _toServe;
    private readonly decimal[] _leftOut;

    /// <exception cref="InputException">The plan gives up demand that there is not.</exception>
    public Backlog(Instance instance, Plan plan, int done, string? planFile)
    {
        _lines = [.. DemandLine.AllOf(instance).Where(line => line.Due <= done)];
        _lastFirst = Enumerable.Range(0, _lines.Count).Reverse().ToLookup(index => Good.Of(_lines[index]));
        _toServe = [.. _lines.Select(line => line.Quantity)];
        _leftOut = new decimal[_lines.Count];

        var allowed = Allowances(instance);
        var shortages = plan.Shortages.Where(row => row.Period <= done && row.Quantity > 0)
            .AggregateBy(row => (Good: Good.Of(row), row.Period), 0m, (sum, row) => sum + row.Quantity);
        foreach (((Good good, int period), decimal units) in shortages)
        {
            List<int> lines = [.. _lastFirst[good].Where(index => _lines[index].Due == period)];
            if (units > lines.Sum(index => _toServe[index]) + Fifo.Dust || lines.Count == 0)
            {
                throw new InputException(planFile, null, "the plan is not valid for this instance: "
                    + $"period {Number(period)} gives up {Number(units)} of {good}, which is more than is due");
            }
            decimal gone = Math.Min(units, allowed[good][period - 1]);
            Take(_toServe, lines, gone, into: null);
            Take(_toServe, lines, units - gone > Fifo.Dust ? units - gone : 0, _leftOut);
        }
    }

    /// <summary>The demand that the plan meant to serve.</summary>
    public IEnumerable<DemandLine> ToServe => LinesWith(_toServe);

    /// <summary>What a partial plan left out: shortages that have no cost, or are past their limit.</summary>
    public IEnumerable<DemandLine> LeftOut => LinesWith(_leftOut);

    /// <summary>Late orders are due at once and listed first, so they keep their turn.</summary>
    public static Instance MakeDue(Instance next, IReadOnlyList<DemandLine> open)
    {
        var unnamed = open.Where(line => line.Order is null)
            .AggregateBy(Good.Of, 0m, (sum, line) => sum + line.Quantity)
            .ToDictionary();
        var late = open.Where(line => line.Order is not null).Select(line => new Order
        {
            Name = line.Order!,
            Item = line.IsItem ? line.Name : null,
            Product = line.IsItem ? null : line.Name,
            Period = 1,
            Quantity = line.Quantity,
        });
        return next with
        {
            Orders = [.. late, .. next.Orders],
            Items = [.. next.Items.Select(item => item with { Demand = Raised(Good.Item(item.Name), item.Demand) })],
            Products = [.. next.Products.Select(product => product with
            {
                Demand = Raised(Good.Product(product.Name), product.Demand),
            })],
        };

        PerPeriod Raised(Good good, PerPeriod demand) =>
            unnamed.TryGetValue(good, out decimal units) ? next.Series(t => demand[t] + (t == 0 ? units : 0)) : demand;
    }

    /// <summary>
    /// All that is still owed, in the order of service. <paramref name="net"/> is below zero by what is missing.
    /// </summary>
    public List<DemandLine> Open(Func<Good, decimal> net)
    {
        decimal[] served = [.. _toServe];
        decimal[] open = [.. _leftOut];
        foreach (var lines in _lastFirst)
            Take(served, lines, -net(lines.Key), open);
        return [.. LinesWith(open)];
    }

    /// <summary>The most that may be given up for good in each period.</summary>
    private static Dictionary<Good, PerPeriod> Allowances(Instance instance)
    {
        var allowed = new Dictionary<Good, PerPeriod>();
        foreach (Item item in instance.Items)
            allowed[Good.Item(item.Name)] = Most(item.ShortageCost, item.ShortageLimit);
        foreach (Product product in instance.Products)
            allowed[Good.Product(product.Name)] = Most(product.ShortageCost, product.ShortageLimit);
        return allowed;

        static PerPeriod Most(PerPeriod? cost, PerPeriod? limit) => cost is null ? 0 : limit ?? decimal.MaxValue;
    }

    private static void Take(decimal[] from, IEnumerable<int> lines, decimal units, decimal[]? into)
    {
        foreach (int index in lines.TakeWhile(_ => units > 0))
        {
            decimal taken = Math.Min(from[index], units);
            from[index] -= taken;
            units -= taken;
            if (into is not null)
                into[index] += taken;
        }
    }

    private IEnumerable<DemandLine> LinesWith(decimal[] quantities) =>
        _lines.Zip(quantities, (line, units) => line with { Quantity = units }).Where(line => line.Quantity > 0);
}
