using LotCut.Master;

namespace LotCut.BranchAndBound;

/// <summary>
/// What the two sides of a branch are expected to add to the LP's value, and how often the less known was seen.
/// </summary>
internal readonly record struct Estimate(double Down, double Up, int Seen);

/// <summary>
/// What branching on each variable and arc flow has added to the LP's value so far, per unit moved. Thread-safe.
/// </summary>
internal sealed class PseudoCosts(Formulation model)
{
    /// <summary>Arc flows are too many to keep for ever; past this number they are forgotten.</summary>
    private const int MostFlows = 200_000;

    private readonly Lock _lock = new();
    private readonly History?[] _variables = new History[model.Variables.Length];
    private readonly Dictionary<PatternTerms, History> _flows = [];

    /// <summary>
    /// What stands in where nothing has been seen: the history of all variables of a role, or of all flows.
    /// </summary>
    private readonly History?[] _roles = new History[(int)Role.Shortfall + 1];
    private readonly History _allFlows = new();

    public void Add(Branch branch, bool up, double gain)
    {
        double perUnit = Math.Max(0, gain) / Math.Max(0.05, branch.Distance(up));
        lock (_lock)
        {
            OfKind(branch).Side(up).Add(perUnit);
            (Own(branch) ?? Begin(branch)).Side(up).Add(perUnit);
        }
    }

    public Estimate Estimate(Branch branch)
    {
        lock (_lock)
        {
            History? own = Own(branch);
            int seen = own is null ? 0 : Math.Min(own.Side(false).Count, own.Side(true).Count);
            return new Estimate(Gain(branch, own, up: false), Gain(branch, own, up: true), seen);
        }
    }

    private double Gain(Branch branch, History? own, bool up)
    {
        Mean mean = own?.Side(up) is { Count: > 0 } seen ? seen : OfKind(branch).Side(up);
        return branch.Distance(up) * (mean.Count > 0 ? mean.Value : 1);
    }

    private History OfKind(Branch branch) =>
        branch is VariableBranch on ? _roles[(int)model.Variables[on.Variable].Role] ??= new History() : _allFlows;

    private History? Own(Branch branch) =>
        branch is VariableBranch on ? _variables[on.Variable] : _flows.GetValueOrDefault(((FlowBranch)branch).Flow);

    private History Begin(Branch branch)
    {
        var history = new History();
        if (_flows.Count > MostFlows)
            _flows.Clear();
        if (branch is VariableBranch on)
            _variables[on.Variable] = history;
        else
            _flows[((FlowBranch)branch).Flow] = history;
        return history;
    }

    private sealed class History
    {
        private readonly Mean _down = new();
        private readonly Mean _up = new();

        public Mean Side(bool up) => up ? _up : _down;
    }

    /// <summary>
    /// A mean that follows the latest observations once it has a few, since gains change as the tree deepens.
    /// </summary>
    private sealed class Mean
    {
        private const int Memory = 16;

        public double Value { get; private set; }

        public int Count { get; private set; }

        public void Add(double value)
        {
            Count = Math.Min(Count + 1, Memory);
            Value += (value - Value) / Count;
        }
    }
}
