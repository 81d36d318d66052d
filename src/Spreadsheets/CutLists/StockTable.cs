namespace LotCut.Spreadsheets;

/// <summary>A table of the bars that a cut list may be cut from.</summary>
internal sealed class StockTable
{
    private static readonly Column[] Read =
        [Columns.StockLength, Columns.BarCount, Columns.Price, Columns.Material, Columns.Profile, Columns.MinOffcut, Columns.StockName];

    private readonly bool _isRack, _namesOffcuts, _marksPaid;
    private readonly BarPrices _prices;

    /// <summary><paramref name="isRack"/> is for a table that is called one of offcuts.</summary>
    public StockTable(Section section, bool isRack, SheetOptions options, Notes notes)
    {
        var layout =
            new Layout(section, [.. Read, .. Columns.OfSection, Columns.Enabled, Columns.Weight], options, notes);
        RowSwitch.Find(layout);
        Table = new Table(BarPrices.WithoutUselessPrice(layout.Match(Read)), options, notes)
            .Require(Columns.StockLength);
        _prices = new BarPrices(Table, notes);

        // A tag is on one piece, so a table of tags with no counts and no prices is a rack, whatever it is called.
        bool hasTags = StockLot.HasTags(Table);
        _isRack = isRack || (hasTags && !Table.Has(Columns.BarCount) && !Table.Has(Columns.Price));
        if (_isRack && !isRack)
            notes.Add(
                $"Each row of {section.Sheet.Title} is one piece on hand, as it has tags and no counts or prices.");
        _namesOffcuts = isRack && Table.Rows.Exists(IsNamedOffcut);
        _marksPaid = isRack && hasTags && Table.Rows.Exists(row => Table.Text(row, Columns.Price) == "0");
    }

    public Table Table { get; }

    /// <summary>How to join the materials of the rows read, for a refusal.</summary>
    public string Hint { get; private set; } = "";

    /// <summary><paramref name="linked"/> are the columns whose cells the parts have too.</summary>
    public List<StockOffer> Offers(IReadOnlyCollection<int> linked)
    {
        var materials = new MaterialColumns(Table, MaterialTable.Stock, linked);
        var offers = Table.Rows.ConvertAll(row => Offer(row, materials.Of(row)));
        offers = [.. offers.Zip(Table.Rows, (offer, row) => offer with { Lot = StockLot.Of(Table, row, offer.Count) })];
        Hint = materials.Hint;
        Table.NoteSpareColumns();
        return offers;
    }

    /// <summary>Whether a column with this heading would be taken for one of the table's figures.</summary>
    public static bool Reads(string heading) => Heading.Of(heading) is var words && Array.Exists(
        Read, column => column.Kind != ColumnKind.Text && column.IsHeaded(words) && !column.IsLoose(words));

    private bool IsNamedOffcut(Row row) => Heading.Of(Table.Text(row, Columns.StockName) ?? "").Has("offcut");

    private StockOffer Offer(Row row, MaterialSpec spec)
    {
        BarRate? price = _prices.Price(row, spec.Name);
        var offer = new StockOffer(
            Table.PositiveLength(row, Columns.StockLength), price?.Amount, Table.Whole(row, Columns.BarCount), spec)
        {
            // A row number is no name for a bar: its length says more.
            Name = Table.Text(row, Columns.StockName) is { } name && !name.All(char.IsAsciiDigit) ? name : null,
            PricedPer = price?.Per,
            MinOffcut = Table.Length(row, Columns.MinOffcut),
        };
        if (!_isRack)
            return offer;

        // A rack that was written after an earlier job also lists the bars that can be bought. They have no count, and are not called offcuts.
        // Among tags, they have no price where the others have 0.
        bool isToBuy = offer.Price > 0 || (_namesOffcuts && !IsNamedOffcut(row)) || (_marksPaid && offer.Price is null);
        if (offer.Count is null && Table.Has(Columns.BarCount) && isToBuy)
            return offer;
        return offer.Price > 0 ? offer with { Count = offer.Count ?? 1 } : offer with { Count = offer.Count ?? 1, Price = 0, IsOnHand = true };
    }
}
