namespace LotCut.Packing;

/// <summary>Fills the bars of a run so that it finishes what some periods need of its items.</summary>
/// <remarks>
/// A run that leaves two pieces of a need uncut costs a share of a further pattern. So in a run of n bars, an item is
/// offered as the ⌈need / n⌉ copies that finish its next need or two, and what is over goes to later periods.
/// </remarks>
internal sealed class RunFinisher(Material material, PiecesDue list, CutStyle style, Random random, WorkMeter meter)
{
    /// <summary>The needs of one item that a run is made to finish, at most.</summary>
    private const int MostNeeds = 3;

    /// <summary>The copies of the anchor on a bar that are tried.</summary>
    private const int MostAnchors = 4;

    private readonly BarFiller _filler = new(meter);
    private readonly List<int> _offered = [];

    /// <summary>Draws the items that the next runs may hold beside their anchor.</summary>
    public void DrawOffers(ItemData anchor, bool runsAhead)
    {
        _offered.Clear();
        Draw(list.Wanted, anchor);
        Draw(runsAhead ? list.Coming : [], anchor);
    }

    /// <summary>Runs on a quote that finish the anchor, or use all the bars that the quote has.</summary>
    public IEnumerable<Choice> Runs(Quote quote, ItemData anchor, int t, bool runsAhead)
    {
        Saw saw = quote.Slot.Saw;
        for (int needs = 1; needs <= (runsAhead ? 2 : 1); needs++)
        {
            long pieces = list.InNextNeeds(anchor.Piece, needs);
            long longest = long.MaxValue;
            for (int copies = 1; copies <= Math.Min(MostAnchors, saw.MaxPieces); copies++)
            {
                long bars = Math.Min(quote.Most, (pieces + copies - 1) / copies);
                if (bars == longest || saw.Free(copies * anchor.Size, copies) < 0)
                    continue;
                var run = new EmptyRun(quote, bars, t, runsAhead);
                if (ValueOf(anchor.Piece, copies, run) is not { } value)
                    continue;
                longest = bars;
                yield return Fill(run, new Filling(new PieceSet([anchor], [copies]), value));
            }
        }
    }

    /// <summary>What it is worth that a run finishes needs, for each of its bars.</summary>
    public double Bonus(Quote quote, PieceSet pieces, long bars)
    {
        int finished = 0;
        for (int at = 0; at < pieces.Kinds.Length; at++)
            finished += list.Meet(pieces.Kinds[at].Piece, bars * pieces.Counts[at], now: 0)?.Needs ?? 0;
        return finished * style.Finishing * quote.PatternCost / bars;
    }

    private void Draw(List<int> positions, ItemData anchor)
    {
        int offers = Math.Min(style.Offers, positions.Count);
        int shift = random.Next(positions.Count);
        for (int offer = 0; offer < offers; offer++)
        {
            int i = positions[((offer * positions.Count) + shift) / offers];
            if (i != anchor.Piece && (positions == list.Wanted || list.Due(i) == 0))
                _offered.Add(i);
        }
    }

    private Choice Fill(EmptyRun run, Filling anchors)
    {
        _filler.Clear();
        long room = run.Quote.Slot.Saw.Free(anchors.Pieces.Length, anchors.Pieces.Pieces);
        foreach (int i in _offered)
            Offer(i, run, room / (material.Items[i].Size + run.Quote.Slot.Saw.Kerf));
        meter.Spend(12 * _offered.Count);
        PieceSet pieces = _filler.TopUp(run.Quote.Slot.Saw, anchors, 1, style.Steps / 3).Pieces;
        double value = 0;
        for (int at = 0; at < pieces.Kinds.Length; at++)
            value += ValueOf(pieces.Kinds[at].Piece, pieces.Counts[at], run) ?? 0;
        return new Choice(run.Quote, new Filling(pieces, Math.Max(value, anchors.Value)), run.Bars, material);
    }

    /// <summary>A bundle for the copies that finish each further need; or else single copies of what is due.</summary>
    private void Offer(int position, EmptyRun run, long fitting)
    {
        ItemData item = material.Items[position];
        long offered = 0;
        double offeredValue = 0;
        for (int needs = 1; needs <= MostNeeds; needs++)
        {
            long copies = (list.InNextNeeds(position, needs) + run.Bars - 1) / run.Bars;
            if (copies == offered)
                continue;
            if (copies > fitting || ValueOf(position, copies, run) is not { } value)
                break;
            _filler.AddBundle(item, value - offeredValue, (int)(copies - offered));
            offered = copies;
            offeredValue = value;
        }

        if (offered == 0)
            _filler.Add(item, style.ValueOf(material, position), list.Due(position) / run.Bars);
    }

    /// <summary>The value of so many copies on each bar; null if fewer pieces may be cut.</summary>
    private double? ValueOf(int position, long copies, EmptyRun run)
    {
        long pieces = copies * run.Bars;
        if ((!run.RunsAhead && pieces > list.Due(position)) || list.Meet(position, pieces, run.Period) is not { } met)
            return null;
        double gain = (met.Needs * style.Finishing * run.Quote.PatternCost) - met.Holding;
        double value = (copies * style.ValueOf(material, position)) + (gain / run.Bars);
        return value > 0 ? value : null;
    }

    /// <summary>A run that has no pieces yet. If it runs ahead, it may cut pieces that are not due.</summary>
    private readonly record struct EmptyRun(Quote Quote, long Bars, int Period, bool RunsAhead);
}
