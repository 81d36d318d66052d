namespace LotCut.BranchAndBound;

/// <summary>The work that a heuristic may do, as a share of the tree's: generous while it finds better plans, less as it fails.</summary>
/// <remarks>Work is counted, not timed, so that a run on one thread repeats.</remarks>
internal sealed class Allowance(double mostShare, double leastShare)
{
    private readonly double _mostShare = mostShare;
    private double _share = mostShare;
    private double _credit;
    private long _treeWork;

    /// <summary>Earns credit for the tree's work so far. True if there is any to spend.</summary>
    public bool IsOpen(long treeWork)
    {
        _credit += _share * (treeWork - _treeWork);
        _treeWork = treeWork;
        return _credit >= 0;
    }

    public void Spend(long work, bool improved)
    {
        _credit -= work;
        _share = improved ? _mostShare : Math.Max(leastShare, 0.97 * _share);
    }
}
