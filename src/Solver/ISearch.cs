namespace LotCut.Solving;

/// <summary>The course of one solve. Its bound goes to the <see cref="SearchState"/>.</summary>
internal interface ISearch
{
    /// <summary>The best plan, with its cost, once <see cref="Run"/> has ended; or null.</summary>
    Plan? Plan { get; }

    /// <summary>The problem of the whole instance, if it has been built.</summary>
    Problem? Problem => null;

    /// <summary>The first tree, if there is just one.</summary>
    Tree? Tree => null;

    /// <exception cref="OperationCanceledException">The solve has stopped.</exception>
    void Run();
}
