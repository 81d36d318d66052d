namespace LotCut;

/// <summary>Whether purchases and assemblies are whole numbers. Cuts always are.</summary>
public enum QuantityRule
{
    /// <summary>Whole numbers only.</summary>
    Whole,

    /// <summary>Any real number.</summary>
    Fractional,
}
