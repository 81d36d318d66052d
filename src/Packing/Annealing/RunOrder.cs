namespace LotCut.Packing;

/// <summary>
/// Orders runs so that neighbours are likely to recombine: by period, and within it in clusters that share kinds.
/// </summary>
internal sealed class RunOrder
{
    private readonly Dictionary<ItemData, Stack<Run>> _waitingWith = new(ReferenceEqualityComparer.Instance);
    private readonly HashSet<Run> _placed = [];
    private readonly List<Run> _ordered = [];

    /// <summary>A new random order, whose clusters have up to <paramref name="size"/> runs.</summary>
    public static List<Run> Draw(List<Run> runs, int size, Dice dice)
    {
        ulong salt = (ulong)dice.Below(int.MaxValue);
        runs.Sort((first, second) => first.Slot.Period == second.Slot.Period
            ? Dice.Mix(first.Key + salt).CompareTo(Dice.Mix(second.Key + salt))
            : first.Slot.Period - second.Slot.Period);
        var order = new RunOrder();
        int begin = 0;
        for (int end = 1; end <= runs.Count; end++)
        {
            if (end < runs.Count && runs[end].Slot.Period == runs[begin].Slot.Period)
                continue;
            order.AddPeriod(runs.GetRange(begin, end - begin), size);
            begin = end;
        }

        return order._ordered;
    }

    private void AddPeriod(List<Run> runs, int size)
    {
        _waitingWith.Clear();
        foreach (Run run in runs)
        {
            foreach (ItemData kind in run.Pieces.Kinds)
            {
                if (!_waitingWith.ContainsKey(kind))
                    _waitingWith.Add(kind, new Stack<Run>());
                _waitingWith[kind].Push(run);
            }
        }

        foreach (Run run in runs)
            AddCluster(run, size);
    }

    /// <summary>Breadth first from the seed, through shared kinds.</summary>
    private void AddCluster(Run seed, int size)
    {
        int next = _ordered.Count;
        int end = next + size;
        Place(seed);
        for (; next < _ordered.Count; next++)
        {
            foreach (ItemData kind in _ordered[next].Pieces.Kinds)
            {
                Stack<Run> waiting = _waitingWith[kind];
                while (waiting.Count > 0 && _ordered.Count < end)
                    Place(waiting.Pop());
            }
        }
    }

    private void Place(Run run)
    {
        if (_placed.Add(run))
            _ordered.Add(run);
    }
}
