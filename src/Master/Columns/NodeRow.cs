namespace LotCut.Master;

/// <summary>
/// A row of one worker's LP that only some nodes have: a cut, or else the bounds of a branch on patterns.
/// </summary>
internal sealed class NodeRow
{
    /// <summary>
    /// How far a row that is switched off is loosened. It stays finite so that the basis stays dual feasible.
    /// </summary>
    private const double Slack = 1e7;

    /// <summary>The loosened row has been seen to bind, so it is lifted altogether when it is off.</summary>
    private bool _needsLifting;

    public NodeRow(Row cut)
    {
        Cut = cut;
        Terms = cut.Patterns;
    }

    public NodeRow(PatternTerms flow) => Terms = flow;

    public Row? Cut { get; }

    /// <summary>Null where it holds no patterns.</summary>
    public PatternTerms? Terms { get; }

    /// <summary>What it is known by, from node to node and from worker to worker.</summary>
    public object Key => Cut ?? (object)Terms!;

    public bool IsOn { get; private set; }

    public double Lower { get; private set; }

    public double Upper { get; private set; }

    public double Multiplier { get; set; }

    /// <summary>What the LP has moved to the right side, for variables that it leaves out.</summary>
    public double Shift { get; set; }

    /// <summary>The bounds that the LP holds now.</summary>
    public (double Lower, double Upper) Loaded { get; set; }

    public bool HoldsPatterns => Terms is not null;

    public double Coefficient(Problem problem, Column column) => Terms?.Of(problem, column) ?? 0;

    public void SwitchOn(double lower, double upper)
    {
        Lower = IsOn ? Math.Max(Lower, lower) : lower;
        Upper = IsOn ? Math.Min(Upper, upper) : upper;
        IsOn = true;
    }

    public void SwitchOff()
    {
        double slack = _needsLifting ? double.PositiveInfinity : Slack;
        IsOn = false;
        Lower = -slack;
        Upper = Cut is null ? slack : double.PositiveInfinity;
    }

    public void Lift()
    {
        _needsLifting = true;
        SwitchOff();
    }
}
