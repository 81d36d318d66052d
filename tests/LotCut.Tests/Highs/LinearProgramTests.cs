using LotCut.Highs;

namespace LotCut.Tests.Highs;

/// <summary>Pins what the master assumes of HiGHS.</summary>
public class LinearProgramTests
{
    [Fact]
    public void Duals_of_covering_rows_are_positive()
    {
        using LinearProgram lp = Covering();
        double[] values = new double[2], duals = new double[2];
        Assert.Equal(LpStatus.Optimal, lp.Solve());
        lp.ReadSolution(values, duals);
        Assert.Equal(11, lp.Objective, 9);
        Assert.Equal([1, 3], values.Select(value => Math.Round(value, 9)));
        Assert.Equal([1, 1], duals.Select(dual => Math.Round(dual, 9)));
    }

    [Fact]
    public void A_second_run_starts_from_the_last_basis()
    {
        using LinearProgram lp = Covering();
        lp.Solve();
        Assert.True(lp.Iterations > 0);
        lp.ChangeColumnBounds(UpperBounds(50, 50));
        Assert.Equal(LpStatus.Optimal, lp.Solve());
        Assert.Equal(0, lp.Iterations);
    }

    [Fact]
    public void An_infeasible_program_leaves_a_ray_signed_as_duals_are()
    {
        using LinearProgram lp = Covering();
        lp.Solve();
        lp.ChangeColumnBounds(UpperBounds(1, 1));
        double[] ray = new double[2];
        Assert.Equal(LpStatus.Infeasible, lp.Solve());
        Assert.True(lp.TryReadRay(ray));
        double reach = Math.Max(0, ray[0] + ray[1]) + Math.Max(0, ray[0] + 2 * ray[1]);
        Assert.True(4 * ray[0] + 7 * ray[1] > reach);
    }

    [Fact]
    public void A_cold_run_gives_the_same_optimum()
    {
        using LinearProgram lp = Covering();
        lp.Solve();
        Assert.Equal(LpStatus.Optimal, lp.SolveCold());
        Assert.Equal(11, lp.Objective, 9);
    }

    [Fact]
    public void Cancelling_stops_the_simplex_method_before_the_optimum()
    {
        using LinearProgram lp = Covering(new CancellationToken(canceled: true));
        Assert.Equal(LpStatus.Interrupted, lp.Solve());
        Assert.Equal(0, lp.Iterations);
    }

    /// <summary>min 2x + 3y with x + y ≥ 4 and x + 2y ≥ 7.</summary>
    private static LinearProgram Covering(CancellationToken cancellation = default)
    {
        var lp = new LinearProgram(cancellation);
        var batch = new SparseBatch();
        batch.Begin(0, 100, 2);
        batch.Begin(0, 100, 3);
        lp.AddColumns(batch);
        batch.Clear();
        foreach (var (lower, y) in new[] { (4, 1), (7, 2) })
        {
            batch.Begin(lower, double.PositiveInfinity);
            batch.Add(0, 1);
            batch.Add(1, y);
        }
        lp.AddRows(batch);
        return lp;
    }

    private static SparseBatch UpperBounds(params double[] uppers)
    {
        var batch = new SparseBatch();
        foreach (var (column, upper) in uppers.Index())
        {
            batch.Begin(0, upper);
            batch.Add(column, 0);
        }
        return batch;
    }
}
