using LotCut.Experiments.Peers;
using static LotCut.Experiments.TextTable;

namespace LotCut.Experiments.Campaigns;

/// <summary>Everything that a campaign's folder holds, as tables, charts and alarms.</summary>
/// <remarks>Variants of LotCut may be many, so they stand only in the ablation, the alarms and the CSV.</remarks>
internal sealed class CampaignReport
{
    private readonly ResultStore _store;
    private readonly List<RunResult> _allRuns;

    /// <summary>Those that are not of a variant.</summary>
    private readonly List<RunResult> _runs;
    private readonly Dictionary<string, Reference> _references;
    private readonly Comparison _comparison;
    private readonly AblationTables _ablation;

    /// <param name="store">The campaign.</param>
    /// <param name="published">Earlier runs. Those of other solvers on its instances count.</param>
    public CampaignReport(ResultStore store, IEnumerable<RunResult> published)
    {
        _store = store;
        // A run that failed under --seed may have been made good under --seeds, or the other way round.
        List<RunResult> own =
            [.. store.LoadAll().OrderBy(run => run.Status == RunStatus.Failed).DistinctBy(run => run.Key)];
        HashSet<string> files = [.. own.Select(run => run.File)];
        HashSet<string> solvers = [.. own.Select(run => run.Solver)];
        var earlier = published
            .Where(old => files.Contains(old.File) && !solvers.Contains(old.Solver))
            .Where(old => !LotCutVariant.IsNamed(old.Solver));
        var byFile = own.Concat(earlier)
            .OrderBy(run => run.Solver != Contender.LotCut)
            .ThenBy(run => run.Solver, StringComparer.Ordinal)
            .ThenBy(run => run.Settings.Seed)
            .ToLookup(run => run.File);
        _allRuns = [.. NaturalOrder.Sort(files).SelectMany(file => byFile[file])];
        _runs = _allRuns.FindAll(run => !LotCutVariant.IsNamed(run.Solver));
        _references = store.ReadReferences();
        _comparison = new Comparison(_runs);
        _ablation = new AblationTables(_allRuns);
        AlarmLines = [.. Alarms.Find(_allRuns, _references).Select(alarm => $"ALARM {Wording.Printable(alarm)}")];
    }

    public IReadOnlyList<string> AlarmLines { get; }

    /// <param name="withSearches">Whether to begin with the tables of the inside of LotCut's runs.</param>
    public string ToPlainText(bool withSearches)
    {
        List<TextTable> tables =
        [
            .. withSearches ? Searches() : [],
            CampaignTables.Runs(_runs, _references),
            CampaignTables.Summary(_comparison),
        ];
        string text = string.Join('\n', tables.Select(table => table.ToPlainText()))
            + string.Concat(Remarks().Select(remark => $"{Wording.Printable(remark)}\n"));
        return _ablation.BySet.FirstOrDefault().Table is { } ablation
            ? $"{text}\n{ablation.ToPlainText()}{AblationTables.Legend}\n"
            : text;
    }

    public void WriteFiles()
    {
        // A table does not hold a run's gap over time.
        bool hasHistories = _runs.TrueForAll(run => run.Milestones is null);
        Write("results.csv", CampaignTables.Full(_allRuns, _references).ToCsv());
        Write("ablation.csv", _ablation.BySet.Any() ? _ablation.ToCsv() : null);
        Write("profile.svg", CampaignCharts.Profile(_comparison));
        Write("gap.svg", hasHistories ? CampaignCharts.Gap(_comparison) : null);
        Write("results.tex", string.Join('\n', Latex()));
        Write("results.md", string.Join('\n', Markdown(hasHistories)));
    }

    /// <summary>With no text, the file of an earlier report is removed.</summary>
    private void Write(string name, string? text)
    {
        string path = Path.Combine(_store.Folder, name);
        if (text is null)
            File.Delete(path);
        else
            AtomicFile.WriteText(path, text);
    }

    private IEnumerable<string> Latex()
    {
        List<(string Title, TextTable Table)> tables =
            [("summary", CampaignTables.Summary(_comparison)), .. Ablations(), .. EachSolver()];
        return tables.Select(titled => $"% {Wording.Printable(titled.Title)}\n{titled.Table.ToLatex()}");
    }

    private IEnumerable<string> Markdown(bool hasHistories)
    {
        static string Section((string Title, TextTable Table) titled) =>
            $"## {EscapeMarkdown(titled.Title)}\n\n{titled.Table.ToMarkdown()}";
        List<TextTable> searches = Searches();
        return
        [
            "# Campaign results\n",
            .. AlarmLines.Select(alarm => $"**{EscapeMarkdown(alarm)}**\n"),
            CampaignTables.Summary(_comparison).ToMarkdown(),
            .. Remarks().Select(remark => $"{EscapeMarkdown(remark)}\n"),
            "![Performance profile](profile.svg)\n" + (hasHistories ? "\n![Gap over time](gap.svg)\n" : ""),
            .. Ablations().Select(titled => $"{Section(titled)}\n{EscapeMarkdown(AblationTables.Legend)}\n"),
            Section(("Method", CampaignTables.Method(_allRuns))),
            .. EachSolver().Select(Section),
            .. searches.Take(1).Select(table => Section(("Inside the runs of lotcut", table))),
            .. searches.Skip(1).Select(table => table.ToMarkdown()),
        ];
    }

    private IEnumerable<(string Title, TextTable Table)> Ablations() =>
        _ablation.BySet.Select(set => ($"Ablation: {set.Set}", set.Table));

    private IEnumerable<(string Title, TextTable Table)> EachSolver() => _comparison.Solvers
        .Select(solver => (solver, CampaignTables.AsInThePaper(_runs.FindAll(run => run.Solver == solver))));

    private List<TextTable> Searches()
    {
        List<RunResult> ours = _runs.FindAll(run => run.Solver == Contender.LotCut);
        List<RunSearch> searches = [.. ours.Select(run => run.Search).OfType<RunSearch>()];
        return searches.Count == 0
            ? []
            : [SearchTables.Instances(ours), SearchTables.Components(searches), SearchTables.Cuts(searches)];
    }

    private IEnumerable<string> Remarks()
    {
        yield return $"Means are geometric, shifted by {Wording.Number((decimal)Comparison.ShiftSeconds)} s; "
            + "a run that does not get there counts at its time limit.";
        if (CampaignTables.HasSeveralSeeds(_runs))
            yield return "A figure with ± is the mean over the seeds, and their standard deviation.";
        int partial = _runs.DistinctBy(run => run.File).Count() - _comparison.Files.Count;
        if (partial > 0)
            yield return $"Left out of the summary, since not every solver has run them: {partial} of the instances.";
        if (_allRuns.DistinctBy(run => run.Settings with { Seed = 0 }).Count() > 1)
        {
            yield return "The solvers did not all have the same time limit, threads and gap, "
                + "so their figures do not compare.";
        }

        List<string> earlier = [.. _runs.Where(run => run.Milestones is not null).Select(run => run.Solver).Distinct()];
        if (earlier.Count > 0)
        {
            yield return $"The runs of {string.Join(", ", earlier)} are from an earlier campaign, "
                + "and compare only if the machine is as fast.";
        }

        List<string> peers = [.. _comparison.Solvers.Where(solver => solver != Contender.LotCut)];
        if (peers.Count > 0 && peers.Count < _comparison.Solvers.Count && _comparison.Files.Count > 0)
            yield return SpeedUps(peers);
    }

    private string SpeedUps(List<string> peers)
    {
        string Over(List<string> some) => FormattableString.Invariant($"{_comparison.SpeedUp(some):0.0#}");
        string each = string.Join(", ", peers.Select(peer => $"{peer} {Over([peer])}"));
        string best = peers.Count > 1 ? $"; the fastest peer on each instance {Over(peers)}" : "";
        return $"Time to a 1% gap as a multiple of LotCut's (geometric mean, not shifted): {each}{best}.";
    }
}
