namespace LotCut.Spreadsheets;

/// <summary>What the cells of a column hold.</summary>
internal enum ColumnKind { Text, Length, Number, Whole, Time }

/// <summary>A column that a table may have, and the headings that it goes by.</summary>
internal sealed class Column
{
    private readonly List<Form> _forms = [];
    private readonly string[] _beside;

    /// <param name="title">The heading that we write.</param>
    /// <param name="kind">What its cells hold.</param>
    /// <param name="others">
    /// Its other headings, best first: a key such as <c>duedate</c>, or terms in any language and order, such as <c>:due+date</c>.
    /// The term ? stands for words that we do not know. Those after a | count only where none before it is there.
    /// </param>
    /// <param name="beside">Terms that may stand beside those and change nothing.</param>
    public Column(string title, ColumnKind kind, string others = "", string beside = "")
    {
        (Title, Kind, Key) = (title, kind, Heading.Of(title).Key);
        _beside = Checked(beside.Split(' ', StringSplitOptions.RemoveEmptyEntries));
        bool isLoose = false;
        foreach (string form in others.Split(' ', StringSplitOptions.RemoveEmptyEntries).Prepend(Key))
        {
            isLoose |= form == "|";
            if (form != "|")
                _forms.Add(form.StartsWith(':') ? new Form(null, Checked(form[1..].Split('+')), isLoose) : new Form(form, [], isLoose));
        }
    }

    public string Title { get; }

    public ColumnKind Kind { get; }

    /// <summary>The key of its title.</summary>
    public string Key { get; }

    /// <summary>How --column names it.</summary>
    public string Role => Title.ToLowerInvariant().Replace(' ', '-');

    /// <summary>How well a heading names this column, 0 being best; negative when it does not.</summary>
    public int Rank(Heading heading) => _forms.FindIndex(form =>
        form.Test?.Invoke(heading) ?? (form.Key is null ? Fits(form.Terms, heading) : form.Key == heading.Key));

    /// <summary>Adds the headings that pass a test, ahead of the loose ones.</summary>
    public Column Or(Func<Heading, bool> test)
    {
        _forms.Insert(_forms.Count(form => !form.IsLoose), new Form(null, [], IsLoose: false, test));
        return this;
    }

    public bool IsHeaded(Heading heading) => Rank(heading) >= 0;

    /// <summary>Whether a heading, such as "x" or "no", might as well head something else.</summary>
    public bool IsLoose(Heading heading) => Rank(heading) is >= 0 and int rank && _forms[rank].IsLoose;

    /// <summary>Whether the heading is one of its keys, and not only made of its words.</summary>
    public bool HasKey(Heading heading) => _forms.Exists(form => form.Key == heading.Key);

    private bool Fits(string[] terms, Heading heading) =>
        terms.All(heading.Terms.Contains) && heading.Terms.All(term => terms.Contains(term) || _beside.Contains(term));

    private static string[] Checked(string[] terms) =>
        Array.Find(terms, term => term != Glossary.Unknown && !HeadingWords.Glossary.IsTerm(term)) is { } stray
            ? throw new ArgumentException($"{stray} is no term of the headings' words", nameof(terms))
            : terms;

    private sealed record Form(string? Key, string[] Terms, bool IsLoose, Func<Heading, bool>? Test = null);
}
