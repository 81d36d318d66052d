namespace LotCut.Reports.Charts;

/// <summary>A value for each category of a <see cref="BarChart"/>. A value that is not finite leaves a blank.</summary>
internal sealed record BarSeries(string Name, IReadOnlyList<double> Values)
{
    /// <summary>For each value, half the width of an interval that is drawn around it; null for none.</summary>
    public IReadOnlyList<double>? Margins { get; init; }
}
