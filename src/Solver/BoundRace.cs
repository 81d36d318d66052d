namespace LotCut.Solving;

/// <summary>
/// Makes a source of bounds an activity, whose share follows from its chance of holding the best bound. For one thread.
/// </summary>
/// <remarks>
/// A tree's bound gains about as much each time that its work is doubled, and that gain is measured here.
/// </remarks>
internal sealed class BoundRace(IBoundSource source, Workbench bench)
{
    /// <summary>
    /// A source counts in full if so many more doublings of its work would take it to the best bound.
    /// </summary>
    private const double Doublings = 2;

    /// <summary>The factor on the share of a source that is far behind.</summary>
    private const double LeastPromise = 0.04;

    /// <summary>
    /// The source of the best bound counts in full if a doubling closes this share of the gap, and else for at least so
    /// much.
    /// </summary>
    private const double GoodGain = 0.05, LeastInLead = 0.25;

    /// <summary>A source is not judged until it has done so many times the work of its root.</summary>
    private const double Grace = 3;

    /// <summary>Within this gap, a root that has yet to reach the best bound has little to add.</summary>
    private const double CloseGap = 0.003;

    /// <summary>The tree of a part with packs or pattern setups would seldom end, so its dives get the time.</summary>
    private const double WorthInRoughParts = 0.25;

    /// <summary>The bound after each step since the root, and the work up to then.</summary>
    private readonly List<(long Work, double Bound)> _history = [];
    private int _halfWay;
    private long _work;
    private double _progress;

    public Activity Activity => new(() => source.IsReady && source.Ceiling > bench.State.Bound, Step)
    {
        Progress = () => _progress,
        Promise = () => Promise() * Worth,
    };

    private double Worth =>
        bench.Shared.Options.IsForPart && bench.Problem.RoundsRoughly && !source.IsAtRoot ? WorthInRoughParts : 1;

    private void Step()
    {
        long workBefore = bench.Context.Work;
        double before = source.Bound;
        bool wasAtRoot = source.IsAtRoot;
        source.Step();
        double bound = source.Bound;
        bench.State.NoteBound(bound);
        _work += bench.Context.Work - workBefore;
        if (wasAtRoot)
        {
            _history.Clear();
            _halfWay = 0;
        }
        else if (double.IsFinite(bound - before))
        {
            _progress += (bound - before) * Math.Pow(Promise(), 2);
        }

        _history.Add((_work, bound));
        while (_halfWay + 1 < _history.Count && _history[_halfWay + 1].Work <= _work / 2)
            _halfWay++;
    }

    private double Promise()
    {
        SearchState state = bench.State;
        double behind = state.Bound - source.Bound;
        if (source.IsAtRoot)
            return behind > 0 && state.Gap < CloseGap * state.Bound ? source.RootPromise / 30 : source.RootPromise;
        if (_history.Count == 0 || _work < Grace * _history[0].Work)
            return 1;
        double gain = source.Bound - _history[_halfWay].Bound;
        if (behind <= 0)
            return double.IsFinite(gain - state.Gap) ? Math.Clamp(gain / (GoodGain * state.Gap), LeastInLead, 1) : 1;
        double reach = Doublings * gain / behind;
        return double.IsFinite(reach) ? Math.Clamp(reach * reach, LeastPromise, 1) : 1;
    }
}
