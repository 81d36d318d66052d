namespace LotCut.Planning;

/// <summary>Solves changed instances to find out what would give a plan, within one time limit.</summary>
/// <remarks>
/// Whether a kind of limit is to blame is settled by lifting it, which is quick: with no costs, the first plan is optimal. Only the
/// kinds that pass get the slower search for the least amount, which starts from that plan.
/// </remarks>
internal sealed class RemedySearch(SolveBudget budget)
{
    private static readonly SoftLimits[] Kinds = [SoftLimits.MachineTime, SoftLimits.AssemblyTime, SoftLimits.BuyingTime, SoftLimits.Supply];

    /// <summary>A remedy is found early and proven least late, if ever; nobody should wait long for the proof.</summary>
    private static readonly TimeSpan LongestProof = TimeSpan.FromSeconds(5);

    /// <summary>The share of the time left for a question that is nearly always answered at once, so that a hard one leaves time for others.</summary>
    private const double TrialShare = 0.2;

    /// <summary>Some call of <see cref="HasPlan"/> was stopped before it knew.</summary>
    public bool WasUndecided { get; private set; }

    public bool HasPlan(Instance instance)
    {
        Plan plan = Solve(Relaxations.Lift(instance, SoftLimits.None), TrialShare);
        WasUndecided |= plan.Status == PlanStatus.Unknown;
        return !plan.IsAbsent;
    }

    /// <summary>Each kind of limit that would do alone, and lateness if it would; failing those, several limits together.</summary>
    public List<Remedy> Remedies(Instance instance)
    {
        SoftLimits[] kinds = [.. Kinds.Where(kind => Relaxations.Binds(instance, kind))];
        List<(SoftLimits Kind, Plan Lifted)> suspects =
        [
            .. kinds.Select(kind => (Kind: kind, Lifted: Solve(Relaxations.Lift(instance, kind), TrialShare)))
                .Where(trial => trial.Lifted.Status != PlanStatus.Infeasible)
                .OrderBy(trial => trial.Lifted.IsAbsent),
        ];

        List<Remedy?> remedies = [];
        foreach ((int index, (SoftLimits kind, Plan lifted)) in suspects.Index())
            remedies.Add(Least(instance, kind, lifted, 1.0 / (suspects.Count - index + 1)));
        remedies.Add(Lateness(instance));
        if (kinds.Length > 1 && !remedies.Exists(remedy => remedy is { IsEnough: true }))
            remedies.Add(Together(instance, kinds));
        return [.. remedies.OfType<Remedy>()];
    }

    /// <summary>The demand to move or give up when no time or supply would do, as stock cannot be had soon enough; and the changed instance.</summary>
    public (Obstacle Obstacle, Instance Changed)? Stockout(Instance instance)
    {
        SoftLimits all = Kinds.Aggregate((a, b) => a | b);
        if (Solve(Relaxations.Lift(instance, all), TrialShare).Status != PlanStatus.Infeasible)
            return null;

        // Safety stock is given up only if moving demand is not enough: first within the lead times, then altogether.
        int longestLead = Math.Min(instance.Periods, instance.Stocks.Select(stock => stock.LeadTime).DefaultIfEmpty().Max());
        foreach (int periods in new[] { 0, longestLead, instance.Periods }.Distinct())
        {
            (Instance unguarded, List<string> lowered) = Stockouts.WithoutSafetyStock(instance, periods);
            var postponement = Postponement.PastHorizon(Relaxations.Lift(unguarded, all));
            Plan plan = Solve(postponement.Instance, share: 0.5, LongestProof);
            if (plan.IsAbsent)
                continue;
            List<Move> moves = postponement.Moves(plan);
            var obstacle = new Obstacle(Stockouts.Cause(instance), [.. lowered, .. moves.Select(move => move.Describe(instance))]);
            return (obstacle, Move.Apply(unguarded, moves));
        }
        return null;
    }

    /// <summary>Leaves out each kind that the others can do without, so that the planner has few things to change.</summary>
    private Remedy? Together(Instance instance, SoftLimits[] kinds)
    {
        SoftLimits needed = kinds.Aggregate((a, b) => a | b);
        Plan lifted = Solve(Relaxations.Lift(instance, needed), TrialShare);
        if (lifted.IsAbsent)
            return null;
        foreach (SoftLimits kind in kinds.Reverse())
        {
            Plan without = Solve(Relaxations.Lift(instance, needed & ~kind), TrialShare);
            if (!without.IsAbsent)
                (needed, lifted) = (needed & ~kind, without);
        }
        return Least(instance, needed, lifted, share: 1);
    }

    private Remedy? Least(Instance instance, SoftLimits kinds, Plan lifted, double share)
    {
        Plan plan = Solve(Relaxations.Soften(instance, kinds), share, LongestProof, lifted);
        return Shortages.Remedy(instance, kinds, plan.IsAbsent && !lifted.IsAbsent ? lifted with { Status = PlanStatus.Feasible } : plan);
    }

    private Remedy? Lateness(Instance instance)
    {
        if (!Postponement.CouldHelp(instance))
            return null;
        var postponement = Postponement.WithinHorizon(Relaxations.Lift(instance, SoftLimits.None));
        Plan plan = Solve(postponement.Instance, share: 0.5, LongestProof);
        List<Move> moves = plan.IsAbsent ? [] : postponement.Moves(plan);
        return moves.Count == 0 ? null : new Remedy(
            "some demand is due too soon: lateness alone would do, with no more time or stock", [.. moves.Select(move => move.Describe(instance))]);
    }

    /// <summary>A changed instance may be past the size limits that the first one met; then nothing is known of it.</summary>
    private Plan Solve(Instance instance, double share, TimeSpan? patience = null, Plan? start = null)
    {
        try
        {
            InstanceValidator.Validate(instance);
        }
        catch (InputException)
        {
            return new Plan { Status = PlanStatus.Unknown };
        }
        return budget.Solve(instance, share, patience, start);
    }
}
