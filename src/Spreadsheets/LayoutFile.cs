namespace LotCut.Spreadsheets;

/// <summary>The options that read one layout, kept as a CSV file with an option and its value on each row.</summary>
internal static class LayoutFile
{
    private static readonly string[] Headings = ["Option", "Value"];

    /// <summary>
    /// The options of the file, under those that are given: each of these takes the place of its like.
    /// </summary>
    /// <exception cref="InputException">
    /// The file cannot be read, or has a row that is no option of a layout.
    /// </exception>
    public static SheetOptions Under(SheetOptions given, string path)
    {
        var sheet = CsvSheet.Parse(InputFile.ReadText(path), path);
        var options = given;
        foreach (var row in sheet.Rows.Where(row => row[0].Text != Headings[0]))
        {
            string value = string.Join(sheet.Separator!.Value, row.Filled.Skip(1).Select(cell => cell.Text));
            options = With(options, given, row[0].Text.TrimStart('-').ToLowerInvariant(), value, sheet.At(row));
        }
        return options;
    }

    public static string Text(SheetOptions options)
    {
        List<(string Option, string? Value)> all =
        [
            .. options.Choices.Select(choice =>
                choice.Role is null ? ("ignore", choice.Heading) : ("column", $"{choice.Role}={choice.Heading}")),
            ("sheet", options.Sheet),
            ("unit", options.Unit),
            ("time-unit", options.TimeUnit),
            ("decimal", options.Decimal?.ToString().ToLowerInvariant()),
            ("dates", options.Dates?.ToString().ToLowerInvariant()),
            ("group-by", options.GroupBy?.ToString().ToLowerInvariant()),
            ("encoding", options.Encoding),
            ("skip-no-length", options.SkipNoLength ? "yes" : null),
        ];
        List<object?[]> rows =
            [.. all.Where(row => row.Value is not null).Select(row => new[] { row.Option, row.Value })];
        return TableFiles.CsvText(new OutputTable("layout", Headings, rows));
    }

    private static SheetOptions With(SheetOptions options, SheetOptions given, string option, string value, Place place)
    {
        return option switch
        {
            "skip-no-length" => options with { SkipNoLength = given.SkipNoLength || CellWords.Truth(value) != false },
            "column" => Choosing(ColumnChoice.Parse(Value(), place)),
            "ignore" => Choosing(new ColumnChoice(null, Value(), place)),
            "sheet" => options with { Sheet = given.Sheet ?? Value() },
            "unit" => options with { Unit = given.Unit ?? Value() },
            "time-unit" => options with { TimeUnit = given.TimeUnit ?? Value() },
            "decimal" => options with { Decimal = given.Decimal ?? OneOf<DecimalMark>(value, place) },
            "dates" => options with { Dates = given.Dates ?? OneOf<DateOrder>(value, place) },
            "group-by" => options with { GroupBy = given.GroupBy ?? OneOf<DateGrouping>(value, place) },
            "encoding" => options with { Encoding = given.Encoding ?? Value() },
            _ => throw place.Error($"{Wording.Quote(option)} is no option of a layout; they are column, ignore, sheet, "
                + "unit, time-unit, decimal, dates, group-by, encoding and skip-no-length"),
        };

        string Value() => value.Length > 0 ? value : throw place.Error($"{option} has no value");

        SheetOptions Choosing(ColumnChoice kept) => given.Choices.Any(choice => choice.Overrides(kept))
            ? options
            : options with { Choices = [.. options.Choices, kept] };
    }

    private static T OneOf<T>(string value, Place place) where T : struct, Enum =>
        Enum.GetNames<T>().Contains(value, StringComparer.OrdinalIgnoreCase)
            ? Enum.Parse<T>(value, ignoreCase: true)
            : throw place.Error(
                $"{Wording.Quote(value)} is none of {string.Join(", ", Enum.GetNames<T>()).ToLowerInvariant()}");
}
