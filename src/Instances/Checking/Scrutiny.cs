namespace LotCut;

/// <summary>Which rules a check holds a plan to.</summary>
internal enum Scrutiny
{
    Whole,

    /// <summary>Any demand may be given up.</summary>
    Partial,

    /// <summary>Only the rules that no further row could mend: patterns, supplies and capacities.</summary>
    Limits,
}
