namespace LotCut;

/// <summary>What a job is busy with. It passes over the stages that it does not need.</summary>
public enum JobStage
{
    /// <summary>Planning level by level, for <see cref="JobOptions.CompareSequential"/>.</summary>
    Comparing,

    /// <summary>Searching for the best plan. Only this stage reports a <see cref="SolveProgress"/>.</summary>
    Searching,

    /// <summary>Finding out why an infeasible instance has no plan.</summary>
    Explaining,

    /// <summary>Checking the plan, and writing the outputs if there are any. Every run ends with it.</summary>
    Writing,
}
