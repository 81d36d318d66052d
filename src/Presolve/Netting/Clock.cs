namespace LotCut.Presolve;

/// <summary>Counts the time of one machine or level in whole ticks, which doubles add up exactly.</summary>
/// <remarks>
/// Where the times have too many digits, they are rounded against the plan, so what fits in ticks fits.
/// </remarks>
internal sealed class Clock
{
    /// <summary>A few capacities of this many ticks are still a whole double.</summary>
    private const decimal MostTicks = 1e15m;

    private readonly PerPeriod? _capacity;
    private readonly Grid _grid;
    private readonly double[] _none;

    /// <param name="capacity">Null where time is unlimited. Nothing then takes a tick.</param>
    /// <param name="times">All that takes time, or adds to it.</param>
    /// <param name="periods">The number of periods.</param>
    public Clock(PerPeriod? capacity, IEnumerable<PerPeriod> times, int periods)
    {
        IEnumerable<PerPeriod> all = capacity is { } limit ? times.Append(limit) : [];
        _capacity = capacity;
        _grid = Grid.Within(all.SelectMany(time => time.Values ?? [time[0]]).ToHashSet(), MostTicks);
        _none = new double[periods];
    }

    public double Tick => (double)_grid.Step;

    public double[] Capacity => _capacity is { } capacity ? Given(capacity) : _capacity.ToLimits(_none.Length);

    public double[] Taken(PerPeriod time) =>
        _capacity is null ? _none : time.ToDoubles(_none.Length, each => _grid.Up(each));

    public double[] Given(PerPeriod time) =>
        _capacity is null ? _none : time.ToDoubles(_none.Length, each => _grid.Down(each));
}
