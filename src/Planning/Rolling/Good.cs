namespace LotCut.Planning;

/// <summary>The three levels at which a plant holds inventory.</summary>
internal enum Level { Stock, Item, Product }

/// <summary>Something that has an inventory. A name is unique only within its level.</summary>
internal readonly record struct Good(Level Level, string Name)
{
    public static Good Stock(string name) => new(Level.Stock, name);

    public static Good Item(string name) => new(Level.Item, name);

    public static Good Product(string name) => new(Level.Product, name);

    public static Good Of(DemandLine line) => line.IsItem ? Item(line.Name) : Product(line.Name);

    public static Good Of(Shortage row) => row.Item is { } item ? Item(item) : Product(row.Product ?? "");

    /// <summary>Such as <c>item "leg"</c>.</summary>
    public override string ToString() => $"{Level.ToString().ToLowerInvariant()} {Wording.Quote(Name)}";
}
