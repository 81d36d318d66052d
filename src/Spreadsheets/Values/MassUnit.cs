namespace LotCut.Spreadsheets;

/// <summary>Units of weight. An instance has its weights in kilograms, where any unit is named.</summary>
internal static class MassUnit
{
    public const decimal Pound = 0.45359237m;

    /// <summary>The kilograms in a unit; null for any other word. Beside pounds, a ton is 2,000 of them.</summary>
    public static decimal? Find(string? word, bool isBesidePounds = false) =>
        word?.Trim().TrimEnd('.').ToLowerInvariant() switch
        {
            "kg" or "kgs" or "kilo" or "kilos" or "kilogram" or "kilograms" or "кг" => 1,
            "g" or "gram" or "grams" => 0.001m,
            "ton" or "tons" when isBesidePounds => 2000 * Pound,
            "t" or "te" or "mt" or "ton" or "tons" or "tonne" or "tonnes" or "tonnen" or "tonelada" or "т" => 1000,
            "lb" or "lbs" => Pound,
            "cwt" => 100 * Pound,
            _ => null,
        };

    /// <summary>The unit that a heading gives its own figures in: kg for "kg/m", and none for "£/kg".</summary>
    public static decimal? In(Heading heading) =>
        heading.OwnWords.Select(word => Find(word)).FirstOrDefault(unit => unit is not null);

    /// <summary>The digits and the unit of a cell such as "2 t".</summary>
    public static (string Digits, decimal? Unit) Split(string text)
    {
        int end = text.AsSpan().LastIndexOfAnyInRange('0', '9') + 1;
        return end > 0 && Find(text[end..]) is { } unit ? (text[..end], unit) : (text, null);
    }
}
