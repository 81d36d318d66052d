using LotCut.BranchAndBound;
using LotCut.Solving;

namespace LotCut.Tests.Solving;

public class ScheduleTests
{
    [Fact]
    public void A_small_share_gets_its_time_after_another_activity_has_ended_in_debt()
    {
        using var state = new SearchState(nodeLimit: null);
        long root = 0, large = 0, small = 0;
        var schedule = new Schedule(state, () => root + large + small);
        schedule.Add(new Component("root", 1, _ => null), new Activity(() => root == 0, () => root += 1_000_000));
        schedule.Add(new Component("large", 0.9, _ => null), new Activity(() => true, () => large += 1000));
        schedule.Add(new Component("small", 0.1, _ => null), new Activity(() => true, () => small += 1000));
        for (int step = 0; step < 200; step++)
            Assert.True(schedule.Step());
        Assert.InRange(small, 15_000, 25_000);
    }

    [Theory]
    [InlineData(0.000001, 0.45, 0.55)]
    [InlineData(0.01, 0.7, 0.85)]
    public void An_activity_earns_time_by_how_much_of_the_gap_it_closes(double gainPerStep, double least, double most)
    {
        using var state = new SearchState(nodeLimit: null);
        state.NotePlan(new Proof(1, 0, 0));
        long gaining = 0, idle = 0;
        var schedule = new Schedule(state, () => gaining + idle);
        schedule.Add(new Component("gaining", 1, _ => null),
            new Activity(() => true, () => gaining += 1000) { Progress = () => gainPerStep * gaining / 1000 });
        schedule.Add(new Component("idle", 1, _ => null), new Activity(() => true, () => idle += 1000));
        for (int step = 0; step < 500; step++)
            schedule.Step();
        Assert.InRange(gaining / (double)(gaining + idle), least, most);
    }
}
