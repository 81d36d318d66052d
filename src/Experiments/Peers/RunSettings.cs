namespace LotCut.Experiments.Peers;

/// <summary>What every solver of a campaign is given alike. The time limit is in seconds.</summary>
internal sealed record RunSettings(double TimeLimit, int Threads, double Gap, int Seed)
{
    public SolveOptions ToOptions() => new() { TimeLimit = TimeSpan.FromSeconds(TimeLimit), Threads = Threads, Gap = Gap, Seed = Seed };

    public override string ToString() =>
        FormattableString.Invariant($"--time-limit {TimeLimit} --threads {Threads} --gap {Gap} --seed {Seed}");
}
