namespace LotCut.Spreadsheets;

/// <summary>Turns the bars on offer into stocks for the materials that the items need.</summary>
internal static class CutListStocks
{
    public static List<Stock> Build(List<StockOffer> offers, List<Part> parts, LengthScale scale, Notes notes)
    {
        if (offers.Exists(offer => offer.Price is not null) && offers.Find(offer => offer.Price is null) is { } unpriced)
            throw unpriced.Length.Place.Error(
                "this stock has no price and others do; give each a price (0 for bars already paid for), or none");

        var bars = ForMaterials(offers, parts, notes)
            .Select(offer => (Offer: offer, Length: scale.Convert(offer.Length, LengthScale.LikelyBar)))
            .GroupBy(bar => (bar.Offer.Name, bar.Length, bar.Offer.Material, Price: PriceOf(bar.Offer, bar.Length, scale)),
                bar => bar.Offer.Count)
            .ToList();
        var names = UniqueNames.Of(bars.ConvertAll(same => (same.Key.Name, same.Key.Length, same.Key.Material)));
        List<Stock> stocks = [.. bars.Zip(names, (same, name) => new Stock
        {
            Name = name,
            Length = same.Key.Length,
            Material = same.Key.Material,
            UnitCost = same.Key.Price,
            Supply = same.Contains(null) ? null : new PerPeriod(same.Sum(count => (decimal)count!)),
        })];
        notes.Add($"Stock: {Notes.QuoteAll(names)}; "
            + (offers[0].Price is null ? "with no prices, the least material wins." : "the lowest price wins."));
        return stocks;
    }

    private static decimal PriceOf(StockOffer offer, decimal length, LengthScale scale) => offer switch
    {
        { Price: null } => length,
        { Price: { } price, PricedPer: null } => price,
        _ when scale.Unit is null =>
            throw offer.Length.Place.Error($"the price is per {offer.PricedPer.Symbol}, but the length has no unit; give --unit"),
        _ when (double)offer.Price * (double)length > (double)Limits.Number =>
            throw offer.Length.Place.Error("the price of a bar is too large"),
        _ => LengthScale.Trimmed(decimal.Round(offer.Price.Value * length * scale.Unit.Millimetres / offer.PricedPer.Millimetres, 6)),
    };

    /// <summary>A bar with no material is on offer in each material; parts with none are of the one material on offer.</summary>
    private static List<StockOffer> ForMaterials(List<StockOffer> offers, List<Part> parts, Notes notes)
    {
        var needed = parts.Where(part => part.Count > 0).DistinctBy(part => part.Material).ToList();
        if (needed is [{ Material: null }] && offers.TrueForAll(offer => offer.Material == offers[0].Material))
            return offers.ConvertAll(offer => offer with { Material = null });
        if (needed.Count > 1 && offers.Find(offer => offer is { Material: null, Count: not null }) is { } counted)
            throw counted.Length.Place.Error(
                $"this stock has a count but no material, and the parts are of {needed.Count} materials; say which it is");
        if ((long)needed.Count * offers.Count(offer => offer.Material is null) > Limits.Stocks)
            throw needed[^1].Length.Place.Sheet!.Whole.Error($"the stock lengths of {Wording.Count(needed.Count, "material")} "
                + $"are past the limit of {Wording.Count(Limits.Stocks, "stock")}");
        if (needed.Count > 1 && needed.Find(part => part.Material is null) is { } blank)
            throw (blank.Length.Place with { Column = -1 }).Error("this part has no material and others do; fill it in");

        List<StockOffer> assigned =
            [.. offers.SelectMany(offer => offer.Material is null ? needed.Select(part => offer with { Material = part.Material }) : [offer])];
        var onOffer = assigned.Select(offer => offer.Material).ToHashSet();
        if (needed.Find(part => !onOffer.Contains(part.Material)) is { } orphan)
            throw (orphan.Length.Place with { Column = -1 }).Error(
                (orphan.Material is null ? "this part has no material" : $"there is no stock of {Wording.Quote(orphan.Material)}")
                + $"; the stock is of {Notes.QuoteAll([.. onOffer.OfType<string>()])}");
        if (needed.Count > 1 && offers.Exists(offer => offer.Material is null))
            notes.Add("Stock with no material can be bought in each material.");
        return assigned;
    }
}
