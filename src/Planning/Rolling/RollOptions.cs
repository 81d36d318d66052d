namespace LotCut.Planning;

/// <summary>What a roll is told beside the plan and the number of periods done.</summary>
internal sealed record RollOptions
{
    /// <summary>The plan's file, for messages.</summary>
    public string? PlanFile { get; init; }

    /// <summary>The shortest remainder to keep, in place of each stock's own rule.</summary>
    public decimal? MinOffcut { get; init; }

    /// <summary>What went otherwise. With none, the plan itself must be what happened.</summary>
    public IReadOnlyList<Mishap> Mishaps { get; init; } = [];
}
