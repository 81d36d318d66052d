using LotCut.Packing;
using static LotCut.Tests.Packing.Annealing.UntidyPlans;

namespace LotCut.Tests.Packing.Annealing;

public class PlanTidierTests
{
    private static readonly Stock Bar = new() { Name = "bar", Length = 6000, UnitCost = 10 };

    /// <summary>Calls the search itself, as the tidier's own check would hide a fault by returning the plan unchanged.</summary>
    [Fact]
    public void A_tidied_plan_is_valid_no_dearer_and_has_no_more_patterns_unless_scrap_fell()
    {
        int tidied = 0;
        for (int seed = 0; seed < 300; seed++)
        {
            (Instance instance, Plan plan) = Draw(seed, pricesPatterns: seed % 3 == 0);
            if (new Tidying(ProblemOf(instance), plan).Run(1_500, default) is not { } result)
                continue;
            tidied++;
            PlanCheck before = Valid(instance, plan);
            PlanCheck after = Valid(instance, result);
            bool keepsOffcuts = instance.Stocks.Any(stock => stock.MinOffcut is not null);
            Assert.True(after.Cost <= before.Cost, instance.Name);
            Assert.True(!keepsOffcuts || after.Waste.Scrap <= before.Waste.Scrap, instance.Name);
            Assert.True(after.Patterns <= before.Patterns || (keepsOffcuts && after.Waste.Scrap < before.Waste.Scrap), instance.Name);
            Assert.Distinct(result.Cuts.Select(cut => (cut.Period, cut.Machine, cut.Stock, string.Join(' ', cut.Pieces.OrderBy(piece => piece.Key)))));
            Assert.Equal(before.Surplus.Length, after.Surplus.Length);
        }

        Assert.InRange(tidied, 220, 300);
    }

    [Fact]
    public void Three_patterns_become_two_with_the_same_pieces()
    {
        (Instance instance, Plan plan) =
            CutList([Bar], ("bar", 2, [3000, 3000]), ("bar", 2, [1500, 1500, 1500, 1500]), ("bar", 2, [2000, 2000, 2000]));

        Plan tidied = PlanTidier.Tidy(ProblemOf(instance), plan, 10_000, default);

        Assert.Equal(2, Valid(instance, tidied).Patterns);
        Assert.Equal(60, tidied.Cost);
    }

    [Fact]
    public void Millions_of_bars_are_recombined_like_a_few()
    {
        (Instance instance, Plan plan) =
            CutList([Bar], ("bar", 3_000_001, [3100, 2800]), ("bar", 1_000_000, [2900, 2900]), ("bar", 1_000_000, [3000, 3000]));

        Assert.Equal(2, Valid(instance, PlanTidier.Tidy(ProblemOf(instance), plan, 10_000, default)).Patterns);
    }

    [Fact]
    public void A_plan_of_many_scopes_is_tidied_throughout()
    {
        // Each three of the 180 patterns hold the pieces of one.
        var rows = Enumerable.Range(1, 60).SelectMany(i => new (string, long, int[])[]
        {
            ("bar", 1, [2900 + i, 2900 + i]),
            ("bar", 2, [2900 + i, 3000 - i]),
            ("bar", 1, [3000 - i, 3000 - i]),
        });
        (Instance instance, Plan plan) = CutList([Bar], [.. rows]);

        Assert.InRange(Valid(instance, PlanTidier.Tidy(ProblemOf(instance), plan, 100_000, default)).Patterns, 1, 60);
    }

    [Fact]
    public void Remainders_are_gathered_into_one()
    {
        (Instance instance, Plan plan) =
            CutList([Bar], ("bar", 1, [2200, 2000, 1600]), ("bar", 1, [2000, 2000, 1200]), ("bar", 1, [1600, 1600, 1200, 1200]));

        Plan tidied = PlanTidier.Tidy(ProblemOf(instance), plan, 10_000, default);

        Assert.Equal([0, 0, 1400], Remainders(instance, tidied));
    }

    [Fact]
    public void An_offcut_that_fits_is_used_so_that_one_worth_keeping_is_left()
    {
        Stock[] stocks =
        [
            new() { Name = "bar", Length = 1000, UnitCost = 8, MinOffcut = 300 },
            new() { Name = "offcut", Length = 220, InitialInventory = 1, Supply = 0, MinOffcut = 300 },
        ];
        (Instance instance, Plan plan) = CutList(stocks, ("bar", 1, [640, 220]));

        Plan tidied = PlanTidier.Tidy(ProblemOf(instance), plan, 10_000, default);

        Assert.Equal([0, 360], Remainders(instance, tidied));
        Assert.Equal(8, tidied.Cost);
    }

    [Fact]
    public void A_free_bar_is_not_opened_to_save_a_pattern()
    {
        Stock onHand = Bar with { InitialInventory = 10, Supply = 0 };
        (Instance instance, Plan plan) = CutList([onHand], ("bar", 1, [2500, 2500]), ("bar", 1, [2500]));

        Assert.Equal(2, PlanTidier.Tidy(ProblemOf(instance), plan, 10_000, default).Cuts.Sum(cut => cut.Quantity));
    }

    [Fact]
    public void Pieces_that_miss_a_fit_by_the_last_digit_are_not_put_together()
    {
        (Instance instance, Plan plan) = CutList([Bar], ("bar", 1, [3000]), ("bar", 1, [3001]));
        Instance fitting = instance with { Stocks = [Bar with { Length = 6001 }] };
        Instance missing = instance with { Stocks = [Bar with { Length = 6000.99999999999999999999m }] };

        Assert.Single(new Tidying(ProblemOf(fitting), plan).Run(10_000, default)!.Cuts);
        Assert.Null(new Tidying(ProblemOf(missing), plan).Run(10_000, default));
    }

    [Fact]
    public void The_same_plan_is_tidied_the_same_way_every_time()
    {
        (Instance instance, Plan plan) = Draw(seed: 7, pricesPatterns: false);

        string first = PlanJson.ToJson(instance, PlanTidier.Tidy(ProblemOf(instance), plan, 10_000, default));

        Assert.NotEqual(PlanJson.ToJson(instance, plan), first);
        Assert.Equal(first, PlanJson.ToJson(instance, PlanTidier.Tidy(ProblemOf(instance), plan, 10_000, default)));
    }

    [Fact]
    public void Cancellation_ends_an_endless_effort_with_a_valid_plan()
    {
        (Instance instance, Plan plan) = Draw(seed: 7, pricesPatterns: false);
        using var source = new CancellationTokenSource(TimeSpan.FromMilliseconds(30));

        Plan tidied = PlanTidier.Tidy(ProblemOf(instance), plan, 10_000_000_000_000, source.Token);

        Assert.True(Valid(instance, tidied).Cost <= plan.Cost);
    }

    private static decimal[] Remainders(Instance instance, Plan plan)
    {
        Valid(instance, plan);
        return [.. plan.Cuts.SelectMany(cut => Enumerable.Repeat(Remainder(cut), (int)cut.Quantity)).Order()];

        decimal Remainder(Cut cut) =>
            instance.Stocks.Single(stock => stock.Name == cut.Stock).Length
            - instance.Items.Sum(item => item.Length * cut.Pieces.GetValueOrDefault(item.Name));
    }
}
