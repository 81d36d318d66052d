namespace LotCut.Reports.Charts;

/// <summary>Lines or steps over a numeric axis, told apart by dashes and markers.</summary>
internal sealed record LineChart : Chart
{
    // Markers any closer would hide the line.
    private const double MarkerSpacing = 24;

    /// <summary>The horizontal axis.</summary>
    public Axis X { get; init; } = new();

    public required IReadOnlyList<LineSeries> Series { get; init; }

    public override string ToSvg()
    {
        var points = Series.SelectMany(Finite).ToList();
        var scale = Scale.Fit(X, points.Select(point => point.X));
        var canvas = new Canvas(this, Scale.Fit(Y, points.Select(point => point.Y)), X.Title);
        double Across(double x) => canvas.Left + scale.Fraction(x) * (canvas.Right - canvas.Left);

        canvas.LabelX([.. scale.Ticks.Select(tick => (Across(tick.Value), tick.Label))]);
        foreach ((int index, LineSeries series) in Series.Index())
        {
            var ink = new Ink(index);
            Draw(canvas.Svg, [.. Finite(series).Select(point => (Across(point.X), canvas.Y(point.Y)))], series.Step, ink);
            canvas.Legend(series.Name, (svg, x, y) =>
            {
                svg.Add($"""<path d="M{x} {y}h30" stroke="{ink.Colour}" stroke-width="2" stroke-dasharray="{ink.Dash}"/>""");
                ink.Mark(svg, x + 15, y);
            });
        }

        return canvas.Finish();
    }

    private static IEnumerable<(double X, double Y)> Finite(LineSeries series) =>
        series.Points.Where(point => double.IsFinite(point.X) && double.IsFinite(point.Y));

    private static void Draw(Markup svg, List<(double X, double Y)> points, bool step, Ink ink)
    {
        if (points.Count == 0)
            return;
        svg.Add($"""<path class="series" d="M{points[0].X} {points[0].Y}""");
        foreach ((double x, double y) in points.Skip(1))
            _ = step ? svg.Add($"H{x}V{y}") : svg.Add($"L{x} {y}");
        svg.Line($"\" fill=\"none\" stroke=\"{ink.Colour}\" stroke-width=\"2\" stroke-dasharray=\"{ink.Dash}\"/>");
        double marked = double.NegativeInfinity;
        foreach ((double x, double y) in points)
        {
            if (x - marked < MarkerSpacing)
                continue;
            ink.Mark(svg, x, y);
            marked = x;
        }
    }
}
