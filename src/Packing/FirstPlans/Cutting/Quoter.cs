namespace LotCut.Packing;

/// <summary>Finds when, where and from what the next bars are cut most cheaply. It knows nothing of patterns.</summary>
internal sealed class Quoter(WorkingPlan plan, Material material, Rack rack, CutStyle style, WorkMeter meter)
{
    /// <summary>Once some period can cut a bar, no period more than this far back is asked.</summary>
    private const int Lookback = 24;

    /// <summary>
    /// The best quote for bars whose pieces are due in a period and cost as much to hold as this item; or null.
    /// </summary>
    public Quote? Ask(Bar bar, int due, ItemData item, Outlook outlook)
    {
        Quote? best = null;
        double bestPremium = 0;
        for (int t = due; t >= 0; t--)
        {
            double holding =
                (item.HeldFrom[t] - item.HeldFrom[due]) * Math.Min(bar.Length, outlook.LengthDue) / item.Size;

            // Groff's rule: a setup saved now is paid by a later period, so holding counts for more the longer it
            // lasts.
            holding *= (due - t + 1) / 2.0;
            if (best is not null && (holding >= bestPremium || due - t > Lookback))
                break;
            meter.Spend(10 * bar.Saws.Length);
            if (CheapestSaw(bar, t, item, outlook) is not { } quote)
                continue;
            quote.Source = rack.Ask(bar, t, outlook);
            if (quote.Source.Most == 0)
                break;
            double premium = quote.Cost + holding - bar.LeastCutCost;
            quote.Most = Math.Min(quote.Most, quote.Source.Most);
            quote.Cost += holding + quote.Source.Cost + material.WasteCharge(bar);
            quote.Cost *= (style.StockBias?[bar.Position] ?? 1) * (style.MachineBias?[quote.Slot.Saw.Machine] ?? 1);
            if (best is not null && quote.Cost >= best.Cost)
                continue;
            best = quote;
            bestPremium = premium;
        }

        return best;
    }

    private Quote? CheapestSaw(Bar bar, int t, ItemData item, Outlook outlook)
    {
        double ownBars = outlook.LengthDue / bar.Length;
        double expected = Math.Max(1, ownBars + outlook.OtherBars);
        Quote? best = null;
        double bestCost = double.PositiveInfinity;
        foreach (Saw saw in bar.Saws)
        {
            var slot = new Slot(saw, t);
            Shift shift = plan.ShiftOf(slot);

            // Whatever pattern is chosen, one bar of it must fit.
            long Filling(ItemData piece) => Math.Min(saw.MaxPieces, saw.Room / (piece.Size + saw.Kerf));
            if (shift.MostBars(slot.TicksOf(Filling(material.Items[^1]))) == 0)
                continue;
            double ticks = slot.TicksOf(Filling(item));
            long most = shift.MostBars(ticks);
            long regular = shift.RegularBars(ticks);
            double tickPrice = (style.MachineTimePrice * shift.Tick) + (regular > 0 ? 0 : shift.OvertimeCost);
            double cost = saw.CutCost[t] + (tickPrice * ticks);
            if (!shift.IsSetUp)
                cost += SetupCost(shift, slot) / Math.Min(most, expected);
            double patternCost = (style.Steadiness * shift.PatternCost) + (tickPrice * shift.PatternTicks);
            double inAll = cost + (patternCost / Math.Min(most, 1 + Math.Sqrt(ownBars)));
            inAll += ((style.MachineBias?[saw.Machine] ?? 1) - 1) * (inAll + material.ListPrice(bar));
            if (inAll >= bestCost)
                continue;
            bestCost = inAll;

            // A run that stopped where overtime begins would need a second pattern setup to go on.
            most = regular == 0 || shift.HasPatternSetups ? most : regular;
            best = new Quote(bar, slot)
            {
                Most = most,
                Cost = cost,
                PatternCost = patternCost,
                HasPatternSetup = shift.HasPatternSetups,
            };
        }

        return best;
    }

    private double SetupCost(Shift shift, Slot slot)
    {
        double bias = style.ShiftBias?[(slot.Saw.Machine * plan.Problem.Periods) + slot.Period] ?? 1;
        return (shift.SetupCost * bias) + (style.MachineTimePrice * shift.Tick * shift.SetupTicks);
    }
}

/// <summary>An offer to cut bars in a slot.</summary>
internal sealed class Quote(Bar bar, Slot slot)
{
    public Bar Bar { get; } = bar;

    public Slot Slot { get; } = slot;

    public Source Source { get; set; }

    /// <summary>The most bars at this cost.</summary>
    public long Most { get; set; }

    /// <summary>For each bar, counted as waste, with its share of the setups.</summary>
    public double Cost { get; set; }

    /// <summary>For the pattern, however many bars are cut to it.</summary>
    public double PatternCost { get; init; }

    /// <summary>A pattern costs money or time.</summary>
    public bool HasPatternSetup { get; init; }

    /// <summary>No pattern on it has a lower cost per value.</summary>
    public double BestRatio { get; set; }
}
