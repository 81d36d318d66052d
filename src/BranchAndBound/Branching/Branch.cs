using LotCut.Master;

namespace LotCut.BranchAndBound;

/// <summary>A split of a variable, or of an arc flow when <see cref="Variable"/> is −1, into ≤ ⌊value⌋ and ≥ ⌊value⌋ + 1.</summary>
internal readonly record struct Branch(int Variable, ArcFlow Flow, double Value)
{
    public static Branch On(int variable, double value) => new(variable, default, value);

    public static Branch On(ArcFlow flow, double value) => new(-1, flow, value);

    /// <summary>How far one side moves the value.</summary>
    public double Distance(bool up) => up ? Math.Floor(Value) + 1 - Value : Value - Math.Floor(Value);

    public Node Child(Node parent, bool up, double objective)
    {
        (double lower, double upper) = up ? (Math.Floor(Value) + 1, double.PositiveInfinity) : (0, Math.Floor(Value));
        return new Node(parent, parent.Bound)
        {
            Bounds = Variable >= 0 ? [new Bound(Variable, lower, upper)] : [],
            Flows = Variable >= 0 ? [] : [new FlowBound(Flow, lower, upper)],
            Origin = new Origin(this, up, objective),
        };
    }
}
