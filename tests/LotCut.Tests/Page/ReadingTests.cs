using System.Text.Json.Nodes;

namespace LotCut.Tests.Serving;

public sealed class ReadingTests : IDisposable
{
    private const string Parts = "Part,Length,Qty,Material\nPost,2000,3,Oak\nRail,1000,4,Oak\nSlat,500,2,Ash\n";

    private readonly Served _served = new();

    public void Dispose() => _served.Dispose();

    [Fact]
    public void Every_example_reads()
    {
        string[] examples = _served.Send("api/home").Json["examples"].Each("id");

        Assert.Equal(5, examples.Length);
        Assert.All(examples, example => Assert.NotEmpty(_served.Example(example).Get("/reading")["totals"]!.AsArray()));
    }

    [Fact]
    public void A_list_shows_its_roles_and_totals_before_it_has_stock()
    {
        ServedJob job = _served.Start(new { text = Parts.Replace(',', '\t') });
        JsonNode reading = job.Get("/reading");

        Assert.True((bool)reading["needsStock"]!);
        Assert.Equal(["label", "length", "quantity", "material"], reading["sheets"]![0]!["columns"].Each("use"));
        Assert.Equal(["Oak", "Ash"], reading["totals"].Each("material"));
        Assert.Equal(["10000", "1000"], reading["totals"].Each("length"));
        Assert.Contains("no stock", job.Post("/solve").Fails("input"));

        JsonNode stocked = job.Post("/stock-file", Served.Upload("bars.csv", "Length,Price\n6000,10\n")).Json;
        Assert.True((bool)stocked["job"]!["isReadable"]!);
    }

    [Fact]
    public void A_bad_cell_is_shown_where_it_is_and_is_mended_without_touching_the_file()
    {
        string text = Parts.Replace("1000", "long");
        ServedJob job = _served.List(text);
        JsonNode error = job.Get("/reading")["error"]!;
        Assert.StartsWith("Cut list.csv: cell B3: ", (string?)error["text"]);
        Assert.Equal(["0:3:1"], error.Places());

        JsonNode reading = job.Edit(row: 3, column: 1, "1100").Json["reading"]!;

        Assert.Equal(["10400", "1000"], reading["totals"].Each("length"));
        Assert.Equal(["long"], reading["sheets"]![0]!["edited"].Each("original"));
        Assert.Equal(text, File.ReadAllText(job.File("input-0/Cut list.csv")));
        Assert.Equal(1100, InstanceJson.Load(job.File("instance.json")).Items[1].Length);
        Assert.NotNull(job.Edit(row: 3, column: 1, null).Json["reading"]!["error"]);
        Assert.False(File.Exists(job.File("instance.json")));
    }

    [Fact]
    public void Rows_are_typed_left_out_and_taken_back()
    {
        ServedJob job = _served.List("Length\n");
        _ = job.Edit(row: 2, column: 0, "700").Json;
        _ = job.Edit(row: 3, column: 0, "900").Json;

        JsonNode reading = job.LeaveOut(2).Json["reading"]!;

        Assert.Equal(["900"], reading["totals"].Each("length"));
        Assert.Equal(["0:2:"], reading["checks"]!.AsArray()[^1].Places());
        Assert.Equal(["Length", "700", "900"], job.Rows("Cut list"));
        Assert.Equal(["1600"], job.LeaveOut(2, leftOut: false).Json["reading"]!["totals"].Each("length"));
    }

    [Fact]
    public void A_row_that_names_the_assembly_of_those_under_it_is_not_left_out_alone()
    {
        const string List = "Job,Assy Mark,Assy Qty,Part Mark,Qty/Assy,Length,Due date\n"
            + "J1,A1,1,a,1,1000,2027-03-12\nJ1,A2,5,b,1,2000,2027-03-12\n,,,c,1,3000,\n";
        var options = new { stock = new[] { new { length = "6000" } }, groupBy = "week" };
        ServedJob job = _served.Start(new { text = List, options });

        Assert.StartsWith("row 4 takes its \"Job\" from row 3", job.LeaveOut(3).Fails("input"));
        _ = job.LeaveOut(4).Json;
        Assert.Equal(["1000"], job.LeaveOut(3).Json["reading"]!["totals"].Each("length"));
        job.LeaveOut(4, leftOut: false).Fails("input");
    }

    [Fact]
    public void Checks_that_the_summary_only_counts_have_their_cells_too()
    {
        var rows = Enumerable.Range(1, 6).Select(row => $"p{row},{row}00.123456789,1\n");
        JsonNode reading = _served.List($"Part,Length (mm),Qty\n{string.Concat(rows)}").Get("/reading");

        var places = reading["checks"]!.AsArray().SelectMany(check => check.Places());
        Assert.Equal(Enumerable.Range(2, 6).Select(row => $"0:{row}:1"), places.Order());
    }

    [Fact]
    public void A_corrected_role_is_kept_as_a_layout_for_the_next_file_and_the_command_line()
    {
        const string Doors = "Part,Over length,Finish length,Qty,Bay\nStile,2100,2000,2,1\n";
        ServedJob job = _served.List(Doors);
        Assert.NotNull(job.Get("/reading")["error"]);
        _ = job.Post("/role", new { sheet = 0, column = 2, role = "length" }).Json;
        _ = job.Post("/role", new { sheet = 0, column = 4, role = "ignore" }).Json;
        JsonNode reading = job.Post("/role", new { sheet = 0, column = 1, role = "length" }).Json["reading"]!;
        Assert.Equal(["", "length", "", "", "ignore"], reading["sheets"]![0]!["columns"].Each("chosen"));
        Assert.Equal(["4200"], reading["totals"].Each("length"));

        _ = job.Post("/save-layout", new { name = "erp" }).Json;

        const string Next = "Part,Over length,Finish length,Qty\nRail,900,800,3\n";
        ServedJob next = _served.Start(new { text = Next, layout = "erp" });
        Assert.Equal(["2700"], next.Get("/reading")["totals"].Each("length"));
        string layout = Path.Combine(_served.Work, "layouts", "erp.csv");
        CliRun run = CliRun.Of("solve", _served.Temp.Write("next.csv", Next), "--stock", "6000", "--layout", layout);
        Assert.Contains("3 x Rail (900)", run.Exits(0).Out);
    }

    [Fact]
    public void A_list_with_no_header_takes_roles_by_its_letters()
    {
        ServedJob job = _served.List("Post,7,2000\nRail,4,1000\n");
        _ = job.Post("/role", new { sheet = 0, column = 2, role = "length" }).Json;

        JsonNode reading = job.Post("/role", new { sheet = 0, column = 1, role = "quantity" }).Json["reading"]!;

        Assert.Equal(["18000"], reading["totals"].Each("length"));
    }
}
