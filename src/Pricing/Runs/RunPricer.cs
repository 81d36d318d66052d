namespace LotCut.Pricing;

/// <summary>
/// Finds the most valuable pattern together with the length n of its run (after Vanderbeck, 2000). For one thread.
/// </summary>
/// <remarks>
/// One bar of a run is worth  K(a, n) + c/n,  where K sums <see cref="KindPrices.Value"/> and c is mostly minus
/// the setup. The best K never rises with n. So one knapsack at n clears all longer runs until c/n has risen by what
/// that knapsack fell short, and the scan jumps there.
/// </remarks>
internal sealed class RunPricer(Pricer pricer)
{
    /// <summary>
    /// Once a run is found that is worth more than wanted, only one that beats it by this factor is looked for.
    /// </summary>
    private const double Haste = 2;

    /// <summary>A knapsack is solved only as far as it takes to clear runs of up to so many times its length.</summary>
    private const double HopedJump = 2;

    /// <summary>
    /// Once its patience has run out, each jump is at least this share of the run, and the ceiling pays for that.
    /// </summary>
    private const double LeastJump = 0.25;

    /// <summary>Far above the rounding error of a value, as a share of the sizes of its terms.</summary>
    private const double Error = 1e-13;

    private readonly ChoiceKnapsack _knapsack = new(pricer);

    /// <summary>The knapsacks for which a scan is exact.</summary>
    public int Patience { get; init; } = int.MaxValue;

    /// <summary>
    /// The runs of the last call that are worth more than was wanted, each better than the one before.
    /// </summary>
    public List<PricedRun> Found { get; } = [];

    /// <summary>Its work outside the pricer, in units of about a microsecond.</summary>
    public long Work => _knapsack.Work;

    /// <summary>
    /// Fills <see cref="Found"/>, and returns a value that no bar passes: the given floor, if none is worth more.
    /// </summary>
    public double Scan(RunProblem problem, double floor, double wanted, CancellationToken cancellation)
    {
        Found.Clear();
        bool hasPenalties = problem.Kinds.Exists(kind => kind.Bonuses.Exists(bonus => bonus.Price < 0));
        double ceiling = floor;
        int width = 0;
        for (long shortest = 1, knapsacks = 0; shortest <= problem.LongestRun; knapsacks++)
        {
            int n = (int)shortest;
            int reach = LastAlike(problem, n);
            int leastLast = (int)Math.Min(reach, knapsacks < Patience ? n : n * (1 + LeastJump));
            reach = hasPenalties ? (int)Math.Clamp((long)n + width, leastLast, reach) : reach;
            double bonus = problem.BonusOf(n);
            double enough = ceiling - bonus / (bonus > 0 ? n : Math.Clamp(HopedJump * n, leastLast, reach));
            double most = _knapsack.Best(problem, n, reach, enough, out int[]? copies, cancellation);
            if (copies is not null && problem.BestRunOf(copies) is { } run
                && run.Value > (Found.Count > 0 ? Found[^1].Value : wanted))
            {
                Found.Add(run);
                ceiling = Math.Max(ceiling, floor + Haste * (run.Value - floor));
            }

            double least = most + bonus / (bonus > 0 ? n : leastLast);
            if (least > ceiling && hasPenalties && reach > leastLast)
            {
                width /= 4;
                continue;
            }

            ceiling = Math.Max(ceiling, least);
            double cleared = bonus < 0 && most > ceiling ? Math.Floor(-bonus / (most - ceiling) * (1 + Error)) : reach;
            shortest = 1 + (long)Math.Clamp(cleared, leastLast, reach);
            width = (int)Math.Min(problem.LongestRun, 2L * width + 1);
        }

        return ceiling + 2 * Error * Size(problem);
    }

    /// <summary>The longest run that earns the same bonuses as this one.</summary>
    private static int LastAlike(RunProblem problem, int bars)
    {
        int last = problem.LongestRun;
        foreach (Bonus bonus in problem.Bonuses)
            last = bonus.Bars > bars ? Math.Min(last, bonus.Bars - 1) : last;
        foreach (KindPrices kind in problem.Kinds)
        {
            foreach (Bonus bonus in kind.Bonuses)
                last = bonus.Bars > bars ? Math.Min(last, bonus.Bars - 1) : last;
        }

        return last;
    }

    /// <summary>No value is a sum of larger terms than this.</summary>
    private static double Size(RunProblem problem)
    {
        double size = problem.Bonuses.Sum(bonus => Math.Abs(bonus.Price));
        foreach (KindPrices kind in problem.Kinds)
        {
            size += kind.Limit * (Math.Abs(kind.Price) + kind.Allowances.Sum(allowance => allowance.Price));
            size += kind.Bonuses.Sum(bonus => Math.Abs(bonus.Price));
        }

        return size;
    }
}
