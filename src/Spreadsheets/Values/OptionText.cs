namespace LotCut.Spreadsheets;

/// <summary>Reads the numbers and lengths of command-line options, where a point is decimal unless --decimal says otherwise.</summary>
internal static class OptionText
{
    public static Measure Length(string text, Place place, SheetOptions options)
    {
        var (value, unit) = LengthText.Read(text.Trim(), digits => Digits(digits, place, options))
            ?? throw place.Error($"{Wording.Quote(text)} is not a length; write it like 6000, 6m, 1/8in or 12ft");
        return new Measure(CellValues.InRange(value, place, text), unit, place);
    }

    public static Measure? Length(string? text, string option, SheetOptions options) =>
        text is null ? null : Length(text, Place.OfOption(option, text), options);

    public static decimal? Number(string? text, Place place, SheetOptions options) => text is null ? null : CellValues.InRange(
        Digits(NumberText.Bare(text), place, options)
            ?? throw place.Error($"{Wording.Quote(text)} is not a number; the fields are LENGTH:PRICE:COUNT:MATERIAL, or write material=NAME"),
        place, text);

    public static decimal? Cost(string? text, string option, SheetOptions options)
    {
        if (text is null)
            return null;
        var place = Place.OfOption(option, text);
        decimal? cost = text.Length == 0 ? null : Digits(NumberText.Bare(text), place, options);
        return CellValues.InRange(cost ?? throw place.Error($"{Wording.Quote(text)} is not a number"), place, text);
    }

    public static LengthUnit? Unit(SheetOptions options) => options.Unit is null ? null
        : LengthUnit.Find(options.Unit) ?? throw Place.OfOption("--unit", options.Unit).Error("the units are mm, cm, m, in, ft and yd");

    private static decimal? Digits(string digits, Place place, SheetOptions options) =>
        NumberText.Read(digits) is var number && number.IsAmbiguous && options.Decimal is null && digits.Contains(',')
            ? throw place.Error(number.Question(digits))
            : number.Under(options.Decimal);
}
