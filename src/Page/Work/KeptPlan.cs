using LotCut.Presentation;

namespace LotCut.Serving;

/// <summary>A plan as its file has it, checked against the plant that it was made for.</summary>
internal sealed class KeptPlan
{
    /// <exception cref="InputException">A file cannot be read, or the plan is not valid.</exception>
    public KeptPlan(string instanceFile, string planFile)
    {
        Instance = InstanceJson.Load(instanceFile);
        Plan = PlanJson.Load(planFile);
        if (Plan.IsAbsent)
            throw new InputException(planFile, null, "there is no plan in it; solve again");
        Shop = new PlanDocuments(Instance, Plan).Checked(planFile);
    }

    public Instance Instance { get; }

    public Plan Plan { get; }

    public ShopPlan Shop { get; }

    /// <summary>The rows of all saw sheets. A row's place here is its id.</summary>
    public List<Cut> Rows => field ??= [.. Shop.Sheets.SelectMany(sheet => sheet.Patterns.Select(sheet.CutOf))];

    public Dictionary<(int, string, string, string), int> Ids =>
        field ??= Rows.Index().ToDictionary(row => SawSheet.KeyOf(row.Item), row => row.Index);

    private string Identity => field ??= JobInput.IdentityOf(Instance);

    /// <summary>Whether the input is the plant that was solved, with no lock that the plan breaks.</summary>
    public bool IsFor(JobInput input) => input.Instance is { } now
        && input.Identity == Identity
        && (now.Locked.Count == 0 || now.Locked.Beyond(Plan.Rows()).Count == 0)
        && Plan.Rows().In(1, now.FrozenPeriods).Beyond(now.Locked).Count == 0;

    /// <summary>A bound is of the plans that keep the locks, so it lapses once one of those is taken away.</summary>
    public bool IsBoundValidFor(Instance now, LockedRows ticked) => Instance.FrozenPeriods <= now.FrozenPeriods
        && Instance.Locked.Beyond(now.Locked.Plus(ticked.Beyond(now.Locked))).Count == 0;
}
