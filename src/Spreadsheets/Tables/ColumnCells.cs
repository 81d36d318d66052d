using System.Globalization;

namespace LotCut.Spreadsheets;

/// <summary>What the cells of one column look like, for judging a column where its heading leaves doubt.</summary>
internal sealed class ColumnCells(IEnumerable<Row> rows, int index)
{
    // Totals, remarks and slips stand among the data, so a column is what most of its cells are. So many are enough to tell.
    private const int Sample = 500;

    /// <summary>The cells that hold something, in order.</summary>
    public List<string> Texts { get; } = [.. rows.Select(row => row[index].Text).Where(text => text.Length > 0 && !IsPlaceholder(text))];

    public List<string> Distinct => field ??= [.. Texts.Distinct()];

    public bool IsEmpty => Texts.Count == 0;

    /// <summary>Whether most cells are neither numbers nor lengths.</summary>
    public bool IsText => !IsEmpty && !Mostly(IsFigure);

    public bool IsWhole => Mostly(text => NumberText.Bare(text) is { Length: > 0 } digits && digits.All(char.IsAsciiDigit));

    /// <summary>Whether the cells count upwards, as the numbers of rows do.</summary>
    public bool IsRunning
    {
        get
        {
            List<long> numbers = [.. Texts.Where(text => text.Length < 18 && text.All(char.IsAsciiDigit))
                .Select(text => long.Parse(text, CultureInfo.InvariantCulture))];
            return numbers.Count > 2 && numbers.Zip(numbers.Skip(1)).All(pair => pair.Second > pair.First)
                && numbers[^1] - numbers[0] < 2 * numbers.Count;
        }
    }

    /// <summary>Whether at least half of the cells pass a test.</summary>
    public bool Mostly(Func<string, bool> test) => !IsEmpty && 2 * Texts.Take(Sample).Count(test) >= Math.Min(Sample, Texts.Count);

    /// <summary>Whether the text only fills a cell that has nothing to say.</summary>
    public static bool IsPlaceholder(string text) => NumberText.IsDash(text) || CellWords.IsNotApplicable(text);

    public static bool IsFigure(string text) => Figure(text) is not null || TimeText.Read(text, Digits) is not null
        || (RateText.Read(text) is { Amount.Length: > 0 } rate && IsFigure(rate.Amount))
        || (char.IsAsciiDigit(text[0]) && Heading.Of(text).HasOnly(Glossary.Unknown, "day", "week", "month", "working") && text.Contains(' ')
            && Heading.Of(text).Has("day", "week", "month"));

    /// <summary>The number or length in a cell, roughly: its unit and a doubt about its decimal mark are passed over.</summary>
    public static decimal? Figure(string text) =>
        text.Length == 0 ? null : LengthText.Read(LooseText.Narrow(text), Digits)?.Value ?? Digits(NumberText.Bare(LooseText.Narrow(text)));

    private static decimal? Digits(string digits) => NumberText.Read(digits).Under(null);
}
