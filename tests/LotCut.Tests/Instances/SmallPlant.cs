namespace LotCut.Tests.Instances;

/// <summary>Two periods that use every field, with a plan that is small enough to price by hand.</summary>
internal static class SmallPlant
{
    public const string InstanceText = """
        {
          "format": "lotcut-instance/1",
          "name": "small",
          "unit": "mm",
          "periods": ["May", "June"],
          "wasteCost": 0.1,
          "stockCapacity": 8,
          "assemblyCapacity": [9, 7],
          "stocks": [
            {"name": "bar", "length": 100, "setupCost": 10, "setupTime": 2, "unitCost": [3, 4], "unitTime": 2, "holdingCost": 0.5, "initialInventory": 1, "arrivals": [0, 1], "supply": 3},
            {"name": "rod", "length": 100, "material": "brass"}
          ],
          "machines": [
            {"name": "saw", "setupCost": 7, "setupTime": 1, "cutCost": {"bar": [2, 5]}, "cutTime": 2, "capacity": 4, "kerf": 1, "trim": 4.5, "maxPieces": 3, "stocks": ["bar"], "overtimeLimit": 1, "overtimeCost": 6}
          ],
          "items": [
            {"name": "leg", "length": 45, "holdingCost": 0.25, "demand": [0, 1], "initialInventory": 1},
            {"name": "peg", "length": 5}
          ],
          "products": [
            {"name": "stool", "demand": [3, 0], "parts": {"leg": 2}, "setupCost": 20, "setupTime": 3, "unitCost": 1.5, "unitTime": 3, "backlogCost": 9},
            {"name": "box", "parts": {}, "holdingCost": 2, "initialInventory": 3, "safetyStock": 1}
          ]
        }

        """;

    public static Instance Instance { get; } = InstanceJson.Parse(InstanceText);

    public static Plan Plan { get; } = new()
    {
        Instance = "small",
        Status = PlanStatus.Feasible,
        Purchases = [new Purchase { Period = 1, Stock = "bar", Quantity = 2 }],
        Cuts = [Cut(1, 2, "bar", ("leg", 2)), Cut(2, 1, "bar", ("leg", 2))],
        Assemblies = [Lot(1, "stool", 2), Lot(2, "stool", 1)],
    };

    public static Cut Cut(int period, long bars, string stock, params (string Item, int Count)[] pieces) =>
        new() { Period = period, Machine = "saw", Stock = stock, Pieces = pieces.ToDictionary(), Quantity = bars };

    public static AssemblyLot Lot(int period, string product, decimal units) => new() { Period = period, Product = product, Quantity = units };

    /// <summary>The text with one change, which must apply.</summary>
    public static string Changed(string text, string from, string to)
    {
        (from, to) = (from.Replace('\'', '"'), to.Replace('\'', '"'));
        Assert.Contains(from, text, StringComparison.Ordinal);
        return text.Replace(from, to, StringComparison.Ordinal);
    }
}
