namespace LotCut.Packing;

/// <summary>Runs whose slots and numbers of bars are settled, but not their pieces.</summary>
internal sealed class Frame
{
    /// <summary>The ways to share out pieces grow exponentially with the number of runs.</summary>
    public const int MostRuns = 8;

    public Slot[] Slots { get; } = new Slot[MostRuns];

    public long[] Bars { get; } = new long[MostRuns];

    public int Count { get; private set; }

    /// <summary>Equal for frames of the same runs in any order.</summary>
    public ulong Key
    {
        get
        {
            ulong key = 0;
            for (int j = 0; j < Count; j++)
                key += Dice.Mix(Slots[j].Key + (ulong)Bars[j]);
            return key;
        }
    }

    public void CopyFrom(List<Run> runs)
    {
        Count = 0;
        foreach (Run run in runs)
            Add(run.Slot, run.Bars);
    }

    public void Add(Slot slot, long bars)
    {
        Slots[Count] = slot;
        Bars[Count++] = bars;
    }

    public void RemoveAt(int run)
    {
        Count--;
        Slots[run] = Slots[Count];
        Bars[run] = Bars[Count];
    }

    /// <summary>Drops the runs of no bars, and sorts the rest by period, the longest first within each.</summary>
    public void Settle()
    {
        for (int j = Count - 1; j >= 0; j--)
        {
            if (Bars[j] <= 0)
                RemoveAt(j);
        }

        for (int next = 1; next < Count; next++)
        {
            for (int j = next; j > 0 && Precedes(j, j - 1); j--)
            {
                (Slots[j], Slots[j - 1]) = (Slots[j - 1], Slots[j]);
                (Bars[j], Bars[j - 1]) = (Bars[j - 1], Bars[j]);
            }
        }
    }

    private bool Precedes(int run, int other) =>
        Slots[run].Period == Slots[other].Period ? Bars[run] > Bars[other] : Slots[run].Period < Slots[other].Period;
}
