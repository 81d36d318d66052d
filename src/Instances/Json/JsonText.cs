using System.Globalization;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace LotCut;

/// <summary>Lays JSON out a row to a line, which reads and compares well. A member whose value is null is left out.</summary>
internal static class JsonText
{
    /// <summary>Most rows have fewer characters.</summary>
    private const int RowCapacity = 128;

    public static string Text(string text) => $"\"{Escaped(text)}\"";

    public static string Number(decimal? value) => value is { } number ? Wording.Number(number) : "null";

    public static string Real(double? value) =>
        value is { } number && double.IsFinite(number) ? number.ToString("R", CultureInfo.InvariantCulture) : "null";

    /// <summary>An enum member as the formats spell it, such as <c>timeLimit</c>.</summary>
    public static string Word<T>(T choice)
        where T : struct, Enum => JsonNamingPolicy.CamelCase.ConvertName(choice.ToString());

    public static string List(IEnumerable<string> values) => $"[{string.Join(", ", values)}]";

    public static string Numbers(IEnumerable<decimal> values) => List(values.Select(Wording.Number));

    /// <summary>An object on one line.</summary>
    public static string Row(params IEnumerable<(string Key, string? Value)> members)
    {
        var row = new StringBuilder("{", RowCapacity);
        foreach ((string key, string? value) in members)
        {
            if (value is not null)
                row.Append(row.Length > 1 ? ", \"" : "\"").Append(Escaped(key)).Append("\": ").Append(value);
        }
        return row.Append('}').ToString();
    }

    public static string Counts(IReadOnlyDictionary<string, int> counts) => Row(counts.Select(e => (e.Key, (string?)Number(e.Value))));

    /// <summary>A list with a line for each entry.</summary>
    public static string Rows(IEnumerable<string> rows) => Lines('[', rows, ']');

    /// <summary>An object with a line for each member.</summary>
    public static string Block(params IEnumerable<(string Key, string? Value)> members) => Lines('{', Pairs(members), '}');

    private static string Escaped(string text) => JavaScriptEncoder.UnsafeRelaxedJsonEscaping.Encode(text);

    private static IEnumerable<string> Pairs(IEnumerable<(string Key, string? Value)> members) =>
        members.Where(member => member.Value is not null).Select(member => $"{Text(member.Key)}: {member.Value}");

    private static string Lines(char open, IEnumerable<string> lines, char close) => string.Join(",\n", lines) is { Length: > 0 } body
        ? $"{open}\n  {body.Replace("\n", "\n  ", StringComparison.Ordinal)}\n{close}"
        : $"{open}{close}";
}
