using LotCut.Spreadsheets;

namespace LotCut.Serving;

/// <summary>The options of a spreadsheet that the page may set. None of them is a path.</summary>
internal sealed record ReadOptions(
    IReadOnlyList<StockOption>? Stock = null,
    string? Kerf = null,
    string? Trim = null,
    string? MinOffcut = null,
    string? PatternCost = null,
    bool SkipNoLength = false,
    string? Sheet = null,
    string? Unit = null,
    string? TimeUnit = null,
    string? Decimal = null,
    string? Dates = null,
    string? GroupBy = null,
    string? FirstPeriod = null,
    string? WorkingDays = null,
    string? Holidays = null,
    string? Encoding = null,
    IReadOnlyList<string>? Columns = null,
    IReadOnlyList<string>? Ignore = null)
{
    /// <summary>With empty lists in place of missing ones.</summary>
    public ReadOptions Filled() => this with { Stock = Stock ?? [], Columns = Columns ?? [], Ignore = Ignore ?? [] };

    /// <exception cref="InputException">An option is not of its form.</exception>
    public SheetOptions ForReader() => new SheetOptions
    {
        Stock = [.. (Stock ?? []).Select(stock => stock.AsTyped())],
        Kerf = Given(Kerf),
        Trim = Given(Trim),
        MinOffcut = Given(MinOffcut),
        PatternCost = Given(PatternCost),
        SkipNoLength = SkipNoLength,
        Sheet = Given(Sheet),
        Unit = Given(Unit),
        TimeUnit = Given(TimeUnit),
        Decimal = OneOf<DecimalMark>(Decimal),
        Dates = OneOf<DateOrder>(Dates),
        GroupBy = OneOf<DateGrouping>(GroupBy),
        FirstPeriod = Given(FirstPeriod),
        WorkingDays = Given(WorkingDays),
        Holidays = Given(Holidays),
        Encoding = Given(Encoding),
    }.Choosing(Columns ?? [], Ignore ?? []);

    public ReadOptions Choosing(IReadOnlyList<ColumnChoice> choices) => this with
    {
        Columns = [.. choices.Where(each => each.Role is not null).Select(each => $"{each.Role}={each.Heading}")],
        Ignore = [.. choices.Where(each => each.Role is null).Select(each => each.Heading)],
    };

    /// <summary>With all that a layout file holds taken from <paramref name="layout"/>.</summary>
    public ReadOptions Following(SheetOptions layout) => Choosing(layout.Choices) with
    {
        SkipNoLength = layout.SkipNoLength,
        Sheet = layout.Sheet,
        Unit = layout.Unit,
        TimeUnit = layout.TimeUnit,
        Decimal = layout.Decimal?.ToString().ToLowerInvariant(),
        Dates = layout.Dates?.ToString().ToLowerInvariant(),
        GroupBy = layout.GroupBy?.ToString().ToLowerInvariant(),
        Encoding = layout.Encoding,
    };

    private static string? Given(string? text) => string.IsNullOrWhiteSpace(text) ? null : text.Trim();

    private static T? OneOf<T>(string? text)
        where T : struct, Enum
    {
        if (Given(text) is not { } word)
            return null;
        string[] names = Enum.GetNames<T>();
        return names.Contains(word, StringComparer.OrdinalIgnoreCase)
            ? Enum.Parse<T>(word, ignoreCase: true)
            : throw Refusal.Input($"{Wording.Quote(word)} is none of {string.Join(", ", names).ToLowerInvariant()}");
    }
}

/// <summary>A bar to cut a cut list from.</summary>
internal sealed record StockOption(string Length, string? Price = null, string? Count = null, string? Material = null)
{
    /// <summary>As <c>--stock</c> takes it. It never ends as the name of a file does.</summary>
    public string AsTyped()
    {
        string count = Count?.Trim() ?? "";
        if (!count.All(char.IsAsciiDigit))
            throw Refusal.Input($"the count of a stock is a whole number, not {Wording.Quote(count)}");
        if ($"{Length}{Price}{Material}".Contains(':'))
            throw Refusal.Input("the length, price and material of a stock cannot hold a colon");
        string text = Length + Field("price", Price) + Field("material", Material) + Field("count", count);
        bool hasExtension = Path.GetExtension(text) is [_, .. var letters] && letters.All(char.IsAsciiLetter);
        return hasExtension ? $"{text}:count=" : text;

        static string Field(string name, string? value) => string.IsNullOrWhiteSpace(value) ? "" : $":{name}={value}";
    }
}
