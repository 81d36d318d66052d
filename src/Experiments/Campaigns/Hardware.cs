using System.Runtime.InteropServices;

namespace LotCut.Experiments.Campaigns;

/// <summary>The machine that a result comes from, without its name.</summary>
internal static class Hardware
{
    public static string Description { get; } = string.Join(
        ", ",
        Processor(),
        $"{Environment.ProcessorCount} logical cores",
        $"{(GC.GetGCMemoryInfo().TotalAvailableMemoryBytes + (1L << 29)) >> 30} GiB",
        RuntimeInformation.OSDescription,
        RuntimeInformation.FrameworkDescription);

    private static string Processor() =>
        (File.Exists("/proc/cpuinfo") ? File.ReadLines("/proc/cpuinfo") : [])
            .FirstOrDefault(line => line.StartsWith("model name", StringComparison.Ordinal))?.Split(':', 2)[^1].Trim()
        ?? Environment.GetEnvironmentVariable("PROCESSOR_IDENTIFIER")
        ?? RuntimeInformation.ProcessArchitecture.ToString();
}
