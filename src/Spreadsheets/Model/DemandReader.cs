namespace LotCut.Spreadsheets;

/// <summary>Reads demand, wide (a column per period) or long (a row per order). Rows for the same thing and period add up.</summary>
internal static class DemandReader
{
    public static IEnumerable<PeriodName> PeriodNames(Table table) => table.PeriodColumns.Count > 0 || !table.Has(Columns.When)
        ? table.PeriodColumns.Select(
            index => new PeriodName(table.Headings[index].Text, table.Sheet.At(table.Headings, index), IsHeading: true))
        : table.Rows.Select(row => new PeriodName(When(table, row), table.At(row, Columns.When), IsHeading: false));

    public static void Read(Table table, PlantReader plant, Horizon horizon, Notes notes)
    {
        CheckShape(table, horizon);
        var totals = new OrderedDictionary<(bool IsItem, string Name), (decimal[] Amounts, Place Place)>();
        foreach (var row in table.Rows)
        {
            var key = Ordered(table, row, plant);
            if (!totals.TryGetValue(key, out var total))
                totals[key] = total = (new decimal[horizon.Count], table.Sheet.At(row));
            else if (table.PeriodColumns.Count > 0)
                notes.Add("repeated rows", $"Added to row {total.Place.Row}, which has the same name: {table.Sheet.At(row)}.");
            foreach (int index in table.PeriodColumns)
                total.Amounts[horizon.Indexes[table.Headings[index].Text]] += table.Number(row, index) ?? 0;
            if (table.PeriodColumns.Count == 0)
                total.Amounts[table.Has(Columns.When) ? horizon.Indexes[When(table, row)] : 0] += table.Number(row, Columns.Amount)
                    ?? throw table.Missing(row, Columns.Amount);
        }

        foreach (var ((isItem, name), (amounts, place)) in totals)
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

    private static void CheckShape(Table table, Horizon horizon)
    {
        if (!table.Has(Columns.Loose))
            table.Require(Columns.Ordered);
        if (table.PeriodColumns.Count == 0 && !(table.Has(Columns.Amount) && (table.Has(Columns.When) || horizon.Count == 1)))
            throw table.Sheet.At(table.Headings).Error("demand needs a column for each period, or the columns Period (or Date) and Quantity");
        if (table.PeriodColumns.GroupBy(index => table.Headings[index].Text).FirstOrDefault(same => same.Count() > 1) is { } twice)
            throw table.Sheet.At(table.Headings, twice.Last())
                .Error($"the period {Wording.Quote(twice.Key)} heads two columns; tell them apart, as in 2027-W03 or 2027-03");
        if (table.Rows.Find(row => table.Text(row, Columns.Year) != table.Text(table.Rows[0], Columns.Year)) is { } later
            && !PeriodNames(table).All(name => DatedPeriods.Read(name.Text) is not null))
            throw table.At(later, Columns.Year).Error("the rows are of several years; put the year into the period, as in 2027-W03 or 2027-03");
    }

    /// <summary>Under the heading Week, 14 is week 14 and not the fourteenth period.</summary>
    private static string When(Table table, Row row)
    {
        string text = table.Text(row, Columns.When) ?? throw table.Missing(row, Columns.When);
        return text.Length <= 2 && text.All(char.IsAsciiDigit)
            && table.Text(table.Headings, Columns.When)!.Equals("week", StringComparison.OrdinalIgnoreCase)
            ? $"W{text}"
            : text;
    }

    /// <summary>One column of names may hold both products and loose items; its heading decides for a name that both have.</summary>
    private static (bool IsItem, string Name) Ordered(Table table, Row row, PlantReader plant) =>
        (table.Text(row, Columns.Ordered), table.Text(row, Columns.Loose)) switch
        {
            (null, null) => throw table.Missing(row, table.Has(Columns.Ordered) ? Columns.Ordered : Columns.Loose),
            ({ } name, null) when plant.Products.Find(name) is null && plant.Items.Find(name) is { } item => (true, item),
            (null, { } name) when plant.Items.Find(name) is null && plant.Products.Find(name) is { } product => (false, product),
            (_, null) => (false, plant.Products.Resolve(table, row, Columns.Ordered)),
            (null, _) => (true, plant.Items.Resolve(table, row, Columns.Loose)),
            _ => throw table.Sheet.At(row).Error("the row names both a product and an item; demand is for one or the other"),
        };
}
