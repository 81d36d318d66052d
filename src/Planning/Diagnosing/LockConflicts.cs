using LotCut.Presolve;

namespace LotCut.Planning;

/// <summary>Names the locks that cannot hold, in an instance that has a plan without any.</summary>
/// <remarks>
/// The rows are taken in order of period, so the nearest are kept first. A set that has a plan beside those that are
/// kept joins them, and any other is halved. That takes few solves when few rows are to blame.
/// </remarks>
internal sealed class LockConflicts(Instance instance, RemedySearch search)
{
    private readonly List<string> _changes = [];
    private LockedRows _kept = LockedRows.None;

    public static Diagnosis Of(Instance instance, RemedySearch search) => new LockConflicts(instance, search).Find();

    private Diagnosis Find()
    {
        LockedRows locked = instance.Locked;
        List<LockedRows> rows =
        [
            .. locked.Purchases.Select(row => new LockedRows { Purchases = [row] })
                .Concat(locked.Cuts.Select(row => new LockedRows { Cuts = [row] }))
                .Concat(locked.Assemblies.Select(row => new LockedRows { Assemblies = [row] }))
                .OrderBy(row => row.InWords().Single().Period),
        ];
        Keep(rows);
        int unlocked = _changes.Count;
        int frozen = instance.FrozenPeriods;
        while (frozen > 0 && !search.HasPlan(instance with { Locked = _kept, FrozenPeriods = frozen }))
            frozen--;
        if (frozen < instance.FrozenPeriods)
            _changes.Add($"{instance.NameOfPeriod(frozen + 1)}: let more be planned, with \"frozen\" at {frozen}");

        string cause = unlocked > 0
            ? $"{Wording.Count(unlocked, "locked row")} cannot hold"
            : "the locked rows of the frozen periods are not enough";
        IReadOnlyList<string> faults = new Unlocked(instance.WithOrdersFolded()).Faults;
        List<Finding> findings = [new(FindingRole.Why, faults.Count > 0 ? $"{cause}: {faults[0]}" : cause, _changes)];
        if (search.WasUndecided)
            findings.Add(new Finding(FindingRole.Note, "not every trial was settled, so fewer changes may do", []));
        return new Diagnosis(findings, IsComplete: true);
    }

    private void Keep(List<LockedRows> rows)
    {
        var more = new LockedRows
        {
            Purchases = [.. rows.SelectMany(row => row.Purchases)],
            Cuts = [.. rows.SelectMany(row => row.Cuts)],
            Assemblies = [.. rows.SelectMany(row => row.Assemblies)],
        };
        if (rows.Count == 0 || search.HasPlan(instance with { Locked = _kept.Plus(more), FrozenPeriods = 0 }))
        {
            _kept = _kept.Plus(more);
        }
        else if (rows.Count == 1)
        {
            (int period, string words) = more.InWords().Single();
            _changes.Add($"{instance.NameOfPeriod(period)}: unlock the row to {words}");
        }
        else
        {
            Keep(rows[..(rows.Count / 2)]);
            Keep(rows[(rows.Count / 2)..]);
        }
    }
}
