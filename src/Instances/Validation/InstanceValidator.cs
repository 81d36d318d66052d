using System.Runtime.CompilerServices;
using static LotCut.Wording;

namespace LotCut;

/// <summary>The rules that every instance must meet, wherever it comes from.</summary>
internal sealed class InstanceValidator
{
    // Instances are immutable, so one that passed is not gone through again for each plan that is checked against it.
    private static readonly ConditionalWeakTable<Instance, object?> Passed = [];

    private readonly Instance _instance;
    private readonly string? _file;

    private InstanceValidator(Instance instance, string? file) => (_instance, _file) = (instance, file);

    /// <summary>Stops at the first fault; <see cref="InputException.Location"/> says where it is in the model.</summary>
    /// <exception cref="InputException">The instance is not valid, or is past the size limits.</exception>
    public static void Validate(Instance instance, string? file = null)
    {
        ArgumentNullException.ThrowIfNull(instance);
        if (Passed.TryGetValue(instance, out _))
            return;
        SizeRules.CheckCounts(instance, file);
        new InstanceValidator(instance, file).CheckFields();
        new LockedRowRules(instance, file).Check();
        SubassemblyRules.Check(instance, file);
        SizeRules.CheckOrders(instance, file);
        SizeRules.CheckPieces(instance, file);
        SizeRules.CheckGrid(instance, file);
        Passed.AddOrUpdate(instance, null);
    }

    private void CheckFields()
    {
        CheckTop();
        var suppliers = CheckList("suppliers", _instance.Suppliers, supplier => supplier.Name, CheckSupplier);
        var stocks =
            CheckList("stocks", _instance.Stocks, each => each.Name, (at, each) => CheckStock(at, each, suppliers));
        var items = CheckList("items", _instance.Items, item => item.Name, (at, item) => CheckItem(at, item, stocks));
        CheckList("machines", _instance.Machines, machine => machine.Name, (at, machine) => CheckMachine(at, machine, stocks));
        var products = CheckList("products", _instance.Products, product => product.Name, (at, product) => CheckProduct(at, product, items));
        foreach ((int index, Product product) in _instance.Products.Index())
            CheckSubassemblies(new InstancePlace { List = "products", Index = index, Name = product.Name }, product, products, items);
        CheckList("workCentres", _instance.WorkCentres, each => each.Name, (at, one) => CheckCentre(at, one, products));
        foreach ((int index, Order order) in _instance.Orders.Index())
            CheckOrder(new InstancePlace { List = "orders", Index = index }, order, products, items);
    }

    private void CheckTop()
    {
        InstancePlace top = default;
        if (_instance.Name is null)
            throw top["name"].Fault(_file, "the name is missing");
        if (_instance.PeriodLabels is { } labels)
        {
            if (labels.Count != _instance.Periods)
                throw top["periods"].Fault(_file, $"{Count(labels.Count, "label")} for {Count(_instance.Periods, "period")}");
            var seen = new HashSet<string>();
            for (int t = 0; t < labels.Count; t++)
                CheckName(top["periods"] with { Position = t }, "label", labels[t], seen);
        }
        if (!Enum.IsDefined(_instance.Surplus))
            throw top["surplus"].Fault(_file, "must be none or keep");
        if (!Enum.IsDefined(_instance.Quantities))
            throw top["quantities"].Fault(_file, "must be whole or fractional");
        CheckNumber(top["wasteCost"], _instance.WasteCost);
        CheckSeries(top["stockCapacity"], _instance.StockCapacity);
        CheckSeries(top["assemblyCapacity"], _instance.AssemblyCapacity);
    }

    private HashSet<string> CheckList<T>(string list, IReadOnlyList<T> entries, Func<T, string> nameOf, Action<InstancePlace, T> check)
    {
        var names = new HashSet<string>();
        for (int index = 0; index < entries.Count; index++)
        {
            var at = new InstancePlace { List = list, Index = index };
            T entry = entries[index] ?? throw at.Fault(_file, "the entry is null");
            CheckName(at["name"], "name", nameOf(entry), names);
            check(at with { Name = nameOf(entry) }, entry);
        }
        return names;
    }

    private void CheckSupplier(InstancePlace at, Supplier supplier)
    {
        CheckSeries(at["deliveryCost"], supplier.DeliveryCost);
        CheckNumber(at["minValue"], supplier.MinValue);
        CheckNumber(at["minWeight"], supplier.MinWeight);
    }

    private void CheckCentre(InstancePlace at, WorkCentre centre, HashSet<string> products)
    {
        CheckSeries(at["capacity"], centre.Capacity);
        foreach ((string field, var times) in new[] { ("setupTime", centre.SetupTime), ("unitTime", centre.UnitTime) })
        {
            foreach ((string product, decimal time) in times)
            {
                CheckKnown(at[field] with { Key = product }, "product", product, products);
                CheckNumber(at[field] with { Key = product }, time);
            }
        }
    }

    private void CheckStockNames(InstancePlace at, IReadOnlyList<string>? names, HashSet<string> stocks)
    {
        var listed = new HashSet<string>();
        for (int k = 0; k < names?.Count; k++)
        {
            CheckName(at with { Position = k }, "name", names[k], listed);
            CheckKnown(at with { Position = k }, "stock", names[k], stocks);
        }
    }

    private void CheckStock(InstancePlace at, Stock stock, HashSet<string> suppliers)
    {
        if (stock.Supplier is { } supplier)
            CheckKnown(at["supplier"], "supplier", supplier, suppliers);
        CheckNumber(at["weight"], stock.Weight);
        CheckSeries(at["safetyStock"], stock.SafetyStock);
        CheckLength(at["length"], stock.Length);
        CheckSeries(at["setupCost"], stock.SetupCost);
        CheckSeries(at["setupTime"], stock.SetupTime);
        CheckSeries(at["unitCost"], stock.UnitCost);
        CheckSeries(at["unitTime"], stock.UnitTime);
        CheckSeries(at["holdingCost"], stock.HoldingCost);
        CheckNumber(at["initialInventory"], stock.InitialInventory);
        CheckSeries(at["arrivals"], stock.Arrivals);
        CheckSeries(at["supply"], stock.Supply);
        CheckSeries(at["offcutCost"], stock.OffcutCost);
        CheckNumber(at["leadTime"], stock.LeadTime);
        CheckNumber(at["minOrder"], stock.MinOrder);
        CheckPositive(at["minOffcut"], stock.MinOffcut, "to keep no offcuts");
        if (stock is { ReuseOffcuts: true, MinOffcut: null })
            throw at["reuseOffcuts"].Fault(_file, "needs minOffcut, the shortest remainder that is kept");
        CheckPositive(at["packSize"], stock.PackSize, "to buy any quantity");
        if (stock.PackSize is { } pack && !decimal.IsInteger(pack) && _instance.Quantities == QuantityRule.Whole)
            throw at["packSize"].Fault(_file, $"must be a whole number of bars, not {Number(pack)}");
    }

    private void CheckItem(InstancePlace at, Item item, HashSet<string> stocks)
    {
        CheckStockNames(at["stocks"], item.Stocks, stocks);
        CheckLength(at["length"], item.Length);
        CheckSeries(at["holdingCost"], item.HoldingCost);
        CheckSeries(at["demand"], item.Demand);
        CheckNumber(at["initialInventory"], item.InitialInventory);
        CheckShortage(at, item);
    }

    private void CheckShortage(InstancePlace at, IDemanded entry)
    {
        CheckSeries(at["shortageCost"], entry.ShortageCost);
        CheckSeries(at["shortageLimit"], entry.ShortageLimit);
    }

    private void CheckMachine(InstancePlace at, Machine machine, HashSet<string> stocks)
    {
        CheckSeries(at["setupCost"], machine.SetupCost);
        CheckSeries(at["setupTime"], machine.SetupTime);
        CheckSeries(at["capacity"], machine.Capacity);
        CheckPerStock(at["cutCost"], machine.CutCost, stocks);
        CheckPerStock(at["cutTime"], machine.CutTime, stocks);
        CheckNumber(at["kerf"], machine.Kerf);
        CheckNumber(at["trim"], machine.Trim);
        CheckSeries(at["overtimeLimit"], machine.OvertimeLimit);
        CheckSeries(at["overtimeCost"], machine.OvertimeCost);
        CheckSeries(at["patternCost"], machine.PatternCost);
        CheckSeries(at["patternTime"], machine.PatternTime);
        if (machine.MaxPieces < 1)
            throw at["maxPieces"].Fault(_file, $"must be at least 1, not {Number(machine.MaxPieces.Value)}; leave it out for no limit");
        CheckNumber(at["maxPieces"], machine.MaxPieces ?? 0);
        CheckSeries(at["pieceTime"], machine.PieceTime);
        CheckStockNames(at["stocks"], machine.Stocks, stocks);
    }

    private void CheckProduct(InstancePlace at, Product product, HashSet<string> items)
    {
        CheckSeries(at["demand"], product.Demand);
        CheckSeries(at["setupCost"], product.SetupCost);
        CheckSeries(at["setupTime"], product.SetupTime);
        CheckSeries(at["unitCost"], product.UnitCost);
        CheckSeries(at["unitTime"], product.UnitTime);
        CheckSeries(at["holdingCost"], product.HoldingCost);
        CheckNumber(at["initialInventory"], product.InitialInventory);
        CheckSeries(at["safetyStock"], product.SafetyStock);
        CheckSeries(at["backlogCost"], product.BacklogCost);
        CheckShortage(at, product);
        if (product.BacklogCost is not null && Enumerable.Range(0, _instance.Periods).Any(t => product.SafetyStock[t] > 0))
            throw at["backlogCost"].Fault(_file, "a product cannot have both backlogCost and safetyStock; leave one out");
        foreach ((string item, int count) in product.Parts)
        {
            if (!items.Contains(item) && _instance.Products.Any(other => other?.Name == item))
                throw (at["parts"] with { Key = item }).Fault(_file, $"{Quote(item)} is a product, not an item; list it under subassemblies");
            CheckKnown(at["parts"] with { Key = item }, "item", item, items);
            CheckNumber(at["parts"] with { Key = item }, count);
        }
    }

    private void CheckSubassemblies(InstancePlace at, Product product, HashSet<string> products, HashSet<string> items)
    {
        foreach ((string name, int count) in product.Subassemblies)
        {
            InstancePlace entry = at["subassemblies"] with { Key = name };
            if (!products.Contains(name) && items.Contains(name))
                throw entry.Fault(_file, $"{Quote(name)} is an item, not a product; list it under parts");
            CheckKnown(entry, "product", name, products);
            CheckNumber(entry, count);
        }
    }

    private void CheckOrder(InstancePlace at, Order? order, HashSet<string> products, HashSet<string> items)
    {
        if (order is null)
            throw at.Fault(_file, "the entry is null");
        if (string.IsNullOrWhiteSpace(order.Name))
            throw at["name"].Fault(_file, "the name is empty");
        at = at with { Name = order.Name };
        switch (order)
        {
            case { Product: { } product, Item: null }:
                CheckKnown(at["product"], "product", product, products);
                break;
            case { Product: null, Item: { } item }:
                CheckKnown(at["item"], "item", item, items);
                break;
            default:
                throw at.Fault(_file, "an order line names either a product or an item");
        }
        if (order.Period < 1 || order.Period > _instance.Periods)
            throw at["period"].Fault(_file, $"there is no period {Number(order.Period)}; they run from 1 to {_instance.Periods}");
        CheckNumber(at["quantity"], order.Quantity);
    }

    private void CheckName(InstancePlace at, string noun, string? name, HashSet<string> seen)
    {
        if (string.IsNullOrWhiteSpace(name))
            throw at.Fault(_file, $"the {noun} is empty");
        if (!seen.Add(name))
            throw at.Fault(_file, $"the {noun} {Quote(name)} is repeated; {noun}s must be unique within their list");
    }

    private void CheckKnown(InstancePlace at, string kind, string name, HashSet<string> names)
    {
        if (!names.Contains(name))
            throw at.Fault(_file, $"unknown {kind} {Quote(name)}{Spelling.Hint(name, names)}");
    }

    private void CheckPerStock(InstancePlace at, PerStock figure, HashSet<string> stocks)
    {
        CheckSeries(at, figure.All);
        foreach ((string stock, PerPeriod series) in figure.ByName ?? Enumerable.Empty<KeyValuePair<string, PerPeriod>>())
        {
            CheckKnown(at with { Key = stock }, "stock", stock, stocks);
            CheckSeries(at with { Key = stock }, series);
        }
    }

    private void CheckSeries(InstancePlace at, PerPeriod? series)
    {
        if (series?.Values is not { } values)
        {
            CheckNumber(at, series?[0] ?? 0);
            return;
        }
        if (values.Count != _instance.Periods)
        {
            throw at.Fault(
                _file, $"{Count(values.Count, "value")} for {Count(_instance.Periods, "period")}; give one number, or one for each period");
        }
        for (int t = 0; t < values.Count; t++)
            CheckNumber(at with { Position = t }, values[t]);
    }

    private void CheckLength(InstancePlace at, decimal length)
    {
        CheckNumber(at, length);
        if (length == 0)
            throw at.Fault(_file, "must be more than 0");
    }

    private void CheckPositive(InstancePlace at, decimal? value, string purposeOfNone)
    {
        CheckNumber(at, value ?? 0);
        if (value == 0)
            throw at.Fault(_file, $"must be more than 0; leave it out {purposeOfNone}");
    }

    private void CheckNumber(InstancePlace at, decimal value)
    {
        if (value < 0)
            throw at.Fault(_file, $"must not be negative, but is {Number(value)}");
        if (value > Limits.Number)
            throw at.Fault(_file, $"{Number(value)} is past the limit of {Grouped(Limits.Number)}");
    }
}
