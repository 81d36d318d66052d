namespace LotCut.Spreadsheets;

/// <summary>
/// Reads the suppliers: from a table of their own, and from the rows of stock, which may repeat their terms.
/// </summary>
internal sealed class SupplierTerms(Roster<Supplier> suppliers, bool isOwnWorkbook, Notes notes)
{
    private const string Unnamed = "supplier";

    private readonly Dictionary<(string Supplier, Column Term), (decimal Value, Place Place)> _given = [];
    private readonly Dictionary<(decimal?, decimal?, decimal?), string> _unnamed = [];

    public Supplier Read(Table table, Row row, string name)
    {
        var (value, weight, bare) = Minimums(table, row);
        if (bare > 0)
            notes.Doubt($"A minimum order with no unit in {table.Sheet.Title} is read as a sum of money.");
        return new Supplier { Name = name, MinValue = value ?? bare ?? 0, MinWeight = weight ?? 0 };
    }

    /// <summary>
    /// The supplier of a row of stock, who gets the terms in it, and the fewest bars that can be bought.
    /// </summary>
    public (string? Supplier, decimal MinOrder) Of(Table table, Row row)
    {
        var (value, weight, bars) = Minimums(table, row);
        bool isFree = LooseText.Fold(table.Text(row, Columns.DeliveryCost) ?? "") is "free" or "none" or "included";
        decimal? cost = isFree ? 0 : table.Number(row, Columns.DeliveryCost);
        if (bars > 0 && isOwnWorkbook && table.Layout.Chosen(Columns.MinOrder).Count == 0)
        {
            int index = table.IndexOf(Columns.MinOrder);
            notes.Doubt(
                $"A bare number under {table.Layout.Quote(index)} is read as bars of its row; if it is the least "
                + $"that a delivery is worth, give {table.Layout.Option(Columns.MinValue, index)}.");
        }
        string? name = table.Text(row, Columns.Supplier);
        if (name is null && (cost > 0 || value > 0 || weight > 0))
            name = Alike(table, (cost, value, weight));
        if (name is null)
            return (null, bars ?? 0);

        if (suppliers.Find(name) is null)
            suppliers.Add(name, new Supplier { Name = name }, table.Sheet.At(row));
        name = suppliers.Find(name)!;
        Supplier known = suppliers[name];
        var place = table.Sheet.At(row);
        suppliers[name] = known with
        {
            DeliveryCost = Agreed(name, Columns.DeliveryCost, cost, known.DeliveryCost[0], place),
            MinValue = Agreed(name, Columns.MinValue, value, known.MinValue, place),
            MinWeight = Agreed(name, Columns.MinWeight, weight, known.MinWeight, place),
        };
        return (name, bars ?? 0);
    }

    /// <summary>A cell under Min order is money or a weight if it says so, and else a bare number.</summary>
    private (decimal? Value, decimal? Weight, decimal? Bare) Minimums(Table table, Row row)
    {
        decimal? value = null, weight = null, bare = null;
        foreach (Column column in new[] { Columns.MinOrder, Columns.MinValue, Columns.MinWeight })
        {
            if (table.Text(row, column) is not { } text || CellWords.IsNotApplicable(text))
                continue;
            int index = table.IndexOf(column);
            var (digits, unit) = MassUnit.Split(text);
            if (isOwnWorkbook && !NumberText.IsDash(text)
                && NumberText.Read(NumberText.Bare(digits)).Under(null) is null)
            {
                notes.Doubt(
                    $"Not used, as it is no sum of money, weight or count of bars: the minimum {Wording.Quote(text)}.");
                continue;
            }
            decimal? figure = table.Number(row, index, digits, column);
            if (Heading.HasCurrency(text) || (unit is null && column == Columns.MinValue))
                value = figure;
            else if (unit is not null || column == Columns.MinWeight)
                weight = figure * (unit ?? MassUnit.In(table.Layout[index]) ?? 1);
            else
                bare = figure;
        }
        return (value, weight is { } kilograms ? LengthScale.Trimmed(kilograms) : null, bare);
    }

    private string Alike(Table table, (decimal?, decimal?, decimal?) terms)
    {
        if (table.Rows.Count > 1)
        {
            notes.Doubt($"Rows of {table.Sheet.Title} with no supplier and the same terms are taken to come in one "
                + "delivery; a column headed Supplier says otherwise.");
        }
        _unnamed.TryAdd(terms, _unnamed.Count == 0 ? Unnamed : $"{Unnamed} {_unnamed.Count + 1}");
        return _unnamed[terms];
    }

    private decimal Agreed(string supplier, Column term, decimal? figure, decimal known, Place place)
    {
        if (known > 0)
            _given.TryAdd((supplier, term), (known, suppliers.PlaceOf(supplier)));
        if (figure is not { } value)
            return known;
        if (!_given.TryAdd((supplier, term), (value, place)) && _given[(supplier, term)] is var first
            && first.Value != value)
        {
            throw place.Error($"the {term.Title.ToLowerInvariant()} of {Wording.Quote(supplier)} is "
                + $"{Wording.Number(value)} here, and {Wording.Number(first.Value)} in {first.Place}; "
                + "correct one, or give the supplier two names if these are two deliveries");
        }
        return value;
    }
}
