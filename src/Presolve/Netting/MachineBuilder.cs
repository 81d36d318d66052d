namespace LotCut.Presolve;

/// <summary>Reads one machine, and what it does with each stock.</summary>
internal sealed class MachineBuilder
{
    private readonly Instance _instance;
    private readonly Machine _machine;
    private readonly int _index;
    private readonly Clock _clock;
    private readonly HashSet<string>? _stocks;

    public MachineBuilder(Instance instance, int index)
    {
        _instance = instance;
        _machine = instance.Machines[index];
        _index = index;
        _stocks = _machine.Stocks?.ToHashSet();
        PerPeriod[] times =
            [_machine.SetupTime, _machine.PatternTime, _machine.PieceTime, _machine.OvertimeLimit, .. CutTimes];
        _clock = new Clock(_machine.Capacity, times, instance.Periods);
    }

    private IEnumerable<PerPeriod> CutTimes => _instance.Stocks.Select(stock => _machine.CutTime[stock.Name]);

    public MachineData Build()
    {
        int periods = _instance.Periods;
        PerPeriod overtime = _machine.Capacity is null ? 0 : _machine.OvertimeLimit;
        double[] room = _machine.Capacity.ToLimits(periods);
        double[] regularRoom = _machine.Capacity.ToLimits(periods);
        PerPeriod[] cutTimes = [.. CutTimes.Distinct(), _machine.PieceTime];
        for (int t = 0; t < periods && _machine.Capacity is { } capacity; t++)
        {
            decimal regular = capacity[t] - _machine.SetupTime[t];
            decimal usable = Usable(regular + overtime[t], cutTimes, t);
            room[t] = (double)usable;
            regularRoom[t] = (double)Math.Min(regular, usable);
        }

        return new MachineData
        {
            Name = _machine.Name,
            SetupCost = _machine.SetupCost.ToDoubles(periods),
            PatternCost = _machine.PatternCost.ToDoubles(periods),
            PatternTime = _machine.PatternTime.ToDoubles(periods),
            PieceTime = (_machine.Capacity is null ? 0 : _machine.PieceTime).ToDoubles(periods),
            OvertimeLimit = overtime.ToDoubles(periods),
            OvertimeCost = _machine.OvertimeCost.ToDoubles(periods),
            BarTime = [.. CutTimes.Select(time => time.ToDoubles(periods))],
            Room = Frost.Given(_instance, room),
            RegularRoom = regularRoom,
            Tick = _clock.Tick,
            CapacityTicks = Frost.Given(_instance, _clock.Capacity),
            OvertimeTicks = Frost.Given(_instance, _clock.Given(overtime)),
            SetupTicks = Frost.Taken(_instance, _clock.Taken(_machine.SetupTime)),
            PatternTicks = _clock.Taken(_machine.PatternTime),
        };
    }

    /// <summary>Null if the machine does not take the stock, or its trims leave nothing of it.</summary>
    public Saw? SawFor(int k, int material, Grid lengths, bool[] isBarred)
    {
        Stock stock = _instance.Stocks[k];
        decimal usable = stock.Length - 2 * _machine.Trim;
        if (_stocks?.Contains(stock.Name) == false || usable <= 0)
            return null;
        long kerf = lengths.Up(_machine.Kerf);
        return new Saw
        {
            Stock = k,
            Machine = _index,
            Material = material,
            BarLength = lengths.Up(stock.Length),
            Room = lengths.Down(usable) + kerf,
            Kerf = kerf,
            MaxPieces = _machine.MaxPieces ?? int.MaxValue,
            MinOffcut = stock.MinOffcut is { } least ? lengths.Up(least) : long.MaxValue,
            OffcutCost = stock.OffcutCost.ToDoubles(_instance.Periods),
            CutCost = _machine.CutCost[stock.Name].ToDoubles(_instance.Periods),
            BarTicks = _clock.Taken(_machine.CutTime[stock.Name]),
            PieceTicks = _clock.Taken(_machine.PieceTime),
            IsBarred = isBarred,
        };
    }

    /// <summary>
    /// A load is a multiple of its times' greatest common divisor, so the rest of the room is of no use.
    /// </summary>
    private decimal Usable(decimal room, PerPeriod[] cutTimes, int t)
    {
        decimal step = _machine.PatternTime[t];
        foreach (PerPeriod time in cutTimes)
            step = Grid.GreatestCommonDivisor(time[t], step);
        return room > 0 && step > 0 ? room - room % step : room;
    }
}
