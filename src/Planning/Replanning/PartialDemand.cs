namespace LotCut.Planning;

/// <summary>The demand that is left when as little as possible is given up, by the length of its pieces.</summary>
/// <param name="Instance">With that demand. Its plans, with <paramref name="GivenUp"/>, are partial plans.</param>
/// <param name="GivenUp">The demand that is taken out.</param>
/// <param name="Found">What the search for it returned, which may be no plan. Its cost is the length given up.</param>
internal sealed record PartialDemand(Instance Instance, IReadOnlyList<Shortage> GivenUp, Plan Found)
{
    /// <summary>The share of the time for finding what to give up. The rest is for making the plan cheap.</summary>
    private const double Share = 0.5;

    /// <summary>Of the time left, what a trial with the shortages moved to later demand may take.</summary>
    private const double TrialShare = 0.1;

    /// <summary>The plan that was found, as one of <see cref="Instance"/>; or null.</summary>
    public Plan? Start => Found.IsAbsent
        ? null
        : Found.Rows().ToPlan() with { Shortages = [.. Found.Shortages.Except(GivenUp)] };

    public static PartialDemand Of(Instance instance, SolveBudget budget)
    {
        Plan found = budget.Solve(ByLength(instance), Share);
        Plan rows = found.Rows().ToPlan() with { Shortages = found.Shortages };
        if (found.IsAbsent || PlanChecker.CheckRows(instance, rows).IsValid)
            return new PartialDemand(instance, [], found);

        found = ServingNearestFirst(instance, found, budget);

        // What has a shortage cost stays the search's to give up, within a limit that is raised as far as need be.
        ILookup<string?, Shortage> ofItem = found.Shortages.ToLookup(row => row.Item);
        ILookup<string?, Shortage> ofProduct = found.Shortages.ToLookup(row => row.Product);
        List<Shortage> givenUp =
        [
            .. instance.Products.Where(each => each.ShortageCost is null).SelectMany(each => ofProduct[each.Name]),
            .. instance.Items.Where(each => each.ShortageCost is null).SelectMany(each => ofItem[each.Name]),
        ];
        Instance rest = instance.Less(givenUp);
        rest = rest with
        {
            Items = [.. rest.Items.Select(each => each with { ShortageLimit = Raised(each, ofItem) })],
            Products = [.. rest.Products.Select(each => each with { ShortageLimit = Raised(each, ofProduct) })],
        };
        return new PartialDemand(rest, givenUp, found);

        PerPeriod? Raised(IDemanded entry, ILookup<string?, Shortage> rows)
        {
            decimal Short(int t) => rows[entry.Name].Where(row => row.Period == t + 1).Sum(row => row.Quantity);
            return entry.ShortageLimit is { } limit ? instance.Series(t => Math.Max(limit[t], Short(t))) : null;
        }
    }

    /// <summary>A plan of <see cref="Instance"/> as one of the whole.</summary>
    /// <remarks>
    /// Its bound is of the plans that give up the same. That is said of every valid plan only where there is none, so
    /// the bound is kept only when that is proven.
    /// </remarks>
    public Plan Restore(Instance whole, Plan plan)
    {
        if (ReferenceEquals(whole, Instance) || plan.IsAbsent)
            return plan;
        return plan with
        {
            Status = Found.Status == PlanStatus.Optimal ? plan.Status : PlanStatus.Feasible,
            LowerBound = Found.LowerBound > 0 ? plan.LowerBound : 0,
            Shortages = [.. GivenUp.Concat(plan.Shortages).OrderBy(row => row.Period)],
        };
    }

    /// <summary>
    /// The search does not mind whose demand goes short. So the same quantities are taken from the latest demand, if
    /// that has a plan too; failing that, for the products that may be late, which always has.
    /// </summary>
    private static Plan ServingNearestFirst(Instance instance, Plan found, SolveBudget budget)
    {
        Instance folded = instance.WithOrdersFolded();
        List<Shortage> all = Latest(folded, found.Shortages, _ => true);
        if (all.ToHashSet().SetEquals(found.Shortages))
            return found;
        Plan trial = budget.Solve(Relaxations.Lift(folded.Less(all).WithFirmDemand(), SoftLimits.None), TrialShare);
        static bool MayBeLate(IDemanded entry) => entry is Product { BacklogCost: not null };
        return trial.IsAbsent
            ? found with { Shortages = Latest(folded, found.Shortages, MayBeLate) }
            : found.With(trial.Rows()) with { Shortages = all };
    }

    private static List<Shortage> Latest(Instance folded, IReadOnlyList<Shortage> rows, Func<IDemanded, bool> mayMove)
    {
        ILookup<(bool, string?), Shortage> rowsOf =
            rows.ToLookup(row => (row.Item is not null, row.Item ?? row.Product));
        bool isWhole = folded.Quantities == QuantityRule.Whole;
        List<Shortage> moved = [];
        foreach (IDemanded entry in folded.Demanded())
        {
            List<Shortage> own = [.. rowsOf[(entry is Item, entry.Name)]];
            if (entry.ShortageCost is not null || !mayMove(entry))
            {
                moved.AddRange(own);
                continue;
            }

            decimal left = own.Sum(row => row.Quantity);
            for (int t = folded.Periods - 1; t >= 0 && left > 0; t--)
            {
                decimal due = isWhole ? decimal.Floor(entry.Demand[t]) : entry.Demand[t];
                moved.Add(own[0] with { Period = t + 1, Quantity = Math.Min(left, due) });
                left -= moved[^1].Quantity;
            }
        }
        return moved.FindAll(row => row.Quantity > 0);
    }

    /// <summary>The instance whose only cost is the length that it gives up. Optional demand costs nothing.</summary>
    private static Instance ByLength(Instance instance)
    {
        var items = instance.Items.ToDictionary(item => item.Name, item => item.Length);
        decimal shortest = items.Values.DefaultIfEmpty(1).Min();
        Dictionary<string, decimal> products = [];
        foreach (Product product in Enumerable.Reverse(instance.ProductsUsersFirst()).Select(f => instance.Products[f]))
        {
            decimal length = product.Parts.Sum(part => part.Value * items[part.Key])
                + product.Subassemblies.Sum(part => part.Value * products[part.Key]);
            products[product.Name] = Math.Min(length, Limits.Number);
        }

        // A product without pieces counts as the shortest piece, so that it is not given up for nothing.
        PerPeriod Cost(IDemanded entry, decimal length) =>
            entry is { ShortageCost: not null, ShortageLimit: null } ? 0 : Math.Max(length, shortest);
        Instance free = Relaxations.Lift(instance, SoftLimits.None);
        return free with
        {
            Items = [.. free.Items.Select(each =>
                each with { ShortageCost = Cost(each, each.Length), ShortageLimit = null })],
            Products = [.. free.Products.Select(each =>
                each with { ShortageCost = Cost(each, products[each.Name]), ShortageLimit = null })],
        };
    }
}
