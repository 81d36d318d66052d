using LotCut.Planning;
using LotCut.Presentation;

namespace LotCut.Spreadsheets;

/// <summary>The saw sheets as two tables, in the order of the report and with its numbers: a row for each pattern, and for each piece.</summary>
internal sealed class SawTables(ShopPlan shop)
{
    private const int LongestPattern = 1000;

    private IEnumerable<(SawSheet Sheet, SawPattern Pattern)> Patterns =>
        shop.Sheets.SelectMany(sheet => sheet.Patterns, (sheet, pattern) => (sheet, pattern));

    private BarTracing Bars => field ??= new BarTracing(shop);

    private bool Reuses => shop.Instance.ReusesOffcuts;

    public OutputTable Cuts() => new TableBuilder<(SawSheet Sheet, SawPattern Pattern)>(PlanLayout.Cuts, Patterns)
        .Add(PlanLayout.Period, row => PlanTables.PeriodCell(shop.Instance, row.Sheet.Period))
        .Add(PlanLayout.Machine, row => row.Sheet.Machine.Name)
        .Add(PlanLayout.Pattern, row => Mark(row.Pattern))
        .Add(PlanLayout.Stock, row => row.Pattern.Stock.Name)
        .Add("Material", row => row.Pattern.Stock.Material)
        .Add("Stock length", row => row.Pattern.Stock.Length)
        .Add(PlanLayout.Offcut, row => row.Pattern.Offcut, when: Reuses)
        .Add("Offcut from", row => Listed(Bars.SourcesOf(row.Pattern).Select(x => x.InWords(shop))), when: Reuses)
        .Add(PlanLayout.Bars, row => row.Pattern.Bars)
        .Add("Pieces from each bar", row => InWords(row.Pattern))
        .Add("Pieces", row => row.Pattern.PiecesPerBar)
        .Add("Kerf and trim", row => LostToTheSaw(row.Pattern))
        .Add("Remainder", row => row.Pattern.Remainder)
        .Add("Keep or scrap", row => row.Pattern.Fate, when: shop.KeepsOffcuts)
        .Add("Tags", row => Listed(Bars.TagsOf(row.Pattern)), when: Reuses)
        .Build();

    public OutputTable Pieces()
    {
        var rows = Patterns.SelectMany(row => row.Pattern.Pieces, (row, piece) => new PieceRow(row.Sheet, row.Pattern, piece.Item, piece.Count));
        return new TableBuilder<PieceRow>(PlanLayout.CutPieces, rows)
            .Add(PlanLayout.Period, row => PlanTables.PeriodCell(shop.Instance, row.Sheet.Period))
            .Add(PlanLayout.Machine, row => row.Sheet.Machine.Name)
            .Add(PlanLayout.Pattern, row => Mark(row.Pattern))
            .Add(PlanLayout.Stock, row => row.Pattern.Stock.Name)
            .Add(PlanLayout.Item, row => row.Item.Name)
            .Add("Length", row => row.Item.Length)
            .Add(PlanLayout.PerBar, row => row.Count)
            .Add("Pieces", row => (decimal)row.Count * row.Pattern.Bars)
            .Add("Note", row => row.Item.Note, when: shop.Instance.Items.Any(item => !string.IsNullOrEmpty(item.Note)))
            .Build();
    }

    private static object Mark(SawPattern pattern) => pattern.Variant.Length == 0 ? pattern.Number : pattern.Mark;

    private static string? Listed(IEnumerable<string> texts) => string.Join("; ", texts) switch
    {
        "" => null,
        { Length: > LongestPattern } => "see the saw sheet",
        var text => text,
    };

    private static decimal LostToTheSaw(SawPattern pattern) =>
        pattern.BarLength - pattern.Remainder - pattern.Pieces.Sum(piece => piece.Item.Length * piece.Count);

    private static string InWords(SawPattern pattern)
    {
        string text = string.Join(" + ", pattern.Pieces.Select(piece =>
            $"{Wording.Number(piece.Count)} x {SizedNames.WithLength(piece.Item.Name, piece.Item.Length)}"));
        return text.Length > LongestPattern ? "see the table of cut pieces" : text;
    }

    private sealed record PieceRow(SawSheet Sheet, SawPattern Pattern, Item Item, int Count);
}
