using System.Numerics;

namespace LotCut.Packing;

/// <summary>The large move: takes a few related runs apart, and cuts their pieces in other runs, often fewer.</summary>
/// <remarks>
/// The slots and the numbers of bars are drawn first. They settle what bars, machines and patterns cost, so most frames
/// are refused before any piece is placed.
/// </remarks>
internal sealed class Recombination
{
    /// <summary>More runs than this are seldom put together again within the filler's tries.</summary>
    private const int MostRemoved = 5;

    /// <summary>Frames drawn for each run that was taken apart, to spread the cost of gathering the pieces.</summary>
    private const int FramesPerRun = 2;

    /// <summary>A partner is the most related of up to this many runs.</summary>
    private const int MostDraws = 24;

    /// <summary>
    /// A period between two runs counts against them as much as this many shared kinds count for them.
    /// </summary>
    private const double KindsPerPeriod = 2;

    private readonly WorkingPlan _plan;
    private readonly Objective _objective;
    private readonly Dice _dice;
    private readonly WorkMeter _meter;
    private readonly Frame _frame = new();
    private readonly LoosePieces _loose;
    private readonly FrameDrawer _drawer;
    private readonly FrameFiller _filler;
    private readonly ulong[] _tried = new ulong[256];

    public Recombination(WorkingPlan plan, Objective objective, Dice dice, WorkMeter meter)
    {
        _plan = plan;
        _objective = objective;
        _dice = dice;
        _meter = meter;
        _loose = new LoosePieces(plan, objective, meter);
        _drawer = new FrameDrawer(plan.Problem, _loose, _frame, dice);
        _filler = new FrameFiller(plan, objective, _loose, _frame, dice, meter);
    }

    /// <summary>
    /// Fills the move with a recombination whose change in energy promises to stay within the threshold, if one is
    /// found.
    /// </summary>
    public bool TryDraw(Scope scope, double threshold, Move move)
    {
        move.Clear();
        List<Run> removed = move.Removed;
        ChooseRuns(scope.Runs, removed);
        if (!_loose.TryGather(removed))
            return false;
        _filler.Begin(removed);
        Score contents = default;
        foreach (Run run in removed)
            contents += _plan.ContentsOf(run);

        ulong salt = (ulong)_meter.Steps;
        for (int frames = FramesPerRun * removed.Count; frames > 0; frames--)
        {
            _meter.Add(25 + (5 * removed.Count));
            _drawer.Draw(scope, removed);
            if (!_filler.HasRoom() || !IsUntried(_frame.Key + salt))
                continue;
            Score change = PriceFrame(removed) - contents;
            if (!double.IsInfinity(change.Cost) && _filler.TryFill(LimitOfContents(change, threshold), move))
                return true;
        }

        return false;
    }

    private double LimitOfContents(in Score change, double threshold)
    {
        double limit = threshold - _objective.Energy(change);
        bool contentsAreCostAlone = _objective.PerScrap == 0 && _objective.PerScatter == 0;
        if (!contentsAreCostAlone)
            return limit;
        return Math.Min(limit, _objective.PerCost * (_objective.MostCost - _plan.Change.Cost - change.Cost));
    }

    private bool IsUntried(ulong key)
    {
        ref ulong tried = ref _tried[key % (ulong)_tried.Length];
        bool isUntried = tried != key;
        tried = key;
        return isUntried;
    }

    private Score PriceFrame(List<Run> removed)
    {
        _plan.Drop();
        foreach (Run run in removed)
            _plan.Propose(run.Slot, -run.Bars, _plan.Patterns.BarsOf(run.PatternKey) == run.Bars ? -1 : 0);
        for (int j = 0; j < _frame.Count; j++)
            _plan.Propose(_frame.Slots[j], _frame.Bars[j], 1);
        return _plan.PriceProposals();
    }

    private void ChooseRuns(List<Run> runs, List<Run> chosen)
    {
        Run seed = DrawSeed(runs);
        chosen.Add(seed);
        ulong kinds = seed.Pieces.Mask;
        int partners = Math.Max(_dice.Below(MostRemoved), _dice.Below(MostRemoved - 1));
        int draws = 1 + _dice.Below(MostDraws);
        double kindsPerPeriod = 2 * KindsPerPeriod * _dice.Share();
        _meter.Add(20 + (4 * partners * draws));
        for (; partners > 0; partners--)
        {
            Run? best = null;
            double bestRelation = double.NegativeInfinity;
            for (int draw = 0; draw < draws; draw++)
            {
                Run run = runs[_dice.Below(runs.Count)];
                double relation = BitOperations.PopCount(run.Pieces.Mask & kinds)
                    - (kindsPerPeriod * Math.Abs(run.Slot.Period - seed.Slot.Period));
                if (relation > bestRelation && !chosen.Contains(run))
                {
                    best = run;
                    bestRelation = relation;
                }
            }

            if (best is null)
                continue;
            chosen.Add(best);
            kinds |= best.Pieces.Mask;
        }
    }

    /// <summary>Short runs are the easiest to do without, and those on an overrun machine the most urgent.</summary>
    private Run DrawSeed(List<Run> runs)
    {
        Run seed = runs[_dice.Below(runs.Count)];
        Run other = runs[_dice.Below(runs.Count)];
        if (other.Bars < seed.Bars)
            seed = other;
        if (!_plan.HasOverrun)
            return seed;
        for (int draws = _dice.Below(MostDraws); draws > 0 && _plan.ShiftOf(seed.Slot).Score.Overrun == 0; draws--)
            seed = runs[_dice.Below(runs.Count)];
        return seed;
    }
}
