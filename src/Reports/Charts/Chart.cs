namespace LotCut.Reports.Charts;

/// <summary>A chart that reads in black and white.</summary>
internal abstract record Chart
{
    public required string Title { get; init; }

    /// <summary>The vertical axis.</summary>
    public Axis Y { get; init; } = new();

    public int Width { get; init; } = 720;

    /// <summary>The height without the legend, which adds what it needs.</summary>
    public int Height { get; init; } = 340;

    /// <summary>One <c>svg</c> element, which is both fit to stand in a page and a complete <c>.svg</c> file.</summary>
    public abstract string ToSvg();
}
