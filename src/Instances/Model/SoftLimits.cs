namespace LotCut;

/// <summary>Limits that a plan may pass, at a cost of 1 for each unit of time or bar. No file sets them: they find what a plant lacks.</summary>
[Flags]
internal enum SoftLimits
{
    None = 0,
    MachineTime = 1,
    AssemblyTime = 2,
    BuyingTime = 4,
    Supply = 8,
}
