namespace LotCut.Packing;

/// <summary>Buys and cuts one material into a plan, a period at a time from the first.</summary>
/// <remarks>
/// Each step takes the longest piece that is due, finds the best bar that carries it, and repeats that bar. The bar is
/// cut in an earlier period where that is cheaper or this one is full. So early demand, which has the fewest ways to be
/// met, chooses first.
/// </remarks>
internal sealed class MaterialCutter
{
    /// <summary>Steps of the search for spare pieces in one bar's remainder, which is short.</summary>
    private const int SurplusSteps = 100;

    private readonly WorkingPlan _plan;
    private readonly Material _material;
    private readonly WorkMeter _meter;
    private readonly PiecesDue _due;
    private readonly Rack _rack;
    private readonly Quoter _quoter;
    private readonly PatternChooser _chooser;
    private readonly BarFiller _surplus;
    private readonly List<Quote> _quotes = [];

    public MaterialCutter(WorkingPlan plan, Material material, CutStyle style, Random random, WorkMeter meter)
    {
        _plan = plan;
        _material = material;
        _meter = meter;
        _due = new PiecesDue(material, plan.Needs, plan.Problem.Periods, style.Pooled);
        _rack = new Rack(plan, material, style, meter);
        _quoter = new Quoter(plan, material, _rack, style, meter);
        _chooser = new PatternChooser(material, _due, style, random, meter);
        _surplus = new BarFiller(meter);
    }

    /// <summary>About how many bars the open period still needs.</summary>
    public double BarsDue => _due.LengthDue / _material.LongestBar;

    /// <summary>What each run's bars usually cost, with the pieces that were needed of it.</summary>
    public List<Spending> Spendings { get; } = [];

    /// <summary>Goes on to the next period.</summary>
    public void Open(int t)
    {
        _meter.Spend(4 + _material.Items.Length + _material.Stocks.Length);
        _due.Open(t);
        _rack.Open(t);
    }

    /// <summary>Cuts what is due in the open period, and says what it could not.</summary>
    public Shortfall? Cut(int t, double otherBars)
    {
        List<int> wanted = _due.Wanted;
        int skipped = 0;
        while (skipped < wanted.Count)
        {
            ItemData anchor = _material.Items[wanted[skipped]];
            GatherQuotes(anchor, t, new Outlook(_due.LengthDue, _due.LengthLeft, otherBars));
            if (_quotes.Count > 0)
                Take(_chooser.Choose(_quotes, anchor, t));
            else
                skipped = FirstWithMoreBars(skipped);
        }

        if (wanted.Count == 0)
            return null;
        ItemData shortest = _material.Items[wanted[^1]];
        bool lacksTime = _material.Bars.Exists(bar => bar.Takes(shortest) && _rack.Has(bar, t));
        return new Shortfall(_material, t, _due.LengthDue, shortest, lacksTime);
    }

    /// <summary>Buys in better lots, once all periods are cut.</summary>
    public void Finish()
    {
        foreach (int k in _material.Stocks)
            _plan.Purchasing.Replan(_plan.Purchasing.Accounts[k]);
    }

    private void GatherQuotes(ItemData anchor, int t, Outlook outlook)
    {
        _quotes.Clear();
        _meter.Spend(1 + (_material.Bars.Count / 2));
        foreach (Bar bar in _material.Bars)
        {
            if (bar.Takes(anchor) && _rack.MayHave(bar) && _quoter.Ask(bar, t, anchor, outlook) is { } quote)
                _quotes.Add(quote);
        }
    }

    /// <summary>
    /// The first place in the wanted list whose piece fits a bar that the piece at this place does not.
    /// </summary>
    private int FirstWithMoreBars(int place)
    {
        List<int> wanted = _due.Wanted;
        int first = wanted.Count;
        foreach (Bar bar in _material.Bars)
        {
            while (!bar.Takes(_material.Items[wanted[place]]) && bar.Takes(_material.Items[wanted[first - 1]]))
                first--;
        }

        return first;
    }

    private void Take(Choice choice)
    {
        Quote quote = choice.Quote;
        PieceSet pieces = choice.Filling.Pieces;
        PieceSet cut = WithSurplus(quote.Slot, pieces);
        choice.Bars = Math.Min(choice.Bars, _plan.ShiftOf(quote.Slot).MostBars(quote.Slot.TicksOf(cut.Pieces)));
        _rack.Take(quote.Bar, quote.Slot.Period, quote.Source, choice.Bars);
        _due.Strike(pieces, choice.Bars);
        _plan.Replace([], [new Run(quote.Slot, cut, choice.Bars)]);
        Spendings.Add(new Spending(pieces, choice.Bars, _material.ListPrice(quote.Bar)));
    }

    /// <summary>Turns waste into spare pieces where that pays.</summary>
    private PieceSet WithSurplus(Slot slot, PieceSet pieces)
    {
        long free = slot.Saw.Free(pieces.Length, pieces.Pieces);
        if (!_plan.Problem.KeepsSurplus || _material.WasteCost == 0 || slot.Saw.Kept(free) > 0)
            return pieces;
        _surplus.Clear();
        ItemData[] items = _material.Items;
        for (int i = items.Length - 1; i >= 0 && items[i].Size + slot.Saw.Kerf <= free && !_surplus.IsFull; i--)
            _surplus.Add(items[i], -items[i].CostOfCutting(slot.Period), (long)Limits.Number);
        return _surplus.TopUp(slot.Saw, new Filling(pieces, 0), 1, SurplusSteps).Pieces;
    }
}

/// <summary>So many bars of these pieces, at a price each.</summary>
internal sealed record Spending(PieceSet Pieces, long Bars, double Price);

/// <summary>Pieces of a material that could not be cut by the period that needs them.</summary>
/// <param name="Material">Their material.</param>
/// <param name="Period">The period; those that earlier ones lacked, and that are still not cut, count again.</param>
/// <param name="Length">Their total length.</param>
/// <param name="Shortest">The shortest.</param>
/// <param name="LacksTime">Whether time was short, rather than bars.</param>
internal sealed record Shortfall(Material Material, int Period, double Length, ItemData Shortest, bool LacksTime);
