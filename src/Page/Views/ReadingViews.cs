using LotCut.Planning;
using LotCut.Spreadsheets;

namespace LotCut.Serving;

/// <summary>A job's cells, and what was made of them.</summary>
internal static class ReadingViews
{
    public static ReadingView Of(Job job)
    {
        JobInput input = job.Input;
        bool needsStock = input.Sheets?.LacksStock == true;

        // Any bar will do to learn what is to be cut.
        Inspection? trial =
            needsStock ? new Inspection(input.Path, input.Options with { Stock = ["1"] }, job.State.Edits) : null;
        Instance? instance = input.Instance ?? trial?.Job?.Instance;
        Inspection? sheets = input.Sheets;
        return new ReadingView(
            KindOf(input),
            input.Error is null ? input.Source?.Job.Summary ?? Summary(instance!) : "",
            input.Error is { } error ? new Check(job.Files.Plain(error.Message), sheets?.ErrorSpots ?? []) : null,
            needsStock,
            [.. (sheets?.Doubts ?? []).Select(doubt => new Check(job.Files.Plain(doubt.Text), doubt.Spots))],
            [.. (sheets?.Remarks ?? []).Select(job.Files.Plain)],
            [.. (sheets?.Sheets ?? []).Select((sheet, index) => SheetOf(job, sheet, index))],
            instance?.Unit,
            instance is null ? [] : Totals(instance),
            job.State.Options.Filled(),
            [.. job.State.StockFiles.Select(file => Path.GetFileName(file))]);
    }

    private static string KindOf(JobInput input) => input.Sheets switch
    {
        null => "json",
        { Job.Model: not null } => "plant",
        { Job: not null } or { LacksStock: true } => "cutList",
        _ => "unknown",
    };

    private static string Summary(Instance instance) => $"{Wording.Count(instance.Periods, "period")}, "
        + $"{Wording.Count(instance.Stocks.Count, "stock")}, {Wording.Count(instance.Items.Count, "item")}, "
        + $"{Wording.Count(instance.Products.Count, "product")}.";

    private static SheetView SheetOf(Job job, InspectedSheet sheet, int index)
    {
        var chosen = new Dictionary<int, string>();
        foreach (ColumnChoice choice in job.Input.Options.Choices)
            sheet.ColumnsOf(choice).ForEach(column => chosen[column] = choice.Role ?? InputEdits.IgnoreRole);
        SheetEdits edits = job.State.Edits;
        return new SheetView(
            sheet.Name,
            sheet.HeaderRow,
            [.. Enumerable.Range(0, sheet.Width).Select(column => new ColumnView(
                Place.Letters(column), sheet.Heading(column), sheet.Use(column), chosen.GetValueOrDefault(column)))],
            [.. sheet.Roles],
            [.. sheet.Rows.Select(row => new RowView(row.Number, Array.ConvertAll(row.Cells, cell => cell.Text)))],
            [.. edits.Omitted.Where(row => row.Sheet == index).Select(row => row.Row)],
            [.. edits.Cells.Where(cell => cell.Sheet == index).Select(cell =>
                new OriginalCell(cell.Row, cell.Column, job.Input.Sheets!.Original(index, cell.Row, cell.Column)))]);
    }

    /// <summary>The pieces of all demand, through every level of products, whatever is on hand.</summary>
    private static List<MaterialTotal> Totals(Instance instance)
    {
        var needed = DemandLine.AllOf(instance)
            .AggregateBy(line => (line.IsItem, line.Name), 0m, (sum, line) => sum + line.Quantity)
            .ToDictionary();
        foreach (Product product in instance.ProductsUsersFirst().Select(f => instance.Products[f]))
        {
            decimal units = needed.GetValueOrDefault((false, product.Name));
            foreach ((string part, int count) in product.Subassemblies)
                needed[(false, part)] = needed.GetValueOrDefault((false, part)) + (count * units);
            foreach ((string item, int count) in product.Parts)
                needed[(true, item)] = needed.GetValueOrDefault((true, item)) + (count * units);
        }
        return
        [
            .. instance.Items.Select(item => (Item: item, Pieces: needed.GetValueOrDefault((true, item.Name))))
                .Where(part => part.Pieces > 0)
                .GroupBy(part => part.Item.Material)
                .Select(parts => new MaterialTotal(
                    parts.Key,
                    parts.Count(),
                    parts.Sum(part => part.Pieces),
                    parts.Sum(part => part.Pieces * part.Item.Length))),
        ];
    }
}
