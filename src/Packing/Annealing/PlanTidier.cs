namespace LotCut.Packing;

/// <summary>Makes a plan easier to cut at no greater cost. Thread-safe.</summary>
internal static class PlanTidier
{
    /// <summary>
    /// A valid plan at no greater cost: least scrap where minOffcut is given, then fewest patterns, then remainders
    /// gathered into the fewest, longest pieces. It cuts the same pieces and keeps the assemblies, the status and the
    /// bound.
    /// </summary>
    /// <param name="problem">The problem.</param>
    /// <param name="plan">A valid plan, which is itself returned when nothing tidier is found.</param>
    /// <param name="work">In units of about a microsecond. It is counted, so a result repeats exactly.</param>
    /// <param name="cancellation">Ends the search with the best so far.</param>
    public static Plan Tidy(Problem problem, Plan plan, long work, CancellationToken cancellation)
    {
        if (plan.Cuts.Count == 0 || cancellation.IsCancellationRequested)
            return plan;
        if (new Tidying(problem, plan).Run(work, cancellation) is not { } tidied)
            return plan;

        // The search adds up in doubles, so exact decimals have the last word.
        PlanCheck check = PlanChecker.CheckRows(
            problem.Source, tidied with { Assemblies = plan.Assemblies, Shortages = plan.Shortages });
        if (!check.IsValid || check.Cost > (plan.Cost ?? PlanChecker.CheckRows(problem.Source, plan).Cost))
            return plan;
        return plan with
        {
            Purchases = tidied.Purchases,
            Cuts = tidied.Cuts,
            Cost = check.Cost,
            LowerBound = plan.LowerBound > check.Cost ? check.Cost : plan.LowerBound,
        };
    }
}
