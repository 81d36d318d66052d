namespace LotCut.Packing;

/// <summary>The ways to share the loose pieces of one kind among the runs of a frame.</summary>
/// <remarks>
/// A way puts aⱼ pieces on each of the xⱼ bars of run j, so that Σ aⱼ·xⱼ is the number wanted and all are cut in time.
/// </remarks>
internal sealed class Shares(LoosePieces loose, Frame frame, WorkMeter meter)
{
    /// <summary>Only short pieces in short runs have more ways, and they have ways to spare.</summary>
    private const int MostWays = 128;

    /// <summary>Bounds the search for ways where long runs leave few sums that come out even.</summary>
    private const int MostTries = 1500;

    private readonly int[] _counts = new int[Frame.MostRuns];
    private readonly int[] _mostOnBar = new int[Frame.MostRuns];
    private readonly long[] _dueAfter = new long[Frame.MostRuns];
    private readonly double[] _costs = new double[Frame.MostRuns];
    private long _wanted;
    private int _tries;

    public ItemData Kind { get; private set; } = null!;

    public int Count { get; private set; }

    /// <summary>The aⱼ of each way, at way · <see cref="Frame.MostRuns"/> + j.</summary>
    public int[] Counts { get; } = new int[MostWays * Frame.MostRuns];

    public double[] Energies { get; } = new double[MostWays];

    public double LeastEnergy { get; private set; }

    /// <summary>By run, the room that one piece takes.</summary>
    public long[] Widths { get; } = new long[Frame.MostRuns];

    /// <summary>By run, the fewest pieces that any way puts on a bar.</summary>
    public int[] Fewest { get; } = new int[Frame.MostRuns];

    /// <summary>By run, the most pieces that any way puts on a bar.</summary>
    public int[] Most { get; } = new int[Frame.MostRuns];

    /// <summary>
    /// Lists the ways for a kind, given the room that is still free on a bar of each run. False when there is none.
    /// </summary>
    public bool TryList(int kind, long[] free, double perCost, int lastPeriod)
    {
        Kind = loose.Kinds[kind];
        Count = 0;
        LeastEnergy = double.PositiveInfinity;
        _tries = 0;
        _wanted = loose.Due(kind, lastPeriod);
        long later = 0;
        long dueLater = _wanted;
        for (int j = frame.Count - 1; j >= 0; j--)
        {
            Slot slot = frame.Slots[j];
            Widths[j] = Kind.Size + slot.Saw.Kerf;
            Fewest[j] = int.MaxValue;
            Most[j] = 0;
            _mostOnBar[j] = (int)Math.Min(slot.Saw.MaxPieces, free[j] / Widths[j]);
            _costs[j] = perCost * Kind.CostOfCutting(slot.Period) * frame.Bars[j];

            // What the later runs cannot hold is due as well.
            _dueAfter[j] = Math.Max(dueLater, j + 1 < frame.Count ? _dueAfter[j + 1] - later : 0);
            later = _mostOnBar[j] * frame.Bars[j];
            dueLater = loose.Due(kind, slot.Period - 1);
        }

        // A spare piece pays when it saves more waste than it costs to hold.
        if (loose.AllowsSurplus && _costs[frame.Count - 1] < 0)
            _wanted = loose.Cut[kind] + 1;
        List(0, 0, 0);
        meter.Add((5 * frame.Count) + (3 * _tries) + (Count * frame.Count));
        return Count > 0;
    }

    private void List(int run, long cut, double energy)
    {
        _tries++;
        if (run == frame.Count)
        {
            Record(energy);
            return;
        }

        long bars = frame.Bars[run];
        long lacking = _dueAfter[run] - cut;
        long fewest = lacking > 0 ? (lacking + bars - 1) / bars : 0;
        long open = Math.Max(0, _wanted - cut) + (loose.AllowsSurplus ? bars - 1 : 0);
        for (long count = Math.Min(_mostOnBar[run], open / bars);
            count >= fewest && Count < MostWays && _tries < MostTries;
            count--)
        {
            _counts[run] = (int)count;
            List(run + 1, cut + (count * bars), energy + (count * _costs[run]));
        }
    }

    private void Record(double energy)
    {
        for (int j = 0; j < frame.Count; j++)
        {
            Counts[(Count * Frame.MostRuns) + j] = _counts[j];
            Fewest[j] = Math.Min(Fewest[j], _counts[j]);
            Most[j] = Math.Max(Most[j], _counts[j]);
        }

        Energies[Count++] = energy;
        LeastEnergy = double.MinNative(LeastEnergy, energy);
    }
}
