namespace LotCut.Packing;

/// <summary>Builds plans with no LP. They state no cost: the caller checks them. The same seed gives the same plans.</summary>
internal static class FirstPlan
{
    /// <summary>Cuttings for given assemblies that may fail before the search ends, however few tries were asked for.</summary>
    private const int LeastFailures = 3;

    /// <summary>Lazily, the quickest plan found and then ever cheaper ones. There may be none.</summary>
    /// <exception cref="OperationCanceledException">The search was cancelled.</exception>
    public static IEnumerable<Plan> Attempts(Problem problem, Random random, WorkMeter meter)
    {
        var search = new FirstSearch(problem, random, meter);
        if (!search.FindPlan())
            yield break;
        yield return search.Plan;
        if (search.ImproveLots())
            yield return search.Plan;
        while (search.ImproveCuts())
            yield return search.Plan;
    }

    /// <summary>Buys and cuts for given assemblies, each material in the best of so many styles; null if it finds no way.</summary>
    /// <exception cref="OperationCanceledException">The search was cancelled.</exception>
    public static Plan? CutFor(Problem problem, double[][] assemblies, int tries, Random random, WorkMeter meter)
    {
        var thrift = new Thrift(problem, random, meter);
        LotBook lots = LotBook.Of(problem, assemblies, meter);
        for (int failures = 0; failures < Math.Max(LeastFailures, tries); failures++)
        {
            GreedyCutting cutting = thrift.Cut(lots, failures);
            if (cutting.Shortfalls.Count > 0)
                continue;
            var recutter = new Recutter(thrift.Materials, cutting, random);
            for (int tried = failures + 1; tried < tries; tried++)
                recutter.Round();
            return cutting.Plan.ToPlan();
        }

        return null;
    }
}
