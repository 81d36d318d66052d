using LotCut.Planning;
using static LotCut.Wording;

namespace LotCut.Documents;

/// <summary>A change to the order book: a new line, or a new date for all the lines of an order.</summary>
/// <param name="Order">The order's name.</param>
/// <param name="Due">The name of the period, which still holds if periods are added before it.</param>
/// <param name="Product">The product of a new line.</param>
/// <param name="Item">The item of a new line.</param>
/// <param name="Quantity">How many a new line is for; null for a new date.</param>
internal sealed record Amendment(string Order, string Due, string? Product, string? Item, decimal? Quantity)
{
    public override string ToString() => Quantity is { } units
        ? $"Rush order {Quote(Order)}: {Grouped(units)} of {Quote(Product ?? Item)}, due in {Due}"
        : $"Order {Quote(Order)} is moved to {Due}";

    /// <summary>The lines keep their places, and a new one comes last. The result is not validated.</summary>
    /// <exception cref="InputException">The instance has no such period or order.</exception>
    public Instance ApplyTo(Instance instance)
    {
        int period = Enumerable.Range(1, instance.Periods).FirstOrDefault(t => instance.NameOfPeriod(t) == Due);
        if (period == 0)
            throw new InputException(null, ToString(), "there is no such period");
        if (Quantity is { } units)
        {
            var line = new Order { Name = Order, Product = Product, Item = Item, Period = period, Quantity = units };
            return instance with { Orders = [.. instance.Orders, line] };
        }
        if (!instance.Orders.Any(line => line.Name == Order))
            throw new InputException(null, ToString(), "there is no such order");
        return instance with
        {
            Orders = [.. instance.Orders.Select(line => line.Name == Order ? line with { Period = period } : line)],
        };
    }
}
