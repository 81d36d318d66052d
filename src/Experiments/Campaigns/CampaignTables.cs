using RunList = System.Collections.Generic.List<LotCut.Experiments.Campaigns.RunResult>;

namespace LotCut.Experiments.Campaigns;

/// <summary>The tables of a campaign. Runs that differ only in their seed share a line, but in the CSV.</summary>
internal static class CampaignTables
{
    /// <summary>A line for each instance and solver, for the terminal.</summary>
    public static TextTable Runs(RunList runs, IReadOnlyDictionary<string, Reference> references)
    {
        List<(string, string?, Func<RunList, object?>)> columns =
        [
            ("instance", null, seeds => seeds[0].File),
            ("solver", null, seeds => seeds[0].Solver),
            ("status", null, Statuses),
            ("cost", "0.00", Over(run => run.Cost)),
            ("bound", "0.00", Over(run => run.Bound)),
            ("gap %", "0.000", Over(run => run.Gap * 100)),
            ("seconds", "0.00", Over(run => run.Seconds)),
            ("first plan", "0.00", seeds => seeds.Average(run => run.FirstPlanSeconds)),
            ("nodes", "0", seeds => seeds.Average(run => run.Nodes)),
            ("peak MB", "0", seeds => seeds.Average(run => run.PeakMegabytes)),
        ];
        if (references.Count > 0)
        {
            columns.Add(("reference", "0.00", seeds => references.GetValueOrDefault(seeds[0].File)?.Cost));
            columns.Add(("known as", null, seeds => Word(references.GetValueOrDefault(seeds[0].File)?.Status)));
        }

        return TextTable.Of(Lines(runs), columns);
    }

    /// <summary>Everything about each run but its history.</summary>
    public static TextTable Full(RunList runs, IReadOnlyDictionary<string, Reference> references) => TextTable.Of(
        runs,
        [
            ("instance", null, run => run.File),
            ("solver", null, run => run.Solver),
            ("status", null, run => Word(run.Status)),
            ("cost", "", run => run.Cost),
            ("bound", "", run => run.Bound),
            ("gap", "", run => run.Gap),
            ("seconds", "", run => run.Seconds),
            ("firstPlanSeconds", "", run => run.FirstPlanSeconds),
            ("onePercentSeconds", "", run => run.NearSeconds),
            ("wallSeconds", "", run => run.WallSeconds),
            ("nodes", "", run => run.Nodes),
            ("peakMegabytes", "", run => run.PeakMegabytes),
            ("waste", "", run => run.Waste),
            ("wastePercent", "", run => run.WastePercent),
            ("referenceStatus", null, run => Word(references.GetValueOrDefault(run.File)?.Status)),
            ("referenceCost", "", run => references.GetValueOrDefault(run.File)?.Cost),
            ("endedHard", null, run => run.EndedHard),
            ("timeLimit", "", run => run.Settings.TimeLimit),
            ("threads", "", run => run.Settings.Threads),
            ("gapLimit", "", run => run.Settings.Gap),
            ("seed", "", run => run.Settings.Seed),
            ("version", null, run => run.SolverVersion),
            ("hardware", null, run => run.Hardware),
            ("note", null, run => run.Note),
            .. SearchTables.CsvColumns(runs),
        ]);

    /// <summary>One solver's runs, in the columns of the paper's Table 4.</summary>
    public static TextTable AsInThePaper(RunList runs)
    {
        static string? NoPlan(RunResult run) => run.Status == RunStatus.Unknown ? "no plan" : Word(run.Status);
        List<(string, string?, Func<RunList, object?>)> columns =
        [
            ("Instance", null, seeds => Path.ChangeExtension(seeds[0].File, null)),
            ("Objective", "0.00", seeds => Over(run => run.Cost)(seeds) ?? Tally(seeds.Select(NoPlan))),
            ("Gap (%)", "0.00", Over(run => run.Gap * 100)),
            ("Lower bound", "0.00", Over(run => run.Bound)),
            ("Time (s)", "0.00", Over(run => run.Seconds)),
            ("Waste", "0.###", Over(run => run.Waste)),
            ("Waste (%)", "0.000", Over(run => run.WastePercent)),
            ("Nodes", "0", Over(run => run.Nodes)),
        ];
        if (HasSeveralSeeds(runs))
            columns.Add(("Runs", null, Statuses));
        return TextTable.Of(Lines(runs), columns);
    }

    /// <summary>Counts and shifted geometric means, over the instances that every solver ran, seed by seed.</summary>
    public static TextTable Summary(Comparison comparison)
    {
        Func<string, object?> BySeed(Func<IEnumerable<RunResult>, double?> figure) => solver =>
            Spread.Of(comparison.Of(solver).GroupBy(run => run.Settings.Seed).Select(figure)) ?? (object?)figure([]);
        Func<string, object?> MeanOf(Func<RunResult, double> seconds) =>
            BySeed(runs => Comparison.ShiftedMean(runs.Select(seconds)));
        return TextTable.Of(
            comparison.Solvers,
            ("Solver", null, solver => solver),
            ("Instances", "0", _ => comparison.Files.Count),
            ("With a plan", "0.#", BySeed(runs => runs.Count(run => run.Cost is not null))),
            ("Within 1%", "0.#", BySeed(runs => runs.Count(run => run.NearSeconds is not null))),
            ("Solved", "0.#", BySeed(runs => runs.Count(run => run.IsSolved))),
            ("Worst gap (%)", "0.000", BySeed(runs => runs.Max(run => run.Gap * 100))),
            ("Mean s to 1%", "0.00", MeanOf(Comparison.SecondsToNear)),
            ("Mean s to solve", "0.00", MeanOf(Comparison.SecondsToSolve)));
    }

    /// <summary>How the runs were made: a line for each solver, version and machine.</summary>
    public static TextTable Method(RunList runs) => TextTable.Of(
        runs.Where(run => run.Status != RunStatus.Failed)
            .GroupBy(run => (run.Solver, run.SolverVersion, Settings: run.Settings with { Seed = 0 }, run.Hardware)),
        ("Solver", null, same => same.Key.Solver),
        ("Version", null, same => same.Key.SolverVersion),
        ("Runs", "0", same => same.Count()),
        ("Ended hard", "0", same => same.Count(run => run.EndedHard)),
        ("Settings", null, same => same.Key.Settings.WithSeeds(same.Select(run => run.Settings.Seed))),
        ("Hardware", null, same => same.Key.Hardware));

    public static bool HasSeveralSeeds(RunList runs) => Lines(runs).Any(seeds => seeds.Count > 1);

    /// <summary>The word of a single run, or else each word with its count: "2 optimal, 1 feasible".</summary>
    public static string? Tally(IEnumerable<string?> words)
    {
        List<string?> all = [.. words];
        if (all.Count == 1 || all.TrueForAll(word => word is null))
            return all.FirstOrDefault();
        var counts = all.OfType<string>().CountBy(word => word).OrderByDescending(word => word.Value);
        return string.Join(", ", counts.Select(word => $"{word.Value} {word.Key}"));
    }

    private static IEnumerable<RunList> Lines(RunList runs) =>
        runs.GroupBy(run => (run.File, run.Solver)).Select(seeds => seeds.ToList());

    private static Func<RunList, object?> Over(Func<RunResult, double?> figure) =>
        seeds => Spread.Of(seeds.Select(figure));

    private static string? Statuses(RunList seeds) => Tally(seeds.Select(run => Word(run.Status)));

    private static string? Word(Enum? status) => status?.ToString().ToLowerInvariant();
}
