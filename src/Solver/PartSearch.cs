namespace LotCut.Solving;

/// <summary>
/// Solves <see cref="IndependentParts"/> in turns: all greedily, and then each open one with a growing share of the
/// rest.
/// </summary>
internal sealed class PartSearch(Instance[] parts, SolveOptions options, SearchState state) : ISearch
{
    /// <summary>
    /// The first turns take this share of the limit, so that an early hard part cannot use what easy ones would leave.
    /// </summary>
    private const double FirstShare = 0.25;

    /// <summary>Covers the rounding error of a sum of the parts' bounds in doubles.</summary>
    private const double SumError = 1e-11;

    private readonly Plan?[] _plans =
        Array.ConvertAll(parts, part => options.Start is { } start ? Within(part, start) : null);
    private readonly double[] _bounds = new double[parts.Length];
    private readonly bool[] _finished = new bool[parts.Length];

    public Plan? Plan =>
        Array.TrueForAll(_plans, plan => plan?.Cost is not null) ? Join([.. _plans.OfType<Plan>()]) : null;

    public void Run()
    {
        // Even a search that is stopped already takes these turns, which price the start plan.
        for (int part = 0; part < parts.Length; part++)
            Turn(part, options with { NodeLimit = 0, Threads = 1 });
        for (double share = FirstShare; _finished.Contains(false); share = 1)
        {
            for (int part = 0; part < parts.Length; part++)
            {
                if (state.Nodes >= options.NodeLimit)
                    state.Stop(StopReason.NodeLimit);
                state.Stopping.ThrowIfCancellationRequested();
                if (!_finished[part])
                    Turn(part, Share(share / _finished.Skip(part).Count(finished => !finished)));
            }
        }
    }

    private static Plan Within(Instance part, Plan plan)
    {
        HashSet<string> stocks = [.. part.Stocks.Select(stock => stock.Name)];
        HashSet<string> products = [.. part.Products.Select(product => product.Name)];
        HashSet<string> items = [.. part.Items.Select(item => item.Name)];
        bool IsOwn(Shortage row) => row.Item is { } item ? items.Contains(item) : products.Contains(row.Product!);
        return plan with
        {
            Purchases = [.. plan.Purchases.Where(row => stocks.Contains(row.Stock))],
            Cuts = [.. plan.Cuts.Where(row => stocks.Contains(row.Stock))],
            Assemblies = [.. plan.Assemblies.Where(row => products.Contains(row.Product))],
            Shortages = [.. plan.Shortages.Where(IsOwn)],
        };
    }

    private static Plan Join(Plan[] plans) => new()
    {
        Status = PlanStatus.Feasible,
        Cost = plans.Sum(plan => plan.Cost),
        Purchases = [.. plans.SelectMany(plan => plan.Purchases).OrderBy(row => row.Period)],
        Cuts = [.. plans.SelectMany(plan => plan.Cuts).OrderBy(row => row.Period)],
        Assemblies = [.. plans.SelectMany(plan => plan.Assemblies).OrderBy(row => row.Period)],
        Shortages = [.. plans.SelectMany(plan => plan.Shortages).OrderBy(row => row.Period)],
    };

    /// <summary>Under a node limit the nodes are shared and not the time, so that the run repeats.</summary>
    private SolveOptions Share(double share) => options.NodeLimit is { } limit
        ? options with { NodeLimit = (long)Math.Ceiling(share * (limit - state.Nodes)) }
        : options with
        {
            TimeLimit = TimeSpan.FromSeconds(Math.Max(0.05, share * (options.TimeLimit.TotalSeconds - state.Seconds))),
        };

    private void Turn(int part, SolveOptions turn)
    {
        PartResult result =
            Search.SolvePart(parts[part], turn with { Start = _plans[part] }, state, bound => NoteBound(part, bound));
        _finished[part] = result.IsProven;
        _plans[part] = result.Plan;
        NoteBound(part, result.Bound);
        if (!Array.TrueForAll(_plans, plan => plan?.Cost is not null))
            return;
        double cost = (double)_plans.Sum(plan => plan!.Cost!.Value);
        state.NotePlan(new Proof(cost, options.Gap, 0));
        if (_plans.Zip(_bounds).All(each => each.Second >= (double)each.First!.Cost!.Value))
            state.NoteBound(cost);
    }

    private void NoteBound(int part, double bound)
    {
        _bounds[part] = Math.Max(_bounds[part], bound);
        state.NoteBound(_bounds.Sum() * (1 - SumError));
    }
}
