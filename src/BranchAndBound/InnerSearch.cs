using LotCut.Master;

namespace LotCut.BranchAndBound;

/// <summary>A search of another instance that runs inside a solve, on the calling thread and a little at a time. Its bounds prove nothing outside.</summary>
internal sealed class InnerSearch : IDisposable
{
    private readonly SearchState _state;
    private readonly Incumbent _incumbent;
    private readonly Worker? _worker;
    private readonly long _workToBuild;

    /// <param name="instance">Its orders are folded into its demand.</param>
    /// <param name="options">With a plan to start from.</param>
    /// <param name="outer">The solve, whose nodes it counts and whose end stops it.</param>
    public InnerSearch(Instance instance, SolveOptions options, SearchState outer)
    {
        _state = new SearchState(outer);
        _incumbent = new Incumbent(instance, options.Gap, _state);
        _incumbent.Offer(options.Start!);
        if (_state.Stopping.IsCancellationRequested)
            return;
        Problem problem = ProblemBuilder.Build(instance, ceiling: _incumbent.Proof.Cost);
        if (problem.ForcedSurplus is not null)
            return;
        var model = new Formulation(problem);
        _worker = new Worker(new SharedSearch(model, _incumbent, options with { Threads = 1 }, _state), index: 0);
        _workToBuild = 3L * model.Variables.Length;
    }

    public Plan? Plan => _incumbent.Plan;

    /// <summary>What its plans have taken off the cost of the start.</summary>
    public double Gain => _state.OwnGain;

    public bool IsProven => _state.StoppedBy == StopReason.Finished;

    public bool HasWork => _worker is { HasWork: true };

    public long Work => _workToBuild + (_worker?.Work ?? 0);

    /// <summary>Goes on for about so much more work.</summary>
    public void Run(long work)
    {
        try
        {
            _worker?.Run(_worker.Work + work);
        }
        catch (OperationCanceledException) when (IsProven)
        {
            // The proof has ended a step that was under way.
        }
    }

    public void Dispose()
    {
        _worker?.Dispose();
        _state.Dispose();
    }
}
