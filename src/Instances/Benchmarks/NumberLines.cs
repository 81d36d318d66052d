using System.Globalization;
using static LotCut.Wording;

namespace LotCut;

/// <summary>Reads a text file as lines of numbers, passing over empty lines.</summary>
internal sealed class NumberLines(string text, string? file)
{
    private readonly string[] _lines = text.ReplaceLineEndings("\n").TrimEnd().Split('\n');
    private int _line;

    /// <summary>The next line, which holds <paramref name="what"/>: between so many numbers, none negative.</summary>
    public decimal[] Next(string what, int least, int most)
    {
        string[] words = NextWords() ?? throw Fault($"the file ends where {what} should follow");
        decimal[] numbers = [.. words.Take(most + 1).Select(word => Parse(word, what))];
        return words.Length >= least && words.Length <= most
            ? numbers
            : throw Fault($"expected {what}, but found {Count(words.Length, "value")}");
    }

    /// <summary>A number of the last line as a count of things.</summary>
    public int AsCount(decimal value, string things, int limit) => decimal.IsInteger(value) && value >= 1 && value <= limit
        ? (int)value
        : throw Fault($"the number of {things} must be whole, from 1 to the limit of {Grouped(limit)}, not {Number(value)}");

    /// <summary>Refuses further numbers, which would be dropped. Text may follow where the format has a legend.</summary>
    public void End(string cause, bool legend = false)
    {
        if (NextWords() is { } words && (!legend || char.IsAsciiDigit(words[0][0])))
            throw Fault(cause);
    }

    public InputException Fault(string cause) => new(file, $"line {Math.Max(1, _line)}", cause);

    private string[]? NextWords()
    {
        while (_line < _lines.Length)
        {
            if (_lines[_line++].TrimEnd('\u001a').Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries) is { Length: > 0 } words)
                return words;
        }
        return null;
    }

    private decimal Parse(string word, string what) => !decimal.TryParse(word, NumberStyles.Float, CultureInfo.InvariantCulture, out decimal value)
        ? throw Fault($"expected {what}, but {Quote(word)} is not a number")
        : value < 0 || value > Limits.Number ? throw Fault($"{Number(value)} must be from 0 to {Grouped(Limits.Number)}")
        : value;
}
