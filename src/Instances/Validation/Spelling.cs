namespace LotCut;

/// <summary>Finds the name that a misspelt one was meant to be.</summary>
internal static class Spelling
{
    private const int LongestCompared = 64;

    /// <summary><c>; did you mean "x"?</c>, or nothing when no name is near.</summary>
    public static string Hint(string wrong, IEnumerable<string> names) =>
        Nearest(wrong, names) is { } name ? $"; did you mean {Wording.Quote(name)}?" : "";

    /// <summary>The nearest name, ignoring case and separators, or null when more than about a third would have to change.</summary>
    public static string? Nearest(string wrong, IEnumerable<string> names)
    {
        string typed = Fold(wrong);
        (string? best, int least) = (null, Math.Max(1, (typed.Length + 1) / 3) + 1);
        foreach (string name in names)
        {
            string known = Fold(name);
            if (Math.Abs(known.Length - typed.Length) < least && Distance(typed, known) is var distance && distance < least)
                (best, least) = (name, distance);
        }
        return best;
    }

    private static string Fold(string name) =>
        string.Concat(name.Where(c => c is not (' ' or '_' or '-')).Take(LongestCompared)).ToUpperInvariant();

    /// <summary>Edit distance, where swapping two neighbours is one edit.</summary>
    private static int Distance(string a, string b)
    {
        var edits = new int[a.Length + 1, b.Length + 1];
        for (int i = 0; i <= a.Length; i++)
        {
            for (int j = 0; j <= b.Length; j++)
            {
                edits[i, j] = i == 0 || j == 0
                    ? i + j
                    : Math.Min(Math.Min(edits[i - 1, j], edits[i, j - 1]) + 1, edits[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                    edits[i, j] = Math.Min(edits[i, j], edits[i - 2, j - 2] + 1);
            }
        }
        return edits[a.Length, b.Length];
    }
}
