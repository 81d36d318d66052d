using System.Text.Json;

namespace LotCut;

/// <summary>Builds an instance from JSON, and gives the validator's faults their line.</summary>
internal static class InstanceReader
{
    private static readonly string[] TopFields =
    [
        "format", "name", "unit", "periods", "wasteCost", "stockCapacity", "assemblyCapacity", "surplus", "quantities",
        "stocks", "machines", "items", "products", "orders", "locked", "frozen", "suppliers", "workCentres", "$schema",
    ];

    private static readonly string[] StockFields =
    [
        "name", "length", "material", "setupCost", "setupTime", "unitCost", "unitTime", "holdingCost", "initialInventory", "arrivals", "supply",
        "minOffcut", "offcutCost", "leadTime", "packSize", "minOrder", "supplier", "weight", "safetyStock",
        "reuseOffcuts",
    ];

    private static readonly string[] MachineFields =
    [
        "name", "setupCost", "setupTime", "capacity", "cutCost", "cutTime", "kerf", "trim", "maxPieces", "stocks", "overtimeLimit", "overtimeCost",
        "patternCost", "patternTime", "pieceTime",
    ];

    private static readonly string[] ItemFields =
    [
        "name", "length", "material", "holdingCost", "demand", "initialInventory", "note", "stocks",
        "shortageCost", "shortageLimit",
    ];

    private static readonly string[] ProductFields =
    [
        "name", "demand", "parts", "setupCost", "setupTime", "unitCost", "unitTime", "holdingCost", "initialInventory", "safetyStock", "backlogCost",
        "subassemblies", "shortageCost", "shortageLimit",
    ];

    private static readonly string[] OrderFields = ["name", "product", "item", "period", "quantity"];

    private static readonly string[] SupplierFields = ["name", "deliveryCost", "minValue", "minWeight"];

    private static readonly string[] CentreFields = ["name", "capacity", "setupTime", "unitTime"];

    private static readonly string[] LockedFields = ["purchases", "cuts", "assemblies"];

    public static Instance Read(string text, string? file)
    {
        using var source = new JsonSource(text, file);
        try
        {
            Instance instance = ReadTop(new JsonRecord(source.Root).OfFormat(InstanceJson.Format).Only(TopFields), file);
            InstanceValidator.Validate(instance, file);
            return instance;
        }
        catch (InputException error) when (error is { Location: { } place, Place.Length: > 0 })
        {
            int line = source.LineOf(Find(source.Root.Element, place));
            throw new InputException(file, $"line {line}, {error.Place}", error.Cause) { Location = place };
        }
    }

    private static Instance ReadTop(JsonRecord top, string? file)
    {
        JsonField periods = top.Required("periods");
        int count = periods.Kind == JsonValueKind.Number ? (int)periods.Whole()
            : periods.Kind == JsonValueKind.Array ? periods.Element.GetArrayLength()
            : throw periods.Expected("a count or a list of labels");
        SizeRules.CheckCounts(count, Length("items"), Length("products"), Length("stocks"), Length("machines"), file);
        var defaults = new Instance();
        return new Instance
        {
            Name = top["name"]?.Name() ?? Path.GetFileNameWithoutExtension(file) ?? defaults.Name,
            Unit = top["unit"]?.Text(),
            Periods = count,
            PeriodLabels = periods.Kind == JsonValueKind.Array ? [.. periods.List().Select(label => label.Name())] : null,
            WasteCost = top["wasteCost"]?.Number() ?? 0,
            StockCapacity = Optional(top["stockCapacity"]),
            AssemblyCapacity = Optional(top["assemblyCapacity"]),
            Surplus = top["surplus"]?.Choice<SurplusRule>() ?? defaults.Surplus,
            Quantities = top["quantities"]?.Choice<QuantityRule>() ?? defaults.Quantities,
            Stocks = [.. top.Rows("stocks", row => ReadStock(row.Only(StockFields)))],
            Machines = top["machines"] is null ? defaults.Machines : [.. top.Rows("machines", row => ReadMachine(row.Only(MachineFields)))],
            Items = [.. top.Rows("items", row => ReadItem(row.Only(ItemFields)))],
            Products = [.. top.Rows("products", row => ReadProduct(row.Only(ProductFields)))],
            Orders = [.. top.Rows("orders", row => ReadOrder(row.Only(OrderFields)))],
            Suppliers = [.. top.Rows("suppliers", row => ReadSupplier(row.Only(SupplierFields)))],
            WorkCentres = [.. top.Rows("workCentres", row => ReadCentre(row.Only(CentreFields)))],
            Locked = top["locked"] is { } locked
                ? PlanReader.ReadRows(new JsonRecord(locked).Only(LockedFields))
                : defaults.Locked,
            FrozenPeriods = (int)(top["frozen"]?.Whole() ?? 0),
        };

        int Length(string list) => top[list] is { Kind: JsonValueKind.Array } field ? field.Element.GetArrayLength() : 0;
    }

    private static Stock ReadStock(JsonRecord row) => new()
    {
        Name = row.Required("name").Name(),
        Length = row.Required("length").Number(),
        Material = row["material"]?.Name(),
        SetupCost = Series(row["setupCost"]),
        SetupTime = Series(row["setupTime"]),
        UnitCost = Series(row["unitCost"]),
        UnitTime = Series(row["unitTime"]),
        HoldingCost = Series(row["holdingCost"]),
        InitialInventory = row["initialInventory"]?.Number() ?? 0,
        Arrivals = Series(row["arrivals"]),
        Supply = Optional(row["supply"]),
        MinOffcut = row["minOffcut"]?.Number(),
        OffcutCost = Series(row["offcutCost"]),
        ReuseOffcuts = row["reuseOffcuts"]?.Truth() ?? false,
        LeadTime = (int)(row["leadTime"]?.Whole() ?? 0),
        PackSize = row["packSize"]?.Number(),
        MinOrder = row["minOrder"]?.Number() ?? 0,
        Supplier = row["supplier"]?.Name(),
        Weight = row["weight"]?.Number() ?? 0,
        SafetyStock = Series(row["safetyStock"]),
    };

    private static Supplier ReadSupplier(JsonRecord row) => new()
    {
        Name = row.Required("name").Name(),
        DeliveryCost = Series(row["deliveryCost"]),
        MinValue = row["minValue"]?.Number() ?? 0,
        MinWeight = row["minWeight"]?.Number() ?? 0,
    };

    private static WorkCentre ReadCentre(JsonRecord row) => new()
    {
        Name = row.Required("name").Name(),
        Capacity = Optional(row["capacity"]),
        SetupTime = row["setupTime"]?.Map(time => time.Number()) ?? [],
        UnitTime = row["unitTime"]?.Map(time => time.Number()) ?? [],
    };

    private static Machine ReadMachine(JsonRecord row) => new()
    {
        Name = row.Required("name").Name(),
        SetupCost = Series(row["setupCost"]),
        SetupTime = Series(row["setupTime"]),
        Capacity = Optional(row["capacity"]),
        CutCost = ByStock(row["cutCost"]),
        CutTime = ByStock(row["cutTime"]),
        Kerf = row["kerf"]?.Number() ?? 0,
        Trim = row["trim"]?.Number() ?? 0,
        MaxPieces = (int?)row["maxPieces"]?.Whole(),
        Stocks = row["stocks"]?.List().Select(name => name.Name()).ToList(),
        OvertimeLimit = Series(row["overtimeLimit"]),
        OvertimeCost = Series(row["overtimeCost"]),
        PatternCost = Series(row["patternCost"]),
        PatternTime = Series(row["patternTime"]),
        PieceTime = Series(row["pieceTime"]),
    };

    private static Item ReadItem(JsonRecord row) => new()
    {
        Name = row.Required("name").Name(),
        Length = row.Required("length").Number(),
        Material = row["material"]?.Name(),
        HoldingCost = Series(row["holdingCost"]),
        Demand = Series(row["demand"]),
        InitialInventory = row["initialInventory"]?.Number() ?? 0,
        Note = row["note"]?.Name(),
        Stocks = row["stocks"]?.List().Select(name => name.Name()).ToList(),
        ShortageCost = Optional(row["shortageCost"]),
        ShortageLimit = Optional(row["shortageLimit"]),
    };

    private static Product ReadProduct(JsonRecord row) => new()
    {
        Name = row.Required("name").Name(),
        Demand = Series(row["demand"]),
        Parts = row["parts"]?.Map(count => (int)count.Whole()) ?? [],
        SetupCost = Series(row["setupCost"]),
        SetupTime = Series(row["setupTime"]),
        UnitCost = Series(row["unitCost"]),
        UnitTime = Series(row["unitTime"]),
        HoldingCost = Series(row["holdingCost"]),
        InitialInventory = row["initialInventory"]?.Number() ?? 0,
        SafetyStock = Series(row["safetyStock"]),
        BacklogCost = Optional(row["backlogCost"]),
        Subassemblies = row["subassemblies"]?.Map(count => (int)count.Whole()) ?? [],
        ShortageCost = Optional(row["shortageCost"]),
        ShortageLimit = Optional(row["shortageLimit"]),
    };

    private static Order ReadOrder(JsonRecord row) => new()
    {
        Name = row.Required("name").Name(),
        Product = row["product"]?.Name(),
        Item = row["item"]?.Name(),
        Period = (int)row.Required("period").Whole(),
        Quantity = row.Required("quantity").Number(),
    };

    private static PerStock ByStock(JsonField? field) =>
        field is { Kind: JsonValueKind.Object } map ? new PerStock(map.Map(figure => Series(figure))) : new PerStock(Series(field));

    private static PerPeriod Series(JsonField? field) => Optional(field) ?? default;

    private static PerPeriod? Optional(JsonField? field) => field switch
    {
        null => null,
        { Kind: JsonValueKind.Number } number => new PerPeriod(number.Number()),
        { Kind: JsonValueKind.Array } list => list.Element.GetArrayLength() <= Limits.Periods
            ? new PerPeriod(list.List().Select(value => value.Number()))
            : throw list.Fault($"the list is longer than the limit of {Wording.Count(Limits.Periods, "period")}"),
        { } other => throw other.Expected("a number, or a list with one for each period"),
    };

    /// <summary>The value at a place, or the nearest one around it that the file holds.</summary>
    private static JsonElement Find(JsonElement element, InstancePlace place)
    {
        object?[] steps = [.. place.List?.Split('.') ?? [], place.Index, place.Field, place.Key, place.Position];
        foreach (object? step in steps)
        {
            if (step is string key && element.ValueKind == JsonValueKind.Object && element.TryGetProperty(key, out JsonElement member))
                element = member;
            else if (step is int index && element.ValueKind == JsonValueKind.Array && index < element.GetArrayLength())
                element = element[index];
        }
        return element;
    }
}
