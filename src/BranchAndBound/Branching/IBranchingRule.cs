using LotCut.Master;

namespace LotCut.BranchAndBound;

/// <summary>Chooses among the candidates that <see cref="Brancher"/> lists. Each worker has its own.</summary>
internal interface IBranchingRule
{
    /// <summary>Sees the first relaxation of each node.</summary>
    void Learn(Node node, Relaxation relaxation);

    /// <summary>The children of one candidate that are not pruned, the more promising first. A lone one keeps its origin.</summary>
    Node[] Split(Node node, List<Branch> candidates, double[] values, double objective);
}
