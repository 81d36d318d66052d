namespace LotCut.Experiments.Peers;

/// <summary>What every solver of a campaign is given alike. The time limit is in seconds.</summary>
internal sealed record RunSettings(double TimeLimit, int Threads, double Gap, int Seed)
{
    public SolveOptions ToOptions() => new() { TimeLimit = TimeSpan.FromSeconds(TimeLimit), Threads = Threads, Gap = Gap, Seed = Seed };

    /// <summary>The options that give these settings with each of some seeds.</summary>
    public string WithSeeds(IEnumerable<int> seeds)
    {
        int[] all = [.. seeds.Distinct().Order()];
        string option = all.Length == 1 ? "--seed" : "--seeds";
        return FormattableString.Invariant(
            $"--time-limit {TimeLimit} --threads {Threads} --gap {Gap} {option} {string.Join(',', all)}");
    }

    public override string ToString() => WithSeeds([Seed]);
}
