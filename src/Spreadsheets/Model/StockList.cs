using System.Text;

namespace LotCut.Spreadsheets;

/// <summary>The stocks that a machine takes, in one cell: names between semicolons. A backslash keeps the next character as it is.</summary>
internal static class StockList
{
    private const string None = "(none)";

    public static string Format(IReadOnlyList<string> names) => names.Count == 0 ? None : string.Join("; ", names.Select(name => string.Concat(
        name.Select((c, i) => c is ';' or '\\' || (i == 0 && name == None) || (char.IsWhiteSpace(c) && (i == 0 || i == name.Length - 1))
            ? $"\\{c}"
            : $"{c}"))));

    public static List<string> Parse(string text)
    {
        var names = new List<string>();
        var name = new StringBuilder();
        int kept = 0;
        for (int i = 0; i <= text.Length && text != None; i++)
        {
            if (i == text.Length || text[i] == ';')
            {
                if (kept > 0)
                    names.Add(name.ToString(0, kept));
                (name, kept) = (name.Clear(), 0);
            }
            else if (text[i] == '\\' && i + 1 < text.Length)
            {
                kept = name.Append(text[++i]).Length;
            }
            else if (!char.IsWhiteSpace(text[i]))
            {
                kept = name.Append(text[i]).Length;
            }
            else if (kept > 0)
            {
                name.Append(text[i]);
            }
        }
        return names;
    }
}
