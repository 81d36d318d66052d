using LotCut.Experiments.Monolithic;
using LotCut.Experiments.Peers;
using LotCut.Highs;

namespace LotCut.Tests.Experiments;

/// <summary>Solves the monolithic model the whole way round: to a file, through HiGHS, and back to a checked plan.</summary>
internal static class RealHighs
{
    public static Plan Solve(Instance instance, GraphKind graph = GraphKind.Reduced, string ending = ".mps") =>
        Solve(MonolithicModel.Build(instance, graph), ending);

    public static Plan Solve(MonolithicModel model, string ending = ".mps")
    {
        using var folder = new TempFolder();
        using (var file = new StreamWriter(folder["model" + ending]))
            (ending == ".mps" ? ModelFile.WriteMps : (Action<Milp, TextWriter>)ModelFile.WriteLp)(model.Milp, file);

        // HiGHS keeps a scheduler for each thread, and other tests use it on the pool's.
        return Task.Factory.StartNew(() => SolveFile(model, folder["model" + ending]), TaskCreationOptions.LongRunning).GetAwaiter().GetResult();
    }

    private static Plan SolveFile(MonolithicModel model, string file)
    {
        using var highs = new MipSolver(file, log: false);
        MipProgress last = default;
        highs.Solve(seconds: 120, gap: 0, threads: 1, seed: 0, state => last = state);
        if (highs.IsInfeasible)
            return new Plan { Status = PlanStatus.Infeasible };

        Assert.True(highs.IsOptimal);
        Plan plan = FlowDecoder.Decode(model, SolutionFile.Parse(Worker.SolutionText(highs.ColumnNames, last.Values!, last.Objective), file)!);
        PlanCheck check = PlanChecker.Check(model.Instance, plan);
        Assert.Empty(check.Violations);
        Assert.Equal((double)check.Cost, last.Objective, 1e-4);
        return plan with { Status = PlanStatus.Optimal, Cost = check.Cost, LowerBound = check.Cost };
    }
}
