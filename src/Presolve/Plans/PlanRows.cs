namespace LotCut.Presolve;

/// <summary>Between the named rows of a plan and a <see cref="Draft"/>.</summary>
internal static class PlanRows
{
    /// <summary>A real quantity below this, or this near a short decimal, is the LP's noise.</summary>
    private const double Noise = 1e-8;

    private static readonly EqualityComparer<Batch> SameRow = EqualityComparer<Batch>.Create(
        (a, b) => CompareSlots(a!, b!) == 0 && a!.Pieces.AsSpan().SequenceEqual(b!.Pieces),
        batch => Pattern.Hash((batch.Period * 101 + batch.Machine) * 2003 + batch.Stock, batch.Pieces));

    public static Draft Read(Problem problem, Plan plan)
    {
        Dictionary<string, int> stocks = Names.Positions(problem.Stocks, lot => lot.Name);
        Dictionary<string, int> products = Names.Positions(problem.Products, lot => lot.Name);
        Dictionary<string, int> items = Names.Positions(problem.Items, item => item.Name);
        Dictionary<string, int> machines = Names.Positions(problem.Machines, machine => machine.Name);
        var draft = new Draft(NoLots(problem, problem.Stocks), NoLots(problem, problem.Products), []);
        foreach (Purchase row in plan.Purchases)
            draft.Purchases[stocks[row.Stock]][row.Period - 1] += (double)row.Quantity;
        foreach (AssemblyLot row in plan.Assemblies)
            draft.Assemblies[products[row.Product]][row.Period - 1] += (double)row.Quantity;
        foreach (Cut cut in plan.Cuts.Where(cut => cut.Quantity > 0))
        {
            (int, int)[] pieces =
                [.. cut.Pieces.Where(piece => piece.Value > 0).Select(piece => (items[piece.Key], piece.Value))];
            Array.Sort(pieces);
            draft.Cuts.Add(new Batch(cut.Period - 1, machines[cut.Machine], stocks[cut.Stock], pieces, cut.Quantity));
        }

        if (plan.Shortages.Count == 0)
            return draft;
        return draft with { GivenUp = new GivenUp(Sums(row => row.Item, items), Sums(row => row.Product, products)) };

        Dictionary<int, double[]> Sums(Func<Shortage, string?> nameOf, Dictionary<string, int> positions)
        {
            Dictionary<int, double[]> sums = [];
            foreach (Shortage row in plan.Shortages)
            {
                if (nameOf(row) is not { } name)
                    continue;
                sums.TryAdd(positions[name], new double[problem.Periods]);
                sums[positions[name]][row.Period - 1] += (double)row.Quantity;
            }
            return sums;
        }
    }

    /// <summary>The plan, with equal cuts merged. It states no cost.</summary>
    public static Plan Write(Problem problem, Draft draft) => new()
    {
        Instance = problem.Source.Name,
        Status = PlanStatus.Feasible,
        Purchases = [.. Lots(problem.Stocks, draft.Purchases).Select(lot => PurchaseOf(problem, lot))],
        Cuts = Merged(draft.Cuts).ConvertAll(batch => CutOf(problem, batch)),
        Assemblies = [.. Lots(problem.Products, draft.Assemblies).Select(lot => AssemblyOf(problem, lot))],
        Shortages = [.. Shortages(problem, draft.GivenUp).OrderBy(row => row.Period)],
    };

    private static IEnumerable<Shortage> Shortages(Problem problem, GivenUp givenUp)
    {
        IEnumerable<Shortage> Rows(double[] quantities, string? item, string? product) => quantities
            .Index()
            .Where(entry => entry.Item > Noise)
            .Select(entry => new Shortage
            {
                Period = entry.Index + 1,
                Item = item,
                Product = product,
                Quantity = Exact(entry.Item, unitTime: 0),
            });
        return givenUp.OfProducts.SelectMany(own => Rows(own.Value, null, problem.Products[own.Key].Name))
            .Concat(givenUp.OfItems.SelectMany(own => Rows(own.Value, problem.Items[own.Key].Name, null)));
    }

    private static double[][] NoLots(Problem problem, Lot[] lots) =>
        Array.ConvertAll(lots, _ => new double[problem.Periods]);

    private static IEnumerable<LotRow> Lots(Lot[] lots, double[][] quantities)
    {
        for (int t = 0; lots.Length > 0 && t < quantities[0].Length; t++)
        {
            for (int index = 0; index < lots.Length; index++)
            {
                if (quantities[index][t] > Noise)
                    yield return new LotRow(index, t + 1, Exact(quantities[index][t], lots[index].UnitTime[t]));
            }
        }
    }

    /// <summary>
    /// The decimal that a real quantity stands for. One with no short form is rounded down, so that it still fits.
    /// </summary>
    private static decimal Exact(double quantity, double unitTime)
    {
        decimal value = (decimal)quantity;
        decimal shortForm = decimal.Round(value, 4);
        if ((double)Math.Abs(value - shortForm) * Math.Max(1, unitTime) < Noise)
            return shortForm;
        decimal nearest = decimal.Round(value, 16);
        return unitTime * quantity > 1e6 ? nearest * (1 - 1e-14m) : nearest;
    }

    private static Purchase PurchaseOf(Problem problem, LotRow lot)
    {
        Stock stock = problem.Source.Stocks[lot.Index];
        decimal quantity = stock.PackSize is { } pack ? pack * decimal.Round(lot.Quantity / pack) : lot.Quantity;
        return new Purchase { Period = lot.Period, Stock = stock.Name, Quantity = quantity };
    }

    private static AssemblyLot AssemblyOf(Problem problem, LotRow lot) =>
        new() { Period = lot.Period, Product = problem.Products[lot.Index].Name, Quantity = lot.Quantity };

    private static Cut CutOf(Problem problem, Batch batch) => new()
    {
        Period = batch.Period + 1,
        Machine = problem.Machines[batch.Machine].Name,
        Stock = problem.Stocks[batch.Stock].Name,
        Pieces = batch.Pieces.ToDictionary(piece => problem.Items[piece.Item].Name, piece => piece.Count),
        Quantity = batch.Bars,
    };

    /// <summary>In order of period, machine and stock, and then the longest runs first.</summary>
    private static List<Batch> Merged(List<Batch> cuts)
    {
        Dictionary<Batch, int> placeOf = new(SameRow);
        List<Batch> merged = [];
        foreach (Batch batch in cuts)
        {
            if (placeOf.TryAdd(batch, merged.Count))
                merged.Add(batch);
            else
                merged[placeOf[batch]] = batch with { Bars = batch.Bars + merged[placeOf[batch]].Bars };
        }

        return [.. merged.Order(Comparer<Batch>.Create(CompareSlots)).ThenByDescending(batch => batch.Bars)];
    }

    private static int CompareSlots(Batch a, Batch b)
    {
        if (a.Period != b.Period)
            return a.Period - b.Period;
        return a.Machine != b.Machine ? a.Machine - b.Machine : a.Stock - b.Stock;
    }

    private sealed record LotRow(int Index, int Period, decimal Quantity);
}
