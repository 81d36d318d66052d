using System.Runtime.InteropServices;
using static System.Runtime.InteropServices.CollectionsMarshal;

namespace LotCut.Highs;

/// <summary>A minimising linear program in one HiGHS instance, which keeps its basis from run to run.</summary>
/// <remarks>Use it from one thread, and dispose it there: it has no finalizer, because HiGHS keeps state per thread.</remarks>
internal sealed unsafe class LinearProgram : IDisposable
{
    /// <summary>The basis status of a basic column or row.</summary>
    public const int Basic = 1;

    private const int SimplexInterruptCallback = 1;

    /// <summary>HiGHS does not count a pivot that it takes back, and may do so for ever. A run may try this many for each that it is allowed.</summary>
    private const int TriesPerIteration = 3, SpareTries = 1000;

    private readonly Brake* _brake;
    private readonly CancellationTokenRegistration _registration;
    private nint _highs;
    private int _iterationLimit = int.MaxValue;
    private double _objectiveLimit = double.PositiveInfinity;

    /// <param name="cancellation">Ends a run at its next simplex iteration.</param>
    public LinearProgram(CancellationToken cancellation)
    {
        HighsLibrary.EnsureLoaded();
        _highs = LpApi.Create();
        Check(LpApi.SetBool(_highs, "output_flag", 0));
        Check(LpApi.SetInt(_highs, "threads", 1));
        Check(LpApi.SetString(_highs, "presolve", "off"));
        Check(LpApi.SetString(_highs, "solver", "simplex"));
        // Primal simplex when the basis is feasible (after new columns), dual otherwise (after new bounds or rows).
        Check(LpApi.SetInt(_highs, "simplex_strategy", 0));
        // Callers scale their rows. Steepest-edge weights cost more to set up than a short re-solve saves, so Devex.
        Check(LpApi.SetInt(_highs, "simplex_scale_strategy", 0));
        Check(LpApi.SetInt(_highs, "simplex_dual_edge_weight_strategy", 1));

        // Perturbed costs must be taken back after each run, which costs more pivots than they save.
        Check(LpApi.SetDouble(_highs, "dual_simplex_cost_perturbation_multiplier", 0));
        _brake = (Brake*)NativeMemory.AllocZeroed((nuint)sizeof(Brake));
        Check(LpApi.SetCallback(_highs, &Interrupt, _brake));
        Check(LpApi.StartCallback(_highs, SimplexInterruptCallback));
        _registration = cancellation.Register(() => Volatile.Write(ref _brake->IsCancelled, 1));
    }

    public int Columns { get; private set; }

    public int Rows { get; private set; }

    public double Objective => LpApi.Objective(_highs);

    /// <summary>Simplex iterations of the last run.</summary>
    public int Iterations => Math.Max(0, LpApi.Iterations(_highs));

    public void AddColumns(SparseBatch batch)
    {
        Check(LpApi.AddColumns(
            _highs, batch.Count, AsSpan(batch.Costs), AsSpan(batch.Lower), AsSpan(batch.Upper),
            batch.Indices.Count, AsSpan(batch.Starts), AsSpan(batch.Indices), AsSpan(batch.Values)));
        Columns += batch.Count;
    }

    public void AddRows(SparseBatch batch)
    {
        Check(LpApi.AddRows(
            _highs, batch.Count, AsSpan(batch.Lower), AsSpan(batch.Upper),
            batch.Indices.Count, AsSpan(batch.Starts), AsSpan(batch.Indices), AsSpan(batch.Values)));
        Rows += batch.Count;
    }

    /// <summary>Deletes the columns with these ascending indices. The basis survives if none is basic.</summary>
    public void DeleteColumns(List<int> indices)
    {
        Check(LpApi.DeleteColumns(_highs, indices.Count, AsSpan(indices)));
        Columns -= indices.Count;
    }

    /// <summary>Deletes the rows with these ascending indices. The basis survives if all are basic.</summary>
    public void DeleteRows(List<int> indices)
    {
        Check(LpApi.DeleteRows(_highs, indices.Count, AsSpan(indices)));
        Rows -= indices.Count;
    }

    /// <summary>Gives the columns in <see cref="SparseBatch.Indices"/> the batch's bounds.</summary>
    public void ChangeColumnBounds(SparseBatch batch) =>
        Check(LpApi.ChangeColumnBounds(_highs, batch.Count, AsSpan(batch.Indices), AsSpan(batch.Lower), AsSpan(batch.Upper)));

    /// <summary>Gives the rows in <see cref="SparseBatch.Indices"/> the batch's bounds.</summary>
    public void ChangeRowBounds(SparseBatch batch) =>
        Check(LpApi.ChangeRowBounds(_highs, batch.Count, AsSpan(batch.Indices), AsSpan(batch.Lower), AsSpan(batch.Upper)));

    /// <summary>Runs the simplex method from the last basis.</summary>
    public LpStatus Solve(double objectiveLimit = double.PositiveInfinity, int? iterations = null)
    {
        // Costs are not perturbed, so a run could cycle. One that is cut short is run again cold, with perturbation.
        int iterationLimit = iterations ?? (int)Math.Min(int.MaxValue, 10_000 + 20L * (Rows + Columns));
        if (iterationLimit != _iterationLimit)
            Check(LpApi.SetInt(_highs, "simplex_iteration_limit", iterationLimit));
        _iterationLimit = iterationLimit;
        if (objectiveLimit != _objectiveLimit)
            Check(LpApi.SetDouble(_highs, "objective_bound", _objectiveLimit = objectiveLimit));
        _brake->TriesLeft = SpareTries + (long)TriesPerIteration * iterationLimit;
        bool failed = LpApi.Run(_highs) < 0;
        return Volatile.Read(ref _brake->IsCancelled) != 0 ? LpStatus.Interrupted : failed ? LpStatus.Unknown : LpApi.ModelStatus(_highs) switch
        {
            7 => LpStatus.Optimal,
            8 => LpStatus.Infeasible,
            11 => LpStatus.AboveLimit,
            14 => LpStatus.OutOfIterations,
            _ => LpStatus.Unknown,
        };
    }

    /// <summary>Forgets the basis and runs dual simplex with scaling: the remedy for a run that gave no usable answer.</summary>
    public LpStatus SolveCold()
    {
        Check(LpApi.ClearSolver(_highs));
        Check(LpApi.SetInt(_highs, "simplex_strategy", 1));
        Check(LpApi.SetInt(_highs, "simplex_scale_strategy", 2));
        Check(LpApi.SetDouble(_highs, "dual_simplex_cost_perturbation_multiplier", 1));
        LpStatus status = Solve(iterations: int.MaxValue);
        Check(LpApi.SetDouble(_highs, "dual_simplex_cost_perturbation_multiplier", 0));
        Check(LpApi.SetInt(_highs, "simplex_strategy", 0));
        Check(LpApi.SetInt(_highs, "simplex_scale_strategy", 0));
        return status;
    }

    /// <summary>Switches between the tightest tolerances that HiGHS takes and its usual ones.</summary>
    public void SetPrecise(bool precise)
    {
        double tolerance = precise ? 1e-10 : 1e-7;
        Check(LpApi.SetDouble(_highs, "primal_feasibility_tolerance", tolerance));
        Check(LpApi.SetDouble(_highs, "dual_feasibility_tolerance", tolerance));
    }

    /// <summary>Copies out the column values and the row duals of the last run.</summary>
    public void ReadSolution(Span<double> values, Span<double> duals) =>
        Check(LpApi.GetSolution(_highs, values[..Columns], null, null, duals[..Rows]));

    /// <summary>After an infeasible run: row multipliers that show it, signed as duals are. The caller verifies them.</summary>
    public bool TryReadRay(Span<double> ray) => LpApi.GetDualRay(_highs, out int found, ray[..Rows]) >= 0 && found != 0;

    public void ReadBasis(Span<int> columns, Span<int> rows) => Check(LpApi.GetBasis(_highs, columns[..Columns], rows[..Rows]));

    /// <summary>Starts the next run from this basis. HiGHS mends one that is singular or has the wrong count.</summary>
    public bool TryWriteBasis(ReadOnlySpan<int> columns, ReadOnlySpan<int> rows) => LpApi.SetBasis(_highs, columns[..Columns], rows[..Rows]) >= 0;

    public void Dispose()
    {
        if (_highs == 0)
            return;
        _registration.Dispose();
        LpApi.Destroy(_highs);
        NativeMemory.Free(_brake);
        _highs = 0;
    }

    /// <summary>The first field of HiGHS's answer structure is its interrupt flag.</summary>
    [UnmanagedCallersOnly]
    private static void Interrupt(int kind, byte* message, void* state, int* answer, void* data)
    {
        var brake = (Brake*)data;
        brake->TriesLeft--;
        if (answer != null)
            *answer = brake->TriesLeft < 0 ? 1 : brake->IsCancelled;
    }

    private static void Check(int status)
    {
        if (status < 0)
            throw new InvalidOperationException("HiGHS refused a call.");
    }

    /// <summary>What ends a run from inside HiGHS's callback.</summary>
    private struct Brake
    {
        public long TriesLeft;
        public int IsCancelled;
    }
}
