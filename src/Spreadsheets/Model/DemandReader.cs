using LotCut.Planning;

namespace LotCut.Spreadsheets;

/// <summary>
/// A row of demand, the row that gives its order and date, and how much it asks for by period from 0.
/// </summary>
internal sealed record DemandRow(Table Table, Row Row, Row Head, Good Good, List<(int Period, decimal Amount)> Amounts)
{
    public string? Order => Table.Text(Head, Columns.OrderName);
}

/// <summary>
/// Reads demand, wide (a column per period) or long (a row per order). A row with an order's name stays that order's line;
/// the others add up for the same thing and period.
/// </summary>
internal sealed class DemandReader(PlantReader plant, Horizon horizon, Notes notes)
{
    private readonly OrderedDictionary<(bool IsItem, string Name), (decimal[] Amounts, Place Place)> _totals = [];

    /// <summary>The orders read, each with its row.</summary>
    public List<(Order Order, Place Place)> Orders { get; } = [];

    /// <summary>Every row that has been read.</summary>
    public List<DemandRow> Rows { get; } = [];

    public static IEnumerable<PeriodName> PeriodNames(Table table) => table.PeriodColumns.Count > 0 || !table.Has(Columns.When)
        ? table.PeriodColumns.Select(
            index => new PeriodName(table.Headings[index].Text, table.Sheet.At(table.Headings, index), IsHeading: true))
        : Lines(table).Select(line => PeriodIn(table, line.Head));

    public static PeriodName PeriodIn(Table table, Row row) =>
        new(When(table, row), table.At(row, Columns.When), IsHeading: false);

    public void Read(IEnumerable<Table> tables)
    {
        foreach (var table in tables)
        {
            CheckShape(table);
            NoteOtherDates(table);
            foreach (var (row, head) in Lines(table))
                ReadRow(table, row, head);
        }

        foreach (var ((isItem, name), (amounts, place)) in _totals)
        {
            if ((isItem ? plant.Items[name].Demand : plant.Products[name].Demand) != default)
                throw place.Error(
                    $"{Wording.Quote(name)} also has a demand in the table of {(isItem ? "items" : "products")}; give it in one place");
            if (isItem)
                plant.Items[name] = plant.Items[name] with { Demand = new PerPeriod(amounts) };
            else
                plant.Products[name] = plant.Products[name] with { Demand = new PerPeriod(amounts) };
        }
    }

    /// <summary>Each row, with the row that gives its order and date: an export may give those on an order's first line only.</summary>
    private static IEnumerable<(Row Row, Row Head)> Lines(Table table)
    {
        Row? head = null;
        bool mayContinue = table.Has(Columns.OrderName) && table.Has(Columns.When);
        foreach (var row in table.Rows)
        {
            bool continues = mayContinue && head is not null && table.Text(head, Columns.OrderName) is not null
                && (table.Text(row, Columns.OrderName) ?? table.Text(row, Columns.When)) is null;
            head = continues ? head : row;
            yield return (row, head!);
        }
    }

    private void ReadRow(Table table, Row row, Row head)
    {
        var key = Ordered(table, row);
        var place = table.Sheet.At(row);
        bool isWide = table.PeriodColumns.Count > 0;
        List<(int Period, decimal Amount)> amounts = isWide
            ? table.PeriodColumns.ConvertAll(index => (horizon.Indexes[table.Headings[index].Text], table.Number(row, index) ?? 0))
            : [(table.Has(Columns.When) ? horizon.Indexes[When(table, head)] : 0,
                table.Number(row, Columns.Amount) ?? throw table.Missing(row, Columns.Amount))];

        var good = key.IsItem ? Good.Item(key.Name) : Good.Product(key.Name);
        Rows.Add(new DemandRow(table, row, head, good, amounts));
        if (table.Text(head, Columns.OrderName) is { } name)
        {
            var (item, product) = key.IsItem ? (key.Name, (string?)null) : (null, key.Name);
            foreach (var (period, amount) in amounts.Where(due => due.Amount > 0 || !isWide))
                Orders.Add((new Order { Name = name, Item = item, Product = product, Period = period + 1, Quantity = amount }, place));
            return;
        }
        if (!_totals.TryAdd(key, (new decimal[horizon.Count], place)) && isWide)
            notes.Add("repeated rows", $"Added to row {_totals[key].Place.Row}, which has the same name: {place}.");
        amounts.ForEach(due => _totals[key].Amounts[due.Period] += due.Amount);
    }

    private void CheckShape(Table table)
    {
        if (!table.Has(Columns.Loose))
            table.Require(Columns.Ordered);
        if (table.PeriodColumns.Count == 0 && !(table.Has(Columns.Amount) && (table.Has(Columns.When) || horizon.Count == 1)))
            throw table.Layout.Refusal(-1, "demand needs a column for each period, or the columns Period (or Date) and Quantity; "
                + $"say which it is with --column {(table.Has(Columns.Amount) ? "date" : "quantity")}=HEADING");
        if (table.PeriodColumns.GroupBy(index => table.Headings[index].Text).FirstOrDefault(same => same.Count() > 1) is { } twice)
            throw table.Layout.Refusal(twice.Last(),
                $"the period {Wording.Quote(twice.Key)} heads two columns; tell them apart, as in 2027-W03 or 2027-03");
        if (table.Rows.Find(row => table.Text(row, Columns.Year) != table.Text(table.Rows[0], Columns.Year)) is { } later
            && !PeriodNames(table).All(name => DatedPeriods.Read(name.Text) is not null))
            throw table.At(later, Columns.Year).Error("the rows are of several years; put the year into the period, as in 2027-W03 or 2027-03");
    }

    private static void NoteOtherDates(Table table)
    {
        if (!table.Has(Columns.When) || table.PeriodColumns.Count > 0)
            return;
        var (layout, taken) = (table.Layout, table.IndexOf(Columns.When));
        foreach (int other in table.Spare.Where(index => layout.Chosen(Columns.When).Count == 0 && layout[index].Has("date", "due")))
        {
            if (!layout.Cells(other).IsEmpty && layout.Differ(taken, other))
                layout.DoubtPreferred("date", taken, other);
        }
    }

    /// <summary>Under the heading Week, 14 is week 14 and not the fourteenth period.</summary>
    public static string When(Table table, Row row)
    {
        string text = table.Text(row, Columns.When) ?? throw table.Missing(row, Columns.When);
        return text.Length <= 2 && text.All(char.IsAsciiDigit) && table.Layout[table.IndexOf(Columns.When)].Has("week") ? $"W{text}" : text;
    }

    /// <summary>One column of names may hold both products and loose items; its heading decides for a name that both have.</summary>
    private (bool IsItem, string Name) Ordered(Table table, Row row) =>
        (table.Text(row, Columns.Ordered), table.Text(row, Columns.Loose)) switch
        {
            (null, null) => throw table.Missing(row, table.Has(Columns.Ordered) ? Columns.Ordered : Columns.Loose),
            ({ } name, null) when plant.Products.Find(name) is null && plant.Items.Find(name) is { } item => (true, item),
            (null, { } name) when plant.Items.Find(name) is null && plant.Products.Find(name) is { } product => (false, product),
            (_, null) => (false, plant.Products.Resolve(table, row, Columns.Ordered)),
            (null, _) => (true, plant.Items.Resolve(table, row, Columns.Loose)),
            _ => throw table.Sheet.At(row).Error("the row names both a product and an item; demand is for one or the other, "
                + $"so empty one cell, or give {table.Layout.IgnoreOption(table.IndexOf(Columns.Loose))}"),
        };
}
