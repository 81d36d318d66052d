namespace LotCut.Reports.Sections;

/// <summary>The cost by kind, largest first, as figures with a bar beside each.</summary>
internal static class CostSection
{
    public static void Write(Markup page, CostBreakdown costs)
    {
        var kinds = costs.Kinds.Where(kind => kind.Cost > 0).OrderByDescending(kind => kind.Cost).ToList();
        page.Add($"""<table class="figures">""");
        page.Line($"""<thead><tr><th>Kind</th><th class="n">Cost</th><th class="n">Share</th><td></td></tr></thead><tbody>""");
        foreach ((_, string label, decimal cost) in kinds)
        {
            page.Add($"""<tr><th scope="row">{label}</th><td class="n">{Figures.Money(cost)}</td>""");
            page.Add($"""<td class="n">{Figures.Share(cost / costs.Total)}</td><td><svg class="share" aria-hidden="true">""");
            page.Line($"""<rect width="{100 * (double)(cost / kinds[0].Cost)}%" height="100%"/></svg></td></tr>""");
        }

        page.Add($"</tbody>");
        page.Line($"""<tfoot><tr><th>Total</th><td class="n">{Figures.Money(costs.Total)}</td><td colspan="2"></td></tr></tfoot></table>""");
    }
}
