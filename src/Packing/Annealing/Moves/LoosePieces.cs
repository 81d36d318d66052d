namespace LotCut.Packing;

/// <summary>
/// The pieces of the runs that a recombination takes apart, and when they are due once those runs are gone.
/// </summary>
internal sealed class LoosePieces(WorkingPlan plan, Objective objective, WorkMeter meter)
{
    /// <summary>With more kinds than this, a search for their places would not get far.</summary>
    public const int MostKinds = 40;

    private readonly int _periods = plan.Problem.Periods;
    private readonly bool _hasSurplus = objective.MayChangeSurplus && plan.Problem.KeepsSurplus;
    private readonly long[][] _due = new long[MostKinds][];
    private readonly double[] _lengthDue = new double[plan.Problem.Periods];
    private readonly double[] _piecesDue = new double[plan.Problem.Periods];
    private int _firstPeriod;

    public ItemData[] Kinds { get; } = new ItemData[MostKinds];

    /// <summary>How many of each kind the runs cut.</summary>
    public long[] Cut { get; } = new long[MostKinds];

    public int Count { get; private set; }

    /// <summary>Whether more may be cut than is due.</summary>
    public bool AllowsSurplus => _hasSurplus;

    /// <summary>The pieces of a kind that must have been cut by the end of a period.</summary>
    public long Due(int kind, int period) => period < _firstPeriod ? 0 : _due[kind][period];

    /// <summary>The room that all pieces due by the end of a period take.</summary>
    public double RoomDue(int period, long kerf) =>
        period < _firstPeriod ? 0 : _lengthDue[period] + (kerf * _piecesDue[period]);

    /// <summary>False when the runs hold too many kinds.</summary>
    public bool TryGather(List<Run> runs)
    {
        Count = 0;
        _firstPeriod = _periods;
        foreach (Run run in runs)
            _firstPeriod = Math.Min(_firstPeriod, run.Slot.Period);
        foreach (Run run in runs)
        {
            for (int i = 0; i < run.Pieces.Kinds.Length; i++)
            {
                int kind = PlaceOf(run.Pieces.Kinds[i]);
                if (kind == MostKinds)
                    return false;
                long pieces = run.Bars * run.Pieces.Counts[i];
                Cut[kind] += pieces;
                _due[kind][run.Slot.Period] += pieces;
            }
        }

        Array.Clear(_lengthDue);
        Array.Clear(_piecesDue);
        for (int kind = 0; kind < Count; kind++)
            FindDue(kind);
        meter.Add(Count * (10 + _periods - _firstPeriod));
        return true;
    }

    private int PlaceOf(ItemData kind)
    {
        int place = 0;
        while (place < Count && !ReferenceEquals(Kinds[place], kind))
            place++;
        if (place < Count || place == MostKinds)
            return place;
        Kinds[Count++] = kind;
        Cut[place] = 0;
        Array.Clear(_due[place] ??= new long[_periods]);
        return place;
    }

    /// <summary>
    /// Turns the pieces that the runs cut in each period into the greatest shortage so far without them.
    /// </summary>
    private void FindDue(int kind)
    {
        long[] due = _due[kind];
        long[] spare = plan.SpareOf(Kinds[kind]);
        long cut = 0;
        long shortage = 0;
        for (int t = _firstPeriod; t < _periods; t++)
        {
            cut += due[t];
            shortage = Math.Max(shortage, cut - spare[t]);
            if (t == _periods - 1 && !_hasSurplus)
                shortage = cut;
            due[t] = shortage;
            _lengthDue[t] += (double)shortage * Kinds[kind].Size;
            _piecesDue[t] += shortage;
        }
    }
}
