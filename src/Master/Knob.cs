using System.Collections.Concurrent;
namespace LotCut.Master;
internal static class Knob
{
    public static readonly ConcurrentDictionary<string, long> Counts = new();
    [ThreadStatic] private static long _work;
    public static long Work { get => _work; set => _work = value; }
    public static readonly double WorkLimit = Get("work", 0) * 1e6;
    public static readonly bool Log = Get("log", 0) > 0;
    public static double Get(string name, double value) => Environment.GetEnvironmentVariable("K_" + name) is { } s ? double.Parse(s, System.Globalization.CultureInfo.InvariantCulture) : value;
    public static void Add(string name, long n = 1) => Counts.AddOrUpdate(name, static (_, a) => a, static (_, v, a) => v + a, n);
}
