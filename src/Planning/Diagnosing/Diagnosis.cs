namespace LotCut.Planning;

/// <summary>Why an instance has no plan, and what would give it one. The terminal and the report both show its findings.</summary>
/// <param name="Findings">The obstacles, whose changes are all needed, and then the remedies, of which one will do, the simplest first.</param>
/// <param name="IsComplete">A plan has been found for the instance as changed.</param>
internal sealed record Diagnosis(IReadOnlyList<Finding> Findings, bool IsComplete)
{
    /// <summary>An alternative with more changes than this would bury the simplest remedy, so the rest are only counted.</summary>
    private const int MostChangesOfAlternative = 10;

    /// <summary>Diagnoses an instance that is proven to have no plan, within the options' time limit.</summary>
    public static Diagnosis Of(Instance instance, SolveOptions options, CancellationToken cancellation)
    {
        var search = new RemedySearch(new SolveBudget(options with { Gap = 0 }, cancellation));
        Instance open = instance with { Locked = LockedRows.None, FrozenPeriods = 0 };
        bool hasLocks = instance.Locked.Count > 0 || instance.FrozenPeriods > 0;
        if (hasLocks && search.HasPlan(open))
            return LockConflicts.Of(instance, search);
        Diagnosis unlocked = Of(WithoutOptionalDemand(open), search);
        if (!hasLocks)
            return unlocked;
        var note = new Finding(FindingRole.Note, "this leaves the locks aside, which may stand in the way too", []);
        return unlocked with { Findings = [.. unlocked.Findings, note] };
    }

    /// <summary>Demand that may be given up is never why there is no plan.</summary>
    private static Instance WithoutOptionalDemand(Instance instance)
    {
        if (!instance.AllowsShortages())
            return instance;
        Instance folded = instance.WithOrdersFolded();
        PerPeriod Firm(IDemanded entry)
        {
            PerPeriod optional = folded.MostGivenUp(entry);
            return folded.Series(t => entry.Demand[t] - optional[t]);
        }

        return folded with
        {
            Items = [.. folded.Items.Select(each => each with { Demand = Firm(each), ShortageCost = null })],
            Products = [.. folded.Products.Select(each => each with { Demand = Firm(each), ShortageCost = null })],
        };
    }

    private static Diagnosis Of(Instance instance, RemedySearch search)
    {
        (List<Obstacle> obstacles, Instance changed) = Obstacle.RemoveAll(instance);
        if (obstacles.Count > 0 && search.HasPlan(changed))
            return Conclude(obstacles, [], isComplete: true);

        // Orders keep their names for as long as no obstacle has changed the demand.
        changed = obstacles.Count > 0 ? changed : instance;
        List<Remedy> remedies = search.Remedies(changed);
        if (!remedies.Exists(remedy => remedy.IsEnough) && BuyingRules.Apply(changed)
            && search.HasPlan(BuyingRules.Lifted(changed)))
            return Conclude([.. obstacles, BuyingRules.Of(changed, search)], [], isComplete: true);
        if (!remedies.Exists(remedy => remedy.IsEnough) && search.Stockout(changed) is ({ } stockout, { } postponed))
        {
            (List<Obstacle> further, changed) = Obstacle.RemoveAll(postponed);
            obstacles = [.. obstacles, stockout, .. further];
            if (search.HasPlan(changed))
                return Conclude(obstacles, [], isComplete: true);
            remedies = search.Remedies(changed);
        }
        return Conclude(obstacles, remedies, remedies.Exists(remedy => remedy.IsEnough));
    }

    private static Diagnosis Conclude(List<Obstacle> obstacles, List<Remedy> remedies, bool isComplete)
    {
        List<Finding> findings = [.. obstacles.Select(obstacle => new Finding(FindingRole.Why, obstacle.Cause, obstacle.Changes))];
        List<Remedy> simplestFirst = [.. remedies.OrderByDescending(remedy => remedy.IsEnough).ThenBy(remedy => remedy.Changes.Count)];
        FindingRole firstRole = obstacles.Count > 0 ? FindingRole.And : FindingRole.Why;
        findings.AddRange(simplestFirst.Take(1).Select(remedy => new Finding(firstRole, remedy.Summary, remedy.Changes)));
        findings.AddRange(simplestFirst.Skip(1).Select(remedy => new Finding(FindingRole.Or, remedy.Summary, Shorten(remedy.Changes))));
        if (!isComplete)
        {
            findings.Add(new Finding(
                FindingRole.Note, "the search was stopped before it had a remedy that is known to be enough; try a longer time limit", []));
        }
        return new Diagnosis(findings, isComplete);
    }

    private static IReadOnlyList<string> Shorten(IReadOnlyList<string> changes) => changes.Count <= MostChangesOfAlternative + 1
        ? changes
        : [.. changes.Take(MostChangesOfAlternative), $"and {changes.Count - MostChangesOfAlternative} more such changes"];
}
