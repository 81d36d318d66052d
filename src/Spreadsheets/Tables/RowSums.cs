namespace LotCut.Spreadsheets;

/// <summary>What some rows of lengths and counts add up to.</summary>
internal sealed class RowSums
{
    // A total that is further off than this is not explained by rounding, however coarse the lengths are.
    private const double MostRounding = 0.005;

    private double _lengths, _pieceLengths;
    private int _decimals;

    public int Rows { get; private set; }

    public decimal Count { get; private set; }

    public decimal Longest { get; private set; }

    public void Add(decimal length, decimal count)
    {
        (Rows, Count, Longest) = (Rows + 1, Count + count, Math.Max(Longest, length));
        _lengths += (double)length;
        _pieceLengths += (double)length * (double)count;
        _decimals = Math.Max(_decimals, length.Scale);
    }

    /// <summary>People total either the column of lengths or the length of all pieces.</summary>
    public bool IsLength(decimal total) => IsNear(_lengths, Rows, total) || IsOfPieces(total);

    public bool IsOfPieces(decimal total) => IsNear(_pieceLengths, (double)Count, total);

    /// <summary>Whether it is the length of all pieces in metres, where theirs are in millimetres.</summary>
    public bool IsInMetres(decimal total) =>
        Math.Abs(_pieceLengths / 1000 - (double)total) <= Math.Min(Step(total.Scale), 0.01 * (double)total);

    /// <summary>A program adds the lengths before it rounds them, so each may be off by half its last digit.</summary>
    private bool IsNear(double sum, double terms, decimal total)
    {
        double rounding = (terms * Step(_decimals) + Step(total.Scale)) / 2;
        return Math.Abs(sum - (double)total) <= Math.Min(rounding, MostRounding * sum);
    }

    private static double Step(int decimals) => Math.Pow(10, -decimals);
}
