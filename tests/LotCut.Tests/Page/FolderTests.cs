using System.Text.Json.Nodes;

namespace LotCut.Tests.Serving;

public sealed class FolderTests : IDisposable
{
    private const string Parts = "Part,Length,Qty\nPost,2900,20\n";

    private readonly Served _served = new();

    public void Dispose() => _served.Dispose();

    [Fact]
    public void A_change_from_a_stale_tab_is_refused()
    {
        ServedJob job = _served.List(Parts);
        int revision = (int)job.View["revision"]!;
        _ = job.Edit(row: 2, column: 2, "5").Json;

        var cells = new[] { new { sheet = 0, row = 2, column = 2, text = "7" } };
        job.Send("/cells", new { revision, cells }).Fails("stale");
        job.Send("/remove", new { revision }).Fails("stale");

        Assert.Equal("Post,2900,5", job.Rows("Cut list")[1]);
    }

    [Fact]
    public void Ticks_of_several_tabs_merge_and_outlast_the_server()
    {
        ServedJob job = _served.List(Parts);
        job.Solve();

        Parallel.For(0, 8, bar => _ = job.Tick(row: 0, bar, "cut").Json);
        job.Tick(row: 0, bar: 3, "miscut").Fails("stale");
        _ = job.Tick(row: 0, bar: 3, "cut").Json;
        _ = job.Tick(row: 0, bar: 4, "open", was: "cut").Json;
        job.Tick(row: 0, bar: 10, "cut").Fails("input");
        job.Tick(row: 0, bar: 9, "miscut", spoiled: new { Post = 3 }).Fails("input");
        _ = job.Tick(row: 0, bar: 9, "miscut", spoiled: new { Post = 1 }).Json;
        job.Tick(row: 0, bar: 9, "miscut").Fails("stale");
        job.Send("/ticks", new { plan = 1, ticks = Array.Empty<object>() }).Fails("stale");
        _served.Restart();

        Assert.Equal(["0", "1", "2", "3", "5", "6", "7", "9"], job.Get("/ticks")["ticks"].Each("bar"));
    }

    [Fact]
    public void A_write_that_was_cut_off_is_finished_by_the_next_server()
    {
        ServedJob job = _served.List(Parts);
        job.Solve();
        _ = job.Tick(row: 0, bar: 0, "cut").Json;

        // The old files are gone, and the new ones have not been moved in.
        _served.Restart(() =>
        {
            string draft = Directory.CreateDirectory(job.File(".lotcut-elsewhere-1-a.tmp.complete")).FullName;
            foreach (string name in new[] { "job.json", "happened.csv" })
                File.Move(job.File(name), Path.Combine(draft, name));
        });

        Assert.Equal([job.Id], _served.Send("api/home").Json["jobs"].Each("id"));
        Assert.Single(job.Get("/ticks")["ticks"]!.AsArray());
    }

    [Fact]
    public void A_second_server_is_refused_and_names_the_first()
    {
        CliRun second = CliRun.Of("serve", _served.Work, "--port", "0", "--no-browser").Exits(2);
        string port = $"{_served.Address.Port}";
        CliRun samePort = CliRun.Of("serve", _served.Temp["other"], "--port", port, "--no-browser");

        Assert.Contains($"serves this folder already at {_served.Address}", second.Error);
        Assert.Contains("is in use", samePort.Exits(2).Error);
    }

    [Fact]
    public void The_command_prints_its_address_and_ends_when_it_is_interrupted()
    {
        CliRun run = CliRun.Of(
            terminal => terminal with { Cancellation = new CancellationToken(canceled: true) },
            "serve", _served.Temp["other"], "--port", "0", "--no-browser");

        Assert.Matches(@"^LotCut is at http://127\.0\.0\.1:\d+/\n$", run.Exits(0).Out);
    }

    [Fact]
    public void Files_that_another_program_changes_are_read_again()
    {
        ServedJob job = _served.List(Parts);
        job.Solve();
        int revision = (int)job.View["revision"]!;

        File.AppendAllText(job.File("input-0/Cut list.csv"), "Rail,1000,1\n");
        JsonNode changed = job.View;
        Assert.True((int)changed["revision"]! > revision);
        Assert.True((bool)changed["isPlanOutdated"]!);

        File.WriteAllText(job.File("plan.json"), "{");
        Assert.StartsWith("plan.json", job.Send("/plan").Fails("input"));
        job.Solve();
        Assert.False((bool)job.View["isPlanOutdated"]!);
    }

    [Fact]
    public void A_damaged_job_says_so_and_leaves_the_others_alone()
    {
        (ServedJob damaged, ServedJob sound) = (_served.List(Parts), _served.List(Parts));
        Directory.CreateDirectory(Path.Combine(_served.Work, "photos"));
        _served.Restart(() => File.WriteAllText(damaged.File("job.json"), "{}"));

        Assert.Equal([damaged.Id, sound.Id], _served.Send("api/home").Json["jobs"].Each("id").Order());
        Assert.StartsWith("job.json", damaged.Send("").Fails("input"));
        Assert.Equal([damaged.Id], sound.Post("/remove").Json["jobs"].Each("id"));
        Assert.True(File.Exists(Path.Combine(_served.Work, "removed", sound.Id, "input-0", "Cut list.csv")));
    }
}
