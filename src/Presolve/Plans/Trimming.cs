namespace LotCut.Presolve;

/// <summary>Leaves out of a draft the pieces and the bars that serve nothing.</summary>
internal static class Trimming
{
    public static Draft Apply(Problem problem, Draft draft)
    {
        long[][] spare = SparePieces(problem, draft);
        double[][] purchases = Array.ConvertAll(draft.Purchases, lots => lots.ToArray());
        List<Batch> cuts = [];
        foreach (Batch batch in draft.Cuts.OrderBy(batch => batch.Bars).SelectMany(batch => Trim(batch, spare)))
        {
            if (batch.Pieces.Length > 0)
                cuts.Add(batch);
            else if (!problem.Stocks[batch.Stock].HasOrderRules)
                Cancel(purchases[batch.Stock], batch);
        }

        return draft with { Purchases = purchases, Cuts = cuts };
    }

    /// <summary>
    /// A piece costs less the later it is cut, so needs take the latest. Of the rest, those that beat waste stay.
    /// </summary>
    private static long[][] SparePieces(Problem problem, Draft draft)
    {
        long[][] needs = Draft.Needs(problem.For(draft), draft.Assemblies);
        long[][] spare = Array.ConvertAll(needs, _ => new long[problem.Periods]);
        foreach (Batch batch in draft.Cuts)
        {
            foreach ((int item, int count) in batch.Pieces)
                spare[item][batch.Period] += count * batch.Bars;
        }

        foreach (ItemData item in problem.Items)
        {
            long[] cut = spare[item.Index];
            long pending = 0;
            for (int t = problem.Periods - 1; t >= 0; t--)
            {
                pending += needs[item.Index][t];
                long used = Math.Min(pending, cut[t]);
                pending -= used;
                bool stays = problem.KeepsSurplus && (item.CostOfCutting(t) < 0 || !item.IsDroppable);
                cut[t] = stays ? 0 : cut[t] - used;
            }
        }

        return spare;
    }

    /// <summary>Takes spare pieces out of these bars, as many from each bar as it holds.</summary>
    private static IEnumerable<Batch> Trim(Batch batch, long[][] spare)
    {
        int t = batch.Period;
        for (long left = batch.Bars; left > 0;)
        {
            long bars = left;
            foreach ((int item, int count) in batch.Pieces)
                bars = spare[item][t] > 0 ? Math.Min(bars, Math.Max(1, spare[item][t] / count)) : bars;
            List<(int, int)> kept = [];
            foreach ((int item, int count) in batch.Pieces)
            {
                int removed = (int)Math.Min(count, spare[item][t]);
                spare[item][t] -= removed * bars;
                if (removed < count)
                    kept.Add((item, count - removed));
            }

            left -= bars;
            yield return batch with { Pieces = [.. kept], Bars = bars };
        }
    }

    private static void Cancel(double[] purchases, Batch empty)
    {
        double bars = empty.Bars;
        for (int t = empty.Period; t >= 0; t--)
        {
            double cancelled = Math.Min(bars, purchases[t]);
            purchases[t] -= cancelled;
            bars -= cancelled;
        }
    }
}
