using LotCut.Presentation;
using static LotCut.Wording;

namespace LotCut.Cli;

/// <summary>A small plan in full: what to order and buy, each pattern in cutting order, and what to assemble.</summary>
internal static class PlanListing
{
    /// <summary>About a screen; a longer plan is read in its report.</summary>
    private const int MostRows = 40;

    public static bool IsTooLong(Plan plan) => plan.Purchases.Count + plan.Cuts.Count + plan.Assemblies.Count > MostRows;

    /// <summary>The lines with an empty one after them, or nothing when the plan is empty or too long.</summary>
    public static string Of(ShopPlan shop)
    {
        List<string> lines = IsTooLong(shop.Plan) ? [] : [.. Lines(shop)];
        return lines.Count == 0 ? "" : string.Concat(lines.Append("").Select(line => Printable(line) + Environment.NewLine));
    }

    private static IEnumerable<string> Lines(ShopPlan shop)
    {
        Instance instance = shop.Instance;
        for (int t = 1; t <= instance.Periods; t++)
        {
            string[] lines = [.. PeriodLines(shop, t)];
            if (instance.Periods > 1 && lines.Length > 0)
                yield return $"Period {t}{(instance.PeriodLabels is { } labels ? $" ({labels[t - 1]})" : "")}";
            foreach (string line in lines)
                yield return instance.Periods > 1 ? $"  {line}" : line;
        }
    }

    private static IEnumerable<string> PeriodLines(ShopPlan shop, int period)
    {
        List<SawSheet> sheets = [.. shop.Sheets.Where(sheet => sheet.Period == period)];
        var ordered = shop.Purchases.Lines.Where(line => line.OrderBy == period).ToLookup(line => line.Stock.LeadTime > 0);
        var boughtIn = shop.BoughtIn.Where(part => part.ToGet[period - 1] > 0);
        var lots = shop.Assemblies.Where(lot => lot.Period == period);
        return
        [
            .. ListOf("Order", ordered[true].Select(line => $"{Bars(line)} for {shop.PeriodName(line.Arrives)}")),
            .. ListOf("Buy", ordered[false].Select(Bars)),
            .. ListOf("Get", boughtIn.Select(part => $"{Grouped(part.ToGet[period - 1])} x {part.Product.Name}")),
            .. ListOf("On hand:", TakenFromRack(shop, sheets)),
            .. sheets.SelectMany(sheet => SheetLines(shop, sheet)),
            .. ListOf("Assemble", lots.Select(lot => $"{Grouped(lot.Quantity)} x {lot.Product}")),
        ];
    }

    private static IEnumerable<string> TakenFromRack(ShopPlan shop, List<SawSheet> sheets)
    {
        var bars = sheets.SelectMany(sheet => sheet.Patterns)
            .Where(pattern => pattern.Offcut is null)
            .ToLookup(pattern => pattern.Stock.Name, pattern => (decimal)pattern.Bars);
        return shop.Purchases.OnHand
            .Where(use => bars.Contains(use.Stock.Name))
            .Select(use => $"{Grouped(bars[use.Stock.Name].Sum())} x {SizedNames.WithLength(use.Stock.Name, use.Stock.Length)}");
    }

    private static IEnumerable<string> SheetLines(ShopPlan shop, SawSheet sheet)
    {
        yield return shop.Instance.Machines.Count > 1 ? $"Cut on {sheet.Machine.Name}" : "Cut";
        foreach (SawPattern pattern in sheet.Patterns)
        {
            var pieces = pattern.Pieces.Select(piece => $"{piece.Count} x {Named(piece.Item)}{NoteOf(piece.Item)}");
            string bar = pattern.Offcut is { } length
                ? $"offcut {Number(length)} of {pattern.Stock.Name}"
                : SizedNames.WithLength(pattern.Stock.Name, pattern.Stock.Length);
            yield return $"{pattern.Bars,5} x {bar}: {string.Join(", ", pieces)}; "
                + $"remainder {Number(pattern.Remainder)}{(pattern.Fate is null ? "" : ", ")}{pattern.Fate}";
        }

        yield return $"  In all: {string.Join(", ", sheet.Totals().Select(total => $"{Grouped(total.Pieces)} x {Named(total.Item)}"))}";
    }

    private static string Bars(PurchaseLine line)
    {
        string packs = line.Packs is { } count ? $" ({Count(count, "pack")} of {Grouped(line.Stock.PackSize!.Value)})" : "";
        return $"{Grouped(line.Bars)} x {line.Stock.Name}{packs}";
    }

    private static string Named(Item item) => SizedNames.WithLength(item.Name, item.Length);

    private static string NoteOf(Item item) => string.IsNullOrEmpty(item.Note) ? "" : $" [{item.Note}]";

    /// <summary>One line, or none when there is nothing to list.</summary>
    private static string[] ListOf(string verb, IEnumerable<string> things) =>
        string.Join(", ", things) is { Length: > 0 } list ? [$"{verb} {list}"] : [];
}
