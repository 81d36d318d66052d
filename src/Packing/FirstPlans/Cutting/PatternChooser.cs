namespace LotCut.Packing;

/// <summary>
/// Chooses the next run of bars: of those that carry a given piece, the one of least cost for the value of its pieces.
/// </summary>
internal sealed class PatternChooser(Material material, PiecesDue list, CutStyle style, Random random, WorkMeter meter)
{
    /// <summary>Later periods from which one item is offered.</summary>
    private const int MostPeriods = 3;

    /// <summary>Quotes tried for one bar, the most promising first.</summary>
    private const int MostQuotes = 16;

    /// <summary>Steps of the search for a gap, or for a bar on an unpromising quote.</summary>
    private const int LeastSteps = 150;

    /// <summary>
    /// A piece loses this share of its value for each period until it is due, so that no item runs far ahead.
    /// </summary>
    private const double Impatience = 1e-4;

    /// <summary>A style that halves runs leaves those of up to so many bars whole.</summary>
    private const int LongRun = 8;

    /// <summary>Quotes on which runs that finish needs are tried, the most promising first.</summary>
    private const int FinishedQuotes = 3;

    private readonly BarFiller _filler = new(meter);
    private readonly RunFinisher _finisher = new(material, list, style, random, meter);
    private readonly List<Quote> _tried = [];

    /// <summary>The best run on any of these quotes, whose bars all take the anchor.</summary>
    public Choice Choose(List<Quote> quotes, ItemData anchor, int t)
    {
        bool mixes = t >= style.MixesFrom;
        _filler.Clear();
        OfferDue(anchor);
        if (mixes)
            OfferComing(t);
        Choice best = BestOf(quotes, anchor);
        if (!mixes)
            FillGap(best, t);
        if (style.Finishing > 0 && best.Quote.PatternCost > 0)
            best = BestFinishing(best, anchor, t, mixes);
        if (style.Halves && !best.Quote.HasPatternSetup && best.Bars > LongRun)
            best.Bars = (best.Bars + 1) / 2;
        return best;
    }

    private double Value(int position) => style.ValueOf(material, position);

    private double ValueDue(int position, ItemData anchor)
    {
        double length = material.Items[position].Size;
        double share = Math.Min(4, list.Due(position) * length * list.Wanted.Count / list.LengthDue);
        return Value(position) * (1 + (style.Favour * share * Math.Min(1, length / anchor.Size)));
    }

    private void OfferDue(ItemData anchor)
    {
        List<int> wanted = list.Wanted;
        _filler.Add(anchor, ValueDue(anchor.Piece, anchor), list.Due(anchor.Piece));
        int offers = Math.Min(style.Offers, wanted.Count);
        int shift = random.Next(wanted.Count);
        for (int offer = 0; offer < offers; offer++)
        {
            int i = wanted[((offer * wanted.Count) + shift) / offers];
            if (i != anchor.Piece)
                _filler.Add(material.Items[i], ValueDue(i, anchor), list.Due(i));
        }
        meter.Spend(8 * offers);
    }

    /// <summary>Pieces that are due later are worth their value less the cost of holding them.</summary>
    private void OfferComing(int now)
    {
        List<int> coming = list.Coming;
        int offers = Math.Min(style.Offers, coming.Count);
        int shift = random.Next(coming.Count);
        for (int offer = 0; offer < offers; offer++)
        {
            int i = coming[((offer * coming.Count) + shift) / offers];
            ItemData item = material.Items[i];
            double fillsBar = material.LongestBar / item.Size;
            long offered = list.Due(i);
            int t = list.Next(i);
            for (int periods = 0; periods < MostPeriods && t < list.Periods && offered < fillsBar; periods++)
            {
                double holding = item.HeldFrom[now] - item.HeldFrom[t];
                double share = style.Foresight / (1 + (Impatience * (t - now)));
                _filler.Add(item, (share * Value(i)) - holding, list.Left(i, t));
                offered += list.Left(i, t);
                t = list.After(i, t);
            }
        }
        meter.Spend(8 * offers);
    }

    private Choice BestOf(List<Quote> quotes, ItemData anchor)
    {
        double value = ValueDue(anchor.Piece, anchor);
        foreach (Quote quote in quotes)
        {
            Bar bar = quote.Bar;
            double rest = bar.Length - anchor.Size;
            double mostValue = Math.Min(_filler.TotalValue, value + (rest * _filler.BestDensity));
            double mostKept = rest >= bar.Rules.MinOffcut ? rest * material.WasteCost : 0;
            quote.BestRatio = (quote.Cost - mostKept) / mostValue;
        }
        // Less promising quotes get a shorter search, as does a bar that will be cut only once or twice.
        int steps = list.Due(anchor.Piece) > 2 ? style.Steps : style.Steps / 2;
        Choice? best = null;
        _tried.Clear();
        for (int tried = 0; tried < MostQuotes && quotes.Count > 0; tried++)
        {
            Quote quote = TakeMostPromising(quotes);
            if (quote.BestRatio >= best?.Ratio)
                break;
            _tried.Add(quote);
            // Where a pattern has a setup, ever shorter runs are tried, which leave ever more pieces to choose from.
            long bars = quote.PatternCost > 0 ? Math.Min(quote.Most, list.Due(anchor.Piece)) : 1;
            for (int step = 1; bars > 0; step++)
            {
                Choice choice = Rate(quote, _filler.Around(quote.Slot.Saw, anchor, value, bars, steps));
                best = best is null || choice.Ratio < best.Ratio ? choice : best;
                bars = ShorterRun(bars, step);
            }
            steps = Math.Max(LeastSteps, steps / 2);
        }
        return best!;
    }

    /// <summary>The best of a run and of those that are made to finish needs, all credited with that.</summary>
    private Choice BestFinishing(Choice plain, ItemData anchor, int t, bool runsAhead)
    {
        double bonus = _finisher.Bonus(plain.Quote, plain.Filling.Pieces, plain.Bars);
        Filling credited = plain.Filling with { Value = plain.Filling.Value + bonus };
        var best = new Choice(plain.Quote, credited, plain.Bars, material);
        _finisher.DrawOffers(anchor, runsAhead);
        foreach (Quote quote in _tried.Take(FinishedQuotes))
        {
            foreach (Choice choice in _finisher.Runs(quote, anchor, t, runsAhead))
                best = choice.Ratio < best.Ratio ? choice : best;
        }

        return best;
    }

    /// <summary>
    /// A half, a third and a quarter of the first run, which have two, three and four anchors to a bar; then ever
    /// steeper cuts.
    /// </summary>
    private static long ShorterRun(long bars, int step) => step < 4 ? bars * step / (step + 1) : bars / (step - 2);

    private static Quote TakeMostPromising(List<Quote> quotes)
    {
        int best = 0;
        for (int at = 1; at < quotes.Count; at++)
            best = quotes[at].BestRatio < quotes[best].BestRatio ? at : best;
        Quote quote = quotes[best];
        quotes.RemoveAt(best);
        return quote;
    }

    private Choice Rate(Quote quote, Filling filling) =>
        new(quote, filling, Math.Min(quote.Most, list.Repeats(filling.Pieces)), material);

    private void FillGap(Choice choice, int t)
    {
        Saw saw = choice.Quote.Slot.Saw;
        PieceSet pieces = choice.Filling.Pieces;
        if (list.Coming.Count == 0
            || saw.Free(pieces.Length + material.Items[list.Coming[^1]].Size, pieces.Pieces + 1) < 0)
            return;
        _filler.Clear();
        OfferComing(t);
        choice.Filling = _filler.TopUp(saw, choice.Filling, choice.Quote.HasPatternSetup ? choice.Bars : 1, LeastSteps);
        choice.Bars = Math.Min(choice.Bars, list.Repeats(choice.Filling.Pieces));
    }
}

/// <summary>A run that could be cut next, and its cost for each unit of its pieces' value.</summary>
internal sealed class Choice(Quote quote, Filling filling, long bars, Material material)
{
    public Quote Quote { get; } = quote;

    public Filling Filling { get; set; } = filling;

    public double Ratio { get; } = CostOfBar(quote, filling.Pieces, bars, material) / filling.Value;

    public long Bars { get; set; } = bars;

    private static double CostOfBar(Quote quote, PieceSet pieces, long bars, Material material)
    {
        double cost = quote.Cost + (quote.PatternCost / bars);
        Saw saw = quote.Slot.Saw;
        long kept = saw.Kept(saw.Free(pieces.Length, pieces.Pieces));
        return kept > 0 ? cost + saw.OffcutCost[quote.Slot.Period] - (material.WasteCost * kept) : cost;
    }
}
