namespace LotCut.Spreadsheets;

/// <summary>An amount for one bar, or for each unit of its length.</summary>
internal readonly record struct BarRate(decimal Amount, LengthUnit? Per, Place Place)
{
    private const int Decimals = 6;

    /// <summary>The amount for a bar of this length.</summary>
    public decimal For(decimal length, LengthScale scale)
    {
        if (Per is not null && scale.Unit is null)
            throw Place.Error($"this is per {Per.Symbol}, but the length has no unit; give --unit");
        decimal units = Per is null ? 1 : length * scale.Unit!.Millimetres / Per.Millimetres;
        if ((double)Amount * (double)units > (double)Limits.Number)
            throw Place.Error("the figure for a bar is too large");
        return Per is null ? Amount : LengthScale.Trimmed(decimal.Round(Amount * units, Decimals));
    }
}

/// <summary>
/// Reads the prices and weights of a table of stock, which may be by the bar, length, weight or volume.
/// </summary>
internal sealed class BarPrices
{
    private const decimal SquareMillimetresInMetre = 1_000_000;

    private readonly Table _table;
    private readonly Notes _notes;

    public BarPrices(Table table, Notes notes)
    {
        _table = table;
        _notes = notes;
        Layout layout = table.Layout;
        if (table.Has(Columns.Price) && !table.Has(Columns.PriceUnit)
            && table.Spare.Where(HoldsBases).ToList() is [int index, ..])
            layout.Take(index, Columns.PriceUnit);

        bool HoldsBases(int index) => (layout[index].HasOnly("each", "unit", "price") || layout[index].Key == "uom")
            && layout.Cells(index).Mostly(text => Basis.Find(WithoutPer(text)) is not null)
            && !layout.Cells(index).Distinct.Contains("mm");
    }

    /// <summary>A price by weight is of no use without weights, so it is left out, and a doubt will say so.</summary>
    public static Layout WithoutUselessPrice(Layout layout)
    {
        bool hasWeights = layout.Has(Columns.Weight) || layout.Candidates(Columns.Weight).Count > 0;
        if (!hasWeights && layout.Chosen(Columns.Price).Count == 0
            && layout.Indexes.TryGetValue(Columns.Price, out int index)
            && layout[index].Per is { } per && Basis.Find(per) is { Mass: not null })
            layout.Release(Columns.Price);
        return layout;
    }

    /// <summary>The price of a row; null if it has none.</summary>
    /// <param name="row">The row.</param>
    /// <param name="material">Its material, whose sides give the volume.</param>
    public BarRate? Price(Row row, string? material)
    {
        if (Read(row, Columns.Price, out _) is not var (price, basis))
            return null;
        var place = _table.At(row, Columns.Price);
        if (basis.Mass is null && !basis.IsVolume)
            return new BarRate(price, basis.Length, place);

        BarRate size = basis.IsVolume ? Volume(material, place) : WeightIn(basis.Mass!, row, place);
        if ((double)price * (double)size.Amount > (double)Limits.Number)
            throw place.Error("the price of a bar is too large");
        return new BarRate(LengthScale.Trimmed(price * size.Amount), size.Per, place);
    }

    /// <summary>In kilograms, if it has a unit.</summary>
    public BarRate? Weight(Row row) => Weight(row, out _);

    private static string WithoutPer(string text) => Heading.Of(text).Per ?? text;

    private BarRate? Weight(Row row, out decimal? unit)
    {
        unit = null;
        if (ColumnCells.IsPlaceholder(row[_table.IndexOf(Columns.Weight)].Text)
            || Read(row, Columns.Weight, out unit) is not var (weight, basis))
            return null;
        var place = _table.At(row, Columns.Weight);
        if (basis.Mass is not null || basis.IsVolume)
            throw place.Error("give the weight of one bar, or of one metre or foot");
        unit ??= MassUnit.In(_table.Layout[_table.IndexOf(Columns.Weight)]);
        return new BarRate(LengthScale.Trimmed(weight * (unit ?? 1)), basis.Length, place);
    }

    private BarRate WeightIn(string mass, Row row, Place price)
    {
        _table.Layout.Match(Columns.Weight);
        BarRate weight = Weight(row, out decimal? unit) is { Amount: > 0 } given ? given : throw price.Error(
            $"the price is per {mass}, and the row has no weight; give it in a column headed kg/m or Weight (kg)");
        if (unit is null)
        {
            _notes.Doubt($"The weights in {_table.Sheet.Title} have no unit, and are taken as kg for "
                + $"{(weight.Per is null ? "a whole bar" : $"one {weight.Per.Symbol}")}; "
                + "a heading such as kg/m says otherwise.");
        }
        _notes.Add($"Prices in {_table.Sheet.Title} are by weight, and are turned into the price of a bar.");
        return weight with { Amount = weight.Amount / MassUnit.Find(mass, unit == MassUnit.Pound)!.Value };
    }

    private BarRate Volume(string? material, Place price)
    {
        if (MaterialText.Sections(material ?? "", keepsOrder: true) is not [var section]
            || section.Split('X').Select(ColumnCells.Figure).ToList() is not [{ } width, { } height]
            || !MaterialText.IsPlausible(section))
            throw price.Error("the price is per m³, and the row has no section of two sides in mm, such as 45x90");
        _notes.Doubt($"Prices in {_table.Sheet.Title} are by volume, taken from the sides of each section in mm.");
        return new BarRate(width * height / SquareMillimetresInMetre, LengthUnit.Metre, price);
    }

    /// <summary>
    /// The figure of a cell for one unit of what the cell, its row or its heading says that it is for.
    /// </summary>
    private (decimal Amount, Basis Basis)? Read(Row row, Column column, out decimal? mass)
    {
        int index = _table.IndexOf(column);
        mass = null;
        if (_table.Text(row, index) is not { } text)
            return null;
        Basis? basis = null;
        if (Heading.Of(text).Per is { } per && Basis.Find(per) is { } own && RateText.AmountOf(text) is { } amount)
            (text, basis) = (amount, own);
        if (column == Columns.Weight)
            (text, mass) = MassUnit.Split(text);
        if (column == Columns.Price && _table.Text(row, Columns.PriceUnit) is { } unit)
            basis ??= Known(WithoutPer(unit), _table.At(row, Columns.PriceUnit));
        basis ??= OfHeading(index, column);
        return _table.Number(row, index, text, column) is { } figure ? (figure / basis.Count, basis) : null;
    }

    private Basis OfHeading(int index, Column column)
    {
        Heading heading = _table.Layout[index];
        if (heading.Per is { } per)
            return Known(per, _table.Sheet.At(_table.Headings, index));
        if (column == Columns.Price && heading.OwnWords.FirstOrDefault(word => MassUnit.Find(word) > 0) is { } mass)
            return new Basis(Mass: mass);
        return new Basis(_table.UnitOf(index)
            ?? heading.AllWords.Select(LengthWord).FirstOrDefault(x => x is not null));

        static LengthUnit? LengthWord(string word) => word.Length > 3 ? LengthUnit.Find(word) : null;
    }

    private static Basis Known(string per, Place place) => Basis.Find(per) ?? throw place.Error(
        $"the figure is per {Wording.Printable(per)}; give it for one bar, or by length, by weight or by m³");
}
