namespace LotCut.Tests.Packing;

/// <summary>Draws an invented shop around long runs of well-filled patterns, on a saw that is slow to set.</summary>
/// <remarks>A greedy cutting of the same pieces takes many more patterns, so it overruns the saw.</remarks>
internal static class FilledPlant
{
    private const int Bar = 6000, Periods = 4, Items = 14, PatternsInPeriod = 5, PatternTime = 12;

    /// <summary>The instance, whose saw has this share more time than the plan needs, and that plan.</summary>
    public static (Instance Instance, Plan Plan) Draw(int seed, decimal slack)
    {
        var random = new Random(seed);
        int[] lengths = [.. Enumerable.Range(0, Items).Select(i => 400 + 130 * i + random.Next(120))];
        List<Cut> cuts = [];
        for (int period = 1; period <= Periods; period++)
        {
            for (int pattern = 0; pattern < PatternsInPeriod; pattern++)
            {
                Dictionary<string, int> pieces = Fill(lengths, random);
                int bars = random.Next(3, 15);
                cuts.Add(new Cut { Period = period, Machine = "saw", Stock = "bar", Pieces = pieces, Quantity = bars });
            }
        }

        PerPeriod Sum(Func<Cut, decimal> figure) =>
            new(Enumerable.Range(1, Periods).Select(period => cuts.Where(cut => cut.Period == period).Sum(figure)));
        Item ItemOf(int length) => new()
        {
            Name = $"{length}",
            Length = length,
            HoldingCost = 0.1m,
            Demand = Sum(cut => cut.Quantity * cut.Pieces.GetValueOrDefault($"{length}")),
        };
        PerPeriod time = Sum(cut => (1 + slack) * (cut.Quantity + PatternTime));
        var instance = new Instance
        {
            Name = $"filled-{seed}",
            Periods = Periods,
            Stocks = [new Stock { Name = "bar", Length = Bar, UnitCost = 20,
                InitialInventory = 2 * cuts.Sum(cut => cut.Quantity) }],
            Machines =
                [new Machine { Name = "saw", CutCost = 5, CutTime = 1, PatternTime = PatternTime, Capacity = time }],
            Items = [.. lengths.Select(ItemOf)],
        };
        return (instance, new Plan { Instance = instance.Name, Status = PlanStatus.Feasible, Cuts = cuts });
    }

    /// <summary>Draws pieces until they leave less than a fiftieth of the bar.</summary>
    private static Dictionary<string, int> Fill(int[] lengths, Random random)
    {
        List<int> pieces = [];
        while (pieces.Sum() is < Bar - Bar / 50 or > Bar)
        {
            if (pieces.Sum() > Bar)
                pieces.Clear();
            pieces.Add(lengths[random.Next(lengths.Length)]);
        }

        return pieces.CountBy(length => $"{length}").ToDictionary();
    }
}
