namespace LotCut.Spreadsheets;

/// <summary>Turns the bars on offer into stocks for the materials that the items need.</summary>
internal static class CutListStocks
{
    /// <summary><paramref name="hint"/> says how to join the materials of the parts, for a refusal.</summary>
    public static (List<Stock> Stocks, StockLots Lots) Build(
        List<StockOffer> offers, MaterialMatch match, string hint, LengthScale scale, Notes notes)
    {
        // Offcuts that are paid for say nothing about what a new bar costs, so they may stand beside stock with no price.
        bool isPriced = offers.Exists(offer => offer.Price is not null && offer is not { Price: 0, Count: not null });
        if (isPriced && offers.Find(offer => offer.Price is null) is { } unpriced)
            throw unpriced.Length.Place.Error(
                "this stock has no price and others do; give each a price (0 for bars already paid for), or none");

        var bars = ForMaterials(offers, match, hint, notes)
            .Select(bar => (bar.Offer, bar.Material, Length: scale.Convert(bar.Offer.Length, LengthScale.LikelyBar)))
            .GroupBy(
                bar => (bar.Offer.Name, bar.Length, bar.Material, Price: PriceOf(bar.Offer, bar.Length, scale), bar.Offer.IsOnHand),
                bar => bar.Offer)
            .ToList();
        var names = UniqueNames.Of(bars.ConvertAll(same => (same.Key.Name, same.Key.Length, same.Key.Material)));
        List<Stock> stocks = [.. bars.Zip(names, (same, name) => WithCount([.. same], new Stock
        {
            Name = name,
            Length = same.Key.Length,
            Material = same.Key.Material,
            UnitCost = same.Key.Price,
            MinOffcut = scale.MinOffcut(same.First().MinOffcut),
        }))];
        notes.Add($"Stock: {Notes.QuoteAll(names)}; "
            + (offers.Exists(offer => offer.Price is null) ? "with no prices, the least material wins." : "the lowest price wins."));
        var lots = bars.Zip(names)
            .SelectMany(
                same => same.First.Select(offer => offer.Lot).OfType<StockLot>(), (same, lot) => (same.Second, lot))
            .ToLookup(entry => entry.Second, entry => entry.lot);
        foreach (var same in lots.Where(same => same.DistinctBy(lot => lot.Trace).Skip(1).Any()))
        {
            notes.Doubt("stocks of several heats", $"The stock {Wording.Quote(same.Key)} has rows of several heats or "
                + "certificates, and the first are taken as cut first; give each row a tag, such as R-1.");
        }
        return (stocks, new StockLots(lots));
    }

    private static Stock WithCount(List<StockOffer> same, Stock stock)
    {
        if (same.Exists(offer => offer.Count is null))
            return stock;
        decimal count = same.Sum(offer => (decimal)offer.Count!);
        return same[0].IsOnHand ? stock with { InitialInventory = count, Supply = 0 } : stock with { Supply = count };
    }

    private static decimal PriceOf(StockOffer offer, decimal length, LengthScale scale) => offer switch
    {
        { Price: null } => length,
        { Price: { } price, PricedPer: null } => price,
        _ when scale.Unit is null =>
            throw offer.Length.Place.Error($"the price is per {offer.PricedPer.Symbol}, but the length has no unit; give --unit"),
        _ => new BarRate(offer.Price.Value, offer.PricedPer, offer.Length.Place).For(length, scale),
    };

    /// <summary>A bar is on offer in each material that it may be. Bars that are counted are of one, so theirs must be clear.</summary>
    private static List<(StockOffer Offer, string? Material)> ForMaterials(
        List<StockOffer> offers, MaterialMatch match, string hint, Notes notes)
    {
        if (offers.Find(offer => offer.Count is not null && match.ServedBy(offer.Spec).Count > 1) is { } counted)
        {
            string materials = Notes.QuoteAll(match.ServedBy(counted.Spec).ConvertAll(spec => match.NameOf(spec) ?? ""));
            throw counted.Length.Place.Error($"this stock has a count but no material{(counted.Spec.IsEmpty ? "" : " that tells them apart")}, "
                + $"and the parts are of {materials}; say which it is{hint}");
        }
        if (offers.Sum(offer => (long)match.ServedBy(offer.Spec).Count) > Limits.Stocks && offers.Count <= Limits.Stocks)
            throw match.Needed[^1].Place.Sheet!.Whole.Error($"the stock lengths of {Wording.Count(match.Needed.Count, "material")} "
                + $"are past the limit of {Wording.Count(Limits.Stocks, "stock")}{hint}");

        var served = offers.SelectMany(offer => match.ServedBy(offer.Spec)).Select(spec => spec.Key).ToHashSet();
        if (match.Needed.Find(part => !served.Contains(part.Spec.Key)) is { } orphan)
        {
            string cause = orphan.Spec.IsEmpty ? "this part has no material" : $"there is no stock of {Wording.Quote(orphan.Spec.Name)}";
            string onOffer = Notes.QuoteAll([.. offers.Select(offer => offer.Spec.Name).OfType<string>().Distinct()]);
            throw orphan.Place.Error($"{cause}; the stock is of {onOffer}; add some{hint}");
        }

        foreach (var spec in offers.Select(offer => offer.Spec).DistinctBy(spec => spec.Key))
            NoteServed(spec, match.ServedBy(spec), notes);
        return [.. offers.SelectMany(
            offer => match.ServedBy(offer.Spec).DefaultIfEmpty(offer.Spec), (offer, spec) => (offer, match.NameOf(spec)))];
    }

    public static void NoteServed(MaterialSpec stock, List<MaterialSpec> parts, Notes notes)
    {
        if (stock.IsEmpty && parts.Count > 1)
            notes.Add("Stock with no material can be bought in each material.");
        else if (!stock.IsEmpty && parts.Exists(part => !part.IsEmpty && part.DetailBeyond(stock) + stock.DetailBeyond(part) != ""))
            notes.Doubt("stocks matched in part",
                $"The stock of {Wording.Quote(stock.Name)} is taken to be had as {Notes.QuoteAll(parts.ConvertAll(part => part.Name ?? ""))}.");
    }
}
