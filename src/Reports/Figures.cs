using System.Globalization;

namespace LotCut.Reports;

/// <summary>How the report writes numbers, the same under any culture.</summary>
internal static class Figures
{
    // The finest mark on a tape measure, in parts of an inch.
    private const int InchMarks = 64;

    /// <summary>Two decimals, or more when a cost below 1 needs them.</summary>
    public static string Money(decimal value) => Format(value, Math.Abs(value) < 1 ? "0.00####" : "N2");

    /// <summary>A count, a time or a total, to at most three decimals.</summary>
    public static string Amount(decimal value) => Format(value, "#,0.###");

    /// <summary>A weight, with one decimal or more, so that most columns line up.</summary>
    public static string Weight(decimal value) => Format(value, "#,0.0##");

    /// <summary>True when <see cref="Amount"/> would write 0, as for the noise in a fractional plan.</summary>
    public static bool IsNothing(decimal value) => Math.Abs(value) < 0.0005m;

    /// <summary>An amount with its noun, such as <c>1 bar</c> or <c>3 bars</c>.</summary>
    public static string Count(decimal value, string noun) => Wording.Count(Math.Round(value, 3), noun);

    /// <summary>A share of 1 as a percentage; one that is not zero never reads as zero.</summary>
    public static string Percent(double share) => share switch
    {
        <= 0 => "0%",
        < 1e-6 => "< 0.0001%",
        _ => share.ToString(share < 1e-3 ? "0.####%" : "0.##%", CultureInfo.InvariantCulture),
    };

    /// <summary>A share of 1 as a percentage with one decimal, to line up in a column.</summary>
    public static string Share(decimal share) => share is > 0 and < 0.0005m ? "< 0.1%" : Format(share, "0.0%");

    /// <summary>
    /// A length to set on the saw: exact, with no thousands separator to mistake for a decimal comma, and in inches as a tape shows it.
    /// </summary>
    public static string Length(decimal value, string? unit)
    {
        decimal marks = value % 1 * InchMarks;
        if (unit?.ToUpperInvariant() is not ("IN" or "INCH" or "INCHES" or "\"") || marks <= 0 || marks % 1 != 0)
            return Wording.Number(value);
        int common = (int)marks & -(int)marks;
        string whole = value < 1 ? "" : Format(decimal.Truncate(value), "0") + "\u00A0";
        return string.Create(CultureInfo.InvariantCulture, $"{whole}{(int)marks / common}/{InchMarks / common}");
    }

    public static string LengthWithUnit(decimal value, string? unit) => WithUnit(Length(value, unit), unit);

    /// <summary>A sum of many lengths; millimetres and centimetres become metres.</summary>
    public static string TotalLength(decimal value, string? unit) => unit switch
    {
        "mm" when value >= 1000 => WithUnit(Format(value / 1000, "#,0.##"), "m"),
        "cm" when value >= 100 => WithUnit(Format(value / 100, "#,0.##"), "m"),
        _ => WithUnit(Amount(value), unit),
    };

    /// <summary>Such as <c>7 packs of 20</c>; null for a stock that is sold by the bar.</summary>
    public static string? Packs(Stock stock, decimal bars) =>
        stock.PackSize is { } size && bars > 0 ? $"{Count(bars / size, "pack")} of {Amount(size)}" : null;

    /// <summary>The texts that there are, with a dot between them; null if there is none.</summary>
    public static string? Joined(params string?[] texts) =>
        string.Join(" · ", texts.Where(text => !string.IsNullOrEmpty(text))) is { Length: > 0 } all ? all : null;

    /// <summary>The title of an axis, such as <c>Time (min)</c>. JSON names no unit of time or of money.</summary>
    public static string Titled(string quantity, string? unit) => $"{quantity} ({unit ?? "unit of the input"})";

    /// <summary>The label of a period, or its number; the first has index 0.</summary>
    public static string Period(Instance instance, int index) => instance.PeriodLabels?[index] ?? Format(index + 1, "0");

    public static string[] Periods(Instance instance) => [.. Enumerable.Range(0, instance.Periods).Select(index => Period(instance, index))];

    private static string WithUnit(string number, string? unit) => string.IsNullOrEmpty(unit) ? number : $"{number}\u00A0{unit}";

    private static string Format(decimal value, string format) => value.ToString(format, CultureInfo.InvariantCulture);
}
