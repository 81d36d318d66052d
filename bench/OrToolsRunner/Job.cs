using System.Diagnostics;
using System.Globalization;

namespace LotCut.OrToolsRunner;

/// <summary>One solve: its settings, its clock, and the way its results reach the bench as they come.</summary>
internal sealed record Job(string Model, string Solution, double Seconds, int Threads, double Gap, int Seed)
{
    private readonly Stopwatch _clock = new();

    /// <summary>Starts the clock, once the model is read.</summary>
    public void Begin(string version)
    {
        Console.WriteLine($"lotcut: version={version}");
        _clock.Start();
    }

    public void Report(FormattableString fields) => Console.WriteLine(
        string.Create(CultureInfo.InvariantCulture, $"lotcut: seconds={_clock.Elapsed.TotalSeconds} {FormattableString.Invariant(fields)}"));

    /// <summary>Replaces the solution file whole, so that a process ended hard leaves its best solution behind.</summary>
    public void Save(double cost, IEnumerable<(string Name, double Value)> values)
    {
        var lines = values.Where(v => v.Value != 0).Select(v => FormattableString.Invariant($"{v.Name} {v.Value:R}"));
        File.WriteAllLines(Solution + ".new", lines.Prepend(FormattableString.Invariant($"# Objective value = {cost:R}")));
        File.Move(Solution + ".new", Solution, overwrite: true);
        Report($"cost={cost:R}");
    }
}
