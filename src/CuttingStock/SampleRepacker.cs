using LotCut.Pricing;

namespace LotCut.CuttingStock;

/// <summary>
/// Improves a packing of so many lengths that its LP is slow, by solving samples of its bars as problems of their own.
/// </summary>
/// <remarks>
/// A sample is the most wasteful bars, which hold the room to be won, and random others, whose pieces give the choice
/// to win it.
/// </remarks>
internal sealed class SampleRepacker(ArcGraph graph, Standing standing, int threads, Random random)
{
    /// <summary>The lengths in the first samples, whose search takes about a tenth of a second.</summary>
    private const int FirstLengths = 200;

    /// <summary>
    /// After a round that saves no bar, samples grow by a quarter, up to this many lengths or half of them all.
    /// </summary>
    private const int MostLengths = 800;

    /// <summary>Enough for the root of a sample and its dive.</summary>
    private const int NodesPerSample = 60;

    public void Run()
    {
        int lengths = FirstLengths;
        while (lengths <= Math.Min(MostLengths, graph.Widths.Length / 2) && !standing.IsSettled)
        {
            long before = standing.Bars;
            Repack(lengths);
            if (standing.Bars == before)
                lengths += lengths / 4;
        }
    }

    private void Repack(int lengths)
    {
        BarGroup[] groups = [.. standing.Packing.OrderBy(group =>
            group.Pattern.Pieces.Sum(entry => entry.Count * graph.Widths[entry.Piece]))];
        int count = Math.Clamp(graph.Widths.Length / (2 * lengths), 1, threads);
        Sample[] samples =
            [.. Enumerable.Range(0, count).Select(_ => new Sample(standing, NodesPerSample, random.Next()))];
        int dealt = Deal(groups, 0, samples, lengths / 2);
        random.Shuffle(groups.AsSpan(dealt));
        dealt = Deal(groups, dealt, samples, lengths);
        Crew.Run(samples, sample => sample.Solve(graph), standing);
        standing.Offer(BarGroup.Merged(groups[dealt..].Concat(samples.SelectMany(sample => sample.Packing))));
    }

    /// <summary>
    /// Deals groups in turn until a sample has so many lengths, and returns the first group that is left.
    /// </summary>
    private static int Deal(BarGroup[] groups, int next, Sample[] samples, int lengths)
    {
        for (; next < groups.Length && samples[next % samples.Length].Lengths < lengths; next++)
            samples[next % samples.Length].Add(groups[next]);
        return next;
    }
}
