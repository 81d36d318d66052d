using LotCut.Planning;
using LotCut.Presentation;

namespace LotCut.Reports.Sawing;

/// <summary>The rows of one saw sheet: the bars to take, the pieces to cut from them, and what is left.</summary>
internal sealed class PatternRows(ShopPlan shop, SawSheet sheet, BarTracing bars, PieceTracing pieces)
{
    // More tags than this are given as the first and the last.
    private const int MostTagsListed = 2;

    private readonly string? _unit = shop.Instance.Unit;
    private readonly bool _isTraced = shop.Reading.Lots.IsTraced;
    private readonly decimal _longest = sheet.Patterns.Max(pattern => pattern.BarLength);

    public void Write(Markup page, SawPattern pattern)
    {
        page.Add($"""<tr><td class="number">{pattern.Mark}<wbr>/{sheet.PatternCount}</td><td class="stock">""");
        WriteBars(page, pattern);
        WriteLots(page, pattern);
        page.Add($"</td><td>");
        BarDrawing.Draw(page, pattern, _longest, _unit);
        WritePieces(page, pattern);
        page.Add($"""</td><td class="left n">{Figures.Length(pattern.Remainder, _unit)}""");
        if (pattern.Fate is { } fate)
            page.Add($""" <span class="{fate}">{fate}</span>""");
        WriteTags(page, bars.TagsOf(pattern));
        page.Line($"</td></tr>");
    }

    /// <summary>A word for all of something, and with its count for a part of it.</summary>
    private static void WriteFlag(Markup page, string word, decimal count, decimal all)
    {
        if (count > 0)
            page.Add($""" <span class="flag">{(count < all ? $"{Figures.Amount(count)} {word}" : word)}</span>""");
    }

    private static void WriteTags(Markup page, IReadOnlyList<string> tags)
    {
        foreach (string tag in tags.Count > MostTagsListed ? [tags[0], $"to {tags[^1]}"] : tags)
            page.Add($"""<bdi class="tag">{tag}</bdi>""");
    }

    /// <summary>Each row names its material, as the heading above it may be on the page before.</summary>
    private void WriteBars(Markup page, SawPattern pattern)
    {
        Stock stock = pattern.Stock;
        page.Add($"""<b class="bars">{Figures.Amount(pattern.Bars)}&nbsp;×</b> """);
        page.Add($"<b>{Figures.Length(pattern.BarLength, _unit)}</b>");
        WriteFlag(page, "offcut", pattern.Offcut is null ? 0 : pattern.Bars, pattern.Bars);
        if (stock.LabelBeyondMaterial() is { } label)
            page.Add($""" <bdi class="own">{label}</bdi>""");
        WriteFlag(page, "locked", pattern.LockedBars, pattern.Bars);
        if (stock.MaterialBeyondLabel() is { } material)
            page.Add($"<div><bdi>{material}</bdi></div>");
    }

    private void WriteLots(Markup page, SawPattern pattern)
    {
        foreach (OffcutSource source in bars.SourcesOf(pattern))
            page.Add($"<div><bdi>{source.InWords(shop)}</bdi></div>");
        var lots = bars.LotsOf(pattern);
        foreach ((StockLot? lot, long count) in lots)
        {
            if (Figures.Joined(lot?.Trace, lot?.Location) is { } known)
                page.Add($"<div>{(lots.Count > 1 ? $"{Figures.Amount(count)} × " : "")}<bdi>{known}</bdi></div>");
        }

        // A shop that keeps no heats has none to copy from a remnant.
        bool isRemnant = pattern.Stock.IsNeverBought || PurchaseList.IsPaidFor(shop.Instance, pattern.Stock);
        if (lots.Any(share => share.Lot?.Trace is null) && (_isTraced || !isRemnant))
            page.Add($"""<div class="heat">Heat/batch</div>""");
    }

    private void WritePieces(Markup page, SawPattern pattern)
    {
        page.Add($"<ul>");
        foreach ((Item item, int count) in pattern.Pieces)
        {
            page.Add($"<li><b>{count}&nbsp;×&nbsp;{Figures.Length(item.Length, _unit)}</b>");
            // The brackets keep a label such as I17 or 12 from being read as a length.
            if (item.Label() is { } label)
                page.Add($" (<bdi>{label}</bdi>)");
            if (!string.IsNullOrEmpty(item.Note))
                page.Add($""" <i dir="auto">{item.Note}</i>""");
            decimal early = pieces.Early(pattern, item).Sum(dated => dated.Use.Pieces);
            WriteFlag(page, "early", early, (decimal)count * pattern.Bars);
            page.Add($"</li>");
        }

        page.Add($"</ul>");
    }
}
