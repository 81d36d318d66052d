using System.Globalization;

namespace LotCut.Spreadsheets;

/// <summary>A valid instance, with what its reader has to say.</summary>
/// <param name="Instance">What was read.</param>
/// <param name="Reading">Each thing that was decided or left out.</param>
internal sealed record SheetJob(Instance Instance, ReadingNotes Reading)
{
    /// <summary>
    /// The sheets as they were read; empty unless <see cref="SheetOptions.KeepsTables"/> asks for them.
    /// </summary>
    public IReadOnlyList<Sheet> Sheets { get; init; } = [];

    /// <summary>
    /// Where each part of a whole model stands in those sheets; null without them, and for a cut list.
    /// </summary>
    public ModelSource? Model { get; init; }

    /// <summary>How much was read, in one sentence.</summary>
    public string Summary => Reading.Summary;

    /// <summary>All that the reader has to say, a line at a time, with the doubts last.</summary>
    public IReadOnlyList<string> Notes => [.. Reading.ColumnLines, .. Reading.Remarks, .. Reading.Doubts];
}

/// <summary>Reads a plain cut list or a whole model from a CSV file, a workbook or a folder.</summary>
/// <remarks>
/// Bytes become sheets of cells (Cells, Workbooks), sheets become tables with known columns (Tables, Values, Words, Materials),
/// and tables become an instance (CutLists, Model).
/// </remarks>
internal static class SpreadsheetReader
{
    private const int MostHeadingsListed = 60;

    /// <exception cref="InputException">Something cannot be read, or can be read in two ways.</exception>
    public static SheetJob Read(string path, SheetOptions options)
    {
        options = options.WithLayout();
        var notes = new Notes();
        return Read(path, SheetFiles.Read(path, options, notes), options, notes);
    }

    /// <summary>Reads sheets that are loaded already. The path names them in messages.</summary>
    public static SheetJob Read(string path, List<Sheet> sheets, SheetOptions options, Notes notes)
    {
        var settingsSheet = sheets.Count > 1 ? sheets.Find(sheet => TableNames.Find(sheet.Name) == TableKind.Settings) : null;
        var own = OwnSheets.Find(sheets, options, notes);
        var settings = new ModelSettings(settingsSheet, options, notes, isOwnWorkbook: own is not null);
        var saved = settings.Choices.Where(setting => !options.Choices.Any(given => given.Overrides(setting)));
        options = options with { Choices = [.. options.Choices, .. saved] };
        string name = settings.Name ?? Path.GetFileNameWithoutExtension(Path.TrimEndingDirectorySeparator(Path.GetFullPath(path)));

        own = settings.Choices.Count == 0 ? own : OwnSheets.Find(sheets, options, notes);
        if (own is not null && options.FirstPeriod is null && !settings.Has(ModelSettings.FirstPeriodKey)
            && EarlyStart.Of(ReadModel(new Notes())) is { } start)
        {
            options = options with { FirstPeriod = start };
            notes.Doubt($"The plan starts on {start}, to leave time to buy and make what is due first; "
                + "--first-period DATE says when it can start.");
        }
        var model = own is not null || settings.IsOfModel || ModelTables.AreModel(sheets) ? ReadModel(notes) : null;
        if (model is null && options.CalendarOption is { } option)
        {
            throw new InputException(path, null, $"{option} is for a plan by date, and this is read as a cut list; "
                + "it takes stock, and columns that --column assembly=HEADING and --column date=HEADING can name");
        }
        var cutList = new CutListReader(path, options, notes);
        var instance = model?.Instance ?? cutList.Read(sheets.FindAll(sheet => sheet != settingsSheet), name, settings);
        if (options.Choices.FirstOrDefault(choice => !notes.Obeyed.Contains(choice) && !MayLack(choice)) is { } idle)
            throw Unfollowed(idle, notes.Result.Columns);
        var job = new SheetJob(instance, notes.Result with
        {
            Lots = model is null ? LotReading.ForRack(cutList.Lots) : LotReading.OfModel(model),
            TimeUnit = model?.Plant.Times.CommonUnit?.Symbol,
            Currency = settings.Text(ModelSettings.CurrencyKey) ?? CurrencyOf(model?.Tables[TableKind.Stocks]),
        });
        return options.KeepsTables ? job with { Sheets = sheets, Model = model } : job;

        ModelSource ReadModel(Notes said) =>
            ModelReader.Read(path, name, new ModelTables(sheets, own, options, said), settings, options, said);

        // A layout serves many files, and not each has every column that it leaves out.
        bool MayLack(ColumnChoice choice) =>
            choice.Role is null && choice.Place.Sheet?.File is { } file && file == options.Layout;
    }

    /// <summary>The sign in the heading of the prices, as in "£/tonne".</summary>
    private static string? CurrencyOf(Table? stocks) => stocks?.Headings[stocks.IndexOf(Columns.Price)].Text
        .Where(c => char.GetUnicodeCategory(c) == UnicodeCategory.CurrencySymbol)
        .Select(sign => sign.ToString())
        .FirstOrDefault();

    private static InputException Unfollowed(ColumnChoice choice, IReadOnlyList<ColumnUse> columns)
    {
        List<string> headings = [.. columns.Select(column => column.Heading).Distinct()];
        if (choice.Role is not null && (choice.Letter is not null || choice.Find(new Row(0, [.. headings.Select(Cell.FromText)])).Count > 0))
            return choice.Place.Error($"{Wording.Quote(choice.Role)} is no role that this column can have; a cut list has "
                + $"{string.Join(", ", PartLayout.Roles.Select(role => role.Role))}, and a model has the headings of its template");
        return choice.Place.Error($"no column is headed {Wording.Quote(choice.Heading)}; the headings are "
            + string.Join(", ", headings.Take(MostHeadingsListed).Select(Wording.Quote)) + Spelling.Hint(choice.Heading, headings));
    }
}
