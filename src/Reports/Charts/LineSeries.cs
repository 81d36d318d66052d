namespace LotCut.Reports.Charts;

/// <summary>One line of a <see cref="LineChart"/>, its points in order of X. Points that are not finite are left out.</summary>
internal sealed record LineSeries(string Name, IReadOnlyList<(double X, double Y)> Points)
{
    /// <summary>Each value holds until the next point, as a bound or a performance profile does.</summary>
    public bool Step { get; init; }
}
