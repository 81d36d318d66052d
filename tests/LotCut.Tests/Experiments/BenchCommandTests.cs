using LotCut.Experiments.Campaigns;
using LotCut.Experiments.Monolithic;
using LotCut.Experiments.Peers;

namespace LotCut.Tests.Experiments;

/// <summary>Campaigns with real child processes: our own solvers, and shell scripts that behave as peers can.</summary>
public sealed class BenchCommandTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public BenchCommandTests()
    {
        Directory.CreateDirectory(_folder["set"]);
        foreach (string name in (string[])["a1", "a2", "a10"])
            _folder.Write($"set/{name}.json", SmallInstance.Json);
        _folder.Write("optimum", SmallInstance.Optimum);
    }

    private ResultStore Store => new(_folder["out"]);

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("highs")]
    [InlineData("lotcut")]
    public void A_shipped_solver_runs_in_a_child_process(string solver)
    {
        _folder.Write("set/reference.tsv", "file\tstatus\tcost\na1.json\toptimal\t10\n");
        CliRun run = CliRun.Of("bench", _folder["set/a1.json"], "--solver", solver, "--threads", "1", "--out", _folder["out"]).Exits(0);

        Assert.Matches($@"a1.json +{solver} +optimal +10.00 +10.00 +0.000 .* 10.00 +optimal", run.Out);
        Assert.Equal((8, true), (Store.Find(solver, "a1.json")!.Waste, Store.Find(solver, "a1.json")!.SolverVersion is not null));
        CliRun.Of("check", _folder["set/a1.json"], Store.PlanFile(solver, "a1.json")).Exits(0);
        Assert.All(["results.csv", "results.md", "results.tex", "profile.svg", "gap.svg"],
            file => Assert.NotEmpty(File.ReadAllText(_folder[$"out/{file}"])));
    }

    [SkippableFact]
    public void Cbc_solves_the_model_where_it_is_installed()
    {
        CliRun run = CliRun.Of("bench", _folder["set/a1.json"], "--solver", "cbc", "--threads", "1", "--out", _folder["out"]);
        Skip.If(run.Error.Contains("coinor-cbc", StringComparison.Ordinal), "CBC is not installed.");
        Assert.Matches("cbc +optimal +10.00", run.Exits(0).Out);
    }

    [SkippableFact]
    public void A_campaign_that_is_cut_off_resumes_with_nothing_run_twice()
    {
        string peer = Peer("good", "echo run >> count; cp optimum \"$1\"");
        using var stop = new CancellationTokenSource();
        var settings = new RunSettings(60, 1, 1e-4, 0);
        var campaign = new Campaign(Store, Contender.Choose([], [peer], ["none"], settings), settings, GraphKind.Reduced);
        Assert.Throws<OperationCanceledException>(() =>
            campaign.Run(Instances("set"), [], _ => stop.Cancel(), stop.Token));
        RunResult first = Assert.Single(Store.LoadAll());

        Assert.Contains("1 of 3 runs are already", Bench(peer).Exits(0).Error);
        Assert.Equal((3, 3), (Store.LoadAll().Count, File.ReadAllLines(_folder["count"]).Length));
        Assert.Equal(first.Finished, Store.Find("good", first.File)!.Finished);

        Bench(peer, "--fresh").Exits(0);
        Assert.Equal(6, File.ReadAllLines(_folder["count"]).Length);
    }

    [SkippableFact]
    public void A_run_that_another_process_holds_is_left_to_it()
    {
        using IDisposable? held = Store.TryClaim("good", "a2.json");
        Assert.Contains("a2.json good: taken", Bench(Peer("good", "cp optimum \"$1\"")).Exits(0).Error);
        Assert.Null(Store.Find("good", "a2.json"));
    }

    [SkippableFact]
    public void A_solver_that_overruns_is_ended_and_keeps_its_plan_and_history()
    {
        string peer = Peer(
            "slow", "cp optimum \"$1\"; echo 'lotcut: seconds=0.1 cost=15 bound=5'; echo 'lotcut: seconds=0.2 cost=10 bound=9.95'; sleep 600");
        var settings = new RunSettings(0.5, 1, 1e-4, 0);
        new Campaign(Store, Contender.Choose([], [peer], ["none"], settings), settings, GraphKind.Reduced) { GraceSeconds = 1.5 }
            .Run(Instances("set/a1.json"), [], _ => { }, CancellationToken.None);

        RunResult run = Assert.Single(Store.LoadAll());
        Assert.Equal((true, RunStatus.Feasible, 10, 0.1, 0.2), (run.EndedHard, run.Status, run.Cost, run.FirstPlanSeconds, run.SecondsTo(0.01)));
    }

    [SkippableTheory]
    [InlineData("echo 'lotcut: bound=11'", "the bound of bad, 11, is above the plan of good, 10")]
    [InlineData("echo 'lotcut: status=infeasible'", "bad says infeasible, but good has a plan")]
    [InlineData("echo 'buy_k1_t1 2' > \"$1\"; echo 'lotcut: cost=10 status=optimal'", "bad gave a plan that was rejected")]
    [InlineData("echo 'no licence' >&2; exit 3", "bad failed: exit code 3: no licence")]
    public void A_solver_added_later_is_held_against_the_others(string script, string alarm)
    {
        Bench(Peer("good", "cp optimum \"$1\"")).Exits(0);
        Assert.Contains($"ALARM a1.json: {alarm}", Bench(Peer("bad", script)).Exits(1).Error);
        Assert.Null(Store.Find("bad", "a1.json")!.Cost);
        Assert.Contains("ALARM", File.ReadAllText(_folder["out/results.md"]));
    }

    [SkippableTheory]
    [InlineData("feasible\t9", "the bound of good, 10, is above the plan of reference.tsv, 9")]
    [InlineData("optimal\t11", "is below the optimum of reference.tsv")]
    [InlineData("infeasible\t-", "reference.tsv says infeasible")]
    public void A_contradicted_reference_is_an_alarm(string reference, string alarm)
    {
        _folder.Write("set/reference.tsv", $"file\tstatus\tcost\na2.json\t{reference}\n");
        Assert.Contains(alarm, Bench(Peer("good", "cp optimum \"$1\"; echo 'lotcut: bound=10'")).Exits(1).Error);
    }

    [SkippableFact]
    public void A_failed_run_is_tried_again()
    {
        Bench(Peer("shaky", "exit 1")).Exits(1);
        Bench(Peer("shaky", "cp optimum \"$1\"")).Exits(0);
    }

    [SkippableFact]
    public void Results_of_other_settings_or_instances_are_not_mixed_in()
    {
        string peer = Peer("good", "cp optimum \"$1\"");
        Bench(peer).Exits(0);
        Assert.Contains("--time-limit 60", Bench(peer, "--time-limit", "5").Exits(2).Error);
        _folder.Write("set/a2.json", SmallInstance.Json.Replace("5", "6", StringComparison.Ordinal));
        Assert.Contains("another instance", Bench(peer).Exits(2).Error);
    }

    [SkippableFact]
    public void Shards_split_the_instances_and_merge_into_the_whole()
    {
        string peer = Peer("good", "cp optimum \"$1\"");
        foreach (string shard in (string[])["1", "2"])
            CliRun.Of("bench", _folder["set"], "--peer", peer, "--shard", $"{shard}/2", "--out", _folder[shard]).Exits(0);
        Assert.Equal("a2.json", Assert.Single(new ResultStore(_folder["2"]).LoadAll()).File);

        Assert.Matches("a1.json .*\na2.json .*\na10.json ", CliRun.Of("merge", _folder["1"], _folder["2"], "--out", _folder["out"]).Exits(0).Out);
        Assert.True(File.Exists(Store.PlanFile("good", "a2.json")));
    }

    [SkippableFact]
    public void Peers_from_an_earlier_table_give_the_same_comparison_without_running_again()
    {
        string slow = Peer("slow", "echo run >> count; cp optimum \"$1\"; echo 'lotcut: seconds=30 cost=10 bound=9.95'");
        Bench(slow).Exits(0);
        Bench(Peer("never", "true")).Exits(0);
        string quick = Peer("quick", "cp optimum \"$1\"; echo 'lotcut: seconds=2 cost=10 bound=10'");
        string[] beside = ["--peer", quick, "--threads", "1", "--beside", _folder["out/results.csv"]];

        CliRun run = CliRun.Of(["bench", _folder["set"], .. beside, "--out", _folder["new"]]).Exits(0);
        Assert.Contains("The runs of never, slow are from an earlier campaign", run.Out);
        Assert.Equal(3, File.ReadAllLines(_folder["count"]).Length);
        Assert.False(File.Exists(_folder["new/gap.svg"]));
        Assert.Contains("would overwrite", CliRun.Of(["bench", _folder["set"], .. beside, "--out", _folder["out"]]).Exits(2).Error);

        CliRun.Of("merge", _folder["new"], "--out", _folder["out"]).Exits(0);
        Assert.All(["results.csv", "results.tex", "profile.svg"],
            file => Assert.Equal(File.ReadAllText(_folder[$"out/{file}"]), File.ReadAllText(_folder[$"new/{file}"])));
    }

    [Theory]
    [InlineData("instance,solver,", "name,solver,", "it has no column \"instance\"")]
    [InlineData(",optimal,", ",best,", "row 2: \"best\" is not the status")]
    [InlineData(",60,1,", ",sixty,1,", "row 2: timeLimit must be a number")]
    [InlineData("p02.json", "p01.json", "is listed twice")]
    public void A_damaged_table_of_earlier_runs_is_refused(string right, string wrong, string message)
    {
        string published = File.ReadAllText(Repository.File("tests/LotCut.Tests/Experiments/published.csv"));
        string table = published.Replace(right, wrong, StringComparison.Ordinal);
        Assert.Contains(message, CliRun.Of("bench", _folder["set"], "--beside", _folder.Write("t.csv", table), "--out", _folder["out"]).Exits(2).Error);
    }

    [SkippableFact]
    public void Only_the_files_that_match_a_pattern_are_run()
    {
        Bench(Peer("good", "cp optimum \"$1\""), "--only", "*0.json", "--only", "?2.*").Exits(0);
        Assert.Equal(["a10.json", "a2.json"], Store.LoadAll().Select(run => run.File).Order(StringComparer.Ordinal));
    }

    [Fact]
    public void Highs_reads_its_model_under_a_folder_whose_name_is_not_ascii() => Assert.Matches(
        "highs +optimal +10.00",
        CliRun.Of("bench", _folder["set/a1.json"], "--solver", "highs", "--threads", "1", "--out", _folder["José 木"]).Exits(0).Out);

    [Theory]
    [InlineData("--only", "b*", "no instance matches \"b*\"")]
    [InlineData("--without", "covers,tidyng", "did you mean \"tidying\"?")]
    [InlineData("--seeds", "5-1", "\"5-1\" is not a whole number")]
    [InlineData("--seeds", "1,,2", "\"\" is not a whole number")]
    [InlineData("--seeds", "0-2000000000", "at most 1,000 seeds")]
    [InlineData("--shard", "0/2", "is not I/N")]
    [InlineData("--solver", "cplex", "Add any other with --peer")]
    [InlineData("--peer", "../x=run {model} {solution}", "NAME=COMMAND")]
    [InlineData("--peer", "x=run {model}", "needs {solution}")]
    [InlineData("--peer", "x=run {modle} {solution}", "{modle} is none of")]
    [InlineData("--peer", "x=no-such-program {model} {solution}", "'no-such-program' was not found")]
    [InlineData("--format", "bpplib", "holds no .txt file")]
    public void Bad_usage_is_refused_before_anything_is_written(string option, string value, string message)
    {
        Assert.Contains(message, CliRun.Of("bench", _folder["set"], option, value, "--out", _folder["out"]).Exits(2).Error);
        Assert.False(Directory.Exists(_folder["out"]));
    }

    [SkippableFact]
    public void More_seeds_can_be_added_and_share_a_line_with_their_mean_and_deviation()
    {
        string peer = Peer("good", "echo $3 >> count; cp optimum \"$1\"; echo \"lotcut: seconds=$3 bound=10\"");
        string[] one = ["--only", "a1.json"];
        Bench($"{peer} {{seed}}", [.. one, "--seed", "2"]).Exits(0);
        Assert.Contains("--seed 2", Bench($"{peer} {{seed}}", [.. one, "--seed", "4"]).Exits(2).Error);

        CliRun run = Bench($"{peer} {{seed}}", [.. one, "--seeds", "2,4,6"]).Exits(0);

        Assert.Equal(["2", "4", "6"], File.ReadAllLines(_folder["count"]));
        Assert.Matches("a1.json +good +3 optimal +10.00 ± 0.00 .* 4.00 ± 2.00", run.Out);
        Assert.Contains("--seeds 2,4,6", File.ReadAllText(_folder["out/results.md"]));
        Assert.Equal([2, 4, 6], PublishedRuns.Read(_folder["out/results.csv"]).Select(row => row.Settings.Seed));

        Bench($"{peer} {{seed}}", [.. one, "--seeds", "2-4", "--fresh"]).Exits(0);
        Assert.Equal(["2", "4", "6", "2", "3", "4"], File.ReadAllLines(_folder["count"]));
        Assert.Equal([2, 3, 4, 6], Store.LoadAll().Select(saved => saved.Settings.Seed).Order());
        Assert.Contains("--time-limit 60", Bench(peer, "--seeds", "7", "--time-limit", "5").Exits(2).Error);
    }

    [SkippableFact]
    public void Lists_of_seeds_merge_and_single_seeds_that_differ_do_not()
    {
        string[] bench = ["bench", _folder["set/a1.json"], "--peer", Peer("good", "cp optimum \"$1\"")];
        foreach (string name in (string[])["--seed=1", "--seed=2", "--seeds=1-3"])
            CliRun.Of([.. bench, name, "--out", _folder[name]]).Exits(0);
        CliRun Merge(string other) => CliRun.Of("merge", _folder["--seed=1"], _folder[other], "--out", _folder["out"]);

        Assert.Contains("different settings", Merge("--seed=2").Exits(2).Error);
        Merge("--seeds=1-3").Exits(0);
        Assert.Equal([1, 2, 3], Store.LoadAll().Select(run => run.Settings.Seed).Order());
    }

    [SkippableFact]
    public void Instances_of_one_name_in_two_folders_keep_their_own_results_and_references()
    {
        Directory.CreateDirectory(_folder["more"]);
        _folder.Write("more/a1.json", SmallInstance.Json);
        _folder.Write("more/reference.tsv", "file\tstatus\tcost\na1.json\toptimal\t11\n");

        Bench(Peer("good", "cp optimum \"$1\""), _folder["more"], "--only", "a1.json").Exits(1);
        CliRun merged = CliRun.Of("merge", _folder["out"], "--out", _folder["merged"]).Exits(1);

        Assert.Matches("more/a1.json .* 11.00 +optimal\nset/a1.json .* - +-\n", merged.Out);
        Assert.Contains("ALARM more/a1.json", merged.Error);
        Assert.DoesNotContain("ALARM set/", merged.Error);
    }

    [Fact]
    public void Two_folders_of_one_name_are_refused()
    {
        Directory.CreateDirectory(_folder["other/set"]);
        _folder.Write("other/set/b.json", SmallInstance.Json);

        CliRun run = CliRun.Of("bench", _folder["set"], _folder["other/set"], "--out", _folder["out"]).Exits(2);

        Assert.Contains("it has the same name as", run.Error);
    }

    [Fact]
    public void Variants_run_beside_plain_lotcut_in_shards_that_resume_and_merge_into_an_ablation()
    {
        string[] bench =
        [
            "bench", _folder["set"], "--only", "a?.json", "--threads", "1", "--seeds", "3",
            "--without", "tidying,dive", "--without", "dive,tidying",
        ];
        CliRun Shard(string index) => CliRun.Of([.. bench, "--shard", $"{index}/2", "--out", _folder[index]]).Exits(0);
        Assert.DoesNotContain("Cut family", Shard("1").Out);
        Shard("2");
        Assert.Contains("2 of 2 runs are already", Shard("2").Error);

        CliRun run = CliRun.Of("merge", _folder["1"], _folder["2"], "--out", _folder["out"], "--stats").Exits(0);

        RunSearch plain = Store.Find("lotcut.seed-3", "a1.json")!.Search!;
        RunSearch variant = Store.Find("without-dive+tidying.seed-3", "a1.json")!.Search!;
        Assert.Equal(["dive", "tidying"], variant.Without);
        Assert.Contains(plain.Components, component => component.Name == "tidying");
        Assert.DoesNotContain(variant.Components, component => component.Name == "tidying");
        Assert.Matches($@"Plan by +Bound by\na1.json .* {plain.PlanBy} +{plain.BoundBy}\n", run.Out);
        Assert.Matches(@"\nwithout-dive\+tidying +2 +2 +2 +0 ± 0 ", run.Out);
        Assert.Contains("\nall,without-dive+tidying,2,2,2,0,0,", File.ReadAllText(_folder["out/ablation.csv"]));
        string header = File.ReadLines(_folder["out/results.csv"]).First();
        Assert.Matches(",note,rootBound,.*,planBy,boundBy,.*cuts:covers,.*seconds:tidying", header);
    }

    [Fact]
    public void Each_component_in_turn_is_a_variant()
    {
        // With every run held by another process, the campaign names them all and solves nothing.
        string[] solvers = ["lotcut", .. Solver.OptionalComponents.Select(name => $"without-{name}")];
        List<IDisposable?> held = [.. solvers.Select(solver => Store.TryClaim(solver, "a1.json"))];

        CliRun run = CliRun.Of("bench", _folder["set/a1.json"], "--without-each", "--out", _folder["out"]);
        held.ForEach(claim => claim?.Dispose());

        Assert.All(solvers, solver => Assert.Contains($"/{solvers.Length}] a1.json {solver}: taken", run.Error));
        run.Exits(0);
    }

    private List<BenchInstance> Instances(string name) =>
        new InstanceSet([_folder[name]], SetFormat.Json).Load(new Shard(1, 1));

    private string Peer(string name, string script)
    {
        Skip.If(OperatingSystem.IsWindows(), "The peer is a shell script.");
        return $"{name}=sh \"{_folder.Write($"{name} peer.sh", $"cd '{_folder.Path}'; {script}\n")}\" {{solution}} {{model}}";
    }

    private CliRun Bench(string peer, params string[] more) =>
        CliRun.Of(["bench", _folder["set"], "--peer", peer, "--threads", "1", "--out", _folder["out"], .. more]);
}
