using LotCut.Planning;

namespace LotCut.Spreadsheets;

/// <summary>Reads the table of what happened: a row for each thing that went otherwise than planned.</summary>
internal sealed class MishapReader
{
    private static readonly Column What = new("What", ColumnKind.Text, "whathappened happened event mishap");
    private static readonly Column Name = new("Name", ColumnKind.Text, "stock item part product");
    private static readonly Column Pattern = new("Pattern", ColumnKind.Text, "patternno");
    private static readonly Column Arrives = new("Arrives", ColumnKind.Text, "arriveson comes");
    private static readonly Column Offcut = new("Offcut", ColumnKind.Number);

    private static readonly Column[] Read =
        [What, Arrives, Columns.When, Name, Columns.MachineName, Pattern, Columns.Pieces, Columns.Amount, Offcut];

    private readonly Instance _instance;
    private readonly int _done;
    private readonly Table _table;
    private readonly Dictionary<string, int> _periods;
    private readonly Roster<Stock> _stocks;
    private readonly Roster<Machine> _machines;
    private readonly Roster<Item> _items;
    private readonly Roster<Product> _products;

    private MishapReader(Sheet sheet, Instance instance, int done, SheetOptions options, Notes notes)
    {
        _instance = instance;
        _done = done;
        _table = new Table(Header.Find(sheet, Read, notes), Read, options, notes).Require(What);
        _stocks = RosterOf("stock", instance.Stocks, stock => stock.Name);
        _machines = RosterOf("machine", instance.Machines, machine => machine.Name);
        _items = RosterOf("item", instance.Items, item => item.Name);
        _products = RosterOf("product", instance.Products, product => product.Name);
        _periods = FindPeriods(options, notes);
        RefuseUnread();
    }

    /// <summary>Reads a CSV file, or the sheet of a workbook that is named Happened or is its only one.</summary>
    /// <exception cref="InputException">The table cannot be read, or names what the instance does not have.</exception>
    public static List<Mishap> Load(string path, Instance instance, int done, SheetOptions given)
    {
        if (Directory.Exists(path))
            throw new InputException(path, null, "what happened is one table; name a CSV file or a workbook");
        var options = new SheetOptions
        {
            Decimal = given.Decimal,
            Dates = given.Dates,
            GroupBy = given.GroupBy,
            Encoding = given.Encoding,
        };
        var notes = new Notes();
        var sheets = SheetFiles.Read(path, options, notes);
        var sheet = sheets.Count == 1 ? sheets[0] : sheets.Find(IsNamedSo)
            ?? throw new InputException(
                path, null, "there are several sheets; name the one with what happened Happened");
        if (sheet.Rows.Count == 0)
            throw sheet.Whole.Error("the table is empty; if all went as planned, leave out --happened");
        var reader = new MishapReader(sheet, instance, done, options, notes);
        return reader._table.Rows.ConvertAll(reader.ReadRow);
    }

    public static bool IsNamedSo(Sheet sheet) => Heading.Of(sheet.Name).Key is "happened" or "whathappened";

    private static Roster<T> RosterOf<T>(string noun, IEnumerable<T> entries, Func<T, string> name)
        where T : class
    {
        var roster = new Roster<T>(noun, []);
        foreach (T entry in entries)
            roster.Add(name(entry), entry, default);
        return roster;
    }

    /// <summary>
    /// An empty Quantity is all, so a column of figures that is not understood must not pass for one.
    /// </summary>
    private void RefuseUnread()
    {
        foreach (int index in _table.Spare.Where(index => !_table.Layout.Cells(index).IsEmpty))
        {
            bool holdsFigures = !_table.Layout.Cells(index).IsText;
            bool isSecondName = Name.IsHeaded(_table.Layout[index]);
            if (isSecondName || (holdsFigures && !(_table.Has(Columns.Amount) && _table.Has(Pattern))))
            {
                throw _table.Layout.Refusal(index, $"{_table.Layout.Quote(index)} is not read; "
                    + $"the columns are {string.Join(", ", Read.Select(column => column.Title))}");
            }
        }
    }

    private Dictionary<string, int> FindPeriods(SheetOptions options, Notes notes)
    {
        List<PeriodName> names =
        [
            .. _table.Rows.SelectMany(_ => new[] { Columns.When, Arrives }, (row, column) => (row, column))
                .Where(cell => _table.Text(cell.row, cell.column) is not null)
                .Select(cell => PeriodIn(cell.row, cell.column)),
        ];
        return KnownPeriods.Of(_instance, names, options, notes);
    }

    private PeriodName PeriodIn(Row row, Column column) => column == Columns.When
        ? DemandReader.PeriodIn(_table, row)
        : new PeriodName(_table.Text(row, column)!, _table.At(row, column), IsHeading: false);

    private int? Period(Row row, Column column) =>
        _table.Text(row, column) is null ? null : _periods[PeriodIn(row, column).Text] + 1;

    private Mishap ReadRow(Row row)
    {
        var (kind, level) = KindOf(row);
        int period = Period(row, Columns.When) ?? (_done == 1 ? 1 : throw _table.Missing(row, Columns.When));
        RefuseStray(row, kind);
        bool isOfAnyStock = kind == MishapKind.NotCut && _table.Text(row, Name) is null;
        Good? subject = isOfAnyStock ? null : Subject(row, level);
        bool hasMachine = _table.Text(row, Columns.MachineName) is not null;
        var mishap = new Mishap(kind, period, _table.Sheet.At(row).Error)
        {
            Subject = subject,
            Quantity = Quantity(row, kind),
            Machine = hasMachine ? _machines.Resolve(_table, row, Columns.MachineName) : null,
            Pattern = _table.Text(row, Pattern),
            Arrives = Period(row, Arrives),
            Offcut = _table.Number(row, Offcut),
        };
        if (mishap.Offcut is not null && !(subject?.Level == Level.Stock && _stocks[subject.Value.Name].ReuseOffcuts))
            throw _table.At(row, Offcut).Error("only a stock that reuses its offcuts has any; empty the cell");
        if (kind != MishapKind.Cut)
            return mishap;

        string pieces = _table.Text(row, Columns.Pieces) ?? throw _table.Missing(row, Columns.Pieces);
        return mishap with
        {
            Machine = _machines.ResolveOrOnly(_table, row, Columns.MachineName),
            Pieces = PieceList.Parse(pieces, _items, _table.At(row, Columns.Pieces)),
        };
    }

    /// <summary>What happened, and to what; null where the name must tell.</summary>
    private (MishapKind Kind, Level? Level) KindOf(Row row)
    {
        string text = _table.Text(row, What)
            ?? throw _table.Sheet.At(row).Error($"the row {row} does not say what happened");
        return string.Concat(text.Where(char.IsLetter)).ToLowerInvariant() switch
        {
            "notcut" or "uncut" => (MishapKind.NotCut, Level.Stock),
            "cut" or "cutotherwise" => (MishapKind.Cut, Level.Stock),
            "spoiled" or "spoilt" or "scrapped" or "miscut" or "lost" => (MishapKind.Spoiled, null),
            "spoiledbar" or "spoiledbars" => (MishapKind.Spoiled, Level.Stock),
            "spoiledpiece" or "spoiledpieces" => (MishapKind.Spoiled, Level.Item),
            "spoiledproduct" or "spoiledproducts" => (MishapKind.Spoiled, Level.Product),
            "late" => (MishapKind.Late, Level.Stock),
            "short" => (MishapKind.Short, Level.Stock),
            "notassembled" => (MishapKind.NotAssembled, Level.Product),
            "assembled" or "onlyassembled" => (MishapKind.Assembled, Level.Product),
            _ => throw _table.At(row, What).Error(
                $"{Wording.Quote(text)} is none of not cut, cut, spoiled, late, short, not assembled, assembled"),
        };
    }

    /// <summary>
    /// A cell that means nothing for its row would be passed over, though its author meant something by it.
    /// </summary>
    private void RefuseStray(Row row, MishapKind kind)
    {
        Column[] meant = kind switch
        {
            MishapKind.NotCut => [Columns.MachineName, Pattern],
            MishapKind.Cut => [Columns.MachineName, Columns.Pieces, Offcut],
            MishapKind.Late => [Columns.MachineName, Arrives],
            MishapKind.Spoiled => [Columns.MachineName, Pattern, Offcut],
            _ => [Columns.MachineName],
        };
        foreach (var column in new[] { Pattern, Columns.Pieces, Arrives, Offcut }.Except(meant))
        {
            if (_table.Text(row, column) is not null)
            {
                throw _table.At(row, column).Error(
                    $"{column.Title} has no meaning for {Wording.Quote(_table.Text(row, What))}; empty the cell");
            }
        }
    }

    private decimal? Quantity(Row row, MishapKind kind)
    {
        bool isWhole = _instance.Quantities == QuantityRule.Whole || kind is MishapKind.NotCut or MishapKind.Cut;
        decimal? quantity = isWhole ? _table.Whole(row, Columns.Amount) : _table.Number(row, Columns.Amount);
        bool isNeeded = kind is MishapKind.Cut or MishapKind.Spoiled or MishapKind.Assembled;
        return quantity is null && isNeeded ? throw _table.Missing(row, Columns.Amount) : quantity;
    }

    private Good Subject(Row row, Level? level) => level switch
    {
        Level.Stock => Good.Stock(_stocks.Resolve(_table, row, Name)),
        Level.Item => Good.Item(_items.Resolve(_table, row, Name)),
        Level.Product => Good.Product(_products.Resolve(_table, row, Name)),
        _ => AnyGood(_table.Text(row, Name) ?? throw _table.Missing(row, Name), _table.At(row, Name)),
    };

    private Good AnyGood(string name, Place place)
    {
        (Level Level, string? Name)[] found =
            [(Level.Stock, _stocks.Find(name)), (Level.Item, _items.Find(name)), (Level.Product, _products.Find(name))];

        // In a steel shop, b1 is a piece and B1 an assembly.
        bool isSpeltExactly = Array.Exists(found, good => good.Name == name);
        return Array.FindAll(found, good => isSpeltExactly ? good.Name == name : good.Name is not null) switch
        {
            [var only] => new Good(only.Level, only.Name!),
            [] => throw place.Error($"there is no stock, item or product {Wording.Quote(name)}"
                + Spelling.Hint(name, _items.Names.Concat(_products.Names).Concat(_stocks.Names))),
            _ => throw place.Error($"{Wording.Quote(name)} names more than one thing; "
                + "under What, write spoiled bars, spoiled pieces or spoiled products"),
        };
    }
}
