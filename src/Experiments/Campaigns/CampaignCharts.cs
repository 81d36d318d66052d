using LotCut.Reports.Charts;
using MathNet.Numerics.Statistics;

namespace LotCut.Experiments.Campaigns;

/// <summary>The charts of a campaign, as SVG.</summary>
internal static class CampaignCharts
{
    private const int Samples = 200;
    private const double SmallestGap = 1e-4;

    /// <summary>The performance profile of Dolan and Moré, for the time to a 1% gap.</summary>
    public static string Profile(Comparison comparison)
    {
        double widest = 2 * comparison.Solvers.SelectMany(comparison.Ratios).Append(5).Max();
        LineSeries Line(string solver)
        {
            List<double> ratios = comparison.Ratios(solver);
            double Share(double factor) => 100.0 * ratios.Count(ratio => ratio <= factor) / comparison.Files.Count;
            return new LineSeries(
                solver, [.. ratios.Prepend(1).Append(widest).Distinct().Select(factor => (factor, Share(factor)))])
            { Step = true };
        }

        return new LineChart
        {
            Title = "Performance profile: time to a 1% gap",
            X = new Axis("Within this factor of the fastest solver") { Log = true, Min = 1, Max = widest },
            Y = new Axis("Instances") { Min = 0, Max = 100, Suffix = "%" },
            Series = [.. comparison.Solvers.Select(Line)],
        }.ToSvg();
    }

    /// <summary>The geometric mean of the gaps over time, each taken between 0.01% and, with no plan yet, 100%.</summary>
    public static string Gap(Comparison comparison)
    {
        double first = Comparison.ShortestSeconds;
        double last = comparison.Solvers.SelectMany(comparison.Of).Select(run => run.Settings.TimeLimit).Append(10 * first).Max();
        double[] times = [.. Enumerable.Range(0, Samples + 1).Select(n => first * Math.Pow(last / first, (double)n / Samples))];
        double Mean(string solver, double time) =>
            comparison.Of(solver).Select(run => Math.Max(SmallestGap, GapAt(run, time))).GeometricMean();
        LineSeries Line(string solver) => new(solver, [.. times.Select(time => (time, 100 * Mean(solver, time)))]) { Step = true };

        return new LineChart
        {
            Title = "Gap over time (geometric mean; no plan counts as 100%)",
            X = new Axis("Seconds") { Log = true, Min = first, Max = last },
            Y = new Axis("Gap") { Log = true, Min = 100 * SmallestGap, Max = 100, Suffix = "%" },
            Series = [.. comparison.Solvers.Select(Line)],
        }.ToSvg();
    }

    private static double GapAt(RunResult run, double time) => run.Status == RunStatus.Infeasible && run.Seconds <= time
        ? 0
        : run.History.LastOrDefault(moment => moment.Seconds <= time)?.Gap ?? 1;
}
