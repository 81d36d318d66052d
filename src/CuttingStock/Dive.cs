using LotCut.Pricing.CuttingStock;

namespace LotCut.CuttingStock;

/// <summary>
/// Looks for a packing within the target: fixes the bars that the LP uses most, and prices again for the pieces left.
/// For one thread.
/// </summary>
/// <remarks>After each dead end it steps back twice as far as before, and bars the choice that it made there.</remarks>
internal sealed class Dive(Standing standing, PatternFinder finder, Random random)
{
    /// <summary>Added at random to each pattern's bars, so that dives differ.</summary>
    private const double Noise = 0.1;

    /// <summary>
    /// A step fixes at least about one in this many of the bars left, so that a long dive takes few LPs.
    /// </summary>
    private const int BarsPerFixedBar = 16;

    /// <summary>But of the patterns after its first, only those with this much of a bar.</summary>
    private const double LeastUse = 0.6;

    /// <summary>
    /// Pricing stops once the LP keeps this share of the room that the step before had below the target.
    /// </summary>
    private const double KeptRoom = 0.5;

    private readonly List<Step> _steps = [];
    private readonly HashSet<PieceSet> _barred = [];

    /// <summary>The work of its LPs so far, in units of about a microsecond.</summary>
    public long Work { get; private set; }

    /// <summary>
    /// Dives from a solved relaxation, which it leaves at some other subproblem, and offers what it finds.
    /// </summary>
    public void Run(CoverRelaxation relaxation, int mostFailures)
    {
        _barred.Clear();
        _steps.Add(new Step(relaxation, relaxation.Problem, relaxation.Lp.Solution(), relaxation.Centre));
        try
        {
            for (int failures = 0; failures < mostFailures;)
            {
                Step step = _steps[^1];
                List<BarGroup> bars = Choose(step);
                if (bars.Count > 0 && TryDescend(step, bars))
                    continue;
                if (bars.Count == 0 && _steps.Count == 1)
                    return;
                if (bars.Count > 1 && !step.IsCareful)
                {
                    step.IsCareful = true;
                    continue;
                }
                StepBackTo(Math.Max(1, _steps.Count + 1 - (1 << failures++)));
                _steps[^1].IsCareful = true;
                if (_steps[^1].Choice is { } choice)
                    _barred.Add(choice);
            }
        }
        finally
        {
            StepBackTo(1);
            _steps.Clear();
        }
    }

    /// <summary>
    /// The whole part of every pattern; or, if that is little, one bar of each of the most used. A careful step takes
    /// one pattern.
    /// </summary>
    private List<BarGroup> Choose(Step step)
    {
        List<(PatternUse Use, double Rank)> ranked = [];
        foreach (PatternUse use in step.Solution)
        {
            if (!_barred.Contains(use.Pattern))
                ranked.Add((use, use.Bars + Noise * random.NextDouble()));
        }
        ranked.Sort(static (a, b) => b.Rank.CompareTo(a.Rank));
        if (ranked.Count == 0)
            return [];
        step.Choice = ranked[0].Use.Pattern;
        if (step.IsCareful)
            return [new BarGroup(step.Choice, Math.Max(1, Fractions.Floor(ranked[0].Use.Bars)))];

        List<BarGroup> bars = [.. ranked
            .Select(entry => new BarGroup(entry.Use.Pattern, Fractions.Floor(entry.Use.Bars)))
            .Where(group => group.Bars > 0)];
        if (bars.Sum(group => group.Bars) > step.Problem.BarsLeft / BarsPerFixedBar)
            return bars;
        long[] demands = [.. step.Problem.Demands];
        bars.Clear();
        foreach ((PatternUse use, _) in ranked)
        {
            if (bars.Count > step.Problem.BarsLeft / BarsPerFixedBar || (bars.Count > 0 && use.Bars < LeastUse))
                break;
            if (Array.Exists(use.Pattern.Pieces, entry => entry.Count > demands[entry.Piece]))
                continue;
            foreach ((int kind, int count) in use.Pattern.Pieces)
                demands[kind] -= count;
            bars.Add(new BarGroup(use.Pattern, 1));
        }
        return bars;
    }

    private bool TryDescend(Step step, List<BarGroup> bars)
    {
        Subproblem problem = step.Problem.Fix(bars);
        problem = problem.Fix(ForcedBars.Of(problem, standing.Stopping));
        standing.Complete(problem);
        if (problem.OpenKinds == 0 || problem.MostWaste < 0 || standing.Bars <= problem.Target)
            return false;
        standing.BeginNode();

        // A smaller LP is quicker, once it makes up for starting cold.
        CoverRelaxation relaxation = step.Relaxation;
        var start = new WarmStart([.. step.Solution.Select(use => use.Pattern)], [], step.Centre);
        if (2 * problem.OpenKinds < relaxation.Lp.KindRows)
        {
            start = start with { Patterns = [.. start.Patterns, .. relaxation.Lp.Patterns] };
            relaxation = new CoverRelaxation(finder, standing.Stopping);
        }
        _steps.Add(new Step(relaxation, problem, [], step.Centre));
        relaxation.Load(problem, start);

        long before = relaxation.Lp.Work;
        double room = Math.Max(0, step.Problem.BarsLeft - step.Solution.Sum(use => use.Bars));
        bool isOpen = relaxation.Solve(enough: problem.BarsLeft - KeptRoom * room)
            && Fractions.Ceiling(relaxation.Lp.Objective) <= problem.BarsLeft;
        Work += relaxation.Lp.Work - before;
        if (isOpen)
            _steps[^1] = new Step(relaxation, problem, relaxation.Lp.Solution(), relaxation.Centre);
        else
            StepBackTo(_steps.Count - 1);
        return isOpen;
    }

    private void StepBackTo(int steps)
    {
        for (; _steps.Count > steps; _steps.RemoveAt(_steps.Count - 1))
        {
            if (_steps[^1].Relaxation != _steps[^2].Relaxation)
                _steps[^1].Relaxation.Dispose();
        }
    }

    private sealed record Step(
        CoverRelaxation Relaxation, Subproblem Problem, List<PatternUse> Solution, double[] Centre)
    {
        /// <summary>The first of the patterns that were last fixed from here.</summary>
        public PieceSet? Choice { get; set; }

        public bool IsCareful { get; set; }
    }
}
