using LotCut.Planning;
using LotCut.Presentation;
using LotCut.Reports.Sawing;

namespace LotCut.Reports.Sections;

/// <summary>The saw sheets. Each is one table whose head names it, so that the name repeats on every printed page, and its totals.</summary>
internal static class SawSheetSection
{
    // With more patterns than this the rows move closer together, to keep the sheet on one page if they can.
    private const int RoomyPatterns = 8;

    /// <summary>Writes some of the plan's sheets, or all.</summary>
    public static void Write(Markup page, ShopPlan shop, IReadOnlyList<SawSheet> sheets)
    {
        var chosen = sheets.ToHashSet<SawSheet>(ReferenceEqualityComparer.Instance);
        var numbered = shop.Sheets.Index().Where(entry => chosen.Contains(entry.Item)).ToList();
        if (numbered.Count > 1)
            WriteIndex(page, shop, numbered);
        var pegging = new Pegging(shop.Instance, shop.Plan);
        var bars = new BarTracing(shop);
        var totals = new PartTotalsTable(shop, pegging);
        foreach ((int index, SawSheet sheet) in numbered)
        {
            var pieces = new PieceTracing(pegging, sheet);
            var rows = new PatternRows(shop, sheet, bars, pieces);
            string spacing = sheet.Patterns.Count > RoomyPatterns ? "dense" : "roomy";
            string position = $"Saw sheet {Figures.Amount(index + 1)} of {Figures.Amount(shop.Sheets.Count)}";
            page.Line($"""<article class="sheet {spacing}" id="sheet-{index + 1}"><table class="patterns">""");
            WriteHead(page, shop, sheet, position);
            foreach (var material in sheet.Patterns.GroupBy(pattern => pattern.Stock.Material))
            {
                page.Add($"<tbody>");
                WriteBarsToFetch(page, material, shop.Instance.Unit);
                foreach (SawPattern pattern in material)
                    rows.Write(page, pattern);
                page.Add($"</tbody>");
            }

            page.Line($"</table>");
            totals.Write(page, sheet, pieces);
            page.Line($"</article>");
        }
    }

    private static void WriteIndex(Markup page, ShopPlan shop, List<(int Index, SawSheet Item)> sheets)
    {
        page.Add($"""<nav class="index" aria-label="Saw sheets">""");
        foreach (var period in sheets.GroupBy(entry => entry.Item.Period))
        {
            page.Add($"<p><b>{shop.PeriodName(period.Key)}</b>");
            foreach ((int index, SawSheet sheet) in period)
                page.Add($""" <a href="#sheet-{index + 1}">{sheet.Machine.Name}</a>""");
            page.Line($"</p>");
        }

        page.Line($"</nav>");
    }

    private static void WriteHead(Markup page, ShopPlan shop, SawSheet sheet, string position)
    {
        string title = shop.TitleOf(sheet);
        string? unit = shop.Instance.Unit;
        Machine machine = sheet.Machine;
        string aside = title == shop.Instance.Name ? position : $"{shop.Instance.Name} · {position}";
        decimal bars = sheet.Patterns.Sum(pattern => (decimal)pattern.Bars);
        decimal pieces = sheet.Patterns.Sum(pattern => (decimal)pattern.Bars * pattern.PiecesPerBar);

        page.Add($"""<colgroup><col class="number"><col class="stock"><col><col class="left"></colgroup>""");
        page.Add($"""<thead><tr><td colspan="4"><div class="title">""");
        page.Add($"""<h3><bdi>{title}</bdi> · <bdi>{machine.Name}</bdi></h3>""");
        page.Add($"<span>{aside}</span></div>");
        page.Add($"<p>{Figures.Count(bars, "bar")} in {Figures.Count(sheet.PatternCount, "pattern")}, {Figures.Count(pieces, "piece")}. ");
        page.Add($"Kerf <b>{Figures.LengthWithUnit(machine.Kerf, unit)}</b>");
        if (machine.Trim > 0)
            page.Add($", trim <b>{Figures.LengthWithUnit(machine.Trim, unit)}</b> at each end");
        page.Add($". ");
        if (!string.IsNullOrEmpty(unit))
            page.Add($"Lengths in {unit}. ");
        if (machine.Kerf + machine.Trim > 0)
            page.Add($"Black is lost to the saw. ");
        page.Add($"{(shop.KeepsOffcuts ? "Scrap is crossed out." : "No length to keep is set, so all remainders are scrap.")}</p></td></tr>");
        page.Add($"<tr><th>No.</th><th>Bars to take</th><th>Cut each bar into</th>");
        page.Line($"""<th class="n">Remainder</th></tr>""");
        page.Add($"</thead>");
    }

    /// <summary>Heads the patterns of a material with all the bars that they take, to be fetched in one go.</summary>
    private static void WriteBarsToFetch(Markup page, IGrouping<string?, SawPattern> material, string? unit)
    {
        page.Add($"""<tr class="fetch"><td colspan="4">""");
        if (material.Key is not null)
            page.Add($"<b><bdi>{material.Key}</bdi></b> ");
        page.Add($"Fetch ");
        foreach ((int index, var same) in material.GroupBy(pattern => (pattern.Stock.Name, pattern.Offcut)).Index())
        {
            Stock stock = same.First().Stock;
            string bars = Figures.Amount(same.Sum(pattern => (decimal)pattern.Bars));
            page.Add($"{(index > 0 ? ", " : "")}{bars}&nbsp;×&nbsp;{Figures.Length(same.First().BarLength, unit)}");
            if (same.Key.Offcut is not null)
                page.Add($" offcut");
            if (stock.LabelBeyondMaterial() is { } label)
                page.Add($" (<bdi>{label}</bdi>)");
        }

        page.Line($"</td></tr>");
    }
}
