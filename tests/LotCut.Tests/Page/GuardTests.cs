using System.Net;
using LotCut.Serving;

namespace LotCut.Tests.Serving;

public sealed class GuardTests : IDisposable
{
    private const string Parts = "Part,Length,Qty\nPost,2000,3\n";

    private readonly Served _served = new();

    public void Dispose() => _served.Dispose();

    [Fact]
    public void Only_the_pages_own_requests_are_answered()
    {
        int port = _served.Address.Port;
        (string Name, string Value)[] foreign =
        [
            ("Host", $"planner.example:{port}"),
            ("Host", $"127.0.0.1.example:{port}"),
            ("Host", "127.0.0.1"),
            ("Origin", "https://planner.example"),
            ("Origin", $"http://127.0.0.1:{port + 1}"),
            ("Origin", "null"),
            ("Sec-Fetch-Site", "cross-site"),
            ("Sec-Fetch-Site", "same-site"),
        ];
        foreach ((string name, string value) in foreign)
        {
            Action<HttpRequestMessage> change = request => request.Headers.Add(name, value);
            _served.Send("api/home", change: change).Fails("refused");
            _served.Send("api/jobs", new { text = Parts }, change).Fails("refused");
        }
        _served.Send("api/jobs", new { text = Parts }, request => request.Headers.Clear()).Fails("refused");

        Reply own = _served.Send("api/home", change: request =>
        {
            request.Headers.Host = $"localhost:{port}";
            request.Headers.Add("Origin", $"http://localhost:{port}");
        });
        Assert.Empty(own.Json["jobs"]!.AsArray());
        Assert.Equal("127.0.0.1", _served.Address.Host);
        Assert.StartsWith("default-src 'none'; script-src 'self';", own.Headers["Content-Security-Policy"]);
    }

    [Fact]
    public void A_stock_option_is_never_a_path()
    {
        string outside = _served.Temp.Write("stock.csv", "Length\n6000\n");
        object[] stocks = [new { length = outside }, new { length = "6000", material = $"x/../../../..{outside}" }];
        foreach (object stock in stocks)
        {
            ServedJob job = _served.Start(new { text = Parts, options = new { stock = new[] { stock } } });
            Assert.DoesNotContain("Columns of stock.csv", job.Get("/reading").ToJsonString());
        }
        ServedJob named = _served.Start(new { text = Parts, options = new { stock = stocks[..1], layout = outside } });
        Assert.Contains("is not a length", (string?)named.Get("/reading")["error"]!["text"]);
        Assert.False(LotCut.Spreadsheets.StockOffer.IsFile(new StockOption("6000", "a.csv", null, "b.csv").AsTyped()));
        named.Post("/options", new { options = new { stock = new[] { new { length = "1", count = "a.csv" } } } })
            .Fails("input");
    }

    [Theory]
    [InlineData("../../../up.csv", "up.csv")]
    [InlineData(@"..\..\up.csv", "up.csv")]
    [InlineData("..", "list.csv")]
    [InlineData("CON.csv", "_CON.csv")]
    [InlineData("-a\0:b.exe", "a__b.csv")]
    [InlineData("Türen 4.XLSX", "Türen 4.xlsx")]
    public void An_upload_keeps_only_a_plain_name(string uploaded, string kept) =>
        Assert.Equal(kept, Uploads.FileName(uploaded));

    [Fact]
    public void No_name_leads_out_of_the_folder()
    {
        _served.Temp.Write("layout.csv", "Option,Value\nunit,mm\n");
        ServedJob job = _served.Start(new { name = "../..", files = new[] { Served.Upload("../../../a.csv", Parts) } });
        _ = job.Post("/save-layout", new { name = "../../b" }).Json;
        _ = job.Post("/stock-file", Served.Upload("../../../c.csv", "Length\n6000\n")).Json;

        job.Post("/use-layout", new { name = "../../layout" }).Fails("missing");
        job.Send("/download/..%2F..%2Flayout.csv").Fails("missing");
        _served.Send("api/jobs/..%2Fwork").Fails("missing");
        _served.Send("..%2F..%2Flayout.csv").Fails("missing");
        var entries = Directory.GetFileSystemEntries(_served.Temp.Path).Select(Path.GetFileName);
        Assert.Equal(["layout.csv", "work"], entries.Order());
    }

    [SkippableFact]
    public void Links_in_the_folder_are_not_followed()
    {
        Skip.If(OperatingSystem.IsWindows(), "Making a link needs a privilege.");
        string outside = Directory.CreateDirectory(_served.Temp["outside"]).FullName;
        ServedJob job = _served.List(Parts);
        Directory.CreateSymbolicLink(Path.Combine(_served.Work, "layouts"), outside);
        Directory.CreateSymbolicLink(Path.Combine(_served.Work, "removed"), outside);
        Directory.CreateSymbolicLink(Path.Combine(_served.Work, "other"), job.File(""));

        job.Post("/save-layout", new { name = "erp" }).Fails("refused");
        job.Post("/remove").Fails("refused");
        _served.Send("api/jobs/other").Fails("missing");
        File.Delete(job.File("input-0/Cut list.csv"));
        File.CreateSymbolicLink(job.File("input-0/Cut list.csv"), _served.Temp.Write("private.csv", Parts));
        job.Send("/reading").Fails("refused");
        Assert.Empty(Directory.GetFileSystemEntries(outside));
    }

    [Fact]
    public void A_job_file_cannot_name_an_input_outside_its_folder()
    {
        _served.Temp.Write("private.csv", Parts);
        ServedJob job = _served.List(Parts);
        string state = File.ReadAllText(job.File("job.json"));
        File.WriteAllText(job.File("job.json"), state.Replace("input-0/Cut list.csv", "../../private.csv"));

        job.Send("/reading").Fails("refused");
    }

    [Fact]
    public void An_upload_past_the_limit_is_refused_by_that_limit()
    {
        Reply reply = _served.Send("api/jobs", "", request =>
        {
            request.Content = new ByteArrayContent(new byte[Uploads.LongestRequest + 1]);
            request.Headers.ExpectContinue = true;
        });

        Assert.Equal(HttpStatusCode.RequestEntityTooLarge, reply.Status);
        Assert.Contains("32 MB", reply.Fails("tooLarge"));
    }

    [Fact]
    public void Bad_requests_get_a_plain_cause_and_change_nothing()
    {
        ServedJob job = _served.List(Parts);
        string before = job.View.ToJsonString();

        foreach (string body in new[] { "", "null", "[", "{}", """{"files": [{"name": "a", "content": "?"}]}""" })
            Assert.DoesNotContain("   at ", _served.Send("api/jobs", body).Fails("input"));
        job.Edit(row: 0, column: 0, "x").Fails("input");
        job.Edit(row: 2, column: 900, "x").Fails("input");
        job.Edit(row: 2, column: 0, "x", sheet: 4).Fails("input");
        job.Post("/role", new { sheet = 0, column = 0, role = "flavour" }).Fails("input");
        job.Post("/options", new { options = new { dates = "ymd" } }).Fails("input");
        job.Post("/solve", new { seconds = 0 }).Fails("input");
        job.Post("/solve", new { changes = new[] { new { kind = "move", order = "X", period = 1 } } }).Fails("input");
        foreach (string route in new[] { "/plan", "/run", "/ticks", "/proposal", "/print", "/download/plan.json" })
            job.Send(route).Fails("missing");
        job.Post("/frobnicate").Fails("missing");
        Assert.Equal(before, job.View.ToJsonString());
    }

    [Fact]
    public void Users_text_stays_text()
    {
        ServedJob job = _served.List("Part,Length,Qty\n<script>x</script>,2000,1\n=1+1,1000,1\n");
        job.Solve();
        _ = job.Tick(0, 0, "miscut", spoiled: new Dictionary<string, int> { ["=1+1"] = 1 }).Json;

        Reply report = job.Send("/print");
        Assert.Contains("&lt;script&gt;", report.Text);
        Assert.DoesNotContain("<script", report.Text + job.Send("/plan").Text);
        Assert.DoesNotContain("script-src", report.Headers["Content-Security-Policy"]);
        Assert.Contains(",'=1+1,", job.Send("/download/happened.csv").Text);
        Assert.EndsWith("1 piece.", (string?)job.Roll().Json["summary"]);
    }
}
