namespace LotCut.Reports;

/// <summary>The frame of a page that has no script and fetches nothing.</summary>
internal static class Page
{
    /// <summary>Writes the head, with the style sheet of this name, and opens the body.</summary>
    public static Markup Begin(string title, string styleSheet = "report.css", Markup? moreStyle = null)
    {
        const string Policy = "default-src 'none'; style-src 'unsafe-inline'";
        using var reader = new StreamReader(typeof(Page).Assembly.GetManifestResourceStream(styleSheet)!);
        var page = new Markup();
        page.Line($"""<!DOCTYPE html><html lang="en"><head><meta charset="utf-8">""");
        page.Line($"""<meta http-equiv="Content-Security-Policy" content="{Policy}">""");
        page.Line($"""<meta name="viewport" content="width=device-width, initial-scale=1">""");
        page.Line($"<title>{title}</title>");
        page.Line($"<style>").Trusted(reader.ReadToEnd()).Trusted(moreStyle?.ToString() ?? "");
        return page.Line($"</style></head><body>");
    }

    public static string End(Markup page) => page.Line($"</body></html>").ToString();
}
