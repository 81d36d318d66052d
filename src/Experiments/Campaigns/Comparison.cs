using LotCut.Experiments.Peers;
using MathNet.Numerics.Statistics;

namespace LotCut.Experiments.Campaigns;

/// <summary>The solvers side by side, on the instances that all of them ran. A run that never gets there counts at its time limit.</summary>
internal sealed class Comparison
{
    public const double NearGap = 0.01;

    /// <summary>Keeps runs of a few milliseconds from ruling a mean.</summary>
    public const double ShiftSeconds = 1;

    /// <summary>Clocks are not trusted below this in a ratio.</summary>
    public const double ShortestSeconds = 0.01;

    /// <summary>A run for each seed.</summary>
    private readonly ILookup<(string Solver, string File), RunResult> _runs;

    public Comparison(IReadOnlyList<RunResult> runs)
    {
        _runs = runs.ToLookup(run => (run.Solver, run.File));
        Solvers = [.. runs.Select(run => run.Solver).Distinct().OrderBy(solver => solver != Contender.LotCut)
            .ThenBy(solver => solver, StringComparer.Ordinal)];
        var seeds = Solvers.ToDictionary(
            solver => solver,
            solver => _runs.Where(same => same.Key.Solver == solver).Max(same => same.Count()));
        bool IsWhole(string file) => Solvers.All(solver => _runs[(solver, file)].Count() == seeds[solver]);
        Files = [.. runs.Select(run => run.File).Distinct().Where(IsWhole)];
    }

    public IReadOnlyList<string> Solvers { get; }

    /// <summary>The instances that each solver ran with all its seeds.</summary>
    public IReadOnlyList<string> Files { get; }

    public static double SecondsToNear(RunResult run) => run.NearSeconds ?? run.Settings.TimeLimit;

    public static double SecondsToSolve(RunResult run) =>
        run.IsSolved ? Math.Min(run.Seconds, run.Settings.TimeLimit) : run.Settings.TimeLimit;

    public static double? ShiftedMean(IEnumerable<double> seconds) =>
        seconds.Select(time => time + ShiftSeconds).GeometricMean() is var mean && double.IsFinite(mean) ? mean - ShiftSeconds : null;

    public IEnumerable<RunResult> Of(string solver) => Files.SelectMany(file => _runs[(solver, file)]);

    /// <summary>The geometric mean, over the instances, of the fastest of these peers' time to a 1% gap over LotCut's.</summary>
    public double SpeedUp(IEnumerable<string> peers)
    {
        double Time(string solver, string file) =>
            _runs[(solver, file)].Select(run => Math.Max(ShortestSeconds, SecondsToNear(run))).GeometricMean();
        return Files.Select(file => peers.Min(peer => Time(peer, file)) / Time(Contender.LotCut, file)).GeometricMean();
    }

    /// <summary>For each instance that the solver brought within 1%, its time over that of the fastest solver; ascending.</summary>
    /// <remarks>The time is the median over the seeds.</remarks>
    public List<double> Ratios(string solver)
    {
        double? Time(string name, string file)
        {
            double median = _runs[(name, file)].Select(run => run.NearSeconds ?? double.PositiveInfinity).Median();
            return double.IsFinite(median) ? Math.Max(ShortestSeconds, median) : null;
        }

        return [.. Files.Select(file => Time(solver, file) / Solvers.Min(other => Time(other, file))).OfType<double>().Order()];
    }
}
