using LotCut.Packing;
using static LotCut.Tests.Packing.Annealing.UntidyPlans;

namespace LotCut.Tests.Packing.Annealing;

public class PatternSearchTests
{
    private static readonly Stock Bar = new() { Name = "bar", Length = 6000, UnitCost = 10 };

    [Fact]
    public void The_working_plan_stays_valid_and_knows_its_cost_from_move_to_move()
    {
        int improved = 0;
        for (int seed = 0; seed < 200; seed++)
        {
            (Instance instance, Plan first) = Draw(seed, pricesPatterns: true);
            Chain[] chains = [.. Enumerable.Range(0, 2)
                .Select(k => new Chain(ProblemOf(instance), first, new Dice(seed + k), new WorkMeter()))];
            Plan best = first;
            for (int call = 0; call < 4; call++)
            {
                Array.ForEach(chains, chain => chain.Run(steps: 125_000, default));
                if (call == 2)
                    chains[0].Adopt(chains[1]);
                Plan result = Priced(instance, chains[0].Plan.ToPlan());
                Assert.Equal((double)result.Cost!, chains[0].Plan.Cost, tolerance: 1e-6);
                Assert.True(result.Cost <= best.Cost, instance.Name);
                best = result;
            }

            improved += best.Cost < first.Cost ? 1 : 0;
        }

        Assert.InRange(improved, 170, 200);
    }

    [Fact]
    public void Two_searches_that_share_their_best_plan_only_ever_return_cheaper_ones()
    {
        int returned = 0;
        for (int seed = 0; seed < 60; seed++)
        {
            (Instance instance, Plan best) = Draw(seed, pricesPatterns: true);
            PatternSearch[] searches =
                [new(ProblemOf(instance), new Random(1)), new(ProblemOf(instance), new Random(2))];
            for (int call = 0; call < 8; call++)
            {
                if (searches[call / 2 % 2].Improve(best, 200, default) is not { } plan)
                    continue;
                plan = Priced(instance, plan);
                Assert.True(plan.Cost < best.Cost, instance.Name);
                best = plan;
                returned++;
            }
        }

        Assert.InRange(returned, 100, 480);
    }

    [Theory]
    [InlineData(11, 41)]
    [InlineData(9, null)]
    public void A_bar_is_spent_on_a_pattern_only_when_the_pattern_costs_more(int patternCost, int? cost)
    {
        (Instance instance, Plan plan) = CutList([Bar], ("bar", 1, [2500, 2500]), ("bar", 1, [2500]));
        instance = instance with { Machines = [new Machine { Name = "machine", PatternCost = patternCost }] };

        Plan? improved = new PatternSearch(ProblemOf(instance), new Random(1)).Improve(plan, 10_000, default);

        Assert.Equal((decimal?)cost, improved is null ? null : Valid(instance, improved).Cost);
    }

    [Fact]
    public void Pieces_are_cut_early_and_held_to_save_a_pattern()
    {
        (Instance instance, Plan plan) = TwoPeriods(new Machine { Name = "machine", PatternCost = 5 });

        Plan improved = new PatternSearch(ProblemOf(instance), new Random(1)).Improve(plan, 10_000, default)!;

        Assert.Equal(1, Assert.Single(improved.Cuts).Period);
        Assert.Equal(20 + 5 + 2, Valid(instance, improved).Cost);
    }

    [Fact]
    public void A_plan_that_overruns_through_pattern_time_is_repaired_even_at_a_cost()
    {
        (Instance instance, Plan plan) = TwoPeriods(new Machine { Name = "machine", CutTime = 1, PatternTime = 2, Capacity = PerPeriod.Of(4, 2) });

        Plan repaired = new PatternSearch(ProblemOf(instance), new Random(1)).Improve(plan, 10_000, default)!;

        Assert.Equal(20 + 2, Valid(instance, repaired).Cost);
    }

    [Fact]
    public void A_plan_that_cannot_be_repaired_gives_none()
    {
        (Instance instance, Plan plan) = TwoPeriods(new Machine { Name = "machine", CutTime = 1, PatternTime = 2, Capacity = PerPeriod.Of(3, 2) });

        Assert.Null(new PatternSearch(ProblemOf(instance), new Random(1)).Improve(plan, 10_000, default));
    }

    [Fact]
    public void Cancellation_ends_an_endless_effort()
    {
        (Instance instance, Plan plan) = Draw(seed: 7, pricesPatterns: true);
        using var source = new CancellationTokenSource(TimeSpan.FromMilliseconds(30));

        Plan best = new PatternSearch(ProblemOf(instance), new Random(1))
            .Improve(plan, 10_000_000_000_000, source.Token) ?? plan;

        Assert.True(Valid(instance, best).Cost <= plan.Cost);
    }

    /// <summary>One bar of two pieces is due in each period, and is cut just in time.</summary>
    private static (Instance Instance, Plan Plan) TwoPeriods(Machine machine)
    {
        (Instance instance, Plan plan) = CutList([Bar], ("bar", 1, [3000, 3000]));
        instance = instance with { Periods = 2, Machines = [machine], Items = [instance.Items[0] with { HoldingCost = 1 }] };
        return (instance, plan with
        {
            Cuts = [plan.Cuts[0], plan.Cuts[0] with { Period = 2 }],
            Purchases = [plan.Purchases[0], plan.Purchases[0] with { Period = 2 }],
        });
    }
}
