namespace LotCut.Packing;

/// <summary>
/// Turns the pieces that could not be cut in time into rations, which make the next lots ask for them later.
/// </summary>
internal sealed class Rationing(Problem problem, Material[] materials)
{
    /// <summary>Each ration slows every move of the lot search, and takes a number for each item.</summary>
    private const int MostRations = 256;

    /// <summary>By the shortest item that they count.</summary>
    private readonly Ration?[] _ofStock = new Ration?[problem.Items.Length];
    private Ration? _ofTime;

    public List<Ration> Rations { get; } = [];

    /// <summary>Rations what was short.</summary>
    /// <param name="shortfalls">What the cutting for the book's lots lacked.</param>
    /// <param name="book">The lots.</param>
    /// <param name="margin">The share of a shortfall that is given up on top of it.</param>
    /// <param name="sharesTime">Whether any material can give way to one that lacked time.</param>
    public void Learn(List<Shortfall> shortfalls, LotBook book, double margin, bool sharesTime)
    {
        foreach (Shortfall shortfall in shortfalls)
        {
            bool isShared = (shortfall.LacksTime && sharesTime) || Rations.Count >= MostRations;
            Ration ration = isShared ? OfTime() : OfStock(shortfall.Material, shortfall.Shortest.Piece);
            ration.Missing[shortfall.Period] += shortfall.Length / BarLength(shortfall.Material);
        }
        foreach (Ration ration in Rations)
            ration.Tighten(book, margin);
    }

    private static double BarLength(Material material) => Math.Max(material.LongestBar, material.Items[0].Size);

    private static void Weigh(Material material, int shortest, double[] weights)
    {
        for (int i = 0; i <= shortest; i++)
            weights[material.Items[i].Index] = material.Items[i].Size / BarLength(material);
    }

    /// <summary>The last position whose piece fits no bar that the piece at this one does not.</summary>
    private static int LastAlike(Material material, int position)
    {
        int last = material.Items.Length - 1;
        foreach (Bar bar in material.Bars)
        {
            while (!bar.Takes(material.Items[position]) && bar.Takes(material.Items[last]))
                last--;
        }
        return last;
    }

    private Ration OfTime()
    {
        if (_ofTime is not null)
            return _ofTime;
        double[] weights = new double[_ofStock.Length];
        foreach (Material material in materials)
            Weigh(material, material.Items.Length - 1, weights);
        _ofTime = new Ration(problem, weights);
        Rations.Add(_ofTime);
        return _ofTime;
    }

    /// <summary>Shorter pieces are left free, since they were cut from bars that the missing ones do not fit.</summary>
    private Ration OfStock(Material material, int shortest)
    {
        int last = LastAlike(material, shortest);
        if (_ofStock[material.Items[last].Index] is { } known)
            return known;
        double[] weights = new double[_ofStock.Length];
        Weigh(material, last, weights);
        var ration = new Ration(problem, weights);
        _ofStock[material.Items[last].Index] = ration;
        Rations.Add(ration);
        return ration;
    }
}
