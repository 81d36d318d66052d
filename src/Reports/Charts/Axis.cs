namespace LotCut.Reports.Charts;

/// <summary>A numeric axis. An end that is not given is fitted to the data and rounded outward.</summary>
internal sealed record Axis(string Title = "")
{
    /// <summary>A logarithmic axis draws values of 0 or less at its lower end.</summary>
    public bool Log { get; init; }

    /// <summary>Smaller values are drawn at this end.</summary>
    public double? Min { get; init; }

    /// <summary>Larger values are drawn at this end.</summary>
    public double? Max { get; init; }

    /// <summary>Written after each tick's number, such as <c>%</c>.</summary>
    public string Suffix { get; init; } = "";

    /// <summary>Ticks fall on whole numbers only.</summary>
    public bool Whole { get; init; }
}
