using System.Text;
using System.Text.RegularExpressions;
using LotCut.Reports;
using Microsoft.Playwright;

namespace LotCut.Tests.Reports;

public partial class BrowserTests(Chromium chromium) : IClassFixture<Chromium>
{
    // A4 less the page's margins, in CSS pixels.
    private const int PaperWidth = 703;

    private const string FindUnreadable = """
        () => {
          const box = element => element.getBoundingClientRect(), faults = [];
          if (document.documentElement.scrollWidth > innerWidth) faults.push('the page is too wide');
          for (const cell of document.querySelectorAll('td, th, dd'))
            if (cell.scrollWidth > cell.clientWidth + 1) faults.push('spills from its cell: ' + cell.textContent);
          for (const svg of document.querySelectorAll('svg')) {
            const texts = [...svg.querySelectorAll('text')].filter(text => text.textContent), frame = box(svg);
            if (svg.matches('.bar') && frame.width < 440) faults.push('a bar is narrower than its labels assume');
            texts.forEach((text, i) => {
              const a = box(text);
              if (a.left < frame.left - 1 || a.right > frame.right + 1) faults.push('cut off: ' + text.textContent);
              for (const b of texts.slice(0, i).map(box))
                if (Math.min(a.right, b.right) - Math.max(a.left, b.left) > 1 && Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 2)
                  faults.push('overlaps another label: ' + text.textContent);
            });
          }
          return faults;
        }
        """;

    [SkippableFact]
    public async Task The_page_has_its_sections_in_order_fetches_nothing_and_links_only_to_itself()
    {
        List<string> events = [];
        IPage page = await chromium.Open(PlanReport.Render(Workshop.Instance(), Workshop.Plan()), events: events);

        Assert.Equal(
            ["Purchase list", "Saw sheets", "Assembly schedule", "Load and capacity", "Inventories", "Cost by kind", "Search"],
            await page.Locator("h2").AllInnerTextsAsync());
        Assert.Equal(["Week 1 · saw", "Week 2 · shear"], await page.Locator(".sheet h3").AllInnerTextsAsync());
        Assert.True(await page.EvaluateAsync<bool>("[...document.links].every(a => document.querySelector(a.getAttribute('href')))"));
        Assert.Empty(events);
    }

    [SkippableFact]
    public async Task Pieces_kerf_trim_and_remainder_are_drawn_to_scale()
    {
        IPage page = await chromium.Open(PlanReport.Render(Workshop.Instance(), Workshop.Plan()));

        int[] edges = await page.Locator("#sheet-1 .bar").EvaluateAsync<int[]>("""
            bar => [...bar.querySelectorAll('.piece, .remainder')].map(rect => rect.getBBox())
              .flatMap(box => [box.x, box.x + box.width]).map(x => Math.round(1000 * x / bar.querySelector('.stock').getBBox().width))
            """);

        Assert.Equal([20, 420, 430, 630, 640, 840, 850, 980], edges);
    }

    [SkippableTheory]
    [InlineData("<script>document.title='ran'</script>")]
    [InlineData("\"></title></svg><img src=x onerror=alert(1)>&amp;")]
    public async Task Names_stay_text(string name)
    {
        List<string> events = [];
        IPage page = await chromium.Open(PlanReport.Render(Workshop.Instance(name) with { Unit = name }, Workshop.Plan(name)), events: events);

        Assert.Equal(0, await page.Locator("script, img, [onerror]").CountAsync());
        Assert.Equal($"workshop{name} · LotCut plan", await page.TitleAsync());
        Assert.Equal([$"leg{name}", $"rail{name}"], await page.Locator("#sheet-1 li bdi").AllInnerTextsAsync());
        Assert.Empty(events);
    }

    [SkippableFact]
    public async Task Each_saw_sheet_is_printed_on_a_page_of_its_own()
    {
        IPage page = await chromium.Open(PlanReport.Render(Workshop.Instance(), Workshop.Plan()));
        await page.EvaluateAsync("document.querySelectorAll('#load, #inventory, #cost, #search').forEach(section => section.remove())");

        // The top with the purchases, two sheets, and the assembly schedule.
        Assert.Equal(4, await CountPages(page));
        await page.EvaluateAsync("document.querySelector('#assembly').remove()");
        Assert.Equal(3, await CountPages(page));
    }

    [SkippableFact]
    public async Task On_paper_no_label_is_cut_off_or_overlaps_another()
    {
        string wordy = " of the north-east conservatory, second delivery";
        (Instance, Plan)[] plans = [Workshop.LongCutList(60), (Workshop.Instance(wordy), Workshop.Plan(wordy)), (DoorShop.Instance, DoorShop.Plan)];
        foreach ((Instance instance, Plan plan) in plans)
        {
            IPage page = await chromium.Open(PlanReport.Render(instance, plan), PaperWidth);
            await page.EmulateMediaAsync(new() { Media = Media.Print });

            Assert.Equal(plan.Cuts.Count, await page.Locator(".bar").CountAsync());
            Assert.Empty(await page.EvaluateAsync<string[]>(FindUnreadable));
        }
    }

    [SkippableFact]
    public async Task The_sheets_of_solved_plants_hold_every_bar_and_piece_and_can_be_read()
    {
        IPage page = await chromium.Open("", PaperWidth);
        await page.EmulateMediaAsync(new() { Media = Media.Print });
        foreach (string file in Directory.GetFiles(Repository.File("instances/mixed"), "m?6.json"))
        {
            Instance instance = InstanceJson.Load(file);
            Plan plan = Solver.Solve(instance, new SolveOptions { Threads = 1, NodeLimit = 3, Gap = 0.05 });
            await page.SetContentAsync(PlanReport.Render(instance, plan));

            int[] barsAndPieces = await page.EvaluateAsync<int[]>("""
                () => {
                  const count = element => parseInt(element.textContent.replaceAll(',', ''));
                  const sum = (selector, value) => [...document.querySelectorAll(selector)].map(value).reduce((a, b) => a + b, 0);
                  return [sum('.bars', count), sum('.sheet li', li => count(li) * count(li.closest('tr').querySelector('.bars')))];
                }
                """);

            Assert.Equal(plan.Cuts.Sum(cut => cut.Quantity), barsAndPieces[0]);
            Assert.Equal(plan.Cuts.Sum(cut => cut.Quantity * cut.Pieces.Values.Sum()), barsAndPieces[1]);
            Assert.Empty(await page.EvaluateAsync<string[]>(FindUnreadable));
        }
    }

    [SkippableFact]
    public async Task A_saw_sheet_or_an_order_that_is_printed_alone_takes_one_page_and_can_be_read()
    {
        IPage page = await chromium.Open("", PaperWidth);
        await page.EmulateMediaAsync(new() { Media = Media.Print });
        foreach (PrintOptions options in new PrintOptions[] { new() { Period = "W1" }, new() { Supplier = "Mill" } })
        {
            await page.SetContentAsync(BeamShop.Documents.ToHtml(options));

            Assert.Empty(await page.EvaluateAsync<string[]>(FindUnreadable));
            Assert.Equal(1, await CountPages(page));
        }
    }

    /// <summary>The last label's corner and size are in millimetres, from the sheets' measures.</summary>
    [SkippableTheory]
    [InlineData("L7160", 20, 139.29, 243.75, 63.5, 38.1)]
    [InlineData("5160", 29, 144.46, 241.3, 66.68, 25.4)]
    public async Task Labels_lie_where_the_sheet_has_them_and_hold_their_text(
        string sheet, int skip, double left, double top, double width, double height)
    {
        const string Wordy = " of the north-east conservatory";
        var documents = new PlanDocuments(Workshop.Instance(Wordy), Workshop.Plan(Wordy));
        IPage page = await chromium.Open(documents.ToHtml(new() { Labels = sheet, SkipLabels = skip }));
        await page.EmulateMediaAsync(new() { Media = Media.Print });

        var box = (await page.Locator(".label").First.BoundingBoxAsync())!;
        double[] found = [box.X, box.Y, box.Width, box.Height];
        foreach ((double pixels, double millimetres) in found.Zip([left, top, width, height]))
            Assert.Equal(millimetres, pixels * 25.4 / 96, 0.1);
        Assert.True(await page.EvaluateAsync<bool>("""
            [...document.querySelectorAll('.label, .mark, .length, .material, .purpose')]
              .every(box => box.scrollWidth <= box.clientWidth && box.scrollHeight <= box.clientHeight + 1)
            """));
        byte[] pdf = await page.PdfAsync(new() { PreferCSSPageSize = true });
        Assert.Equal(2, PdfPage().Count(Encoding.Latin1.GetString(pdf)));
    }

    private static async Task<int> CountPages(IPage page) =>
        PdfPage().Count(Encoding.Latin1.GetString(await page.PdfAsync(new() { Format = "A4" })));

    [GeneratedRegex(@"/Type\s*/Page\b")]
    private static partial Regex PdfPage();
}
