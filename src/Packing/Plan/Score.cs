namespace LotCut.Packing;

/// <summary>What a plan is judged by, or the change in that which a move makes.</summary>
internal struct Score
{
    public double Cost;

    /// <summary>Machine time past capacity and overtime. A valid plan has none.</summary>
    public double Overrun;

    public int Patterns;

    /// <summary>The length of the bars that are cut.</summary>
    public double Length;

    /// <summary>The length of the remainders that are not kept.</summary>
    public double Scrap;

    /// <summary>
    /// Σ r·(2 − r) over the remainders, each as a share r of the longest bar. Concave, so least when they are gathered.
    /// </summary>
    public double Scatter;

    public static Score operator +(in Score left, in Score right) => left.Plus(right, 1);

    public static Score operator -(in Score left, in Score right) => left.Plus(right, -1);

    public readonly Score Plus(in Score other, long times) => new()
    {
        Cost = Cost + (times * other.Cost),
        Overrun = Overrun + (times * other.Overrun),
        Patterns = Patterns + (int)(times * other.Patterns),
        Length = Length + (times * other.Length),
        Scrap = Scrap + (times * other.Scrap),
        Scatter = Scatter + (times * other.Scatter),
    };
}
