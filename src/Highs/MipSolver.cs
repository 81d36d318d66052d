using System.Diagnostics;
using System.Globalization;
using System.Runtime.InteropServices;

namespace LotCut.Highs;

/// <summary>The state of a MILP search. <paramref name="Values"/> is given only with a new best solution.</summary>
internal readonly record struct MipProgress(double Seconds, double Objective, double Bound, long Nodes, double[]? Values);

/// <summary>HiGHS as a MILP solver, for the baseline. It can run minutes past its time limit, so give it a process that can be ended.</summary>
internal sealed unsafe class MipSolver : IDisposable
{
    private readonly nint _highs;
    private readonly Stopwatch _clock = new();
    private Action<MipProgress>? _report;
    private double _bound = double.NegativeInfinity;

    /// <exception cref="IOException">HiGHS cannot read the file.</exception>
    public MipSolver(string modelFile, bool log)
    {
        HighsLibrary.EnsureLoaded();
        _highs = MipNative.Create();
        Set("output_flag", log ? "true" : "false");
        if (MipNative.ReadModel(_highs, modelFile) == MipNative.Error)
        {
            Dispose();
            throw new IOException($"HiGHS cannot read the model {modelFile}.");
        }

        var names = new string[MipNative.ColumnCount(_highs)];
        byte* name = stackalloc byte[MipNative.MaxNameLength];
        for (int j = 0; j < names.Length; j++)
        {
            Check(MipNative.ColumnName(_highs, j, name), "name a column");
            names[j] = Marshal.PtrToStringUTF8((nint)name)!;
        }

        ColumnNames = names;
    }

    public static string Version
    {
        get
        {
            HighsLibrary.EnsureLoaded();
            return Marshal.PtrToStringUTF8(MipNative.Version())!;
        }
    }

    public IReadOnlyList<string> ColumnNames { get; }

    /// <summary>Whether the solve proved that there is no solution. The objective must be bounded below, as costs are.</summary>
    public bool IsInfeasible => MipNative.ModelStatus(_highs) is MipNative.StatusInfeasible or MipNative.StatusUnboundedOrInfeasible;

    public bool IsOptimal => MipNative.ModelStatus(_highs) == MipNative.StatusOptimal;

    /// <summary>Solves, reporting each better solution or bound, and last the final state.</summary>
    public void Solve(double seconds, double gap, int threads, int seed, Action<MipProgress> report)
    {
        Set("time_limit", seconds);
        Set("mip_rel_gap", gap);
        Set("threads", threads);
        Set("random_seed", seed);
        _report = report;
        var self = GCHandle.Alloc(this);
        try
        {
            Check(MipNative.SetCallback(_highs, &OnCallback, GCHandle.ToIntPtr(self)), "take a callback");
            foreach (int kind in (int[])[MipNative.CallbackImprovingSolution, MipNative.CallbackLogging, MipNative.CallbackInterrupt])
                Check(MipNative.StartCallback(_highs, kind), "start a callback");
            _clock.Restart();
            Check(MipNative.Run(_highs), "solve the model");
        }
        finally
        {
            self.Free();
        }

        report(FinalState());
    }

    public void Dispose() => MipNative.Destroy(_highs);

    private static void Check(int status, string action)
    {
        if (status == MipNative.Error)
            throw new InvalidOperationException($"HiGHS failed to {action}.");
    }

    [UnmanagedCallersOnly]
    private static void OnCallback(int kind, nint message, nint data, nint answer, nint state) =>
        ((MipSolver)GCHandle.FromIntPtr(state).Target!).Observe(kind == MipNative.CallbackImprovingSolution, data);

    private void Observe(bool improved, nint data)
    {
        // The bound that comes with a solution can be that of a heuristic's restricted problem, so it is read at the other calls only.
        double bound = improved ? _bound : *(double*)MipNative.CallbackItem(data, "mip_dual_bound");
        if (!improved && !(bound > _bound))
            return;
        _bound = bound;
        _report!(new MipProgress(
            _clock.Elapsed.TotalSeconds,
            improved ? *(double*)MipNative.CallbackItem(data, "objective_function_value") : double.PositiveInfinity,
            bound,
            *(long*)MipNative.CallbackItem(data, "mip_node_count"),
            improved ? new ReadOnlySpan<double>(MipNative.CallbackItem(data, "mip_solution"), ColumnNames.Count).ToArray() : null));
    }

    private MipProgress FinalState()
    {
        double seconds = _clock.Elapsed.TotalSeconds;
        Check(MipNative.IntInfo(_highs, "primal_solution_status", out int solution), "give its status");
        Check(MipNative.DoubleInfo(_highs, "mip_dual_bound", out double bound), "give its bound");
        Check(MipNative.LongInfo(_highs, "mip_node_count", out long nodes), "give its node count");
        if (solution != MipNative.SolutionFeasible)
            return new MipProgress(seconds, double.PositiveInfinity, bound, Math.Max(0, nodes), null);

        Check(MipNative.DoubleInfo(_highs, "objective_function_value", out double objective), "give its objective");
        double[] values = new double[ColumnNames.Count];
        fixed (double* first = values)
            Check(MipNative.Solution(_highs, first, null, null, null), "give its solution");
        // A model with no integer column is solved as an LP, which leaves the node count negative and the bound unset.
        return new MipProgress(seconds, objective, nodes < 0 && IsOptimal ? objective : bound, Math.Max(0, nodes), values);
    }

    private void Set(string option, IConvertible value) =>
        Check(MipNative.SetOption(_highs, option, value.ToString(CultureInfo.InvariantCulture)), $"set {option}");
}
