namespace LotCut.Planning;

/// <summary>The demand of an item or a product, and what it costs to be over or under it.</summary>
/// <param name="Demand">Without the named orders.</param>
/// <param name="HoldingCost">For a unit and a period.</param>
/// <param name="ShortageCost">Null forbids giving demand up.</param>
/// <param name="ShortageLimit">Null is all.</param>
internal sealed record DemandTerms(
    PerPeriod Demand, PerPeriod HoldingCost, PerPeriod? ShortageCost, PerPeriod? ShortageLimit)
{
    /// <summary>Null for an item, and for a product that may not be late.</summary>
    public PerPeriod? BacklogCost { get; init; }

    /// <summary>0 for an item.</summary>
    public PerPeriod SafetyStock { get; init; }

    /// <summary>Those of the items, and then those of the products.</summary>
    public static OrderedDictionary<Good, DemandTerms> AllOf(Instance instance) => new(
    [
        .. instance.Items.Select(item => KeyValuePair.Create(Good.Item(item.Name), Of(item))),
        .. instance.Products.Select(product => KeyValuePair.Create(Good.Product(product.Name), Of(product))),
    ]);

    /// <summary>The instance with other terms for each item and product.</summary>
    public static Instance Change(Instance instance, Func<Good, DemandTerms, DemandTerms> change) => instance with
    {
        Items = [.. instance.Items.Select(item => change(Good.Item(item.Name), Of(item)).On(item))],
        Products = [.. instance.Products.Select(each => change(Good.Product(each.Name), Of(each)).On(each))],
    };

    private static DemandTerms Of(Item item) =>
        new(item.Demand, item.HoldingCost, item.ShortageCost, item.ShortageLimit);

    private static DemandTerms Of(Product product) =>
        new(product.Demand, product.HoldingCost, product.ShortageCost, product.ShortageLimit)
        {
            BacklogCost = product.BacklogCost,
            SafetyStock = product.SafetyStock,
        };

    private Item On(Item item) => item with
    {
        Demand = Demand,
        HoldingCost = HoldingCost,
        ShortageCost = ShortageCost,
        ShortageLimit = ShortageLimit,
    };

    private Product On(Product product) => product with
    {
        Demand = Demand,
        HoldingCost = HoldingCost,
        ShortageCost = ShortageCost,
        ShortageLimit = ShortageLimit,
        BacklogCost = BacklogCost,
        SafetyStock = SafetyStock,
    };
}
