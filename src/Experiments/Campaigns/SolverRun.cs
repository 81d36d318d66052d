using System.Text;
using LotCut.Experiments.Monolithic;
using LotCut.Experiments.Peers;

namespace LotCut.Experiments.Campaigns;

/// <summary>One run: write the solver's input, run it as a child process, check what it leaves, and judge it.</summary>
internal sealed class SolverRun(Campaign campaign, PlannedRun run)
{
    private const int MaxLogCharacters = 8_000_000;

    private readonly SolverTrace _trace = new();
    private readonly StringBuilder _log = new();
    private MonolithicModel? _model;
    private string _lastLine = "";

    private RunSettings Settings => run.Settings;

    public RunResult Execute(CancellationToken cancellation)
    {
        DirectoryInfo scratch = campaign.Store.NewScratch(run.Shelf, run.Subject.File);
        try
        {
            string solution = Path.Combine(scratch.FullName, run.Solver.UsesModel ? "solution.sol" : "plan.json");
            List<string> command = run.Solver.Fill(WriteInput(scratch.FullName), solution, Settings);
            ChildExit exit = ChildProcess.Run(command, Settings.TimeLimit + campaign.GraceSeconds, Hear, cancellation);
            AtomicFile.WriteText(campaign.Store.LogFile(run.Shelf, run.Subject.File), _log.ToString());
            return Judge(exit, solution);
        }
        catch (InputException error)
        {
            return NewResult(RunStatus.Failed) with { Note = error.Message };
        }
        finally
        {
            scratch.Parent!.Delete(recursive: true);
        }
    }

    private string WriteInput(string folder)
    {
        string path = Path.Combine(folder, run.Solver.UsesModel ? "model.mps" : "instance.json");
        using var file = new StreamWriter(path);
        _model = run.Solver.UsesModel ? MonolithicModel.Build(run.Subject.Instance, campaign.Graph) : null;
        if (_model is not null)
            ModelFile.WriteMps(_model.Milp, file);
        else
            file.Write(InstanceJson.ToJson(run.Subject.Instance));
        return path;
    }

    private void Hear(string line, double arrival)
    {
        if (_log.Length < MaxLogCharacters)
            _log.Append(line).Append('\n');
        if (line.Length > 0 && !char.IsWhiteSpace(line[0]))
            _lastLine = line[..Math.Min(line.Length, 200)];
        run.Solver.ReadLine(line, arrival, _trace);
    }

    private RunResult Judge(ChildExit exit, string solution)
    {
        RunResult result = NewResult(RunStatus.Unknown) with
        {
            Seconds = exit.EndedHard || (_trace.Seconds == 0 && _trace.Points.Count == 0) ? exit.Seconds : _trace.Seconds,
            WallSeconds = exit.Seconds,
            EndedHard = exit.EndedHard,
            Nodes = _trace.Nodes,
            Bound = _trace.SureBound,
            PeakMegabytes = Math.Max(_trace.PeakBytes ?? 0, exit.PeakBytes) is > 0 and var bytes ? Math.Round(bytes / 1e6, 1) : null,
        };
        File.Delete(campaign.Store.PlanFile(run.Shelf, run.Subject.File));
        if (exit.Code != 0 && !exit.EndedHard)
            return result with { Status = RunStatus.Failed, Note = $"exit code {exit.Code}: {_lastLine}" };

        try
        {
            Plan? plan = ReadPlan(solution);
            if (plan?.Search is { Components.Count: > 0 } search)
                result = result with { Search = RunSearch.Of(search) };
            // "Infeasible" counts only within the time limit: CBC also says it when time runs out in its presolve.
            if (plan is { IsAbsent: false })
                result = Accept(plan, result);
            else if (_trace.Claim == PlanStatus.Infeasible && result.Seconds < Settings.TimeLimit)
                result = result with { Status = RunStatus.Infeasible, Bound = null };
            else if (_trace.Cost is not null)
                result = result with { Note = "it reported a plan, but left none to check" };
        }
        catch (InputException error)
        {
            result = result with { Status = RunStatus.Rejected, Note = error.Place is null ? error.Cause : $"{error.Place}: {error.Cause}" };
        }

        return result with { History = RunHistory.Of(_trace.Points, result) };
    }

    private Plan? ReadPlan(string path)
    {
        if (!File.Exists(path) || new FileInfo(path).Length == 0)
            return null;
        if (_model is null)
            return PlanJson.Load(path);
        return SolutionFile.Load(path) is { } values ? SolutionRepair.Decode(_model, values) : null;
    }

    private RunResult Accept(Plan plan, RunResult result)
    {
        // The bound is left to the alarms, which can say whose plan it is above.
        Plan unbounded = plan with { Status = PlanStatus.Feasible, LowerBound = null };
        PlanCheck outcome = PlanChecker.Check(run.Subject.Instance, unbounded);
        if (!outcome.IsValid)
            return result with { Status = RunStatus.Rejected, Note = outcome.Violations[0] };
        double cost = (double)outcome.Cost;
        double? bound = result.Bound ?? (double?)plan.LowerBound;
        // A MILP solver that has closed its tree need not print the bound that follows from that.
        if (run.Solver.UsesModel && _trace.Claim == PlanStatus.Optimal)
            bound = Math.Max(bound ?? 0, ClaimedOptimum(cost) * (1 - Settings.Gap));
        if (bound > cost && !Alarms.IsAbove(bound, cost))
            bound = cost;

        bool proven = SolveProgress.RelativeGap(cost, bound) <= Settings.Gap + RunHistory.GapTolerance;
        Plan saved = plan with
        {
            Status = proven ? PlanStatus.Optimal : PlanStatus.Feasible,
            Cost = outcome.Cost,
            LowerBound = Math.Min(outcome.Cost, (decimal)(bound ?? 0)),
        };
        PlanJson.Save(run.Subject.Instance, saved, campaign.Store.PlanFile(run.Shelf, run.Subject.File));
        return result with
        {
            Status = proven ? RunStatus.Optimal : RunStatus.Feasible,
            Cost = cost,
            Bound = bound,
            Waste = (double)outcome.Waste.Length,
            WastePercent = 100 * outcome.Waste.Share,
        };
    }

    /// <summary>The checked cost, unless the solver's own is lower by more than its printing can explain.</summary>
    private double ClaimedOptimum(double cost) => _trace.Cost is { } said && Alarms.IsAbove(cost, said) ? said : cost;

    private RunResult NewResult(RunStatus status) => new()
    {
        Format = RunResult.FormatName,
        File = run.Subject.File,
        Sha256 = run.Subject.Sha256,
        Solver = run.Label,
        IsOneOfSeeds = run.IsOneOfSeeds,
        Settings = Settings,
        Status = status,
        SolverVersion = _trace.Version,
        BenchVersion = Worker.LotCutVersion,
        Hardware = Hardware.Description,
        Finished = DateTimeOffset.UtcNow,
        History = [],
    };
}
