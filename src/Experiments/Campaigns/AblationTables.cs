using System.Globalization;
using LotCut.Experiments.Peers;

namespace LotCut.Experiments.Campaigns;

/// <summary>The variants of a campaign against plain LotCut: over all its instances, and over each folder's.</summary>
internal sealed class AblationTables
{
    public const string Legend =
        "Each variant is paired with lotcut on the same instances and seeds. Spreads here are 95% intervals, and * "
        + "marks one that excludes no change.";

    private const string Everything = "all";

    private readonly List<(string Set, List<Ablation> Lines)> _sets;

    public AblationTables(IReadOnlyList<RunResult> runs)
    {
        _sets = [(Everything, Ablation.Of(runs))];
        var sets = runs.ToLookup(run => run.Set);
        if (sets.Count > 1)
            _sets.AddRange(sets.Where(set => set.Key.Length > 0).Select(set => (set.Key, Ablation.Of(set))));
        _sets.RemoveAll(set => set.Lines.Count == 0);
    }

    /// <summary>The table of all instances first; none if the campaign has no variants.</summary>
    public IEnumerable<(string Set, TextTable Table)> BySet => _sets.Select(set => (set.Set, Table(set.Lines)));

    /// <summary>The same figures with all their digits, each mean beside half the width of its interval.</summary>
    public string ToCsv()
    {
        List<(string, string?, Func<(string Set, Ablation Line), object?>)> columns =
        [
            ("set", null, row => row.Set),
            ("solver", null, row => row.Line.Solver),
            ("pairs", "", row => row.Line.Pairs.Count),
            ("withPlan", "", row => row.Line.WithPlan),
            ("proven", "", row => row.Line.Proven),
        ];
        Add("provenChange", line => line.ProvenChange);
        Add("gapPercent", line => line.Gap);
        Add("gapChange", line => line.GapChange);
        Add("costChangePercent", line => line.CostChange);
        Add("boundChangePercent", line => line.BoundChange);
        Add("logTimeRatio", line => line.LogTimeRatio);
        return TextTable.Of(_sets.SelectMany(set => set.Lines, (set, line) => (set.Set, line)), columns).ToCsv();

        void Add(string name, Func<Ablation, Spread?> figure)
        {
            columns.Add((name, "", row => figure(row.Line)?.Mean));
            columns.Add(($"{name}Margin", "", row => figure(row.Line)?.Margin));
        }
    }

    private static TextTable Table(List<Ablation> lines) => TextTable.Of(
        lines,
        ("Variant", null, line => line.Solver),
        ("Pairs", "0", line => line.Pairs.Count),
        ("Plans", "0", line => line.WithPlan),
        ("Proven", "0", line => line.Proven),
        ("Change", "", line => Change(line, line.ProvenChange, "0.#")),
        ("Gap (%)", "0.000", line => line.Gap?.Mean),
        ("Change", "", line => Change(line, line.GapChange, "0.000")),
        ("Cost change (%)", "", line => Change(line, line.CostChange, "0.000")),
        ("Bound change (%)", "", line => Change(line, line.BoundChange, "0.000")),
        ("Time ratio", "", Ratio));

    private static string? Change(Ablation line, Spread? change, string format)
    {
        if (change is null || line.Solver == Contender.LotCut)
            return null;
        string mean = Show(change.Mean, $"+{format};-{format};{format}");
        return change.Margin is { } margin ? $"{Mark(change)}{mean} ± {Show(margin, format)}" : mean;
    }

    private static string? Ratio(Ablation line)
    {
        if (line.LogTimeRatio is not { } log || line.Solver == Contender.LotCut)
            return null;
        string Factor(double offset) => Show(Math.Exp(log.Mean + offset), "0.00");
        return log.Margin is { } margin ? $"{Mark(log)}{Factor(0)} ({Factor(-margin)}–{Factor(margin)})" : Factor(0);
    }

    private static string Mark(Spread change) => Math.Abs(change.Mean) > change.Margin ? "* " : "";

    private static string Show(double number, string format) => number.ToString(format, CultureInfo.InvariantCulture);
}
