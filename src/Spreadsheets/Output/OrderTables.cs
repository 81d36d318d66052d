using LotCut.Planning;
using LotCut.Presentation;

namespace LotCut.Spreadsheets;

/// <summary>The tables that follow orders through a plan: when each is complete, and which pieces are cut for it.</summary>
internal sealed class OrderTables(ShopPlan shop)
{
    public const string StatusName = "order status", LinesName = "order lines", UsesName = "pieces for";
    private const string GivenUp = "Units given up";

    private readonly List<OrderStatus> _orders = shop.Check.IsValid ? OrderStatus.AllOf(shop.Instance, shop.Plan) : [];

    private bool HasShortages => shop.Plan.Shortages.Any(row => row.Quantity > 0);

    /// <summary>A row for each order, the latest first.</summary>
    public OutputTable Status() => new TableBuilder<OrderStatus>(StatusName, _orders)
        .Add("Order", order => order.Name)
        .Add("Due", order => Period(order.Due))
        .Add("Complete", order => Period(order.Complete))
        .Add("Periods late", order => order.PeriodsLate)
        .Add("Units", order => order.Quantity)
        .Add("Units late", order => PlanTables.Rounded(order.LateQuantity))
        .Add(GivenUp, order => PlanTables.Rounded(order.GivenUp), when: HasShortages)
        .Build();

    public OutputTable Lines() => new TableBuilder<Delivery>(LinesName, _orders.SelectMany(order => order.Lines))
        .Add("Order", delivery => delivery.Line.Order)
        .Add("Product or item", delivery => delivery.Line.Name)
        .Add("Due", delivery => Period(delivery.Line.Due))
        .Add("Complete", delivery => Period(delivery.Complete))
        .Add("Periods late", delivery => delivery.PeriodsLate)
        .Add("Units", delivery => delivery.Line.Quantity)
        .Add("Units late", delivery => PlanTables.Rounded(delivery.LateQuantity))
        .Add(GivenUp, delivery => PlanTables.Rounded(delivery.Line.GivenUp), when: HasShortages)
        .Build();

    /// <summary>The pieces of each saw sheet, by the product and the order that they are for.</summary>
    public OutputTable Uses()
    {
        List<(SawSheet Sheet, PieceUse Use)> rows = [];
        if (shop.HasPurposes && shop.Check.IsValid)
        {
            var pegging = new Pegging(shop.Instance, shop.Plan);
            rows.AddRange(shop.Sheets.SelectMany(sheet => pegging.Of(sheet.Period, sheet.Machine.Name), (sheet, use) => (sheet, use)));
        }

        return new TableBuilder<(SawSheet Sheet, PieceUse Use)>(UsesName, rows)
            .Add(PlanLayout.Period, row => Period(row.Sheet.Period))
            .Add(PlanLayout.Machine, row => row.Sheet.Machine.Name)
            .Add(PlanLayout.Item, row => row.Use.Item)
            .Add("Pieces", row => PlanTables.Rounded(row.Use.Pieces))
            .Add(PlanLayout.Product, row => row.Use.Product, when: shop.Instance.Products.Count > 0)
            .Add("Order", row => row.Use.Order, when: shop.Instance.Orders.Count > 0)
            .Build();
    }

    private object Period(int period) => PlanTables.PeriodCell(shop.Instance, period);
}
