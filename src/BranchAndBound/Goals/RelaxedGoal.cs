using LotCut.Master;

namespace LotCut.BranchAndBound;

/// <summary>
/// The goal of a search for relaxed plans: points whose setups are whole, but whose bars are not. Thread-safe.
/// </summary>
internal sealed class RelaxedGoal(Formulation model, Wholeness wholeness, Incumbent? incumbent, double gap)
    : Goal(model, wholeness)
{
    /// <summary>
    /// The share of the gap asked for that is left to this search; the rest is for what whole bars add.
    /// </summary>
    private const double GapShare = 0.25;

    /// <summary>
    /// The search is not taken further than this, even when an exact proof is wanted: the real tree must do that.
    /// </summary>
    private const double LeastGap = 1e-5;

    private readonly Lock _lock = new();
    private readonly int[] _packs = wholeness == Wholeness.Packs ? model.Integers(Role.Packs) : [];
    private volatile Solution? _best;
    private volatile Proof _proof = Proof.None;

    public override Solution? Best => _best;

    /// <summary>
    /// The basis of the LP that gave <see cref="Best"/>, from which its neighbourhoods are solved quickly.
    /// </summary>
    public Basis? Basis { get; private set; }

    public override Proof Proof => _proof;

    public override double Target => Math.Min(_proof.Target, PlanProof.Target);

    public override double Cutoff => Math.Min(_proof.Cutoff, PlanProof.Cutoff);

    private Proof PlanProof => incumbent?.Proof ?? Proof.None;

    /// <summary>
    /// A goal that pays no heed to the best plan, as for a block, whose costs are not those of a plan.
    /// </summary>
    public static RelaxedGoal Apart(Formulation model, Wholeness wholeness) =>
        new(model, wholeness, incumbent: null, gap: 0);

    public override void Offer(Solution solution, NodeLp source) => Keep(solution, source);

    /// <summary>Takes a point from elsewhere whose setups are whole, if its packs are too where they must be.</summary>
    public void Consider(Solution solution)
    {
        if (Array.TrueForAll(_packs, j => Tolerance.IsWhole(solution.Values[j])))
            Keep(solution, source: null);
    }

    private void Keep(Solution solution, NodeLp? source)
    {
        double cost = Model.Cost(solution);
        lock (_lock)
        {
            if (cost >= _proof.Cost || cost < 0)
                return;
            _best = solution;
            Basis = source?.SaveBasis() ?? Basis;
            _proof = new Proof(cost, Math.Max(LeastGap, GapShare * gap), 0);
        }
    }
}
