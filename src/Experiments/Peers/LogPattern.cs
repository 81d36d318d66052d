using System.Text.RegularExpressions;

namespace LotCut.Experiments.Peers;

/// <summary>
/// Reads a solver's own log through patterns with groups named version, seconds, cost, bound, nodes, optimal and infeasible.
/// </summary>
internal static class LogPattern
{
    public static void Apply(Match line, SolverTrace trace)
    {
        if (!line.Success)
            return;
        double? Group(string name) => ProgressLines.Number(line.Groups[name].Value);
        if (line.Groups["version"].Success)
        {
            trace.Restart();
            trace.Version = line.Groups["version"].Value.Trim();
        }

        trace.Observe(Group("seconds") ?? trace.Seconds, Group("cost"), Group("bound"), (long?)Group("nodes"));
        trace.Claim =
            line.Groups["optimal"].Success ? PlanStatus.Optimal : line.Groups["infeasible"].Success ? PlanStatus.Infeasible : trace.Claim;
    }
}
