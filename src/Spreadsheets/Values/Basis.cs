using System.Globalization;
using System.Text.RegularExpressions;

namespace LotCut.Spreadsheets;

/// <summary>What a price or a weight is for: one bar, or so much of its length, its weight or its volume.</summary>
/// <param name="Length">The unit of length, if it is by length.</param>
/// <param name="Mass">The word for the unit of weight, if it is by weight.</param>
/// <param name="IsVolume">Whether it is by the cubic metre.</param>
internal sealed partial record Basis(LengthUnit? Length = null, string? Mass = null, bool IsVolume = false)
{
    public static readonly Basis Bar = new();

    /// <summary>How many units it is for, as in "per 100 kg".</summary>
    public decimal Count { get; init; } = 1;

    /// <summary>Reads what stands after "per"; null for anything that no bar can be measured in.</summary>
    public static Basis? Find(string per)
    {
        var match = Counted().Match(per.Trim().ToLowerInvariant());
        string unit = match.Groups["unit"].Value;
        var basis = unit switch
        {
            "m³" or "m3" or "cbm" or "cu m" or "cubic metre" or "cubic meter" => new Basis(IsVolume: true),
            "lm" or "lfm" or "ml" or "m1" => new Basis(LengthUnit.Metre),
            "lf" => new Basis(LengthUnit.Foot),
            _ when LengthUnit.Find(unit) is { } length => new Basis(length),
            _ when MassUnit.Find(unit) is not null => new Basis(Mass: unit),
            _ when Heading.Of(unit).HasOnly("pieces", "bar", "part", "each", "unit", "length", "stock", "period") =>
                Bar,
            _ => null,
        };
        return match.Groups["count"].Success && basis is not null
            ? basis with { Count = decimal.Parse(match.Groups["count"].ValueSpan, CultureInfo.InvariantCulture) }
            : basis;
    }

    [GeneratedRegex(
        @"^((?<count>10{0,3}) ?)?((lin|linear|lineal|running|lfd)[. ]+)?(?<unit>.*?)\.?( (ex|excl|net)\b.*)?$",
        RegexOptions.ExplicitCapture | RegexOptions.Singleline)]
    private static partial Regex Counted();
}
