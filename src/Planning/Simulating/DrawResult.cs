namespace LotCut.Planning;

/// <summary>How the policies did on one draw of the demand.</summary>
/// <param name="Draw">Its number, from 1.</param>
/// <param name="Bound">No plan costs less, even one that is made with all the demand known.</param>
/// <param name="BestKnown">The cost of the best such plan that was found.</param>
/// <param name="Outcomes">One for each policy, the forecast first.</param>
internal sealed record DrawResult(int Draw, decimal Bound, decimal BestKnown, IReadOnlyList<Outcome> Outcomes);

/// <summary>How one policy did on one draw.</summary>
/// <param name="Policy">Its name.</param>
/// <param name="Cost">Of all that it carried out, gave up and delivered late.</param>
/// <param name="FillRate">The share of all pieces and units that was delivered when due.</param>
/// <param name="LateOrders">
/// The orders that were not complete when due. A good's demand in a period, beside named orders, is one order.
/// </param>
internal sealed record Outcome(string Policy, decimal Cost, double FillRate, int LateOrders)
{
    /// <summary>Prices a plan that has been carried out.</summary>
    public static Outcome Of(Policy policy, Instance truth, Plan plan)
    {
        PlanCheck check = PlanChecker.Check(truth, plan);
        if (!check.IsValid)
            throw new InvalidOperationException($"what the policy {policy.Name} did fails its check: {check.Summary}");

        static decimal Missed(Delivery each) => each.LateQuantity + each.Line.GivenUp;
        List<Delivery> lines = Delivery.AllOf(truth, plan);
        List<DemandLine> late = [.. lines.Where(each => Missed(each) > Fifo.Dust).Select(each => each.Line)];
        int named = late.Select(line => line.Order).OfType<string>().Distinct().Count();
        int orders = named + late.Count(line => line.Order is null);
        decimal due = lines.Sum(each => each.Line.Quantity);
        return new Outcome(policy.Name, check.Cost, due == 0 ? 1 : (double)(1 - (lines.Sum(Missed) / due)), orders);
    }
}
