using System.Security.Cryptography;
using System.Text;

namespace LotCut.Reports.Charts;

/// <summary>Upright bars by category, side by side or stacked, told apart by hatching. Negative values hang below zero.</summary>
internal sealed record BarChart : Chart
{
    // The share of a category's width that its bars take, and the widest that one bar grows.
    private const double Fill = 0.72, WidestBar = 64;

    public required IReadOnlyList<string> Categories { get; init; }

    /// <summary>The title of the horizontal axis.</summary>
    public string CategoryTitle { get; init; } = "";

    /// <summary>A series with an empty name has no legend entry.</summary>
    public required IReadOnlyList<BarSeries> Series { get; init; }

    public bool Stacked { get; init; }

    /// <summary>A level drawn across each category, such as a capacity.</summary>
    public BarSeries? Limit { get; init; }

    public override string ToSvg()
    {
        var bars = Enumerable.Range(0, Categories.Count).SelectMany(Bars).ToList();
        double Margin(int category, int series) => Series[series].Margins?[category] ?? 0;
        var ends = bars.SelectMany(_ => (int[])[-1, 1], (bar, way) => bar.To + way * Margin(bar.Category, bar.Series));
        var scale = Scale.Fit(Y, [0, .. ends, .. Limit?.Values ?? []]);
        var canvas = new Canvas(this, scale, CategoryTitle);
        double slot = (canvas.Right - canvas.Left) / Math.Max(1, Categories.Count);
        int abreast = Stacked ? 1 : Series.Count;
        double width = Math.Min(WidestBar, Fill * slot / abreast);
        double Middle(int category) => canvas.Left + (category + 0.5) * slot;

        canvas.LabelX([.. Categories.Select((label, category) => (Middle(category), label))]);
        string fills = DefineFills(canvas);
        foreach ((int category, int series, double from, double to) in bars)
        {
            double x = Middle(category) + width * ((Stacked ? 0 : series) - abreast / 2.0);
            double top = canvas.Y(Math.Max(from, to)), height = canvas.Y(Math.Min(from, to)) - top;
            canvas.Svg.Add($"""<rect class="series" x="{x}" y="{top}" width="{width}" height="{height}" """)
                .Line($"""fill="url(#{fills}{series})" stroke="{new Ink(series).Colour}"/>""");
            if (Margin(category, series) is > 0 and double margin)
            {
                canvas.Svg.Add($"""<path class="interval" d="M{x + width / 2 - 6} {canvas.Y(to + margin)}h12m-6 0""")
                    .Line($"""V{canvas.Y(to - margin)}m-6 0h12" fill="none" stroke="#000" stroke-width="1.5"/>""");
            }
        }

        canvas.Svg.Line($"""<path d="M{canvas.Left} {canvas.Y(0)}H{canvas.Right}" stroke="#000"/>""");
        if (Limit is not null)
        {
            void Level(Markup svg, double x, double y, double length) =>
                svg.Add($"""<path d="M{x} {y}h{length}" stroke="#000" stroke-width="2.5"/>""");

            foreach ((int category, double value) in Limit.Values.Index().Where(level => double.IsFinite(level.Item)))
                Level(canvas.Svg, Middle(category) - slot / 2, canvas.Y(value), slot);
            canvas.Legend(Limit.Name, (svg, x, y) => Level(svg, x, y, 30));
        }

        return canvas.Finish();
    }

    private IEnumerable<(int Category, int Series, double From, double To)> Bars(int category)
    {
        double above = 0, below = 0;
        foreach ((int index, BarSeries series) in Series.Index())
        {
            double value = series.Values[category];
            if (!double.IsFinite(value) || value == 0)
                continue;
            double from = !Stacked ? 0 : value > 0 ? above : below;
            (above, below) = (above + Math.Max(0, value), below + Math.Min(0, value));
            yield return (category, index, from, from + value);
        }
    }

    /// <summary>Defines each series' hatching and legend entry. The charts of a page share their ids, so these come from the title.</summary>
    private string DefineFills(Canvas canvas)
    {
        string prefix = "fill" + Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(Title)), 0, 4);
        foreach ((int index, BarSeries series) in Series.Index())
        {
            var ink = new Ink(index);
            canvas.Svg.Add($"""<pattern id="{prefix}{index}" width="6" height="6" patternUnits="userSpaceOnUse">""")
                .Line($"""<path d="{ink.Hatch}" fill="{ink.Colour}" stroke="{ink.Colour}" opacity="{ink.Opacity}"/></pattern>""");
            if (series.Name != "")
            {
                canvas.Legend(series.Name, (svg, x, y) =>
                    svg.Add($"""<rect x="{x}" y="{y - 6}" width="30" height="12" fill="url(#{prefix}{index})" stroke="{ink.Colour}"/>"""));
            }
        }

        return prefix;
    }
}
