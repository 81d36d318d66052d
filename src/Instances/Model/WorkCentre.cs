namespace LotCut;

/// <summary>A station, such as welding or paint, that limits each period's assemblies. Immutable.</summary>
public sealed record WorkCentre
{
    /// <summary>The name, unique within its list.</summary>
    public required string Name { get; init; }

    /// <summary>Time available in a period; null is unlimited.</summary>
    public PerPeriod? Capacity { get; init; }

    /// <summary>By product name: time taken in each period with an assembly.</summary>
    public IReadOnlyDictionary<string, decimal> SetupTime { get; init => field = Frozen.Copy(value); } =
        new Dictionary<string, decimal>().AsReadOnly();

    /// <summary>By product name: time per unit assembled.</summary>
    public IReadOnlyDictionary<string, decimal> UnitTime { get; init => field = Frozen.Copy(value); } =
        new Dictionary<string, decimal>().AsReadOnly();
}
