using System.Runtime.InteropServices;

namespace LotCut.Pricing;

/// <summary>Each piece earns a price, up to so many pieces in the whole run.</summary>
internal readonly record struct Allowance(double Price, double Pieces);

/// <summary>A run earns a price, of either sign, if it has at least so many bars and so many copies on each.</summary>
internal readonly record struct Bonus(double Price, int Copies, int Bars);

/// <summary>What the pieces of one length are worth in a run. It is filled again for each pricing problem.</summary>
internal sealed class KindPrices
{
    public long Width { get; set; }

    /// <summary>The most copies on a bar.</summary>
    public int Limit { get; set; }

    /// <summary>The most pieces in a run.</summary>
    public double MostPieces { get; set; }

    /// <summary>Of every piece.</summary>
    public double Price { get; set; }

    /// <summary>Their prices are not negative.</summary>
    public List<Allowance> Allowances { get; } = [];

    public List<Bonus> Bonuses { get; } = [];

    public int LimitIn(int bars) => (int)Math.Min(Limit, Math.Floor(MostPieces / bars));

    /// <summary>
    /// The most that so many copies give one bar of a run whose length lies in this range. It is exact for one length.
    /// </summary>
    public double Value(int copies, int shortest, int longest)
    {
        double value = copies * Price;
        foreach (Allowance allowance in CollectionsMarshal.AsSpan(Allowances))
            value += allowance.Price * double.MinNative(copies, allowance.Pieces / shortest);
        foreach (Bonus bonus in CollectionsMarshal.AsSpan(Bonuses))
        {
            if (copies >= bonus.Copies && shortest >= bonus.Bars)
                value += bonus.Price / (bonus.Price > 0 ? shortest : longest);
        }

        return value;
    }
}

/// <summary>
/// A pattern, by its copies of each kind, in a run of so many bars; and what one of those bars is worth.
/// </summary>
internal sealed record PricedRun(int[] Copies, int Bars, double Value);

/// <summary>A pricing problem whose patterns have a setup.</summary>
/// <param name="Kinds">Longest first.</param>
/// <param name="Bonuses">For runs of any pieces. The setup is one of these, with a negative price.</param>
/// <param name="Fill">How much of the bar a pattern fills.</param>
/// <param name="MaxPieces">The most pieces on a bar.</param>
/// <param name="LongestRun">The most bars in a run.</param>
internal sealed record RunProblem(List<KindPrices> Kinds, List<Bonus> Bonuses, Fill Fill, int MaxPieces, int LongestRun)
{
    /// <summary>What a run of so many bars earns whatever its pieces.</summary>
    public double BonusOf(int bars)
    {
        double price = 0;
        foreach (Bonus bonus in Bonuses)
            price += bars >= bonus.Bars ? bonus.Price : 0;
        return price;
    }

    /// <summary>The best run of a pattern, or null if not even one bar of it can be used.</summary>
    /// <remarks>
    /// Between the lengths at which an allowance or a bonus changes, the value is linear in 1/n. So only those are
    /// tried.
    /// </remarks>
    public PricedRun? BestRunOf(int[] copies)
    {
        Span<int> present = stackalloc int[Math.Min(copies.Length, 256)];
        int count = 0;
        double longest = LongestRun;
        for (int kind = 0; kind < copies.Length; kind++)
        {
            if (copies[kind] == 0)
                continue;
            if (count == present.Length)
                present = (int[])[.. present, .. new int[copies.Length]];
            present[count++] = kind;
            longest = Math.Min(longest, Math.Floor(Kinds[kind].MostPieces / copies[kind]));
        }

        if (longest < 1)
            return null;
        var best = new Trial(this, copies, present[..count], (int)longest);
        best.Around(0);
        best.Around(longest);
        foreach (Bonus bonus in Bonuses)
            best.Around(bonus.Bars - 1);
        foreach (int kind in present[..count])
        {
            foreach (Allowance allowance in Kinds[kind].Allowances)
                best.Around(allowance.Pieces / copies[kind]);
            foreach (Bonus bonus in Kinds[kind].Bonuses)
                best.Around(bonus.Bars - 1);
        }

        return new PricedRun(copies, best.Bars, best.Value);
    }

    /// <summary>The best length of run so far for one pattern.</summary>
    private ref struct Trial(RunProblem problem, int[] copies, ReadOnlySpan<int> kinds, int longest)
    {
        private readonly ReadOnlySpan<int> _kinds = kinds;

        public int Bars { get; private set; }

        public double Value { get; private set; } = double.NegativeInfinity;

        /// <summary>Tries the whole lengths on both sides of this one.</summary>
        public void Around(double length)
        {
            int below = (int)Math.Min(length, longest);
            for (long bars = Math.Max(1, below); bars <= Math.Min(longest, below + 1L); bars++)
            {
                double value = problem.BonusOf((int)bars) / bars;
                foreach (int kind in _kinds)
                    value += problem.Kinds[kind].Value(copies[kind], (int)bars, (int)bars);
                Bars = value > Value ? (int)bars : Bars;
                Value = Math.Max(Value, value);
            }
        }
    }
}
