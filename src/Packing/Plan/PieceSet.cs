namespace LotCut.Packing;

/// <summary>The pieces of one bar, or some of them.</summary>
internal sealed class PieceSet
{
    /// <summary>Two bars are compared subset by subset, so the work of an exchange is the square of this.</summary>
    private const int MostSubsets = 48;

    /// <summary>Larger exchanges are left to recombination.</summary>
    private const int MostPiecesInSubset = 3;

    private PieceSet[]? _subsets;

    /// <summary>Takes over both arrays. The kinds are distinct and the counts positive.</summary>
    public PieceSet(ItemData[] kinds, int[] counts)
    {
        Kinds = kinds;
        Counts = counts;
        for (int i = 0; i < kinds.Length; i++)
        {
            Pieces += counts[i];
            Length += counts[i] * kinds[i].Size;
            Key += (ulong)counts[i] * KeyOf(kinds[i]);
            LengthKey += (ulong)counts[i] * Dice.Key(kinds[i].Size);
            Mask |= 1UL << (kinds[i].Index % 64);
        }
    }

    public static PieceSet Empty { get; } = new([], []);

    public ItemData[] Kinds { get; }

    public int[] Counts { get; }

    public int Pieces { get; }

    public long Length { get; }

    /// <summary>The sum of the pieces' keys.</summary>
    public ulong Key { get; }

    /// <summary>The sum of the keys of the pieces' lengths.</summary>
    public ulong LengthKey { get; }

    /// <summary>Sets whose masks share no bit share no kind.</summary>
    public ulong Mask { get; }

    /// <summary>The empty set, the smallest subsets, and the whole set.</summary>
    public PieceSet[] Subsets => _subsets ??= ListSubsets();

    public static ulong KeyOf(ItemData item) => Dice.Key(long.MinValue + item.Index);

    public double CostIn(int period)
    {
        double cost = 0;
        for (int i = 0; i < Kinds.Length; i++)
            cost += Counts[i] * Kinds[i].CostOfCutting(period);
        return cost;
    }

    /// <summary>This set without its subset <paramref name="given"/>, and with <paramref name="taken"/>.</summary>
    public PieceSet Exchange(PieceSet given, PieceSet taken)
    {
        var kinds = new ItemData[Kinds.Length + taken.Kinds.Length];
        int[] counts = new int[kinds.Length];
        int size = 0;
        for (int i = 0; i < Kinds.Length; i++)
        {
            kinds[size] = Kinds[i];
            counts[size] = Counts[i] - given.CountOf(Kinds[i]) + taken.CountOf(Kinds[i]);
            if (counts[size] > 0)
                size++;
        }

        for (int i = 0; i < taken.Kinds.Length; i++)
        {
            if (CountOf(taken.Kinds[i]) > 0)
                continue;
            kinds[size] = taken.Kinds[i];
            counts[size++] = taken.Counts[i];
        }

        return Of(kinds, counts, size);
    }

    /// <summary>Copies those of the first <paramref name="size"/> entries whose count is positive.</summary>
    public static PieceSet Of(ItemData[] kinds, int[] counts, int size)
    {
        int present = 0;
        for (int i = 0; i < size; i++)
            present += Math.Sign(counts[i]);
        var ownKinds = new ItemData[present];
        int[] ownCounts = new int[present];
        for (int i = size - 1; i >= 0; i--)
        {
            if (counts[i] == 0)
                continue;
            ownKinds[--present] = kinds[i];
            ownCounts[present] = counts[i];
        }

        return new PieceSet(ownKinds, ownCounts);
    }

    public int CountOf(ItemData kind)
    {
        for (int i = 0; i < Kinds.Length; i++)
        {
            if (ReferenceEquals(Kinds[i], kind))
                return Counts[i];
        }

        return 0;
    }

    public PieceSet With(ItemData kind, int count)
    {
        int place = 0;
        while (place < Kinds.Length && !ReferenceEquals(Kinds[place], kind))
            place++;
        if (place == Kinds.Length)
            return new PieceSet([.. Kinds, kind], [.. Counts, count]);
        int[] counts = [.. Counts];
        counts[place] += count;
        return new PieceSet(Kinds, counts);
    }

    /// <summary>
    /// Breadth first, so by size. A subset grows only by its last kind or a later one, so that none comes twice.
    /// </summary>
    private PieceSet[] ListSubsets()
    {
        List<PieceSet> subsets = [Empty];
        int largest = Math.Min(MostPiecesInSubset, Pieces - 1);
        for (int next = 0; next < subsets.Count && subsets[next].Pieces < largest; next++)
        {
            PieceSet smaller = subsets[next];
            for (int i = Kinds.Length - 1; i >= 0 && subsets.Count < MostSubsets; i--)
            {
                int held = smaller.CountOf(Kinds[i]);
                if (held < Counts[i])
                    subsets.Add(smaller.With(Kinds[i], 1));
                if (held > 0)
                    break;
            }
        }

        subsets.Add(this);
        return [.. subsets];
    }
}
