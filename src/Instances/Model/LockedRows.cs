namespace LotCut;

/// <summary>Rows that every plan must have, at that quantity or more. Immutable.</summary>
public sealed record LockedRows
{
    /// <summary>What must be bought.</summary>
    public IReadOnlyList<Purchase> Purchases { get; init => field = [.. value]; } = [];

    /// <summary>What must be cut.</summary>
    public IReadOnlyList<Cut> Cuts { get; init => field = [.. value]; } = [];

    /// <summary>What must be assembled.</summary>
    public IReadOnlyList<AssemblyLot> Assemblies { get; init => field = [.. value]; } = [];

    internal static LockedRows None { get; } = new();

    internal int Count => Purchases.Count + Cuts.Count + Assemblies.Count;
}
