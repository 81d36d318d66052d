namespace LotCut.Experiments.Studies;

/// <summary>Changes to the capacities of an instance. One that is unlimited stays so.</summary>
internal static class Capacities
{
    /// <summary>The paper adds 30% where a study needs room to build inventory.</summary>
    public const decimal Roomy = 1.3m;

    public static Instance Scale(Instance instance, decimal factor) => instance with
    {
        StockCapacity = instance.StockCapacity?.Map(time => time * factor),
        AssemblyCapacity = instance.AssemblyCapacity?.Map(time => time * factor),
        Machines = [.. instance.Machines.Select(machine => machine with { Capacity = machine.Capacity?.Map(time => time * factor) })],
    };

    /// <summary>
    /// Follows a change in the number of bars needed. Setups take as long for fewer bars, so their time is not scaled down.
    /// </summary>
    public static Instance ScaleBars(Instance instance, decimal factor)
    {
        PerPeriod? Scaled(PerPeriod? capacity, Func<int, decimal> setups) => capacity is not { } time ? null : PerPeriod.Of(
            Enumerable.Range(0, instance.Periods).Select(t => Math.Round(
                (time[t] * factor) + (Math.Max(0, 1 - factor) * Math.Min(time[t], setups(t))), 2, MidpointRounding.ToPositiveInfinity)));
        return instance with
        {
            StockCapacity = Scaled(instance.StockCapacity, t => instance.Stocks.Sum(stock => stock.SetupTime[t])),
            Machines =
                [.. instance.Machines.Select(machine => machine with { Capacity = Scaled(machine.Capacity, t => machine.SetupTime[t]) })],
        };
    }
}
