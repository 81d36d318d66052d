namespace LotCut.BranchAndBound;

/// <summary>Related searches for plans, each with the least share of one worker's time. None of them proves anything.</summary>
internal interface IActivities
{
    /// <summary>Their work outside the trees' own LPs.</summary>
    long Work { get; }

    /// <summary>Those that suit the instance.</summary>
    IEnumerable<Activity> List();
}
