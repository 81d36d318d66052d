using LotCut.Reports.Charts;

namespace LotCut.Reports.Sections;

/// <summary>Quantities with a row for each name and a column for each period, folded into blocks that fit across a page.</summary>
internal static class PeriodTable
{
    // The pixels left for the periods on A4 after the names, and the padding of a cell.
    private const double Room = 580, Padding = 14, FontSize = 13;

    // A table of so few rows is not split over two pages.
    private const int ShortTable = 25;

    // A longer period label wraps.
    private const double WidestLabel = 110;

    /// <summary>Adds up rows of a plan, whose periods count from 1, into a value for each period.</summary>
    public static decimal[] Row(int periods, IEnumerable<(int Period, decimal Quantity)> rows)
    {
        decimal[] values = new decimal[periods];
        foreach ((int period, decimal quantity) in rows)
            values[period - 1] += quantity;
        return values;
    }

    /// <summary>Writes nothing when there is no row. Rows that are zero throughout are left out.</summary>
    public static void Write(Markup page, Instance instance, string caption, IEnumerable<(string Name, decimal[] Values)> rows)
    {
        var shown = rows.Where(row => row.Values.Any(value => !Figures.IsNothing(value))).ToList();
        if (shown.Count == 0)
            return;
        string[] periods = Figures.Periods(instance);
        double widest = Math.Max(
            Math.Min(WidestLabel, periods.Max(label => Lettering.Width(label, FontSize))),
            shown.SelectMany(row => row.Values).Max(value => Lettering.Width(Figures.Amount(value), FontSize)));
        int blocks = (int)Math.Ceiling(periods.Length / Math.Max(1, Math.Floor(Room / (widest + Padding))));
        foreach (int[] block in Enumerable.Range(0, periods.Length).Chunk((periods.Length + blocks - 1) / blocks))
        {
            page.Add($"""<table class="figures{(shown.Count <= ShortTable ? " short" : "")}"><thead><tr><th>{caption}</th>""");
            foreach (int period in block)
                page.Add($"""<th class="n" style="width: {widest + Padding}px">{periods[period]}</th>""");
            page.Line($"</tr></thead><tbody>");
            foreach ((string name, decimal[] values) in shown)
            {
                page.Add($"""<tr><th scope="row">{name}</th>""");
                foreach (int period in block)
                    page.Add($"""<td class="n">{(Figures.IsNothing(values[period]) ? "–" : Figures.Amount(values[period]))}</td>""");
                page.Line($"</tr>");
            }

            page.Line($"</tbody></table>");
        }
    }
}
