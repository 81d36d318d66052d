namespace LotCut.Packing;

/// <summary>
/// The bars cut to each pattern, by <see cref="Run.PatternKey"/>. A hash table with linear probing; 0 bars marks a free
/// place.
/// </summary>
internal sealed class PatternCounts
{
    /// <summary>Most lookups miss, and a sparse table answers those at the first place.</summary>
    private const int PlacesPerPattern = 8;

    private ulong[] _keys = new ulong[256];
    private long[] _bars = new long[256];

    public int Count { get; private set; }

    public long BarsOf(ulong key) => _bars[Find(key)];

    /// <summary>Adds bars, or takes them away, and returns the change in the number of patterns.</summary>
    public int Add(ulong key, long bars)
    {
        int place = Find(key);
        bool isNew = _bars[place] == 0;
        _keys[place] = key;
        _bars[place] += bars;
        if (isNew)
        {
            Count++;
            if (Count * PlacesPerPattern > _keys.Length)
                Grow();
            return 1;
        }

        if (_bars[place] != 0)
            return 0;
        Count--;
        CloseGap(place);
        return -1;
    }

    private int Find(ulong key)
    {
        int mask = _keys.Length - 1;
        int place = (int)(key >> 32) & mask;
        while (_bars[place] != 0 && _keys[place] != key)
            place = (place + 1) & mask;
        return place;
    }

    private void CloseGap(int gap)
    {
        int mask = _keys.Length - 1;
        for (int place = (gap + 1) & mask; _bars[place] != 0; place = (place + 1) & mask)
        {
            long bars = _bars[place];
            _bars[place] = 0;
            Put(_keys[place], bars);
        }
    }

    private void Grow()
    {
        ulong[] keys = _keys;
        long[] bars = _bars;
        _keys = new ulong[2 * keys.Length];
        _bars = new long[2 * keys.Length];
        for (int place = 0; place < keys.Length; place++)
        {
            if (bars[place] != 0)
                Put(keys[place], bars[place]);
        }
    }

    private void Put(ulong key, long bars)
    {
        int place = Find(key);
        _keys[place] = key;
        _bars[place] = bars;
    }
}
