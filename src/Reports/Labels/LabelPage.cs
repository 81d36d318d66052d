using LotCut.Reports.Charts;

namespace LotCut.Reports.Labels;

/// <summary>Sets labels on sheets, as a page to print at full size. All measures are in millimetres.</summary>
internal static class LabelPage
{
    // Office printers feed a sheet a millimetre or two askew, so the text keeps this far from a label's edges.
    private const double Padding = 2.5;

    // The sizes of a label's lines, in units of its plain text, and the height of a line to its size.
    private const double MarkSize = 1.5, LengthSize = 1.3, BarSize = 0.9, Leading = 1.15;
    private const double AllLines = Leading * (MarkSize + LengthSize + 2 + BarSize);

    // A line of plain text should have room for so many ems, and a long one shrinks to about 5 pt at the least.
    private const double EmsAcross = 17, SmallestText = 1.8;

    // How much wider bold text is than plain.
    private const double Bold = 1.08;

    /// <summary>The first <paramref name="skipped"/> places stay empty, for a sheet that is partly used.</summary>
    public static string Render(string plant, IReadOnlyList<Label> labels, LabelLayout layout, int skipped)
    {
        Paper paper = layout.Paper;
        var style = new Markup();
        style.Line($$"""@page { size: {{paper.Name}}; margin: 0; }""");
        style.Line($$""".labels { width: {{paper.Width}}mm; --height: {{paper.Height}}mm; }""");
        style.Line($$""".label { width: {{layout.Width}}mm; height: {{layout.Height}}mm; }""");
        style.Line($$""".label { padding: 0 {{Padding}}mm; }""");

        var sheets = labels.Index().GroupBy(entry => (entry.Index + skipped) / layout.PerSheet).ToList();
        Markup page = Page.Begin($"{plant} · Labels", "labels.css", style);
        page.Add($"""<p class="advice">{Figures.Count(labels.Count, "label")} """);
        page.Add($"on {Figures.Count(sheets.Count, "sheet")} of {layout.Name}. ");
        page.Line($"Print on {paper.Name} paper at 100%, with no margins, headers or footers.</p>");
        foreach (var sheet in sheets)
        {
            page.Line($"""<div class="labels">""");
            foreach ((int index, Label label) in sheet)
                Write(page, label, layout, (index + skipped) % layout.PerSheet);
            page.Line($"</div>");
        }

        return Page.End(page);
    }

    private static void Write(Markup page, Label label, LabelLayout layout, int place)
    {
        double room = layout.Width - (2 * Padding);
        double plain = Math.Min((layout.Height - (2 * Padding)) / AllLines, room / EmsAcross);
        (double left, double top) = layout.Corner(place);
        page.Add($"""<div class="label{(label.IsOffcut ? " offcut" : "")}" style="left: {left}mm; top: {top}mm">""");
        Line("mark", label.Mark, MarkSize, Bold);
        Line("length", label.Length, LengthSize, Bold);
        Line("material", label.Material, 1, 1);
        Line("purpose", label.Purpose, 1, 1);
        Line("source", label.Bar, BarSize, 1);
        page.Line($"</div>");

        void Line(string kind, string? text, double size, double weight)
        {
            if (string.IsNullOrEmpty(text))
                return;
            double fitted = Math.Max(SmallestText, Math.Min(size * plain, room / Lettering.Width(text, weight)));
            page.Add($"""<div class="{kind}" style="font-size: {fitted}mm">{text}</div>""");
        }
    }
}
