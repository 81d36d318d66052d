namespace LotCut.Cli;

/// <summary>What the process returns.</summary>
internal static class ExitCode
{
    public const int Done = 0;
    public const int InvalidPlan = 1;
    public const int BadInput = 2;
    public const int Infeasible = 3;
    public const int NoPlan = 4;

    /// <summary>A fault in LotCut itself; EX_SOFTWARE of sysexits.h.</summary>
    public const int Fault = 70;
}
