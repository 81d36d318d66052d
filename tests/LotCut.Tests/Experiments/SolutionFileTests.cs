using LotCut.Experiments.Monolithic;

namespace LotCut.Tests.Experiments;

public class SolutionFileTests
{
    [Theory]
    [InlineData("# Solution for model lotcut\n# Objective value = 12\nbuy_k1_t1 3\nhold_k1_t1 2.5e-01\n")]
    [InlineData("solution status: optimal solution found\r\nobjective value:   12\r\nbuy_k1_t1   3 \t(obj:4)\r\nhold_k1_t1   0.25 \t(obj:0)\r\n")]
    [InlineData("Optimal - objective value 12.00000000\n      0 buy_k1_t1      3      4\n**    5 hold_k1_t1   0.25      0\n")]
    [InlineData("Model status\nOptimal\n\n# Primal solution values\nFeasible\nObjective 12\n# Columns 2\nbuy_k1_t1 3\nhold_k1_t1 0.25\n"
        + "# Rows 1\nbalance_k1_t1 0\n\n# Dual solution values\nFeasible\n# Columns 2\nbuy_k1_t1 7\n")]
    [InlineData("""<variables><variable name="buy_k1_t1" index="0" value="3"/><variable name="hold_k1_t1" index="1" value="0.25"/></variables>""")]
    [InlineData("""{"Vars": [{"VarName": "buy_k1_t1", "X": 3}, {"VarName": "hold_k1_t1", "X": "0.25"}]}""")]
    public void Each_solvers_form_gives_the_same_values(string text) =>
        Assert.Equal(new Dictionary<string, double> { ["buy_k1_t1"] = 3, ["hold_k1_t1"] = 0.25 }, SolutionFile.Parse(text, "s")!.Values);

    [Theory]
    [InlineData("Infeasible - objective value 3.0\n 0 buy_k1_t1 0.5 0\n")]
    [InlineData("Stopped on time (no integer solution - continuous used) - objective value 3.0\n 0 buy_k1_t1 0.5 0\n")]
    [InlineData("solution status: infeasible\nno solution available\n")]
    [InlineData("Model status\nInfeasible\n\n# Primal solution values\nNone\n")]
    public void A_file_that_says_so_holds_no_solution(string text) => Assert.Null(SolutionFile.Parse(text, "s"));

    [Fact]
    public void A_sparse_file_of_zeros_is_a_solution() => Assert.Empty(SolutionFile.Parse("# Objective value = 0\n", "s")!.Values);

    [Theory]
    [InlineData("x 1\ny 2\n", "names no column")]
    [InlineData("buy_k1_t1 1\nbuy_k1_t2 2,5\n", "line 2: buy_k1_t2 must be followed by its value")]
    [InlineData("buy_k1_t1\n3\n", "line 1")]
    [InlineData("buy_k1_t1 nan\n", "line 1")]
    [InlineData("buy_k1_t1 1\nbuy_k1_t1 2\n", "given twice")]
    public void Anything_else_is_refused_with_its_place(string text, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => SolutionFile.Parse(text, "s")).Message);
}
