namespace LotCut;

/// <summary>Whether things that nobody ordered may be made.</summary>
public enum SurplusRule
{
    /// <summary>An item or product that was made at all ends the horizon at its safety stock.</summary>
    None,

    /// <summary>Leftovers may stay in inventory.</summary>
    Keep,
}
