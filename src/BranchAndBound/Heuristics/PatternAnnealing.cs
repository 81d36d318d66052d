using LotCut.Packing;

namespace LotCut.BranchAndBound;

/// <summary>Runs the search for fewer patterns on the best plan, and in turns on a fresh one that an LP has made. For one thread.</summary>
/// <remarks>A fresh plan has better lots but far more patterns, so it needs many steps before it can be compared with the best.</remarks>
internal sealed class PatternAnnealing(PlanGoal goal, Incumbent incumbent, SearchState state, Random random)
{
    /// <summary>The work of one unit of effort.</summary>
    private const int WorkPerEffort = 8000;

    /// <summary>A step has a unit of effort for so many rows of the plan, within these limits.</summary>
    private const int RowsPerEffort = 10, LeastEffort = 1, MostEffort = 10;

    /// <summary>The steps that a fresh plan gets; the best plan then gets as many.</summary>
    private const int StepsPerTurn = 25;

    /// <summary>A plain plan that is cheaper than the last by this share of the gap ends the turn that is under way.</summary>
    private const double UrgentGain = 0.08;

    private readonly PatternSearch _search = new(incumbent.Instance, random);
    private Plan? _fresh;
    private int _steps;
    private double _lastPlainCost = double.MaxValue;
    private bool _wasPlain;

    /// <summary>A second source of fresh plans, beside the master.</summary>
    public PlainSearch? Plain { get; init; }

    public long Work { get; private set; }

    public bool HasStart => incumbent.Plan is { Cuts.Count: > 0 } || _fresh is not null || goal.HasLatest;

    public void Step()
    {
        state.BeginNode();
        bool isTurnDue = _fresh is null && (_steps < StepsPerTurn || incumbent.Plan is null);
        if (NextStart(isTurnDue) is { } next)
        {
            _fresh = next;
            _steps = 0;
        }
        if ((_fresh ?? incumbent.Plan) is not { } start)
            return;

        int effort = Math.Clamp(start.Cuts.Count / RowsPerEffort, LeastEffort, MostEffort);
        Work += effort * WorkPerEffort;
        if (_search.Improve(start, effort, state.Stopping) is { } better)
        {
            incumbent.Offer(better);
            _fresh = _fresh is null ? null : better;
        }
        _steps = (_steps + 1) % (2 * StepsPerTurn);
        if (_steps == StepsPerTurn)
            _fresh = null;
    }

    /// <summary>The two sources take turns. A far better plain plan does not wait for its turn.</summary>
    private Plan? NextStart(bool isTurnDue)
    {
        Plan? plain = Plain?.Best;
        double gain = plain is null ? 0 : _lastPlainCost - (double)plain.Cost!.Value;
        if (gain <= UrgentGain * state.Gap && !isTurnDue)
            return null;
        if (gain <= UrgentGain * state.Gap && (gain <= 0 || _wasPlain) && goal.TakeLatest() is { } latest)
        {
            _wasPlain = false;
            return latest;
        }
        if (gain <= 0)
            return null;
        _wasPlain = true;
        _lastPlainCost = (double)plain!.Cost!.Value;
        return plain;
    }
}
