using Google.OrTools.Sat;

namespace LotCut.OrToolsRunner;

/// <summary>CP-SAT with default settings, on the model restated in whole numbers.</summary>
internal static class CpSat
{
    public static void Solve(Job job)
    {
        var model = new IntegerModel(job.Model);
        using var solver = new CpSolver
        {
            StringParameters = FormattableString.Invariant(
                $"max_time_in_seconds:{job.Seconds:R} num_workers:{job.Threads} relative_gap_limit:{job.Gap:R} random_seed:{job.Seed}"),
        };
        void ReportBound(double bound)
        {
            if (model.IsExact)
                job.Report($"bound={bound / model.CostScale:R}");
        }

        if (!model.IsExact)
            Console.WriteLine("Continuous variables were put on a grid, so CP-SAT's bounds do not hold for the model and are not reported.");
        solver.SetBestBoundCallback(ReportBound);
        using var saver = new Saver(job, model);
        job.Begin($"CP-SAT of OR-Tools {Google.OrTools.Init.OrToolsVersion.VersionString()}");
        CpSolverStatus status = solver.Solve(model.Model, saver);
        if (status == CpSolverStatus.ModelInvalid)
            throw new InvalidOperationException($"CP-SAT refuses the model: {solver.Response!.SolutionInfo}");
        if (status is CpSolverStatus.Optimal or CpSolverStatus.Feasible)
            ReportBound(solver.BestObjectiveBound);
        job.Report($"nodes={solver.NumBranches()}{(status == CpSolverStatus.Infeasible && model.IsExact ? " status=infeasible" : "")}");
    }

    private sealed class Saver(Job job, IntegerModel model) : CpSolverSolutionCallback
    {
        public override void OnSolutionCallback() => job.Save(ObjectiveValue() / model.CostScale, model.Values(SolutionIntegerValue));
    }
}
