namespace LotCut.Experiments.Monolithic;

/// <summary>A variable of a <see cref="Milp"/>. An absent upper bound is infinite.</summary>
internal readonly record struct MilpColumn(string Name, double Cost, double Lower, double Upper, bool IsInteger);

/// <summary>The row Σ coefficient · column = right side, or ≤ when it is not an equation.</summary>
internal sealed record MilpRow(string Name, bool IsEquation, double RightSide)
{
    public List<(int Column, double Coefficient)> Terms { get; } = [];

    public MilpRow Add(int column, double coefficient)
    {
        if (coefficient != 0)
            Terms.Add((column, coefficient));
        return this;
    }
}

/// <summary>A minimising mixed-integer program, as plain lists that any file format can be written from.</summary>
internal sealed class Milp
{
    public List<MilpColumn> Columns { get; } = [];

    public List<MilpRow> Rows { get; } = [];

    /// <summary>Lines of plain ASCII for the head of a model file.</summary>
    public List<string> Comments { get; } = [];

    public int AddColumn(string name, decimal cost, double upper, bool integer, double lower = 0)
    {
        Columns.Add(new MilpColumn(name, (double)cost, lower, upper, integer));
        return Columns.Count - 1;
    }

    public MilpRow AddEquation(string name, decimal rightSide) => Add(new MilpRow(name, true, (double)rightSide));

    public MilpRow AddAtMost(string name, decimal rightSide) => Add(new MilpRow(name, false, (double)rightSide));

    public double Objective(double[] values) => Columns.Select((column, j) => column.Cost * values[j]).Sum();

    /// <summary>The name of the first bound or row that the values break, or null.</summary>
    public string? FirstViolation(double[] values)
    {
        const double Tolerance = 1e-5;
        for (int j = 0; j < Columns.Count; j++)
        {
            if (values[j] < Columns[j].Lower - Tolerance || values[j] > Columns[j].Upper + Tolerance)
                return Columns[j].Name;
        }

        return Rows.Find(row =>
        {
            double excess = row.Terms.Sum(term => term.Coefficient * values[term.Column]) - row.RightSide;
            return (row.IsEquation ? Math.Abs(excess) : excess) > Tolerance;
        })?.Name;
    }

    private MilpRow Add(MilpRow row)
    {
        Rows.Add(row);
        return row;
    }
}
