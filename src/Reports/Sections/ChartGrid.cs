using LotCut.Reports.Charts;

namespace LotCut.Reports.Sections;

/// <summary>Charts two abreast, drawn small enough that their lettering stays legible on paper.</summary>
internal static class ChartGrid
{
    public static BarChart ByPeriod(Instance instance, string title, Axis axis, IReadOnlyList<BarSeries> series) =>
        new() { Title = title, Y = axis, Categories = Figures.Periods(instance), CategoryTitle = "Period", Series = series, Stacked = true };

    public static BarSeries Series(string name, IEnumerable<decimal> values) => new(name, [.. values.Select(value => (double)value)]);

    public static void Write(Markup page, IEnumerable<Chart> charts)
    {
        page.Add($"""<div class="charts">""");
        foreach (Chart chart in charts)
            page.Trusted((chart with { Width = 420, Height = 230 }).ToSvg());
        page.Line($"</div>");
    }
}
