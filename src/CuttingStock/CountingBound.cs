namespace LotCut.CuttingStock;

/// <summary>Bounds on the bars that need no LP.</summary>
internal static class CountingBound
{
    public static long Of(Subproblem problem) => Math.Max(ByLength(problem), ByCount(problem));

    /// <summary>
    /// Martello and Toth's bound: for a width k of at most half a bar, drop the shorter pieces, and let those above C −
    /// k fill a bar.
    /// </summary>
    private static long ByLength(Subproblem problem)
    {
        long capacity = problem.Capacity;
        List<int> kinds = problem.LongestFirst();
        Int128 length = 0;
        foreach (int kind in kinds)
            length += Math.BigMul(problem.Demands[kind], problem.Kinds[kind].Width);

        Int128 most = length;
        int longest = 0;
        for (int shortest = kinds.Count - 1; shortest >= 0 && 2 * Width(shortest) <= capacity; shortest--)
        {
            for (; Width(longest) > capacity - Width(shortest); longest++)
                length += Math.BigMul(problem.Demands[kinds[longest]], capacity - Width(longest));
            most = Int128.Max(most, length);
            length -= Math.BigMul(problem.Demands[kinds[shortest]], Width(shortest));
        }
        return (long)((most + capacity - 1) / capacity);

        long Width(int place) => problem.Kinds[kinds[place]].Width;
    }

    /// <summary>A bar holds no more pieces of a width or above than it holds of that width.</summary>
    private static long ByCount(Subproblem problem)
    {
        long most = 0;
        long pieces = 0;
        foreach (int kind in problem.LongestFirst())
        {
            pieces += problem.Demands[kind];
            long perBar = Math.Min(problem.MaxPieces, problem.Capacity / problem.Kinds[kind].Width);
            most = Math.Max(most, (pieces + perBar - 1) / perBar);
        }
        return most;
    }
}
