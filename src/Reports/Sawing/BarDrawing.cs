using LotCut.Presentation;
using LotCut.Reports.Charts;

namespace LotCut.Reports.Sawing;

/// <summary>Draws a pattern to scale. Places are percentages, so the bar stretches with the page and its lettering does not.</summary>
internal static class BarDrawing
{
    // The least width in pixels that the style sheet gives a drawing, on paper too. Labels that fit at this width always fit.
    private const double Width = 440;

    // The height that the style sheet gives a drawing, with its outline.
    private const double Height = 27;

    // Pieces narrower than this many pixels would print as a smear, so a run of them is one block.
    private const double NarrowestPiece = 3;

    private const double LengthSize = 12, NameSize = 10, Padding = 3;

    /// <summary>Draws a bar on the scale at which <paramref name="fullLength"/> fills the width.</summary>
    public static void Draw(Markup page, SawPattern pattern, decimal fullLength, string? unit)
    {
        double Percent(decimal length) => 100 * (double)length / (double)fullLength;
        void Box(string kind, decimal from, decimal length) =>
            page.Add($"""<rect class="{kind}" x="{Percent(from)}%" width="{Percent(length)}%"/>""");

        // The bar is black, and what no piece or remainder covers is what the saw takes: kerf and trim.
        page.Add($"""<svg class="bar" aria-hidden="true">""");
        Box("stock", 0, pattern.BarLength);
        decimal at = pattern.Machine.Trim, kerf = pattern.Machine.Kerf;
        foreach ((Item item, int count) in pattern.Pieces)
        {
            decimal pitch = item.Length + kerf, run = count * pitch - kerf;
            string length = Figures.Length(item.Length, unit);
            string? name = item.Label();
            if (Percent(pitch) * Width / 100 < NarrowestPiece)
            {
                Box("run", at, run);
            }
            else
            {
                for (int i = 0; i < count; i++)
                    Box("piece", at + i * pitch, item.Length);
            }

            if (Fits(length, LengthSize, Percent(item.Length)))
            {
                for (int i = 0; i < count; i++)
                    Label(page, Percent(at + i * pitch), Percent(item.Length), length, name);
            }
            else
            {
                LabelNarrow(page, Percent(at), Percent(run), count, length);
            }

            at += count * pitch;
        }

        if (pattern.KeepsRemainder)
        {
            Box("remainder", at, pattern.Remainder);
            if (Fits("keep", LengthSize, Percent(pattern.Remainder)))
                page.Add($"""<text x="{Percent(at + pattern.Remainder / 2)}%" y="18">keep</text>""");
        }
        else if (pattern.Remainder > 0)
        {
            // Crossed out, not hatched: a fill pattern on each of thousands of bars makes printing slow and the PDF huge.
            (double left, double right) = (Percent(at), Percent(at + pattern.Remainder));
            Box("remainder", at, pattern.Remainder);
            page.Add($"""<line x1="{left}%" x2="{right}%" y2="100%"/><line x1="{right}%" x2="{left}%" y2="100%"/>""");
        }

        page.Add($"</svg>");
    }

    private static bool Fits(string text, double size, double percent) => Lettering.Width(text, size) + Padding <= percent * Width / 100;

    /// <summary>A name is shown whole or not at all: two labels cut short could look alike. The list below the bar has them all.</summary>
    private static void Label(Markup page, double from, double width, string length, string? name)
    {
        bool named = name is not null && Fits(name, NameSize, width);
        page.Add($"""<text x="{from + width / 2}%" y="{(named ? 12 : 18)}">{length}</text>""");
        if (named)
            page.Add($"""<text class="name" x="{from + width / 2}%" y="23">{name}</text>""");
    }

    /// <summary>Labels pieces too narrow for their length: once across the run if that fits, or else each one on end.</summary>
    private static void LabelNarrow(Markup page, double from, double width, int count, string length)
    {
        string together = $"{Figures.Amount(count)} × {length}";
        if (Fits("00", 8, width / count) && Lettering.Width(length, NameSize) <= Height)
        {
            for (int i = 0; i < count; i++)
                page.Add($"""<text class="upright" x="{from + width * (i + 0.5) / count}%" y="13">{length}</text>""");
        }
        else if (Fits(together, LengthSize, width))
        {
            page.Add($"""<text class="across" x="{from + width / 2}%" y="18">{together}</text>""");
        }
    }
}
