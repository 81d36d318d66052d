namespace LotCut.Master;

/// <summary>
/// One kind of valid inequality. Each worker has its own, and <see cref="CutFamily.All"/> lists them all.
/// </summary>
/// <remarks>
/// A cut is a row "at least". It must hold, for the exact figures, for every plan within the point's domain.
/// </remarks>
internal interface ICutFamily
{
    /// <summary>Adds rows that the point violates.</summary>
    void Separate(LpPoint point, List<Violated> cuts);
}

/// <summary>The LP's solution at a node, with what a cut may be built from.</summary>
/// <param name="Solution">The solution.</param>
/// <param name="Domain">The node's bounds. A cut that uses them holds in the node's subtree.</param>
/// <param name="ByPrice">For each material, its items valued at their dual prices.</param>
internal sealed record LpPoint(Solution Solution, Domain Domain, Valuation[] ByPrice)
{
    public double[] Values => Solution.Values;
}

/// <summary>A violated row, and how far it removes the LP's solution.</summary>
internal readonly record struct Violated(Row Row, double Efficacy)
{
    /// <summary>Set by the separator.</summary>
    public string? Family { get; init; }
}
