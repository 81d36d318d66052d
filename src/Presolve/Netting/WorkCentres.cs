namespace LotCut.Presolve;

/// <summary>Each work centre with a capacity is one more level, whose lots are the products with its times.</summary>
internal static class WorkCentres
{
    public static Level[] Of(Instance instance, Lot[] products) => [.. instance.WorkCentres
        .Where(centre => centre.Capacity is not null)
        .Select(centre => LevelOf(instance, centre, products))];

    /// <summary>It is 0 in the periods in which a settled lot has taken it.</summary>
    public static PerPeriod SetupTime(Instance instance, WorkCentre centre, string product)
    {
        decimal time = centre.SetupTime.GetValueOrDefault(product);
        return time > 0 && instance.Settled is { Lots.Count: > 0 } settled
            ? PerPeriod.From(instance.Periods, t => settled.Lots.Contains((product, t)) ? 0 : time)
            : time;
    }

    private static Level LevelOf(Instance instance, WorkCentre centre, Lot[] products)
    {
        int periods = instance.Periods;
        IEnumerable<decimal> times = centre.SetupTime.Values.Concat(centre.UnitTime.Values);
        var clock = new Clock(centre.Capacity, times.Select(time => new PerPeriod(time)), periods);
        Lot Timed(Lot product)
        {
            PerPeriod setup = SetupTime(instance, centre, product.Name);
            PerPeriod unit = centre.UnitTime.GetValueOrDefault(product.Name);
            return product with
            {
                SetupTime = setup.ToDoubles(periods),
                UnitTime = unit.ToDoubles(periods),
                SetupTicks = clock.Taken(setup),
                UnitTicks = clock.Taken(unit),
            };
        }

        bool isSoft = instance.Soft.HasFlag(SoftLimits.AssemblyTime);
        Lot[] lots = Array.ConvertAll(products, Timed);
        return new Level(lots, centre.Capacity.ToLimits(periods), isSoft, clock.Tick, clock.Capacity)
        {
            Centre = centre,
        };
    }
}
