namespace LotCut.Spreadsheets;

/// <summary>
/// Lays an instance out as tables that read back equal. Empty tables are written too, so that none is left from an earlier model.
/// </summary>
internal sealed class ModelWriter
{
    private readonly Instance _instance;
    private readonly List<object?[]> _byPeriod = [];

    private ModelWriter(Instance instance) => _instance = instance;

    public static List<OutputTable> Tables(Instance instance)
    {
        var tables = new ModelWriter(instance).Write();
        return [.. tables, ColumnHelp.For(tables)];
    }

    private List<OutputTable> Write()
    {
        var x = _instance;
        string[] periods = PeriodHeadings(x);
        bool hasLoose = x.Items.Any(item => item.Demand.Values is not null);
        return
        [
            new(TableKind.Settings.Name(), [Columns.Setting.Title, Columns.Value.Title], Settings()),
            List(TableKind.Stocks, x.Stocks, ModelFigures.OfStock, new Stock { Name = "", Length = 0 },
                [Columns.StockName, Columns.StockLength, Columns.Material, Columns.InitialInventory, Columns.LeadTime,
                    Columns.PackSize, Columns.MinOrder, Columns.MinOffcut, Columns.ReuseOffcuts, Columns.Supplier,
                    Columns.Weight],
                stock => [stock.Name, stock.Length, stock.Material, UnlessZero(stock.InitialInventory), UnlessZero(stock.LeadTime),
                    stock.PackSize, UnlessZero(stock.MinOrder), stock.MinOffcut, stock.ReuseOffcuts ? "yes" : null,
                    stock.Supplier, UnlessZero(stock.Weight)]),
            List(TableKind.Suppliers, x.Suppliers, ModelFigures.OfSupplier, new Supplier { Name = "" },
                [Columns.Supplier, Columns.MinValue, Columns.MinWeight],
                supplier => [supplier.Name, UnlessZero(supplier.MinValue), UnlessZero(supplier.MinWeight)]),
            new(TableKind.Offcuts.Name(),
                [Columns.StockName.Title, Columns.StockLength.Title, Columns.Material.Title, Columns.PlainCount.Title], []),
            List(TableKind.Machines, x.Machines, ModelFigures.OfMachine, new Machine { Name = "" },
                [Columns.MachineName, Columns.Kerf, Columns.Trim, Columns.MaxPieces, Columns.TakenStocks],
                saw => [saw.Name, saw.Kerf, saw.Trim, saw.MaxPieces, saw.Stocks is null ? null : StockList.Format(saw.Stocks)]),
            List(TableKind.Items, x.Items, ModelFigures.OfItem, new Item { Name = "", Length = 0 },
                [Columns.ItemName, Columns.PartLength, Columns.Material, Columns.Note, Columns.InitialInventory,
                    Columns.TakenStocks],
                item => [item.Name, item.Length, item.Material, item.Note, UnlessZero(item.InitialInventory),
                    item.Stocks is null ? null : StockList.Format(item.Stocks)]),
            List(TableKind.Products, x.Products, ModelFigures.OfProduct, new Product { Name = "" },
                [Columns.ProductName, Columns.InitialInventory], product => [product.Name, UnlessZero(product.InitialInventory)]),
            BillOfMaterials(),
            List(TableKind.WorkCentres, x.WorkCentres, ModelFigures.OfCentre, new WorkCentre { Name = "" },
                [Columns.CentreName], centre => [centre.Name]),
            new(TableKind.WorkTimes.Name(), Titles(TableKind.WorkTimes), [.. x.WorkCentres.SelectMany(TimesAt)]),
            new(TableKind.Demand.Name(), [Columns.Ordered.Title, .. hasLoose ? [Columns.Loose.Title] : Array.Empty<string>(), .. periods],
            [
                .. x.Products.SelectMany(product => Series(hasLoose ? [product.Name, null] : [product.Name], product.Demand)),
                .. x.Items.SelectMany(item => Series([null, item.Name], item.Demand)),
            ]),
            new(TableKind.Orders.Name(),
                [Columns.OrderName.Title, Columns.Ordered.Title, Columns.Loose.Title, Columns.When.Title, Columns.Amount.Title],
                [.. x.Orders.Select(order => new object?[]
                {
                    order.Name, order.Product, order.Item, x.PeriodLabels is null ? order.Period : periods[order.Period - 1], order.Quantity,
                })]),
            new(TableKind.Locked.Name(), Titles(TableKind.Locked), [.. LockedRows(x, periods)]),
            new(TableKind.Periods.Name(), [Columns.PeriodNumber.Title, Columns.PeriodLabel.Title],
                [.. (x.PeriodLabels ?? []).Select((label, index) => new object?[] { index + 1, label })]),
            new(TableKind.Cutting.Name(), Titles(TableKind.Cutting), [.. x.Machines.SelectMany(Cutting)]),
            new(TableKind.ByPeriod.Name(), [.. Titles(TableKind.ByPeriod), .. periods], _byPeriod),
        ];
    }

    /// <summary>The cells of each purchase, then cut, then assembly, under the columns of their table.</summary>
    public static IEnumerable<object?[]> LockedRows(Instance x, string[] periods)
    {
        return
        [
            .. x.Locked.Purchases.Select(
                row => new[] { When(row.Period), row.Stock, null, null, null, row.Quantity, null }),
            .. x.Locked.Cuts.Select(row => new[]
            {
                When(row.Period), row.Stock, row.Machine, PieceList.Format(row.Pieces), null, row.Quantity, row.Offcut,
            }),
            .. x.Locked.Assemblies.Select(
                row => new[] { When(row.Period), null, null, null, row.Product, row.Quantity, null }),
        ];

        object When(int period) => x.PeriodLabels is null ? period : periods[period - 1];
    }

    /// <summary>A sub-assembly stands under Item, unless an item has its name; then all of them get a column of their own.</summary>
    private OutputTable BillOfMaterials()
    {
        var items = _instance.Items.Select(item => LooseText.Key(item.Name)).ToHashSet();
        bool isApart = _instance.Products.Any(product => product.Subassemblies.Keys.Any(name => items.Contains(LooseText.Key(name))));
        Column[] columns = [Columns.Parent, Columns.Child, .. isApart ? [Columns.Subassembly] : Array.Empty<Column>(), Columns.PerProduct];
        return new(TableKind.BillOfMaterials.Name(), [.. columns.Select(column => column.Title)], [.. _instance.Products.SelectMany(Lines)]);

        IEnumerable<object?[]> Lines(Product product) =>
        [
            .. product.Subassemblies.Select(part => Line(product, null, part.Key, part.Value)),
            .. product.Parts.Select(part => Line(product, part.Key, null, part.Value)),
        ];

        object?[] Line(Product product, string? item, string? assembly, int count) =>
            isApart ? [product.Name, item, assembly, count] : [product.Name, item ?? assembly, count];
    }

    /// <summary>Whether two materials differ in nothing but their spelling, which a reader would see through.</summary>
    private bool HasLookalikes() => _instance.Stocks.Select(stock => stock.Material).Concat(_instance.Items.Select(item => item.Material))
        .OfType<string>().Distinct().CountBy(MaterialText.Key).Any(same => same.Value > 1);

    private List<object?[]> Settings() =>
    [
        [ModelSettings.FormatKey.Title, InstanceJson.Format],
        [ModelSettings.NameKey.Title, _instance.Name],
        [ModelSettings.UnitKey.Title, _instance.Unit],
        [ModelSettings.PeriodsKey.Title, _instance.PeriodLabels is null ? _instance.Periods : null],
        [ModelSettings.FrozenKey.Title, UnlessZero(_instance.FrozenPeriods)],
        [ModelSettings.WasteCostKey.Title, _instance.WasteCost],
        [ModelSettings.SurplusKey.Title, _instance.Surplus.ToString().ToLowerInvariant()],
        [ModelSettings.QuantitiesKey.Title, _instance.Quantities.ToString().ToLowerInvariant()],
        .. ModelFigures.OfPlant.Select(
            figure => new object?[] { figure.Column.Title, CellOf(figure.Get(_instance), TableKind.Settings, null, figure.Column) }),
        .. _instance.Machines.Count == 0 ? [[ModelSettings.MachinesKey.Title, "none"]] : Array.Empty<object?[]>(),
        .. HasLookalikes() ? [[ModelSettings.MaterialsKey.Title, "exact"]] : Array.Empty<object?[]>(),
    ];

    /// <summary>A figure that is the same as in <paramref name="blank"/> is left empty. The first cell of a row is the name.</summary>
    private OutputTable List<T>(
        TableKind kind, IReadOnlyList<T> entries, Figure<T>[] figures, T blank, Column[] first, Func<T, object?[]> cells) => new(
        kind.Name(),
        [.. first.Concat(figures.Select(figure => figure.Column)).Select(column => column.Title)],
        [.. entries.Select(entry => cells(entry).Concat(figures.Select(figure =>
            figure.Get(entry) == figure.Get(blank)
                ? null
                : (object?)CellOf(figure.Get(entry), kind, (string?)cells(entry)[0], figure.Column))).ToArray())]);

    private IEnumerable<object?[]> TimesAt(WorkCentre centre) => _instance.Products
        .Select(product => product.Name)
        .Where(name => centre.SetupTime.ContainsKey(name) || centre.UnitTime.ContainsKey(name))
        .Select(name => new object?[]
        {
            centre.Name,
            name,
            centre.SetupTime.TryGetValue(name, out decimal setup) ? setup : null,
            centre.UnitTime.TryGetValue(name, out decimal each) ? each : null,
        });

    private IEnumerable<object?[]> Cutting(Machine machine) =>
        (machine.CutCost.ByName?.Keys ?? []).Union(machine.CutTime.ByName?.Keys ?? []).Select(stock => new object?[]
        {
            machine.Name, stock, CellOf(machine, machine.CutCost, stock, Columns.CutCost),
                CellOf(machine, machine.CutTime, stock, Columns.CutTime),
        });

    private decimal? CellOf(Machine machine, PerStock figures, string stock, Column column) =>
        figures.ByName?.ContainsKey(stock) == true ? CellOf(figures[stock], TableKind.Machines, machine.Name, column, stock) : null;

    /// <summary>
    /// The one number for all periods; a list goes to the table "by period", or to that of demand, and leaves the cell empty.
    /// </summary>
    private decimal? CellOf(PerPeriod? figure, TableKind kind, string? name, Column column, string? stock = null)
    {
        if (figure is { Values: not null } list && column != Columns.Demand)
            _byPeriod.AddRange(Series([kind.Name(), name, column.Title, stock], list));
        return figure is { Values: null } constant ? constant[0] : null;
    }

    /// <summary>The labels, unless one of them could be taken for another period or for another kind of heading.</summary>
    public static string[] PeriodHeadings(Instance instance)
    {
        var labels = instance.PeriodLabels;
        bool areClear = labels is not null && labels.Distinct(StringComparer.OrdinalIgnoreCase).Count() == labels.Count
            && labels.All(label => label.Length > 0 && label[0] != '#' && !Columns.IsHeading(label));
        return [.. Enumerable.Range(1, instance.Periods).Select(period => areClear
            ? labels![period - 1]
            : (labels is null ? "" : "#") + Wording.Number(period))];
    }

    private static IEnumerable<object?[]> Series(object?[] start, PerPeriod figure) =>
        figure.Values is null ? [] : [[.. start, .. figure.Values.Cast<object?>()]];

    private static string[] Titles(TableKind kind) => [.. ModelFigures.ColumnsOf(kind).Select(column => column.Title)];

    private static decimal? UnlessZero(decimal value) => value == 0 ? null : value;
}
