using LotCut.Master;

namespace LotCut.BranchAndBound;

/// <summary>What branching on each variable and arc flow has added to the LP's value so far, per unit moved. Thread-safe.</summary>
internal sealed class PseudoCosts(Formulation model)
{
    /// <summary>Arc flows are too many to keep for ever; past this number they are forgotten.</summary>
    private const int MostFlows = 200_000;

    private readonly Lock _lock = new();
    private readonly Mean[] _variables = new Mean[2 * model.Variables.Length];
    private readonly Dictionary<(ArcFlow, bool), Mean> _flows = [];

    /// <summary>By role, and last for arc flows: what stands in where nothing has been seen.</summary>
    private readonly Mean[] _kinds = new Mean[2 * (Enum.GetValues<Role>().Length + 1)];

    public void Add(Branch branch, bool up, double gain)
    {
        double perUnit = Math.Max(0, gain) / Math.Max(0.05, branch.Distance(up));
        lock (_lock)
        {
            _kinds[Kind(branch, up)] += perUnit;
            if (_flows.Count > MostFlows)
                _flows.Clear();
            if (branch.Variable >= 0)
                _variables[Index(branch.Variable, up)] += perUnit;
            else
                _flows[(branch.Flow, up)] = Own(branch, up) + perUnit;
        }
    }

    /// <summary>The expected gains of the two sides, and the number of observations of the less known.</summary>
    public (double Down, double Up, int Seen) Estimate(Branch branch)
    {
        lock (_lock)
            return (Gain(branch, false), Gain(branch, true), Math.Min(Own(branch, false).Count, Own(branch, true).Count));
    }

    private static int Index(int index, bool up) => 2 * index + (up ? 1 : 0);

    private int Kind(Branch branch, bool up) => Index(branch.Variable >= 0 ? (int)model.Variables[branch.Variable].Role : _kinds.Length / 2 - 1, up);

    private Mean Own(Branch branch, bool up) => branch.Variable >= 0 ? _variables[Index(branch.Variable, up)] : _flows.GetValueOrDefault((branch.Flow, up));

    private double Gain(Branch branch, bool up) =>
        branch.Distance(up) * (Own(branch, up) is { Count: > 0 } own ? own : _kinds[Kind(branch, up)] is { Count: > 0 } kind ? kind : new Mean(1, 1)).Value;

    /// <summary>A mean that follows the latest observations once it has a few, since gains change as the tree deepens.</summary>
    private readonly record struct Mean(double Value, int Count)
    {
        private const int Memory = 16;

        public static Mean operator +(Mean mean, double value) =>
            new(mean.Value + (value - mean.Value) / Math.Min(mean.Count + 1, Memory), Math.Min(mean.Count + 1, Memory));
    }
}
