using System.Globalization;

namespace LotCut.Experiments.Peers;

/// <summary>The lines by which any solver's command reports to the bench: <c>lotcut: seconds=1.5 cost=120 bound=118.2 nodes=40</c>.</summary>
internal static class ProgressLines
{
    private const string Prefix = "lotcut: ";
    private const string VersionPrefix = Prefix + "version=";

    public static string Version(string version) => VersionPrefix + version;

    public static string Format(FormattableString fields) => Prefix + FormattableString.Invariant(fields);

    /// <summary>Reads one line of output. One with no <c>seconds</c> is timed by <paramref name="arrival"/>.</summary>
    public static void Read(string line, double arrival, SolverTrace trace)
    {
        if (line.StartsWith(VersionPrefix, StringComparison.Ordinal))
        {
            trace.Version = line[VersionPrefix.Length..].Trim();
        }
        else if (line.StartsWith(Prefix, StringComparison.Ordinal))
        {
            var fields = line[Prefix.Length..].Split(' ', StringSplitOptions.TrimEntries).Select(field => field.Split('=', 2))
                .Where(pair => pair.Length == 2).ToLookup(pair => pair[0], pair => pair[1]);
            double? Field(string key) => Number(fields[key].LastOrDefault());
            trace.Observe(Field("seconds") ?? arrival, Field("cost"), Field("bound"), (long?)Field("nodes"));
            trace.PeakBytes = Field("memory") ?? trace.PeakBytes;
            trace.Claim = fields["status"].LastOrDefault() switch
            {
                "optimal" => PlanStatus.Optimal,
                "infeasible" => PlanStatus.Infeasible,
                _ => trace.Claim,
            };
        }
    }

    /// <summary>A finite number from a log, or null for anything else, such as a dash.</summary>
    public static double? Number(string? text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) && double.IsFinite(value) ? value : null;
}
