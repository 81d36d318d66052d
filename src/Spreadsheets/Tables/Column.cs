namespace LotCut.Spreadsheets;

/// <summary>What the cells of a column hold.</summary>
internal enum ColumnKind { Text, Length, Number, Whole }

/// <summary>A column that a table may have, and the headings that it goes by.</summary>
/// <param name="title">The heading that we write.</param>
/// <param name="kind">What its cells hold.</param>
/// <param name="others">Keys of its other headings, best first. Those after a | count only where none before it is there.</param>
internal sealed class Column(string title, ColumnKind kind, string others = "")
{
    private readonly List<string> _keys = [Heading.Of(title).Key, .. others.Split(' ', StringSplitOptions.RemoveEmptyEntries)];

    public string Title => title;

    public ColumnKind Kind => kind;

    public IEnumerable<string> Keys => _keys.Where(key => key != "|");

    /// <summary>How well a key names this column, 0 being best; negative when it does not.</summary>
    public int Rank(string key) => _keys.IndexOf(key);

    /// <summary>Whether a key, such as "x" or "no", might as well head something else.</summary>
    public bool IsLoose(string key) => _keys.IndexOf("|") is >= 0 and var bar && Rank(key) > bar;
}
