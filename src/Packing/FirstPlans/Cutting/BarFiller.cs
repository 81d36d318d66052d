namespace LotCut.Packing;

/// <summary>The pieces of one bar, and what they were worth when they were chosen.</summary>
internal readonly record struct Filling(PieceSet Pieces, double Value);

/// <summary>
/// Fills the rest of a bar from a short list of offers, by depth-first search within a budget of steps.
/// </summary>
/// <remarks>
/// Unlike the pricer it is not exact, but its time grows neither with the fineness of the lengths nor with the pieces
/// in a bar.
/// </remarks>
internal sealed class BarFiller(WorkMeter meter)
{
    private const int MostOffers = 128;

    /// <summary>A branch that could add less than this share to the best value is not searched.</summary>
    private const double LeastGain = 1e-6;

    private Offer[] _offers = new Offer[8];
    private Entry[] _entries = [];
    private int _offered;
    private int _count;
    private int _steps;
    private double _bestValue;
    private bool _hasBundles;

    public bool IsFull => _offered == MostOffers;

    /// <summary>The greatest value of a unit of length on offer.</summary>
    public double BestDensity => _offered == 0 ? 0 : _offers[0].Density;

    /// <summary>The value of all that is on offer.</summary>
    public double TotalValue { get; private set; }

    public void Clear()
    {
        _offered = 0;
        _hasBundles = false;
        TotalValue = 0;
    }

    /// <summary>
    /// Offers so many of a piece at one value each. Further offers of that piece must be worth no more.
    /// </summary>
    public void Add(ItemData item, double value, long pieces) => Add(new Offer(item, value, pieces, Bundle: 1));

    /// <summary>Offers so many copies of a piece, which a bar takes all or none of, at one value for all.</summary>
    public void AddBundle(ItemData item, double value, int copies) => Add(new Offer(item, value, Pieces: 1, copies));

    /// <summary>
    /// The most valuable bar found that holds a piece on offer, taking no more of an offer than so many bars could each
    /// have.
    /// </summary>
    public Filling Around(Saw saw, ItemData anchor, double value, long bars, int steps) =>
        Fill(saw, new Filling(new PieceSet([anchor], [1]), value), anchor, bars, steps);

    /// <summary>Adds the most valuable pieces found to a bar that holds none of those on offer.</summary>
    public Filling TopUp(Saw saw, Filling filling, long bars, int steps) => Fill(saw, filling, null, bars, steps);

    private void Add(Offer offer)
    {
        if (IsFull || offer.Pieces <= 0 || offer.Value <= 0)
            return;
        if (_offered == _offers.Length)
            Array.Resize(ref _offers, 2 * _offered);
        int at = _offered++;
        for (; at > 0 && _offers[at - 1].Density < offer.Density; at--)
            _offers[at] = _offers[at - 1];
        _offers[at] = offer;
        _hasBundles |= offer.Bundle > 1;
        TotalValue += offer.Value * offer.Pieces;
    }

    private Filling Fill(Saw saw, Filling filling, ItemData? anchor, long bars, int steps)
    {
        PieceSet pieces = filling.Pieces;
        long room = saw.Free(pieces.Length, pieces.Pieces);
        Prepare(saw, anchor, room, bars);
        _bestValue = 0;
        _steps = steps;
        Search(0, room, saw.MaxPieces - pieces.Pieces, 0);
        if (_steps <= 0 && _count > 0 && !_hasBundles)
            SwapPieces(room, saw.MaxPieces - pieces.Pieces);
        meter.Spend(steps - _steps + (2 * _offered) + 10);
        foreach (ref Entry entry in _entries.AsSpan(0, _count))
            pieces = entry.Best > 0 ? pieces.With(entry.Item, entry.Best * entry.Bundle) : pieces;
        return new Filling(pieces, filling.Value + _bestValue);
    }

    /// <summary>
    /// Lists the offers that fit, by falling value per width. The anchor is taken from the best offer of it.
    /// </summary>
    private void Prepare(Saw saw, ItemData? anchor, long room, long bars)
    {
        if (_entries.Length <= _offered)
            _entries = new Entry[_offers.Length + 1];
        _count = 0;
        for (int index = 0; index < _offered; index++)
        {
            ref Offer offer = ref _offers[index];
            long width = offer.Bundle * (offer.Item.Size + saw.Kerf);
            long copies = bars == 1 ? offer.Pieces : offer.Pieces / bars;
            if (ReferenceEquals(offer.Item, anchor))
            {
                copies--;
                anchor = null;
            }
            if (width > room || copies <= 0 || !saw.Allows(offer.Item))
                continue;
            var entry = new Entry
            {
                Item = offer.Item,
                Bundle = offer.Bundle,
                Width = width,
                Value = offer.Value,
                Density = offer.Value / width,
                Copies = (int)Math.Min(Math.Min(copies, room / width), int.MaxValue),
            };
            int at = _count++;
            for (; at > 0 && _entries[at - 1].Density < entry.Density; at--)
                _entries[at] = _entries[at - 1];
            _entries[at] = entry;
        }
        _entries[_count].Narrowest = long.MaxValue;
        _entries[_count].Dearest = 0;
        for (int at = _count - 1; at >= 0; at--)
        {
            _entries[at].Narrowest = Math.Min(_entries[at + 1].Narrowest, _entries[at].Width);
            _entries[at].Dearest = Math.Max(_entries[at + 1].Dearest, _entries[at].Value);
        }
    }

    private void Search(int from, long room, int pieces, double value)
    {
        Entry[] entries = _entries;
        bool isFull = true;
        // The first descent always reaches a full bar, whatever the budget.
        for (int at = from; room >= entries[at].Narrowest && pieces > 0 && (_steps > 0 || _bestValue == 0); at++)
        {
            _steps--;
            ref Entry entry = ref entries[at];
            if (entry.Width > room || entry.Bundle > pieces)
                continue;
            if (value + Math.Min(pieces * entry.Dearest, Ceiling(at, room)) <= _bestValue * (1 + LeastGain))
                break;
            isFull = false;
            int most = Math.Min(entry.Copies, entry.Bundle == 1 ? pieces : 1);
            if (most * entry.Width > room)
                most = 2 * entry.Width > room ? 1 : (int)(room / entry.Width);
            for (int copies = most; copies > 0 && (_steps > 0 || _bestValue == 0); copies--)
            {
                _steps--;
                entry.Taken = copies;
                int piecesLeft = pieces - (copies * entry.Bundle);
                Search(at + 1, room - (copies * entry.Width), piecesLeft, value + (copies * entry.Value));
            }
            entry.Taken = 0;
        }
        if (isFull)
            KeepIfBest(value);
    }

    private void KeepIfBest(double value)
    {
        if (value <= _bestValue)
            return;
        _bestValue = value;
        for (int at = 0; at < _count; at++)
            _entries[at].Best = _entries[at].Taken;
    }

    /// <summary>
    /// A search that ran out of steps has varied only its last pieces. This tries to close the gap with any of them.
    /// </summary>
    /// <remarks>
    /// It swaps pieces for longer ones; and then for the narrowest, until one more fits, and for longer ones again.
    /// </remarks>
    private void SwapPieces(long room, int pieces)
    {
        int narrowest = 0;
        for (int at = 0; at < _count; at++)
        {
            _entries[at].Taken = _entries[at].Best;
            room -= _entries[at].Best * _entries[at].Width;
            pieces -= _entries[at].Best;
            bool isSpare = _entries[at].Copies > _entries[at].Best;
            narrowest = isSpare && _entries[at].Width < _entries[narrowest].Width ? at : narrowest;
        }

        room = Stretch(room);
        ref Entry filler = ref _entries[narrowest];
        for (int at = 0; at < _count && room > 0 && room < filler.Width; at++)
        {
            long gain = _entries[at].Width - filler.Width;
            if (gain > 0)
                room += gain * Swap(at, narrowest, (filler.Width - room + gain - 1) / gain);
        }

        if (room < filler.Width || filler.Taken == filler.Copies || pieces == 0)
            return;
        filler.Taken++;
        Stretch(room - filler.Width);
    }

    /// <summary>
    /// Swaps pieces for longer and better ones while there is room, and returns what is left of that.
    /// </summary>
    private long Stretch(long room)
    {
        double value = 0;
        for (int from = 0; from < _count; from++)
        {
            for (int to = 0; to < _count && room > 0 && _entries[from].Taken > 0; to++)
            {
                _steps--;
                long longer = _entries[to].Width - _entries[from].Width;
                if (longer > 0 && longer <= room && _entries[to].Value > _entries[from].Value)
                    room -= longer * Swap(from, to, room / longer);
            }
        }

        for (int at = 0; at < _count; at++)
            value += _entries[at].Taken * _entries[at].Value;
        KeepIfBest(value);
        return room;
    }

    private int Swap(int from, int to, long most)
    {
        int swaps = (int)Math.Min(most, Math.Min(_entries[from].Taken, _entries[to].Copies - _entries[to].Taken));
        _entries[from].Taken -= swaps;
        _entries[to].Taken += swaps;
        return swaps;
    }

    /// <summary>The most that the entries from this one on can add, were the last piece divisible.</summary>
    private double Ceiling(int from, long room)
    {
        double value = 0;
        for (int at = from; at < _count; at++)
        {
            ref Entry entry = ref _entries[at];
            long width = entry.Width * entry.Copies;
            if (width >= room)
                return value + (room * entry.Density);
            value += entry.Copies * entry.Value;
            room -= width;
        }
        return value;
    }

    /// <summary>Value and Pieces count bundles of so many copies.</summary>
    private readonly record struct Offer(ItemData Item, double Value, long Pieces, int Bundle)
    {
        public double Density { get; } = Value / (Bundle * Item.Size);
    }

    /// <summary>An offer on one saw, with the least width and the greatest value of it and all after it.</summary>
    private struct Entry
    {
        public ItemData Item;
        public int Bundle;
        public int Copies;
        public int Taken;
        public int Best;
        public long Width;
        public long Narrowest;
        public double Value;
        public double Density;
        public double Dearest;
    }
}
