using System.Globalization;
using LotCut.Planning;
using LotCut.Reports.Charts;

namespace LotCut.Experiments.Simulations;

/// <summary>The means of a simulation, with their 95% intervals, as tables and charts.</summary>
/// <param name="name">What was simulated.</param>
/// <param name="draws">At least one, in the order of their numbers.</param>
internal sealed class SimulationReport(SimulationName name, IReadOnlyList<DrawResult> draws)
{
    private const string Foresight = "perfect foresight";

    private readonly List<string> _policies = [.. draws[0].Outcomes.Select(outcome => outcome.Policy)];

    /// <summary>The files that <see cref="WriteFiles"/> writes.</summary>
    public static IReadOnlyList<string> FileNames { get; } =
        ["results.md", "draws.csv", "cost.svg", "saving.svg", "fill-rate.svg", "late-orders.svg"];

    private string Title => $"{name.Instance}: {Wording.Count(draws.Count, "draw")}, {name.Settings}";

    private IEnumerable<int> Policies => Enumerable.Range(0, _policies.Count);

    public string ToPlainText() =>
        string.Join('\n', [Wording.Printable(Title), "", Means().ToPlainText(), .. Remarks(), ""]);

    public void WriteFiles(string folder)
    {
        BarChart[] charts =
        [
            Chart("Cost", new Axis("Cost"), [.. Policies.Select(Cost), Bound]),
            Chart("Saving on the forecast", new Axis("Cost saved"), [.. Policies.Select(Saving)]),
            Chart("Fill rate", new Axis("Delivered when due") { Suffix = "%", Max = 100 }, [.. Policies.Select(Fill)]),
            Chart("Late orders", new Axis("Orders not complete when due"), [.. Policies.Select(Late)]),
        ];
        string[] page =
        [
            $"# {TextTable.EscapeMarkdown(Title)}\n",
            Means().ToMarkdown(),
            .. Remarks().Select(line => TextTable.EscapeMarkdown(line) + "\n"),
            .. charts.Zip(FileNames.Skip(2), (chart, file) => $"![{chart.Y.Title}]({file})\n"),
        ];
        string[] texts = [string.Join('\n', page), Singles().ToCsv(), .. charts.Select(chart => chart.ToSvg())];
        foreach ((string file, string text) in FileNames.Zip(texts))
            AtomicFile.WriteText(Path.Combine(folder, file), text);
    }

    private Spread Over(Func<DrawResult, double> figure) => Spread.Of(draws.Select(draw => (double?)figure(draw)))!;

    private Spread Bound => Over(draw => (double)draw.Bound);

    private Spread Cost(int policy) => Over(draw => (double)draw.Outcomes[policy].Cost);

    /// <summary>Draw by draw, so that what a draw costs every policy alike does not widen the interval.</summary>
    private Spread Saving(int policy) => Over(draw => (double)(draw.Outcomes[0].Cost - draw.Outcomes[policy].Cost));

    private Spread Fill(int policy) => Over(draw => 100 * draw.Outcomes[policy].FillRate);

    private Spread Late(int policy) => Over(draw => draw.Outcomes[policy].LateOrders);

    private static string Shown(Spread figure, string format = "#,0.00") =>
        (figure with { Deviation = figure.Margin }).ToString(format, CultureInfo.InvariantCulture);

    private TextTable Means()
    {
        object?[] Row(int policy) =>
        [
            _policies[policy], Shown(Cost(policy)), policy == 0 ? null : Shown(Saving(policy)),
            Shown(Fill(policy), "0.0"), Shown(Late(policy), "0.0"),
        ];
        TextColumn[] columns =
            [new("Policy"), new("Cost", ""), new("Saving", ""), new("Fill rate (%)", ""), new("Late orders", "")];
        object?[] bound = [$"{Foresight} (bound)", Shown(Bound), null, null, null];
        return new TextTable(columns, [.. Policies.Select(Row), bound]);
    }

    private IEnumerable<string> Remarks()
    {
        if (draws.Count > 1)
        {
            yield return "Each figure is a mean with its 95% interval. A saving is on the forecast, draw by draw.";
            foreach (int policy in Policies.Skip(1))
                yield return Verdict(policy);
        }
        yield return $"No policy can cost less than the bound. The best plans found with {Foresight} cost "
            + $"{Wording.Cost(Over(draw => (double)draw.BestKnown).Mean)}.";
    }

    private string Verdict(int policy)
    {
        Spread saving = Saving(policy);
        string subject = $"The policy {Wording.Quote(_policies[policy])}";
        if (Math.Abs(saving.Mean) <= saving.Margin)
            return $"{subject} does not differ from the forecast by more than chance.";

        double forecast = Cost(0).Mean;
        Spread share = new(100 * Math.Abs(saving.Mean) / forecast, 100 * saving.Deviation / forecast, saving.Count);
        string by = forecast > 0 ? $", by {Shown(share, "0.0'%'")}" : "";
        return $"{subject} is {(saving.Mean > 0 ? "cheaper" : "dearer")} than the forecast{by}.";
    }

    private TextTable Singles() => TextTable.Of(
        draws.SelectMany(draw => draw.Outcomes, (draw, outcome) => (Draw: draw, Outcome: outcome)),
        ("draw", "0", row => row.Draw.Draw),
        ("policy", null, row => row.Outcome.Policy),
        ("cost", "", row => row.Outcome.Cost),
        ("fill_rate", "", row => row.Outcome.FillRate),
        ("late_orders", "0", row => row.Outcome.LateOrders),
        ("foresight_bound", "", row => row.Draw.Bound),
        ("foresight_cost", "", row => row.Draw.BestKnown));

    /// <summary>A bar for each policy, and one for the bound if there is a figure more.</summary>
    private BarChart Chart(string title, Axis axis, List<Spread> figures) => new()
    {
        Title = $"{title}, with 95% intervals: {name.Instance}",
        Y = axis,
        Categories = [.. _policies.Append("foresight bound").Take(figures.Count)],
        Series =
        [
            new BarSeries("", figures.ConvertAll(figure => figure.Mean))
            {
                Margins = figures.ConvertAll(figure => figure.Margin ?? 0),
            },
        ],
    };
}
