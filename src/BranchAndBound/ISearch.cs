namespace LotCut.BranchAndBound;

/// <summary>The course of one solve. Its bound goes to the <see cref="SearchState"/>.</summary>
internal interface ISearch
{
    /// <summary>The best plan, with its cost, once <see cref="Run"/> has ended; or null.</summary>
    Plan? Plan { get; }

    /// <exception cref="OperationCanceledException">The solve has stopped.</exception>
    void Run();
}
