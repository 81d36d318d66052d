namespace LotCut.Packing;

/// <summary>Runs of one material that are annealed together while the rest of the plan stands still.</summary>
internal sealed class Scope(int material, List<Run> runs)
{
    public int Material { get; } = material;

    public List<Run> Runs { get; } = runs;

    /// <summary>
    /// Divides a plan's runs into scopes of about this size, which are near in time and tend to share pieces.
    /// </summary>
    public static List<Scope> Divide(WorkingPlan plan, int size, Dice dice)
    {
        List<Scope> scopes = [];
        for (int material = 0; material < plan.Runs.Length; material++)
        {
            List<Run> runs = [.. plan.Runs[material]];
            if (runs.Count > size)
                runs = RunOrder.Draw(runs, size, dice);

            // A first scope of random size moves the borders from one division to the next.
            int count = runs.Count > size ? (size / 3) + dice.Below(size - (size / 3)) : size;
            for (int first = 0; first < runs.Count; first += count)
            {
                if (first > 0)
                    count = size;
                if (runs.Count - first - count < size / 3)
                    count = runs.Count - first;
                scopes.Add(new Scope(material, runs.GetRange(first, count)));
            }
        }

        return scopes;
    }

    /// <summary>Follows a move that the plan has booked, and merges the runs that come out alike.</summary>
    public void Follow(Move move, WorkingPlan plan)
    {
        foreach (Run run in move.Removed)
        {
            Runs[Runs.LastIndexOf(run)] = Runs[^1];
            Runs.RemoveAt(Runs.Count - 1);
        }

        foreach (Run run in move.Added)
            Add(run, plan.Runs[Material]);
    }

    public void Reset(List<Run> all)
    {
        Runs.Clear();
        Runs.AddRange(all);
    }

    private void Add(Run run, HashSet<Run> all)
    {
        for (int place = 0; place < Runs.Count; place++)
        {
            if (Runs[place].Key != run.Key)
                continue;
            all.Remove(run);
            all.Remove(Runs[place]);
            Runs[place] = run.WithBars(run.Bars + Runs[place].Bars);
            all.Add(Runs[place]);
            return;
        }

        Runs.Add(run);
    }
}
