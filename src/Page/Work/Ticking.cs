using LotCut.Documents;
using LotCut.Presentation;
using LotCut.Spreadsheets;

namespace LotCut.Serving;

/// <summary>Ticks bars off. Each bar is set alone, so the ticks of several tabs merge.</summary>
internal static class Ticking
{
    private const string Open = "open", Cut = "cut", Miscut = "miscut";

    public static TicksView View(Job job)
    {
        KeptPlan plan = job.Accepted;
        var ticks = job.State.Ticks.Where(row => plan.Ids.ContainsKey(row.Key()))
            .SelectMany(row => TicksOf(plan.Ids[row.Key()], row));
        return new TicksView(job.State.Plan!.Value, job.State.TickRevision, [.. ticks]);
    }

    public static TicksView Set(Job job, TicksRequest request)
    {
        if (request.Plan != job.State.Plan)
            throw Refusal.Stale("another plan has been accepted since; look at its saw sheet, and tick again");
        KeptPlan plan = job.Accepted;
        var ticks = View(job).Ticks.ToDictionary(tick => (tick.Row, tick.Bar));
        foreach (TickEdit edit in request.Ticks)
        {
            Validate(edit, plan);
            Tick? known = ticks.GetValueOrDefault((edit.Row, edit.Bar));
            string state = known?.State ?? Open;
            bool isRepeated = state == edit.State && Spelled(known?.Spoiled) == Spelled(Spoiled(edit));
            if (state != edit.Was && !isRepeated)
                throw Refusal.Stale($"this bar was set to {state} elsewhere");
            if (edit.State == Open)
                ticks.Remove((edit.Row, edit.Bar));
            else
                ticks[(edit.Row, edit.Bar)] = new Tick(edit.Row, edit.Bar, edit.State, Spoiled(edit));
        }

        List<TickedRow> rows =
        [
            .. job.State.Ticks.Where(row => !plan.Ids.ContainsKey(row.Key())),
            .. ticks.Values.OrderBy(tick => (tick.Row, tick.Bar)).GroupBy(tick => tick.Row).Select(row => new TickedRow(
                plan.Rows[row.Key],
                [.. row.Where(tick => tick.State == Cut).Select(tick => tick.Bar)],
                [.. row.Where(tick => tick.State == Miscut).Select(tick => new MiscutBar(tick.Bar, tick.Spoiled))])),
        ];
        job.SaveTicks(job.State with { Ticks = rows }, FileOf(rows, plan.Shop));
        return View(job);
    }

    /// <summary>The miscuts, as <c>roll --happened</c> reads them.</summary>
    public static (string Name, byte[] Bytes) FileOf(IReadOnlyList<TickedRow> ticks, ShopPlan shop)
    {
        OutputTable table = new TickedBars(ticks).Happened(shop, shop.Instance.Periods, areOthersCut: true);
        return JobFiles.Text(JobFiles.Happened, TableFiles.CsvText(table));
    }

    private static IEnumerable<Tick> TicksOf(int id, TickedRow row) =>
    [
        .. row.Cut.Select(bar => new Tick(id, bar, Cut, null)),
        .. row.Miscut.Select(each => new Tick(id, each.Bar, Miscut, each.Spoiled)),
    ];

    private static Dictionary<string, int>? Spoiled(TickEdit edit) =>
        edit.State == Miscut ? edit.Spoiled?.Where(piece => piece.Value > 0).ToDictionary() : null;

    private static string? Spelled(IReadOnlyDictionary<string, int>? pieces) =>
        pieces is null ? null : RowArithmetic.Spelled(pieces);

    private static void Validate(TickEdit edit, KeptPlan plan)
    {
        if (plan.Rows.ElementAtOrDefault(edit.Row) is not { } row || edit.Bar < 0 || edit.Bar >= row.Quantity)
            throw Refusal.Input("the plan has no such bar");
        if (edit.State is not (Open or Cut or Miscut))
            throw Refusal.Input($"{Wording.Quote(edit.State)} is none of open, cut and miscut");
        if (Spoiled(edit) is not { } lost)
            return;
        if (lost.Count == 0 || lost.Any(piece => piece.Value > row.Pieces.GetValueOrDefault(piece.Key)))
            throw Refusal.Input("the pieces that are spoiled must be some of those of the bar");
    }
}
