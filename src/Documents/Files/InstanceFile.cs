using LotCut.Spreadsheets;
using static LotCut.Wording;

namespace LotCut.Documents;

/// <summary>A file or folder that holds an instance in any format, with what is needed to read it.</summary>
internal sealed record InstanceFile(string Path, InputFormat Format, SheetOptions Options)
{
    /// <summary>All that <see cref="Read"/> reads, so that no output overwrites it. The instance comes first.</summary>
    public IReadOnlyList<string> Paths => [.. Tables, .. new[] { Options.Layout, Options.SaveLayout }.OfType<string>()];

    private IReadOnlyList<string> Tables =>
    [
        Path,
        .. Directory.Exists(Path) ? SheetFiles.TablesIn(Path) : [],
        .. Options.Stock.Where(StockOffer.IsFile),
    ];

    private bool IsSpreadsheet => Format == InputFormat.ByName
        ? SheetFiles.IsSpreadsheet(Path) || SheetFiles.IsOtherExport(Path) || (Options.Stock.Count > 0 && !IsNamedJson)
        : Format == InputFormat.Spreadsheet;

    private bool IsNamedJson => Path.EndsWith(".json", StringComparison.OrdinalIgnoreCase);

    /// <summary>Reads and validates the instance, and tells the log what was read.</summary>
    /// <returns>The instance, and the spreadsheet if it came from one.</returns>
    public (Instance Instance, Spreadsheet? Source) Read(TextWriter log)
    {
        if (IsSpreadsheet)
            return ReadSpreadsheet(log);
        RefuseSpreadsheetOptions();
        Instance instance = Format switch
        {
            InputFormat.Bpplib => BpplibFormat.Load(Path),
            InputFormat.Trigeiro => TrigeiroFormat.Load(Path),
            _ => InstanceJson.Load(Path),
        };
        log.WriteLine($"Read {Printable(instance.Name)}: {Count(instance.Periods, "period")}, "
            + $"{Count(instance.Stocks.Count, "stock")}, {Count(instance.Items.Count, "item")}, "
            + Count(instance.Products.Count, "product"));
        return (instance, null);
    }

    private (Instance, Spreadsheet) ReadSpreadsheet(TextWriter log)
    {
        OutputGuard.EnsureApart(Options.SaveLayout, Tables);
        SheetJob read = SpreadsheetReader.Read(Path, Options);
        if (Options.SaveLayout is { } layout)
            AtomicFile.WriteText(layout, LayoutFile.Text(Options.WithLayout()));
        log.WriteLine(read.Summary);
        foreach (string note in read.Notes)
            log.WriteLine($"  {Printable(note)}");
        return (read.Instance, new Spreadsheet(read));
    }

    private void RefuseSpreadsheetOptions()
    {
        if (Options.CutListOption is { } option)
        {
            throw new InputException(
                Path, null, $"{option} is for a cut list in CSV or xlsx; this file gives its own stocks and machines");
        }

        if ((Options.Layout ?? Options.SaveLayout) is { } layout)
            throw new InputException(layout, null, $"a layout is for a spreadsheet, and {Printable(Path)} is none");
        if (Options.CalendarOption is { } dated)
            throw new InputException(Path, null, $"{dated} is for a spreadsheet; this file gives its own periods");
        if (Options.Choices.Count > 0)
            throw Options.Choices[0].Place.Error($"this is for a spreadsheet, and {Printable(Path)} is none");
    }
}
