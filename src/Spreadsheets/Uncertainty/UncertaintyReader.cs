using LotCut.Planning;

namespace LotCut.Spreadsheets;

/// <summary>Reads how wrong the forecast may be: a table of spreads, or one of scenarios.</summary>
internal sealed class UncertaintyReader
{
    private static readonly Column Product = new("Product", ColumnKind.Text, "productname name sku article");
    private static readonly Column Item = new("Item", ColumnKind.Text, "itemname part");
    private static readonly Column Scenario = new("Scenario", ColumnKind.Text, "scenarioname case");

    // As columns of numbers these could not be percentages.
    private static readonly Column Spread = new("Spread", ColumnKind.Text, "cv coefficientofvariation");
    private static readonly Column Weight = new("Weight", ColumnKind.Text, "probability chance");

    private readonly Instance _instance;
    private readonly SheetOptions _options;
    private readonly Notes _notes;
    private readonly Table _table;
    private readonly string _expected;
    private readonly Roster<Item> _items = new("item", []);
    private readonly Roster<Product> _products = new("product", []);

    private UncertaintyReader(
        string path, string name, Column[] columns, Instance instance, SheetOptions given, Notes notes)
    {
        _instance = instance;
        _notes = notes;
        _options = new SheetOptions
        {
            Decimal = given.Decimal,
            Dates = given.Dates,
            GroupBy = given.GroupBy,
            Encoding = given.Encoding,
        };
        Column[] read = [.. columns, Product, Item];
        Sheet sheet = SheetIn(path, name);
        _expected = $"the columns are Product or Item, {string.Join(", ", columns.Select(column => column.Title))}";
        if (sheet.Rows.Take(SheetLimits.HeaderRows).All(row => Header.Score(row, read) == 0))
            throw sheet.Whole.Error($"no header row; {_expected}");
        _table = new Table(Header.Find(sheet, read, notes), read, _options, notes);
        if (!_table.Has(Item))
            Require(Product);
        foreach (Item item in instance.Items)
            _items.Add(item.Name, item, default);
        foreach (Product product in instance.Products)
            _products.Add(product.Name, product, default);
    }

    /// <summary>A row for each product or item, with its spread as a share.</summary>
    /// <exception cref="InputException">The table cannot be read, or names what the instance does not have.</exception>
    public static Dictionary<Good, decimal> LoadSpreads(
        string path, Instance instance, SheetOptions options, Notes notes) =>
        new UncertaintyReader(path, "Spreads", [Spread], instance, options, notes).ReadSpreads();

    /// <summary>A row for each scenario, product or item, and period.</summary>
    /// <exception cref="InputException">The table cannot be read, or names what the instance does not have.</exception>
    public static List<Scenario> LoadScenarios(string path, Instance instance, SheetOptions options, Notes notes)
    {
        Column[] columns = [Scenario, Columns.When, Columns.Amount, Weight];
        return new UncertaintyReader(path, "Scenarios", columns, instance, options, notes).ReadScenarios();
    }

    private Sheet SheetIn(string path, string name)
    {
        if (Directory.Exists(path))
            throw new InputException(path, null, "this is one table; name a CSV file or a workbook");
        List<Sheet> sheets = SheetFiles.Read(path, _options, _notes);
        Sheet sheet = sheets.Count == 1
            ? sheets[0]
            : sheets.Find(each => Heading.Of(each.Name).Key == Heading.Of(name).Key)
                ?? throw new InputException(path, null, $"there are several sheets; name the one to read {name}");
        return sheet.Rows.Count > 0 ? sheet : throw sheet.Whole.Error("the table is empty");
    }

    /// <summary>The table's own error would name --column, which is for the instance.</summary>
    private void Require(params Column[] columns)
    {
        if (Array.Find(columns, column => !_table.Has(column)) is { } missing)
            throw _table.Sheet.At(_table.Headings).Error($"no column is headed {missing.Title}; {_expected}");
    }

    private List<Row> Rows(params Column[] required)
    {
        Require(required);
        _table.NoteSpareColumns(doubtsAllFigures: true);
        return _table.Rows.Count > 0 ? _table.Rows : throw _table.Sheet.Whole.Error("the table has no rows");
    }

    private Dictionary<Good, decimal> ReadSpreads()
    {
        var spreads = new Dictionary<Good, decimal>();
        foreach (Row row in Rows(Spread))
        {
            Good good = GoodIn(row);
            decimal spread = Share(row, Spread) ?? throw _table.Missing(row, Spread);
            if (spread > 1)
            {
                throw _table.At(row, Spread).Error($"{Wording.Quote(_table.Text(row, Spread))} is more than the whole "
                    + "forecast; write a spread as a share, such as 0.3 or 30%");
            }
            if (!spreads.TryAdd(good, spread))
                throw _table.Sheet.At(row).Error($"{good} has a spread in an earlier row; keep one");
        }
        return spreads;
    }

    private List<Scenario> ReadScenarios()
    {
        bool hasPeriods = _table.Has(Columns.When) || _instance.Periods > 1;
        List<Row> rows = hasPeriods ? Rows(Scenario, Columns.When, Columns.Amount) : Rows(Scenario, Columns.Amount);
        List<PeriodName> names = hasPeriods ? rows.ConvertAll(row => DemandReader.PeriodIn(_table, row)) : [];
        Dictionary<string, int> periods = hasPeriods ? KnownPeriods.Of(_instance, names, _options, _notes) : [];
        int Period(Row row) => hasPeriods ? periods[DemandReader.When(_table, row)] : 0;
        string Name(Row row) => _table.Text(row, Scenario) ?? throw _table.Missing(row, Scenario);

        return [.. rows.GroupBy(row => LooseText.Key(Name(row))).Select(own =>
            new Scenario(WeightIn([.. own]), DemandIn(own, Period)))];
    }

    private Dictionary<(Good Good, int Period), decimal> DemandIn(IEnumerable<Row> rows, Func<Row, int> period)
    {
        var demand = new Dictionary<(Good Good, int Period), decimal>();
        foreach (Row row in rows)
        {
            bool isWhole = _instance.Quantities == QuantityRule.Whole;
            decimal? units = isWhole ? _table.Whole(row, Columns.Amount) : _table.Number(row, Columns.Amount);
            if (!demand.TryAdd((GoodIn(row), period(row)), units ?? throw _table.Missing(row, Columns.Amount)))
            {
                throw _table.Sheet.At(row).Error($"this scenario has an earlier row for {GoodIn(row)} "
                    + $"in {_instance.NameOfPeriod(period(row) + 1)}; keep one");
            }
        }
        return demand;
    }

    /// <summary>Any of a scenario's rows may give its weight.</summary>
    private decimal WeightIn(List<Row> rows)
    {
        if (!_table.Has(Weight))
            return 1;
        List<Row> giving = rows.FindAll(row => Share(row, Weight) is not null);
        decimal weight = giving.Count > 0 ? Share(giving[0], Weight)!.Value : throw _table.Missing(rows[0], Weight);
        if (giving.Find(row => Share(row, Weight) != weight) is { } other)
            throw _table.At(other, Weight).Error("this scenario has another weight in an earlier row; keep one");
        return weight > 0 ? weight : throw _table.At(giving[0], Weight).Error("a weight must be above zero");
    }

    /// <summary>A number, which is a percentage where its cell or its heading has the sign.</summary>
    private decimal? Share(Row row, Column column)
    {
        int index = _table.IndexOf(column);
        if (_table.Text(row, column) is [_, .., '%'] percentage)
            return _table.Number(row, index, percentage[..^1].TrimEnd(), column) / 100;
        return _table.Number(row, column) / (_table.Headings[index].Text.Contains('%') ? 100 : 1);
    }

    /// <summary>One column may hold both products and items; its heading decides for a name that both have.</summary>
    private Good GoodIn(Row row)
    {
        Good? AsProduct(string name) => _products.Find(name) is { } found ? Good.Product(found) : null;
        Good? AsItem(string name) => _items.Find(name) is { } found ? Good.Item(found) : null;
        InputException Unknown(string name, Column column) => _table.At(row, column).Error(
            $"there is no product or item {Wording.Quote(name)}"
            + Spelling.Hint(name, _products.Names.Concat(_items.Names)));
        return (_table.Text(row, Product), _table.Text(row, Item)) switch
        {
            ({ } name, null) => AsProduct(name) ?? AsItem(name) ?? throw Unknown(name, Product),
            (null, { } name) => AsItem(name) ?? AsProduct(name) ?? throw Unknown(name, Item),
            (null, null) => throw _table.Missing(row, _table.Has(Product) ? Product : Item),
            _ => throw _table.Sheet.At(row).Error("the row names both a product and an item; empty one cell"),
        };
    }
}
