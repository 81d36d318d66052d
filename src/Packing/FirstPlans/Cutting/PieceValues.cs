namespace LotCut.Packing;

/// <summary>
/// What the pieces of one material are worth, learnt from its cuttings by sequential value correction.
/// </summary>
/// <remarks>
/// Pieces whose bars cost more than their pieces were worth become dearer, and so are placed better next time.
/// </remarks>
internal sealed class PieceValues(Material material)
{
    /// <summary>
    /// No bar counts as more than so many times its pieces' worth, since the last one is nearly empty whatever it
    /// holds.
    /// </summary>
    private const double MostRatio = 2;

    private double[] _values = Array.ConvertAll(material.Items, item => material.Price * item.Size);

    /// <summary>
    /// New values, by position, that have gone this share of the way to what the pieces cost in a cutting.
    /// </summary>
    public double[] Correct(List<Spending> spendings, double rate)
    {
        double[] paid = new double[_values.Length];
        double[] pieces = new double[_values.Length];
        foreach ((PieceSet set, long bars, double price) in spendings)
        {
            double worth = 0;
            for (int at = 0; at < set.Kinds.Length; at++)
                worth += set.Counts[at] * _values[set.Kinds[at].Piece];
            double ratio = Math.Min(MostRatio, price / worth);
            for (int at = 0; at < set.Kinds.Length; at++)
            {
                paid[set.Kinds[at].Piece] += ratio * bars * set.Counts[at];
                pieces[set.Kinds[at].Piece] += (double)bars * set.Counts[at];
            }
        }

        _values = [.. _values.Select((old, i) => pieces[i] > 0 ? old * Math.Pow(paid[i] / pieces[i], rate) : old)];
        return _values;
    }
}
