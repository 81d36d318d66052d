namespace LotCut.Heuristics;

/// <summary>
/// Gives a fresh plan of several materials the care that the best plan has had, so that the two can be compared.
/// </summary>
/// <remarks>
/// A dive has good assemblies, but rounds its packs roughly and minds its patterns little. So it is annealed, and then
/// each material is solved again over the whole horizon. It is given up once the rest could not make up what it is
/// behind.
/// </remarks>
internal sealed class Polishing(Workbench bench, Annealing annealing, FixAndOptimize parts)
{
    /// <summary>Steps of annealing before the materials, and the most that may pass without a valid plan.</summary>
    private const int FirstSteps = 6, MostSteps = 40;

    /// <summary>The materials that are left are hoped to gain so many times as much as those before them did.</summary>
    private const double Hope = 2.5;

    private readonly SharedSearch _shared = bench.Shared;
    private IEnumerator<int>? _steps;

    public Activity? Activity()
    {
        Problem problem = bench.Problem;
        if (problem.Materials.Length < 2 || problem.HasSoftLimits || !problem.RoundsRoughly)
            return null;
        annealing.TakesFreshPlans = false;
        return new Activity(
            () => _steps is not null || (_shared.Incumbent is { Fresh: not null, Plan: not null }), Step);
    }

    private void Step()
    {
        _steps ??= _shared.Incumbent.TakeFresh() is { } fresh ? Polish(fresh).GetEnumerator() : null;
        _steps = _steps?.MoveNext() == true ? _steps : null;
    }

    /// <summary>It pauses after each step.</summary>
    private IEnumerable<int> Polish(Plan fresh)
    {
        Plan? plan = _shared.Incumbent.Offer(fresh);
        for (int step = 0; step < (plan is null ? MostSteps : FirstSteps); step++)
        {
            plan = annealing.Improve(plan ?? fresh) ?? plan;
            yield return step;
        }

        if (plan is null)
            yield break;
        int[] materials = [.. Enumerable.Range(0, bench.Problem.Materials.Length)
            .Where(material => bench.Problem.StocksOf[material].Length > 0)];
        bench.Random.Shuffle(materials);
        double first = (double)plan.Cost!.Value;
        for (int done = 1; done <= materials.Length; done++)
        {
            plan = parts.ImproveWhole(plan, materials[done - 1]);
            double cost = (double)plan.Cost!.Value;
            double hoped = cost - Hope * (first - cost) / done * (materials.Length - done);
            if (cost <= _shared.Goal.Cost || (2 * done >= materials.Length && hoped > _shared.Goal.Cost))
                yield break;
            yield return done;
        }
    }
}
