namespace LotCut.Tests.Documents;

public sealed class SolveJobTests : IDisposable
{
    private static readonly string Tiny = Repository.File("instances/tiny/t01.json");
    private static readonly SolveOptions Exact = new() { Threads = 1, Gap = 0 };
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_cut_list_becomes_the_plan_the_report_and_the_rack_that_the_command_writes()
    {
        string list = _folder.Write("list.csv", "Len,Qty\n600,3\n");
        using var log = new StringWriter();
        var job = SolveJob.Read(new JobOptions
        {
            Input = list,
            Spreadsheet = new SpreadsheetOptions { Stock = ["1000:8"], Kerf = 3, MinOffcut = 300 },
            Solve = Exact,
            Plans = [_folder["plan.json"], _folder["plan.xlsx"]],
            Report = _folder["plan.html"],
            Rack = _folder["rack.csv"],
            Log = log,
        });
        Assert.Contains("\"Len\" as length", string.Join('\n', job.Source!.Notes));
        Assert.Equal([list], Directory.GetFileSystemEntries(_folder.Path));

        JobResult result = job.Run();

        Assert.Equal((24, null), (result.Plan.Cost, result.Sequential));
        Assert.Empty(result.WriteFailures);
        Assert.Equal(24, PlanJson.Load(_folder["plan.json"]).Cost);
        Assert.Equal(24, Spreadsheet.LoadPlan(job.Instance, _folder["plan.xlsx"]).Cost);
        Assert.Contains($"Wrote the report to {_folder["plan.html"]}", log.ToString());
        CliRun run = CliRun.Of("solve", list, "--stock", "1000:8", "--kerf", "3", "--min-offcut", "300", "--rack", "-");
        Assert.Equal(run.Exits(0).Out, File.ReadAllText(_folder["rack.csv"]));
    }

    [Fact]
    public void An_infeasible_instance_is_explained_before_anything_is_written()
    {
        string input = _folder.Write("job.json", """
            {"periods": 1, "stocks": [{"name": "bar", "length": 100}],
             "items": [{"name": "mast", "length": 140, "demand": 1}]}
            """);
        var stages = new Stages();

        JobResult result = SolveJob.Read(new JobOptions { Input = input, Solve = Exact, Report = _folder["plan.html"] })
            .Run(stages: stages);

        Assert.Equal([JobStage.Searching, JobStage.Explaining, JobStage.Writing], stages);
        Assert.StartsWith("Item \"mast\" is longer than any stock", result.WhyNoPlan[0].Text);
        Assert.Contains("is longer than any stock", File.ReadAllText(_folder["plan.html"]));
    }

    [Fact]
    public void The_plan_made_level_by_level_comes_first_and_stands_beside_the_best()
    {
        InstanceJson.Save(LibraryTests.Shop, _folder["shop.json"]);
        var options = new JobOptions { Input = _folder["shop.json"], Solve = Exact, CompareSequential = true };
        var stages = new Stages();

        JobResult result = SolveJob.Read(options).Run(stages: stages);

        Assert.Equal([JobStage.Comparing, JobStage.Searching, JobStage.Writing], stages);
        Assert.Equal((63, 82), (result.Plan.Cost, result.Sequential?.Cost));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_cancelled_job_still_writes_its_start_plan_priced_afresh(bool isInFile)
    {
        Instance instance = InstanceJson.Load(Tiny);
        Plan start = Solver.Solve(instance, Exact) with { Cost = 1 };
        PlanJson.Save(instance, start, _folder["start.json"]);
        var options = new JobOptions
        {
            Input = Tiny,
            Solve = Exact with { Start = isInFile ? null : start },
            Start = isInFile ? _folder["start.json"] : null,
            Plans = [_folder["plan.json"]],
        };

        SolveJob.Read(options).Run(cancellation: new CancellationToken(canceled: true));

        Assert.Equal(5105.48m, PlanJson.Load(_folder["plan.json"]).Cost);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void An_output_that_fails_does_not_cost_the_others_and_a_plan_that_no_file_took_is_printed(bool hasSecond)
    {
        using var printed = new StringWriter();
        DirectoryInfo gone = Directory.CreateDirectory(_folder["gone"]);
        var job = SolveJob.Read(new JobOptions
        {
            Input = Tiny,
            Solve = Exact,
            Plans = hasSecond ? [_folder["gone/p.xlsx"], _folder["p.json"]] : [_folder["gone/p.xlsx"]],
            Report = _folder["p.html"],
            StandardOutput = printed,
        });
        gone.Delete();

        Assert.Equal(_folder["gone/p.xlsx"], Assert.Single(job.Run().WriteFailures).File);

        Assert.True(File.Exists(_folder["p.html"]));
        Assert.Equal(hasSecond, printed.ToString().Length == 0);
        string saved = hasSecond ? File.ReadAllText(_folder["p.json"]) : printed.ToString();
        Assert.Equal(5105.48m, PlanJson.Parse(saved).Cost);
    }

    [Fact]
    public void An_output_over_the_input_or_with_nowhere_to_print_is_refused()
    {
        string input = _folder.Write("job.json", File.ReadAllText(Tiny));
        string Refusal(string plan) =>
            Assert.Throws<InputException>(() => SolveJob.Read(new JobOptions { Input = input, Plans = [plan] })).Cause;

        Assert.Contains("would overwrite", Refusal(input));
        Assert.Contains("no StandardOutput", Refusal("-"));
    }

    private sealed class Stages : List<JobStage>, IProgress<JobStage>
    {
        public void Report(JobStage value) => Add(value);
    }
}
