namespace LotCut.Packing;

/// <summary>
/// A plan's typical figures, to which weights and temperatures are scaled so that they suit any units.
/// </summary>
internal sealed class Yardsticks
{
    public Yardsticks(WorkingPlan plan)
    {
        double price = 0;
        double length = 0;
        double time = 0;
        double patternCost = 0;
        double patternTime = 0;
        foreach (Run run in plan.Runs.SelectMany(runs => runs))
        {
            Shift shift = plan.ShiftOf(run.Slot);
            Bars += run.Bars;
            price += run.Bars * PriceOfBar(plan, run);
            length += (double)run.Bars * run.Slot.Saw.BarLength;
            time += run.Bars * run.Slot.BarTicks * shift.Tick;
            patternCost += shift.PatternCost;
            patternTime += shift.PatternTicks * shift.Tick;
        }

        int runs = Math.Max(1, plan.RunCount);
        Bars = Math.Max(1, Bars);
        PatternCost = patternCost / runs;
        BarPrice = FirstPositive(price / Bars, PatternCost);
        BarLength = FirstPositive(length / Bars, 0);
        PatternTime = FirstPositive(patternTime / runs, time / Bars);
    }

    public long Bars { get; }

    /// <summary>Buying and cutting a bar, and its waste. Positive, even where bars are free.</summary>
    public double BarPrice { get; }

    public double BarLength { get; }

    /// <summary>May be 0.</summary>
    public double PatternCost { get; }

    /// <summary>Positive, even where patterns take no time.</summary>
    public double PatternTime { get; }

    private static double FirstPositive(double figure, double substitute)
    {
        if (figure > 0)
            return figure;
        return substitute > 0 ? substitute : 1;
    }

    private static double PriceOfBar(WorkingPlan plan, Run run)
    {
        Problem problem = plan.Problem;
        double saved = problem.WasteCost * problem.LengthStep * run.Pieces.Length;
        return problem.Stocks[run.Slot.Saw.Stock].UnitCost[run.Slot.Period] + plan.CostOfCutting(run.Slot) - saved;
    }
}
