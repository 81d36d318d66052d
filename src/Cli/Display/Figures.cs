using System.Globalization;

namespace LotCut.Cli;

/// <summary>Figures rounded for the eye; plan files hold every digit.</summary>
internal static class Figures
{
    public static string Cost(decimal? cost) => Cost((double?)cost);

    public static string Cost(double? cost) => cost is { } value && double.IsFinite(value) ? Wording.Cost(value) : "-";

    /// <summary>A percentage. A gap that is not quite closed, or a little waste, never shows as 0.</summary>
    public static string Share(double? share) => share switch
    {
        null => "-",
        > 0 and < 0.000005 => "<0.001%",
        _ => share.Value.ToString("0.###%", CultureInfo.InvariantCulture),
    };

    public static string Seconds(double seconds) => seconds.ToString("0.0", CultureInfo.InvariantCulture) + " s";

    public static string Length(decimal length, Instance instance) =>
        Wording.Grouped(length) + (string.IsNullOrEmpty(instance.Unit) ? "" : $" {Wording.Printable(instance.Unit)}");
}
