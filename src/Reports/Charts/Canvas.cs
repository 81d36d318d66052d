namespace LotCut.Reports.Charts;

/// <summary>What all charts share: the title, the axes around the plot, and the legend below it.</summary>
internal sealed class Canvas
{
    private const double FontSize = 12, TitleSize = 14, Top = 34, SwatchWidth = 30, LegendRow = 18;

    private readonly Chart _chart;
    private readonly Scale _y;
    private readonly Markup _legend = new();
    private double _legendX = 8;
    private int _legendRows;

    public Canvas(Chart chart, Scale y, string xTitle)
    {
        (_chart, _y) = (chart, y);
        Left = (chart.Y.Title == "" ? 12 : 30) + y.Ticks.Select(tick => Lettering.Width(tick.Label, FontSize)).DefaultIfEmpty().Max();
        Right = chart.Width - 22;
        Bottom = chart.Height - (xTitle == "" ? 26 : 44);
        string title = Lettering.Shorten(chart.Title, TitleSize, chart.Width - 24);
        Svg.Add($"""<text x="8" y="18" font-size="{TitleSize}" font-weight="bold">{title}</text>""");
        Svg.Add($"""<text x="{(Left + Right) / 2}" y="{Bottom + 36}" text-anchor="middle">{xTitle}</text>""");
        Svg.Add($"""<text transform="translate(16 {(Top + Bottom) / 2}) rotate(-90)" text-anchor="middle">{chart.Y.Title}</text>""");
        foreach ((double value, string label) in y.Ticks)
        {
            Svg.Add($"""<path d="M{Left} {Y(value)}H{Right}" stroke="#d8d8d8"/>""");
            Svg.Add($"""<text x="{Left - 6}" y="{Y(value) + 4}" text-anchor="end">{label}</text>""");
        }

        Svg.Line($"""<path d="M{Left} {Top}V{Bottom}H{Right}" fill="none" stroke="#000"/>""");
    }

    public Markup Svg { get; } = new();

    public double Left { get; }

    public double Right { get; }

    public double Bottom { get; }

    public double Y(double value) => Bottom - _y.Fraction(value) * (Bottom - Top);

    /// <summary>Labels places on the horizontal axis, in order: every one, or every nth when they would collide.</summary>
    public void LabelX(IReadOnlyList<(double X, string Label)> ticks)
    {
        double spacing = ticks.Zip(ticks.Skip(1), (a, b) => b.X - a.X).DefaultIfEmpty(Right - Left).Min();
        double room = Math.Max(spacing - 6, 110);
        double widest = Math.Min(room, ticks.Select(tick => Lettering.Width(tick.Label, FontSize)).DefaultIfEmpty().Max());
        int stride = (int)Math.Clamp(Math.Ceiling((widest + 6) / spacing - 1e-9), 1, ticks.Count + 1);
        for (int i = 0; i < ticks.Count; i += stride)
        {
            string label = Lettering.Shorten(ticks[i].Label, FontSize, room);
            double half = Lettering.Width(label, FontSize) / 2, x = Math.Max(half, Math.Min(ticks[i].X, _chart.Width - half));
            Svg.Add($"""<path d="M{ticks[i].X} {Bottom}v4" stroke="#000"/>""");
            Svg.Add($"""<text x="{x}" y="{Bottom + 17}" text-anchor="middle">{label}</text>""");
        }
    }

    /// <summary>Adds a legend entry; <paramref name="swatch"/> draws a sample 30 wide, from a left end and a middle height.</summary>
    public void Legend(string name, Action<Markup, double, double> swatch)
    {
        name = Lettering.Shorten(name, FontSize, _chart.Width - SwatchWidth - 24);
        double width = SwatchWidth + 6 + Lettering.Width(name, FontSize);
        if (_legendRows == 0 || _legendX + width > _chart.Width)
            (_legendRows, _legendX) = (_legendRows + 1, 8);
        double y = _chart.Height + (_legendRows - 0.5) * LegendRow;
        swatch(_legend, _legendX, y);
        _legend.Line($"""<text x="{_legendX + SwatchWidth + 6}" y="{y + 4}">{name}</text>""");
        _legendX += width + 16;
    }

    public string Finish()
    {
        double width = _chart.Width, height = _chart.Height + _legendRows * LegendRow + 4;
        return new Markup()
            .Add($"""<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}" role="img" """)
            .Line($"""font-family="{Lettering.Family}" font-size="{FontSize}"><title>{_chart.Title}</title>""")
            .Line($"""<rect width="{width}" height="{height}" fill="#fff"/>""")
            .Trusted(Svg.ToString()).Trusted(_legend.ToString()).Line($"</svg>").ToString();
    }
}
