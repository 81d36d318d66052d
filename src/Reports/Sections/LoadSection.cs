using LotCut.Presentation;
using LotCut.Reports.Charts;

namespace LotCut.Reports.Sections;

/// <summary>The time used against the time available: by machine and work centre, in buying and in assembly.</summary>
internal static class LoadSection
{
    public static List<BarChart> Charts(ShopPlan shop)
    {
        (Instance instance, PlanCheck check) = (shop.Instance, shop.Check);
        var axis = new Axis(Figures.Titled("Time", shop.Reading.TimeUnit));
        var charts = new List<BarChart>();
        void Add(string title, decimal[] load, decimal[] overtime, PerPeriod? capacity)
        {
            if (capacity is null && load.All(time => time == 0))
                return;
            List<BarSeries> series = [ChartGrid.Series("Load", load.Zip(overtime, (all, extra) => all - extra))];
            if (overtime.Any(time => time > 0))
                series.Add(ChartGrid.Series("Overtime", overtime));
            charts.Add(ChartGrid.ByPeriod(instance, capacity is null ? $"{title} (no limit)" : title, axis, series) with
            {
                Limit = capacity is { } limit ? ChartGrid.Series("Capacity", load.Select((_, t) => limit[t])) : null,
            });
        }

        foreach ((int m, Machine machine) in instance.Machines.Index())
            Add($"Machine {machine.Name}", check.MachineLoad[m], check.MachineOvertime[m], machine.Capacity);
        decimal[] none = new decimal[instance.Periods];
        if (instance.Stocks.Count > 0)
            Add("Buying", check.PurchaseLoad, none, instance.StockCapacity);
        if (instance.Products.Count > 0)
            Add("Assembly", check.AssemblyLoad, none, instance.AssemblyCapacity);
        foreach ((int c, WorkCentre centre) in instance.WorkCentres.Index())
            Add($"Work centre {centre.Name}", check.CentreLoad[c], none, centre.Capacity);
        return charts;
    }
}
