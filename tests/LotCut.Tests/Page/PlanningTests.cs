using System.Text.Json.Nodes;

namespace LotCut.Tests.Serving;

public sealed class PlanningTests : IDisposable
{
    private static readonly object Rush =
        new { kind = "rush", order = "J-104", product = "Frame", period = 2, quantity = 1 };

    private readonly Served _served = new();

    public void Dispose() => _served.Dispose();

    [Fact]
    public void A_plan_is_shown_and_printed_as_the_command_line_does()
    {
        ServedJob job = _served.Example("steel-shop");
        JsonNode run = job.Solve();
        JsonNode plan = job.Get("/plan");

        Assert.Equal(844, (double)run["points"]!.AsArray()[^1]!["cost"]!);
        Assert.Equal(844, (decimal)plan["summary"]!["cost"]!);
        Assert.Equal(["J-101", "J-102", "J-103"], plan["orders"].Each("name"));
        Assert.Equal(["840"], plan["suppliers"].Each("cost"));
        string input = Directory.GetDirectories(job.File("input-0")).Single();
        foreach ((string query, string[] options) in new (string, string[])[]
        {
            ("", []),
            ("machine=Band%20saw&period=1", ["--machine", "Band saw", "--period", "W10"]),
            ("labels=L7160&skipLabels=2", ["--labels", "L7160", "--skip-labels", "2"]),
        })
        {
            CliRun report = CliRun.Of(["report", input, job.File("plan.json"), "--out", "-", .. options]).Exits(0);
            Assert.Equal(report.Out, job.Send($"/print?{query}").Text);
        }
        File.WriteAllBytes(_served.Temp["plan.xlsx"], job.Send("/download/plan.xlsx").Bytes);
        CliRun check = CliRun.Of("check", job.File("instance.json"), _served.Temp["plan.xlsx"]).Exits(0);
        Assert.Contains("valid, cost 844", check.Out);
    }

    [Fact]
    public void With_no_plan_the_cause_is_kept_and_a_partial_plan_can_be_had()
    {
        ServedJob job = _served.Example("late-order");
        job.Solve("infeasible");
        _served.Restart();
        Assert.Contains("too little machine time", job.Get("/run")["why"].Each("text")[0]);

        job.Solve(fields: new { partial = true });

        Assert.True((bool)job.Get("/plan")["summary"]!["isPartial"]!);
        Assert.Equal(["SO-2"], job.Get("/plan")["givenUp"].Each("order"));
    }

    [Fact]
    public void A_stopped_solve_keeps_its_best_plan_and_holds_off_edits_meanwhile()
    {
        ServedJob job = _served.Example("door-plant");
        ServedJob other = _served.Example("cut-list");
        _ = job.Post("/solve", new { seconds = 600 }).Json;
        job.Edit(row: 2, column: 2, "3").Fails("busy");
        other.Post("/solve").Fails("busy");
        job.Await(run => run["points"].Each("cost").Any(cost => cost.Length > 0));

        _ = job.Send("/stop", new { }).Json;

        Assert.Equal("accepted", (string?)job.Await(_ => false)["state"]);
        CliRun.Of("check", job.File("instance.json"), job.File("plan.json")).Exits(0);
    }

    [Fact]
    public void A_rush_order_changes_nothing_until_it_is_accepted()
    {
        ServedJob job = _served.Example("steel-shop");
        job.Solve();
        Assert.Equal(4, (int)job.Post("/lock", new { freeze = 1 }).Json["locks"]!["bars"]!);
        string before = File.ReadAllText(job.File("instance.json"));

        job.Solve("proposed", new { changes = new[] { Rush }, steady = 0.02 });
        _served.Restart();

        JsonNode proposal = job.Get("/proposal");
        Assert.Equal((844, 1479), ((decimal)proposal["costBefore"]!, (decimal)proposal["costAfter"]!));
        Assert.Contains("Assemble \"Frame\": 1 before, 2 now", proposal["rows"].Each("text"));
        Assert.Equal(before, File.ReadAllText(job.File("instance.json")));
        Assert.Equal(844, PlanJson.Load(job.File("plan.json")).Cost);

        Assert.Single(job.Post("/accept").Json["amendments"]!.AsArray());
        Assert.Contains("cost 1479", CliRun.Of("check", job.File("instance.json"), job.File("plan.json")).Out);

        job.Solve("proposed", new { changes = new[] { new { kind = "revert", index = 0 } } });
        Assert.Equal(844, (decimal)job.Get("/proposal")["costAfter"]!);
        Assert.Single(job.Post("/discard").Json["amendments"]!.AsArray());
    }

    [Fact]
    public void A_bound_that_was_proven_under_locks_lapses_with_them()
    {
        ServedJob job = _served.Example("steel-shop");
        job.Solve();
        _ = job.Post("/lock", new { freeze = 1 }).Json;
        job.Solve("proposed");
        _ = job.Post("/accept").Json;
        Assert.Equal(844, (decimal)job.Get("/plan")["summary"]!["bound"]!);

        _ = job.Post("/unlock").Json;

        Assert.Null(job.Get("/plan")["summary"]!["bound"]);
        Assert.Equal("feasible", (string?)job.Get("/plan")["summary"]!["status"]);
    }

    [Fact]
    public void A_ticked_bar_stays_in_the_next_plan_with_its_tick()
    {
        ServedJob job = _served.List("Part,Length,Qty\nPost,2900,4\n");
        job.Solve();
        _ = job.Tick(row: 0, bar: 1, "cut").Json;
        Assert.True((bool)job.Edit(row: 2, column: 2, "1").Json["job"]!["isPlanOutdated"]!);
        job.Roll().Fails("input");

        job.Solve("proposed");
        _ = job.Post("/accept").Json;

        Cut kept = Assert.Single(PlanJson.Load(job.File("plan.json")).Cuts);
        Assert.Equal((1, 2), (kept.Quantity, kept.Pieces["Post"]));
        Assert.Equal(["0"], job.Get("/ticks")["ticks"].Each("bar"));
        _ = job.Edit(row: 2, column: 1, "2950").Json;
        Assert.StartsWith("\"Post\" has changed", job.Post("/solve").Fails("input"));
    }

    [Fact]
    public void A_proposal_that_lacks_a_bar_ticked_since_is_not_accepted()
    {
        ServedJob job = _served.List("Part,Length,Qty\nPost,2900,1\n");
        job.Solve();
        var rush = new { kind = "rush", order = "R", item = "Post", period = 1, quantity = 1 };
        job.Solve("proposed", new { changes = new[] { rush } });
        _ = job.Tick(row: 0, bar: 0, "cut").Json;

        Assert.Contains("solve again", job.Post("/accept").Fails("input"));
        Assert.Single(job.Get("/ticks")["ticks"]!.AsArray());
    }

    [Fact]
    public void A_roll_takes_the_ticks_as_what_happened_and_keeps_the_users_tables()
    {
        ServedJob job = _served.Example("steel-shop");
        job.Solve();
        var move = new { kind = "move", order = "J-102", period = 3 };
        job.Solve("proposed", new { changes = new[] { Rush, move } });
        _ = job.Post("/accept").Json;
        JsonNode row = job.Get("/plan")["sheets"]![0]!["rows"]!.AsArray().Last()!;
        _ = job.Tick((int)row["id"]!, bar: 0, "miscut", spoiled: new { column = 1 }).Json;
        string[] files = [job.File("instance.json"), job.File("plan.json"), "--happened", job.File("happened.csv")];
        CliRun byCommand = CliRun.Of(["roll", .. files, "--done", "1", "--keep-horizon"]).Exits(0);

        JsonNode preview = job.Roll(preview: true).Json;
        Assert.NotNull(preview["job"]!["plan"]);
        JsonNode rolled = job.Roll().Json;

        Assert.Contains("of order \"J-101\"", (string?)rolled["summary"]);
        Assert.Contains((string)rolled["summary"]!, byCommand.Error);
        Assert.Equal((string?)preview["summary"], (string?)rolled["summary"]);
        Assert.Equal(rolled["job"]!.ToJsonString(), job.View.ToJsonString());
        string[] orders =
        [
            "Order no,Customer,Product,Week,Quantity", "J-101,Mezzanine,Frame,W11,1", "J-102,Barn,Frame,W12,1",
            "J-103,School,Frame,W12,3", "J-104,,Frame,W11,1",
        ];
        Assert.Equal(orders, job.Rows("orders"));
        Assert.Single(Directory.GetFiles(job.File("history"), "happened.csv", SearchOption.AllDirectories));
        job.Solve(fields: new { partial = true });
    }

    [Theory]
    [InlineData("cut", "On hand: 0 bars, 0 offcuts, 0 pieces, 0 products. On order: 0 bars. Late: 0 products and 2")]
    [InlineData("notCut", "On hand: 1 bar, 0 offcuts, 0 pieces, 0 products. On order: 0 bars. Late: 0 products and 4")]
    public void What_a_cut_list_lacks_is_due_after_a_roll(string unticked, string summary)
    {
        ServedJob job = _served.List("Part,Length,Qty\nPost,2900,6\n");
        job.Solve();
        _ = job.Tick(row: 0, bar: 0, "cut").Json;
        _ = job.Tick(row: 0, bar: 1, "miscut").Json;

        Assert.Contains(summary, (string?)job.Roll(unticked).Json["summary"]);
        Assert.Equal([summary[^1..]], job.Get("/reading")["totals"].Each("pieces"));
    }

    [Fact]
    public void A_cut_lists_pieces_and_counted_bars_do_not_come_again_however_often_it_is_rolled()
    {
        var options = new { stock = new[] { new { length = "6000", price = "10", count = "5" } } };
        ServedJob job = _served.Start(new { text = "Part,Length,Qty\nPost,2900,6\n", options });
        foreach (int barsLeft in new[] { 2, 1 })
        {
            job.Solve();
            _ = job.Tick(row: 0, bar: 0, "miscut").Json;

            Assert.Empty(job.Roll().Json["checks"]!.AsArray());

            Instance next = InstanceJson.Load(job.File("instance.json"));
            Assert.Equal((2, barsLeft), (next.Items[0].Demand[0], next.Stocks[0].Supply!.Value[0]));
        }
    }

    [Fact]
    public void A_bar_that_was_cut_ahead_is_rolled_in_as_cut()
    {
        const string Plant = """
            { "format": "lotcut-instance/1", "periods": 2,
              "stocks": [{ "name": "bar", "length": 6000, "initialInventory": 1 }],
              "items": [{ "name": "post", "length": 3000, "demand": [0, 2], "holdingCost": 1 }] }
            """;
        ServedJob job = _served.Start(new { files = new[] { Served.Upload("plant.json", Plant) } });
        job.Solve();
        _ = job.Post("/lock", new { periods = new[] { 2 } }).Json;
        Assert.Equal(["2"], job.Get("/plan")["sheets"].Each("period"));
        _ = job.Tick(row: 0, bar: 0, "cut").Json;

        _ = job.Roll().Json;

        Instance next = InstanceJson.Load(job.File("instance.json"));
        Assert.Equal(2, next.Items[0].InitialInventory);
        Assert.Empty(next.Locked.Cuts);
    }
}
