namespace LotCut.Spreadsheets;

/// <summary>Everything that a reader decided or left out, in order, for the user to see.</summary>
internal sealed class Notes
{
    // A long file can hold thousands of subtotals; the first few show what is going on.
    private const int MostOfAKind = 3;
    private const int MostListed = 8;

    private readonly List<string> _lines = [];
    private readonly OrderedDictionary<string, int> _kinds = [];

    /// <summary>What was read, in one sentence.</summary>
    public string Summary { get; set; } = "";

    public IReadOnlyList<string> Lines =>
        [.. _lines, .. _kinds.Where(kind => kind.Value > MostOfAKind)
            .Select(kind => $"And {Wording.Grouped(kind.Value - MostOfAKind)} more {kind.Key}.")];

    public void Add(string line)
    {
        if (!_lines.Contains(line))
            _lines.Add(line);
    }

    /// <summary>
    /// Adds one of many like lines; past the first few they are only counted, as so many more of the <paramref name="kind"/>.
    /// </summary>
    public void Add(string kind, string line)
    {
        if ((_kinds[kind] = _kinds.GetValueOrDefault(kind) + 1) <= MostOfAKind)
            _lines.Add(line);
    }

    public static string QuoteAll(IReadOnlyCollection<string> texts) =>
        string.Join(", ", texts.Take(MostListed).Select(Wording.Quote))
        + (texts.Count > MostListed ? $" and {texts.Count - MostListed} more" : "");
}
