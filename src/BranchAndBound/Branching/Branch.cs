using LotCut.Master;

namespace LotCut.BranchAndBound;

/// <summary>A split of something that must be whole into ≤ ⌊value⌋ and ≥ ⌊value⌋ + 1.</summary>
internal abstract record Branch(double Value)
{
    /// <summary>How far one side moves the value.</summary>
    public double Distance(bool up) => up ? Math.Floor(Value) + 1 - Value : Value - Math.Floor(Value);

    public Node Child(Node parent, bool up, double objective)
    {
        var child = new Node(parent, parent.Bound) { Origin = new Origin(this, up, objective) };
        if (up)
            Restrict(child, Math.Floor(Value) + 1, double.PositiveInfinity);
        else
            Restrict(child, 0, Math.Floor(Value));
        return child;
    }

    protected abstract void Restrict(Node child, double lower, double upper);
}

/// <summary>A branch on a variable of the formulation.</summary>
internal sealed record VariableBranch(int Variable, double Value) : Branch(Value)
{
    protected override void Restrict(Node child, double lower, double upper) =>
        child.Bounds = [new Bound(Variable, lower, upper)];
}

/// <summary>A branch on an arc flow or a count of runs, which pricing then has to take into account.</summary>
internal sealed record FlowBranch(PatternTerms Flow, double Value) : Branch(Value)
{
    protected override void Restrict(Node child, double lower, double upper) =>
        child.Flows = [new FlowBound(Flow, lower, upper)];
}
