using LotCut.Presentation;
using LotCut.Reports;
using LotCut.Reports.Labels;

namespace LotCut.Documents;

/// <summary>Finds the part of a plan that is asked for, and renders it.</summary>
/// <param name="shop">A plan that is valid, or absent.</param>
/// <param name="options">What to print.</param>
/// <param name="file">Where the plan was read from, for errors.</param>
internal sealed class Printout(ShopPlan shop, PrintOptions options, string? file)
{
    // About a thousand sheets, which is as much as a browser prints in reasonable time.
    private const int MostLabels = 20_000;

    private const int MostListed = 12;

    /// <summary>The sheets of labels that there are, by name.</summary>
    public static IEnumerable<string> LabelSheets => LabelLayout.All.Select(layout => layout.Name);

    /// <summary>A word for what is printed, to tell its file from the others; null for the whole report.</summary>
    public static string? KindOf(PrintOptions options) => options switch
    {
        { Labels: not null } => "labels",
        { Supplier: not null } => "order",
        { Machine: not null } or { Period: not null } => "saw sheets",
        _ => null,
    };

    /// <exception cref="InputException">The options clash, name what is not there, or leave nothing.</exception>
    public string Render()
    {
        RefuseClashes();
        if (KindOf(options) is not { } kind)
            return PlanReport.Render(shop);
        if (shop.Plan.IsAbsent)
            throw new InputException(file, null, $"there is no plan here to print the {kind} of");
        return options switch
        {
            { Labels: { } layout } => Labels(layout),
            { Supplier: { } supplier } => PartReport.Order(shop, Deliveries(supplier)),
            _ => PartReport.SawSheets(shop, Sheets()),
        };
    }

    private static string Listed(IEnumerable<string> names)
    {
        List<string> all = [.. names.Distinct()];
        string first = string.Join(", ", all.Take(MostListed).Select(Wording.Quote));
        return all.Count > MostListed ? $"{first} and {Wording.Grouped(all.Count - MostListed)} more" : first;
    }

    /// <summary>The place of a name, in whatever case it is typed; or -1.</summary>
    private static int IndexOf(string name, List<string> names) => names.IndexOf(name) is >= 0 and int exact
        ? exact
        : names.FindIndex(other => other.Equals(name.Trim(), StringComparison.OrdinalIgnoreCase));

    private static string Find(string option, string noun, string name, List<string> names)
    {
        if (IndexOf(name, names) is >= 0 and int index)
            return names[index];
        string known = names.Count == 0 ? "the instance has none" : $"choose from {Listed(names)}";
        throw new InputException(null, option, $"there is no {noun} {Wording.Quote(name)}; {known}");
    }

    private void RefuseClashes()
    {
        if (options.Supplier is not null && (options.Machine ?? options.Labels) is not null)
            throw new InputException(null, "--supplier", "an order is printed alone, without --machine or --labels");
        if (options.Labels is null && (options.SkipLabels != 0 || options.OffcutsOnly))
        {
            string option = options.OffcutsOnly ? "--offcuts-only" : "--skip-labels";
            throw new InputException(null, option, "this is for labels; add their sheet, as in --labels L7160");
        }
    }

    private string Labels(string sheet)
    {
        string name = Find("--labels", "sheet of labels", sheet, [.. LabelSheets]);
        LabelLayout layout = LabelLayout.All.First(each => each.Name == name);
        if (options.SkipLabels < 0 || options.SkipLabels >= layout.PerSheet)
        {
            string cause = $"must be from 0 to {layout.PerSheet - 1}, as a sheet of {name} has {layout.PerSheet}";
            throw new InputException(null, "--skip-labels", cause);
        }

        List<SawSheet> sheets = Sheets();
        decimal count = Label.Count(sheets, options.OffcutsOnly);
        if (count == 0)
            throw new InputException(file, "--offcuts-only", "no offcut is kept on these saw sheets");
        if (count > MostLabels)
        {
            throw new InputException(file, "--labels", $"{Wording.Count(count, "label")} are past the limit of "
                + $"{Wording.Grouped(MostLabels)}; choose fewer with --machine, --period or --offcuts-only");
        }

        List<Label> labels = [.. Label.Of(shop, sheets, options.OffcutsOnly)];
        return LabelPage.Render(shop.Instance.Name, labels, layout, options.SkipLabels);
    }

    private List<SawSheet> Sheets()
    {
        List<SawSheet> sheets = [.. shop.Sheets];
        string who = "the plan";
        if (options.Machine is { } typed)
        {
            string machine = Find("--machine", "machine", typed, [.. shop.Instance.Machines.Select(x => x.Name)]);
            sheets = sheets.FindAll(sheet => sheet.Machine.Name == machine);
            who = Wording.Quote(machine);
        }

        return InPeriods(sheets, sheet => sheet.Period, $"{who} cuts nothing");
    }

    private List<SupplierDelivery> Deliveries(string typed)
    {
        string supplier = Find("--supplier", "supplier", typed, [.. shop.Instance.Suppliers.Select(x => x.Name)]);
        List<SupplierDelivery> all = [.. shop.Purchases.Deliveries.Where(each => each.Supplier.Name == supplier)];
        return InPeriods(all, delivery => delivery.Arrives, $"nothing arrives from {Wording.Quote(supplier)}");
    }

    private List<T> InPeriods<T>(List<T> all, Func<T, int> periodOf, string nothing)
    {
        (int first, int last) = options.Period is { } text ? Range(text) : (1, shop.Instance.Periods);
        List<T> chosen = all.FindAll(each => periodOf(each) >= first && periodOf(each) <= last);
        if (all.Count == 0)
            throw new InputException(file, null, $"{nothing}, so there is nothing to print");
        if (chosen.Count > 0)
            return chosen;
        string others = Listed(all.Select(each => Figures.Period(shop.Instance, periodOf(each) - 1)));
        string cause = $"{nothing} in {Wording.Quote(options.Period)}; choose from {others}";
        throw new InputException(file, "--period", cause);
    }

    private (int First, int Last) Range(string text)
    {
        List<string> labels = [.. Figures.Periods(shop.Instance)];
        string[] ends = IndexOf(text, labels) >= 0 ? [text] : text.Split("..", 2);
        (int first, int last) = (Period(ends[0], labels), Period(ends[^1], labels));
        return first <= last
            ? (first, last)
            : throw new InputException(null, "--period", $"{Wording.Quote(text)} ends before it begins");
    }

    /// <summary>A label comes first, since a week may be called 12 and be the third period.</summary>
    private static int Period(string text, List<string> labels)
    {
        List<string> numbers = [.. Enumerable.Range(1, labels.Count).Select(number => Wording.Number(number))];
        return IndexOf(text, labels) < 0 && IndexOf(text, numbers) is >= 0 and int index
            ? index + 1
            : labels.IndexOf(Find("--period", "period", text, labels)) + 1;
    }
}
