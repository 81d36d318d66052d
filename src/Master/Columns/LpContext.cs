using System.Collections.Concurrent;

namespace LotCut.Master;

/// <summary>
/// What the LPs of one thread share: the signal to stop, the cuts to leave out, and the count of their work.
/// </summary>
internal sealed class LpContext(CancellationToken cancellation)
{
    public CancellationToken Cancellation { get; } = cancellation;

    /// <summary>Names of <see cref="CutFamily.All"/>, among others.</summary>
    public IReadOnlyList<string> Without { get; init; } = [];

    public LpCounts Counts { get; init; } = new();

    /// <summary>Counted and not timed, so that a run repeats. A unit is about a microsecond.</summary>
    public long Work { get; set; }
}

/// <summary>What all LPs of a solve have done. Thread-safe.</summary>
internal sealed class LpCounts
{
    private readonly ConcurrentDictionary<string, long> _cuts = new();
    private long _iterations;
    private long _columns;

    public long Iterations => Interlocked.Read(ref _iterations);

    /// <summary>The columns that pricing has proposed.</summary>
    public long Columns => Interlocked.Read(ref _columns);

    public long CutsOf(string family) => _cuts.GetValueOrDefault(family);

    public void AddIterations(int iterations) => Interlocked.Add(ref _iterations, iterations);

    public void AddColumns(int columns) => Interlocked.Add(ref _columns, columns);

    public void AddCut(string family) => _cuts.AddOrUpdate(family, 1, (_, count) => count + 1);
}
