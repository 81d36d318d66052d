namespace LotCut.Packing;

/// <summary>The pieces of one material that are still to cut, by position and by the period that needs them.</summary>
internal sealed class PiecesDue
{
    private readonly Material _material;
    private readonly int _periods;
    private readonly long[][] _left;

    /// <summary>
    /// For each position, the next period after each in which any are needed, or the number of periods.
    /// </summary>
    private readonly int[][] _following;

    /// <summary>For each position, the first period after the present one in which any are left.</summary>
    private readonly int[] _next;
    private readonly long[] _due;

    public PiecesDue(Material material, long[][] needs, int periods, int pooled)
    {
        _material = material;
        _periods = periods;
        _left = new long[material.Items.Length][];
        _following = new int[_left.Length][];
        _next = new int[_left.Length];
        _due = new long[_left.Length];
        for (int i = 0; i < _left.Length; i++)
        {
            _left[i] = new long[periods];
            for (int t = 0; t < periods; t++)
                _left[i][t - (Math.Max(0, t - material.FirstDelivery) % pooled)] += needs[material.Items[i].Index][t];
            _following[i] = new int[periods];
            _next[i] = periods;
            for (int t = periods - 1; t >= 0; t--)
            {
                _following[i][t] = _next[i];
                _next[i] = _left[i][t] > 0 ? t : _next[i];
                LengthLeft += (double)_left[i][t] * material.Items[i].Size;
            }
        }
    }

    /// <summary>The positions of which pieces are due, longest first.</summary>
    public List<int> Wanted { get; } = [];

    /// <summary>The positions that had pieces left for later periods when this one was opened.</summary>
    public List<int> Coming { get; } = [];

    public double LengthDue { get; private set; }

    public double LengthLeft { get; private set; }

    public int Periods => _periods;

    /// <summary>The pieces that are due, or overdue.</summary>
    public long Due(int position) => _due[position];

    /// <summary>The first later period with pieces left, or the number of periods.</summary>
    public int Next(int position) => _next[position];

    /// <summary>The period with pieces left that follows a later one, or the number of periods.</summary>
    public int After(int position, int t) => _following[position][t];

    public long Left(int position, int t) => _left[position][t];

    /// <summary>The pieces of the first so many needs that are left. All that is due counts as one.</summary>
    public long InNextNeeds(int position, int needs)
    {
        long pieces = _due[position];
        needs -= pieces > 0 ? 1 : 0;
        for (int t = _next[position]; needs > 0 && t < _periods; t = _following[position][t], needs--)
            pieces += _left[position][t];
        return pieces;
    }

    /// <summary>What so many pieces would meet if they were cut now; null if fewer are left.</summary>
    public Met? Meet(int position, long pieces, int now)
    {
        double[] heldFrom = _material.Items[position].HeldFrom;
        int needs = _due[position] > 0 && pieces >= _due[position] ? 1 : 0;
        double holding = 0;
        pieces -= _due[position];
        for (int t = _next[position]; pieces > 0 && t < _periods; t = _following[position][t])
        {
            holding += Math.Min(pieces, _left[position][t]) * (heldFrom[now] - heldFrom[t]);
            pieces -= _left[position][t];
            needs += pieces >= 0 ? 1 : 0;
        }

        return pieces > 0 ? null : new Met(needs, holding);
    }

    /// <summary>Goes on to the next period. Pieces that were not cut stay due.</summary>
    public void Open(int t)
    {
        Wanted.Clear();
        Coming.Clear();
        LengthDue = 0;
        for (int i = 0; i < _left.Length; i++)
        {
            if (_next[i] == t)
            {
                _due[i] += _left[i][t];
                _next[i] = _following[i][t];
            }
            if (_due[i] > 0)
                Wanted.Add(i);
            if (_next[i] < _periods)
                Coming.Add(i);
            LengthDue += (double)_due[i] * _material.Items[i].Size;
        }
    }

    /// <summary>How often a bar can be cut before it takes pieces of a later period than the first bar does.</summary>
    public long Repeats(PieceSet set)
    {
        long bars = Counts.Unlimited;
        for (int at = 0; at < set.Kinds.Length; at++)
        {
            int i = set.Kinds[at].Piece;
            long pieces = _due[i];
            for (int t = _next[i]; pieces < set.Counts[at]; t = _following[i][t])
                pieces += _left[i][t];
            bars = Math.Min(bars, pieces / set.Counts[at]);
        }
        return bars;
    }

    /// <summary>Strikes off the pieces of these bars, those needed soonest first.</summary>
    public void Strike(PieceSet set, long bars)
    {
        for (int at = 0; at < set.Kinds.Length; at++)
        {
            int i = set.Kinds[at].Piece;
            long pieces = bars * set.Counts[at];
            long due = Math.Min(pieces, _due[i]);
            LengthLeft -= (double)pieces * _material.Items[i].Size;
            LengthDue -= (double)due * _material.Items[i].Size;
            _due[i] -= due;
            if (due > 0 && _due[i] == 0)
                Wanted.RemoveAt(Wanted.BinarySearch(i));
            StrikeLater(i, pieces - due);
        }
        // Rounding errors must not leave less than the pieces that are still wanted.
        LengthDue = Math.Max(LengthDue, Wanted.Count > 0 ? _material.Items[Wanted[0]].Size : 0);
    }

    private void StrikeLater(int i, long pieces)
    {
        while (pieces > 0)
        {
            int t = _next[i];
            long taken = Math.Min(pieces, _left[i][t]);
            pieces -= taken;
            _left[i][t] -= taken;
            if (_left[i][t] == 0)
                _next[i] = _following[i][t];
        }
    }
}

/// <summary>The needs that some pieces finish, and the cost of holding those that are early.</summary>
internal readonly record struct Met(int Needs, double Holding);
