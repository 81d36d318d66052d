using System.Diagnostics;
using System.Reflection;
using LotCut.Experiments.Monolithic;
using LotCut.Highs;

namespace LotCut.Experiments.Peers;

/// <summary>The child's side of a run, for the two solvers that we ship. Each clock starts once the input has been read.</summary>
internal static class Worker
{
    /// <summary>The release, and the commit where the build knows it.</summary>
    public static string LotCutVersion { get; } =
        typeof(Solver).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion;

    public static void RunLotCut(Instance instance, string planFile, SolveOptions options, TextWriter output)
    {
        output.WriteLine(ProgressLines.Version($"LotCut {LotCutVersion}"));
        // A peer's clock, too, starts with its libraries loaded.
        HighsLibrary.EnsureLoaded();
        var progress = new Printer(output);
        var clock = Stopwatch.StartNew();
        Plan plan = Solver.Solve(instance, options, progress);
        double seconds = plan.Search?.Seconds ?? clock.Elapsed.TotalSeconds;

        foreach (SolveProgress point in plan.Search?.History ?? [])
            progress.Report(point);
        // Even with no plan, the file tells how the search went.
        PlanJson.Save(instance, plan, planFile);
        string status = plan.Status.ToString().ToLowerInvariant();
        output.WriteLine(ProgressLines.Format(
            $"seconds={seconds} cost={plan.Cost} bound={plan.LowerBound} nodes={plan.Search?.Nodes} status={status} memory={PeakBytes()}"));
    }

    /// <remarks>It changes the current folder, so it needs the process to itself.</remarks>
    public static void RunHighs(string modelFile, string solutionFile, RunSettings settings, TextWriter output)
    {
        output.WriteLine(ProgressLines.Version($"HiGHS {MipSolver.Version}"));
        solutionFile = Path.GetFullPath(solutionFile);
        // HiGHS takes a path as bytes, which Windows reads in a code page that may lack the letters of the user's folders.
        Environment.CurrentDirectory = Path.GetDirectoryName(Path.GetFullPath(modelFile))!;
        using var highs = new MipSolver(Path.GetFileName(modelFile), log: true);
        double seconds = 0;
        highs.Solve(settings.TimeLimit, settings.Gap, settings.Threads, settings.Seed, state =>
        {
            if (state.Values is not null)
                AtomicFile.WriteText(solutionFile, SolutionText(highs.ColumnNames, state.Values, state.Objective));
            output.WriteLine(
                ProgressLines.Format($"seconds={seconds = state.Seconds} cost={state.Objective} bound={state.Bound} nodes={state.Nodes}"));
        });
        string status = highs.IsInfeasible ? "infeasible" : highs.IsOptimal ? "optimal" : "stopped";
        output.WriteLine(ProgressLines.Format($"seconds={seconds} status={status} memory={PeakBytes()}"));
    }

    public static string SolutionText(IReadOnlyList<string> names, double[] values, double objective) =>
        $"# Objective value = {ModelFile.Number(objective)}\n"
        + string.Concat(
            names.Zip(values).Where(column => column.Second != 0).Select(column => $"{column.First} {ModelFile.Number(column.Second)}\n"));

    private static long PeakBytes()
    {
        using var self = Process.GetCurrentProcess();
        return self.PeakWorkingSet64;
    }

    private sealed class Printer(TextWriter output) : IProgress<SolveProgress>
    {
        public void Report(SolveProgress value) =>
            output.WriteLine(ProgressLines.Format($"seconds={value.Seconds} cost={value.Cost} bound={value.LowerBound} nodes={value.Nodes}"));
    }
}
