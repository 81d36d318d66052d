namespace LotCut.Reports.Charts;

/// <summary>How a series is drawn. Colour only repeats what dashes, markers and hatching already say.</summary>
internal readonly record struct Ink(int Index)
{
    private static readonly string[] Colours = ["#14456e", "#c4500a", "#1b7f5c", "#8a3f8f", "#222222", "#9a7400", "#2f86c4", "#a3243b"];
    private static readonly string[] Dashes = ["none", "8 4", "2 3", "10 3 2 3", "4 4", "14 4", "8 3 2 3 2 3"];

    private static readonly string[] Markers =
    [
        "m-3.5 0a3.5 3.5 0 1 0 7 0a3.5 3.5 0 1 0-7 0", "m-3-3h6v6h-6z", "m0-4l4 7h-8z", "m0-4.5l4.5 4.5l-4.5 4.5l-4.5-4.5z", "m0 4l4-7h-8z",
    ];

    // Strokes on a 6 × 6 tile: solid, rising, dots, none, falling, level, crossed, upright, grid.
    private static readonly string[] Hatches =
    [
        "M-1-1h8v8h-8z", "M-1 1l2-2M0 6l6-6M5 7l2-2", "M2.5 2.5h1v1h-1z", "M0 0", "M-1 5l2 2M0 0l6 6M5-1l2 2", "M0 3h6", "M0 0l6 6M0 6l6-6",
        "M3 0v6", "M0 3h6M3 0v6",
    ];

    public string Colour => Colours[Index % Colours.Length];

    public string Dash => Dashes[Index % Dashes.Length];

    public string Hatch => Hatches[Index % Hatches.Length];

    /// <summary>The solid fill is a half tone, so that a black line still shows against it.</summary>
    public double Opacity => Index % Hatches.Length == 0 ? 0.5 : 1;

    /// <summary>Draws the series' marker, centred on a point.</summary>
    public void Mark(Markup svg, double x, double y) =>
        svg.Add($"""<path d="M{x} {y}{Markers[Index % Markers.Length]}" fill="{(Index % 2 == 0 ? Colour : "#fff")}" stroke="{Colour}"/>""");
}
