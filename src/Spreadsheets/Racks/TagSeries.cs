using System.Globalization;
using System.Text.RegularExpressions;

namespace LotCut.Spreadsheets;

/// <summary>
/// Gives out tags for new offcuts, going on with the series that most of the rack has: R-1041 follows R-1040.
/// </summary>
internal sealed partial class TagSeries
{
    private const string FirstPrefix = "R";

    private readonly HashSet<string> _taken;
    private readonly string _prefix = FirstPrefix;
    private readonly int _digits;
    private long _number;

    /// <param name="tags">The tags that have been used.</param>
    /// <param name="names">Other names that no tag may have.</param>
    public TagSeries(IEnumerable<string> tags, IEnumerable<string> names)
    {
        _taken = [.. names.Select(LooseText.Key)];
        var series = tags.Select(tag => Numbered().Match(tag))
            .Where(match => match.Success)
            .GroupBy(match => match.Groups["prefix"].Value, match => match.Groups["number"].Value)
            .MaxBy(same => same.Count());
        if (series is null)
            return;
        string highest = series.MaxBy(Parse)!;
        _prefix = series.Key;
        _digits = highest.Length;
        _number = Parse(highest);
    }

    /// <summary>The highest tag of the series so far; null before the first.</summary>
    public string? Last => _number == 0
        ? null
        : _prefix + _number.ToString(CultureInfo.InvariantCulture).PadLeft(_digits, '0');

    public string Next()
    {
        do
            _number++;
        while (_taken.Contains(LooseText.Key(Last!)));
        return Last!;
    }

    private static long Parse(string digits) => long.Parse(digits, CultureInfo.InvariantCulture);

    [GeneratedRegex("^(?<prefix>.*?)(?<number>[0-9]{1,15})$")]
    private static partial Regex Numbered();
}
