namespace LotCut.Spreadsheets;

/// <summary>Which column of a table is what, as it is being decided: first by the user, then by the headings and the cells.</summary>
internal sealed class Layout
{
    private const string Ignored = "ignored";
    private const int LongestHeaderQuoted = 400;

    private readonly Dictionary<Column, int> _indexes = [];
    private readonly List<(Column Column, int Index)> _chosen = [];
    private readonly Dictionary<int, string> _uses = [];
    private readonly Dictionary<int, ColumnCells> _cells = [];
    private readonly HashSet<int> _doubted = [];
    private readonly Dictionary<int, string> _consulted = [];
    private readonly Heading[] _headings;
    private readonly Notes _notes;

    /// <param name="section">The table.</param>
    /// <param name="roles">The columns that the user may name in this table.</param>
    /// <param name="options">What the user said.</param>
    /// <param name="notes">Where decisions go.</param>
    /// <param name="takesLetters">Whether this is the table that a bare column letter refers to.</param>
    public Layout(Section section, IReadOnlyList<Column> roles, SheetOptions options, Notes notes, bool takesLetters = false)
    {
        (Section, _notes, TakesLetters) = (section, notes, takesLetters);
        int width = section.Rows.Append(section.Header).Max(row => row.Cells.Length);
        _headings = [.. Enumerable.Range(0, width).Select(index => Heading.Of(section.Header[index].Text))];
        Roles = roles;
        notes.Layouts.Add(this);
        foreach (var choice in options.Choices)
            Obey(choice, roles);
    }

    public IReadOnlyList<Column> Roles { get; }

    /// <summary>The columns that each hold a period; null until <see cref="Report"/> has been told.</summary>
    public IReadOnlyCollection<int>? Periods { get; private set; }

    public Section Section { get; }

    public bool TakesLetters { get; }

    public IReadOnlyDictionary<Column, int> Indexes => _indexes;

    /// <summary>The columns that nothing has taken, and that the user has not left out.</summary>
    public IEnumerable<int> Free => Enumerable.Range(0, _headings.Length).Where(index => !_uses.ContainsKey(index));

    public Heading this[int index] => _headings[index];

    public bool Has(Column column) => _indexes.ContainsKey(column);

    public bool IsIgnored(int index) => _uses.GetValueOrDefault(index) == Ignored;

    /// <summary>The columns that the user gave a role.</summary>
    public List<int> Chosen(Column column) => [.. _chosen.Where(pair => pair.Column == column).Select(pair => pair.Index)];

    public ColumnCells Cells(int index)
    {
        if (!_cells.ContainsKey(index))
            _cells[index] = new ColumnCells(Section.Rows.Where(row => row[index].Text != Section.Header[index].Text), index);
        return _cells[index];
    }

    public void Take(int index, Column column)
    {
        _indexes[column] = index;
        Take(index, column.Title.ToLowerInvariant());
    }

    public void Take(int index, string use) =>
        _uses[index] = _uses.TryGetValue(index, out string? first) && !first.Contains(use) ? $"{first} and {use}" : use;

    /// <summary>Gives a column back, which is then one that nothing reads.</summary>
    public void Release(Column column)
    {
        if (_indexes.Remove(column, out int index))
            _uses.Remove(index);
    }

    /// <summary>
    /// Reads a column that stays the user's own, and so goes with its row to the rack and the report.
    /// </summary>
    public void Consult(int index, Column column)
    {
        _consulted[index] = column.Title.ToLowerInvariant();
        _doubted.Add(index);
    }

    /// <summary>Says that a column is left out, where a general doubt would not say enough.</summary>
    public void DoubtUnused(int index, string consequence)
    {
        _doubted.Add(index);
        _notes.Doubt($"Not used in {Section.Sheet.Title}: {Quote(index)}. {consequence}");
    }

    /// <summary>Gives each column its best heading. A heading goes to one column only: lengths first, then in the order given.</summary>
    public Layout Match(params IEnumerable<Column> columns)
    {
        foreach (var column in columns.Where(column => !Has(column)).OrderBy(column => column.Kind != ColumnKind.Length))
        {
            var fits = Candidates(column);
            if (fits.Count == 0)
                continue;
            int best = fits[0];
            foreach (int rival in fits.Skip(1).Where(rival => AreRivals(column, best, rival) && Differ(best, rival)))
                throw Rivalry(column, best, rival);
            if (column.Kind != ColumnKind.Text && Title(best).Contains('%'))
                throw Refusal(best, $"{Quote(best)} is a percentage, and it is not known of what; "
                    + $"write the amount itself, or give {IgnoreOption(best)}");
            Take(best, column);
            if (column.IsLoose(this[best]))
                DoubtLoose(column, best);
        }
        return this;
    }

    /// <summary>The free columns that are headed as this one, best first. An empty one counts only where all are empty.</summary>
    public List<int> Candidates(Column column)
    {
        var fits = Free.Where(index => column.IsHeaded(this[index])).OrderBy(index => column.Rank(this[index])).ToList();

        // Words alone make no column of figures out of one that holds none, as "Stock" may head names or counts.
        fits.RemoveAll(index => column.Kind != ColumnKind.Text && !column.HasKey(this[index]) && Cells(index).IsText);
        var filled = fits.FindAll(index => !Cells(index).IsEmpty);
        return filled.Count > 0 ? filled : fits;
    }

    public bool Differ(int first, int second) =>
        Section.Rows.Exists(row => row[first].Text != row[second].Text && row[first].Text != Section.Header[first].Text);

    public void DoubtLoose(Column column, int index) =>
        _notes.Doubt($"Read as the {column.Title.ToLowerInvariant()}: {Quote(index)} in {Section.Sheet.Title}; "
            + $"--column {column.Role}=HEADING names another.");

    /// <summary>Says that one column was preferred to another, and how to have the other.</summary>
    public void DoubtPreferred(string role, int taken, int other)
    {
        _doubted.Add(other);
        _notes.Doubt($"The {role} is {Quote(taken)}, not {Quote(other)}; {Option(role, other)} says otherwise.");
    }

    /// <summary>Whether a doubt already names the column.</summary>
    public bool IsDoubted(int index) => _doubted.Contains(index);

    public InputException Rivalry(Column column, int first, int second)
    {
        (first, second) = (Math.Min(first, second), Math.Max(first, second));
        return Refusal(second, $"both {Quote(first)} in column {Place.Letters(first)} and {Quote(second)} could be the {column.Title}; "
            + $"rename one, or give {Option(column, first)} or {Option(column, second)}");
    }

    /// <summary>The error for a column that is not there, with the option for each column that could be it.</summary>
    public InputException Lack(Column column)
    {
        var likely = Free.Where(index => !Cells(index).IsEmpty)
            .Where(index => Cells(index).IsText == (column.Kind == ColumnKind.Text))
            .OrderBy(index => !this[index].Has(Glossary.Unknown))
            .ThenByDescending(index => column.Kind == ColumnKind.Length ? ColumnCells.Figure(Cells(index).Texts[0]) : 0)
            .Take(3).ToList();
        string remedy = string.Join(" or ", likely.Select(index => Option(column, index)).DefaultIfEmpty($"--column {column.Role}=HEADING"));
        return Refusal(-1, $"no column is headed {column.Title}; say which it is, as in {remedy}");
    }

    /// <summary>An error at a heading, or at the whole header for a negative index, that quotes the header.</summary>
    public InputException Refusal(int index, string cause) =>
        Section.Sheet.At(Section.Header, index).Error($"{cause}. The header row is {QuoteHeader(Section.Header)}");

    public static string QuoteHeader(Row header)
    {
        string text = Wording.Printable(string.Join(" | ", header.Filled.Select(cell => cell.Text)));
        return $"\"{(text.Length > LongestHeaderQuoted ? text[..LongestHeaderQuoted] + "..." : text)}\"";
    }

    public string Title(int index) => Section.Header[index].IsEmpty ? $"column {Place.Letters(index)}" : Section.Header[index].Text;

    public string Quote(int index) => Wording.Quote(Title(index));

    /// <summary>The option that gives a column a role, ready to paste.</summary>
    public string Option(Column column, int index) => Option(column.Role, index);

    public string Option(string role, int index) => $"--column {ShellWord($"{role}={Reference(index)}")}";

    public string IgnoreOption(int index) => $"--ignore {ShellWord(Reference(index))}";

    /// <summary>Says how each column that holds something was taken.</summary>
    public void Report(IReadOnlyCollection<int> periods)
    {
        Periods = periods;
        foreach (int index in Enumerable.Range(0, _headings.Length).Except(periods).Where(index => !Cells(index).IsEmpty))
            _notes.Add(new ColumnUse(Section.Sheet.Title, Title(index), UseOf(index)));
        if (periods.Count == 0)
            return;
        string range = string.Join(" to ", new[] { periods.Min(), periods.Max() }.Distinct().Select(Title));
        _notes.Add(new ColumnUse(Section.Sheet.Title, range, "periods"));
    }

    /// <summary>What a column is read as; null if nothing reads it.</summary>
    public string? UseOf(int index) =>
        _uses.GetValueOrDefault(index) is { } use and not Ignored ? use : _consulted.GetValueOrDefault(index);

    private void Obey(ColumnChoice choice, IReadOnlyList<Column> roles)
    {
        var found = choice.Find(Section.Header);
        if (found.Count == 0 && TakesLetters && choice.Letter < _headings.Length)
            found = [choice.Letter.Value];
        var column = choice.Among(roles);
        if (found.Count == 0 || (choice.Role is not null && column is null))
            return;

        _notes.Obeyed.Add(choice);
        if (column is null)
        {
            found.ForEach(index => _uses[index] = Ignored);
            return;
        }
        if (column.Kind != ColumnKind.Text && (found.Count > 1 ? found[1] : _indexes.GetValueOrDefault(column, found[0])) is int other
            && other != found[0])
            throw Rivalry(column, found[0], other);
        foreach (int index in found)
        {
            _chosen.Add((column, index));
            _indexes.TryAdd(column, index);
            Take(index, column.Title.ToLowerInvariant());
        }
    }

    /// <summary>Two columns of figures that are named as surely as each other, or any two of one name.</summary>
    private bool AreRivals(Column column, int best, int other)
    {
        if (this[best].Key == this[other].Key && column.Rank(this[best]) == column.Rank(this[other]))
            return column != Columns.Material && column != Columns.Profile;
        if (column.Kind == ColumnKind.Text)
            return column == Columns.When && this[best].Has("due") && this[other].Has("due") && !column.HasKey(this[best]);
        return !column.IsLoose(this[other]) && column.HasKey(this[best]) == column.HasKey(this[other]);
    }

    /// <summary>The heading, or the letter where the heading is missing, is there twice, or would not pass through a shell.</summary>
    private string Reference(int index)
    {
        string text = string.Join(' ', Section.Header[index].Text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
        bool isPlain = text.Length > 0 && text[0] is not ('-' or '@') && !text.Any(IsSpecial) && !text.Contains('%')
            && Wording.Printable(text) == text
            && Section.Header.Cells.Count(cell => cell.Text.Equals(Section.Header[index].Text, StringComparison.OrdinalIgnoreCase)) == 1;
        return isPlain || !TakesLetters ? Wording.Printable(text) : Place.Letters(index);
    }

    /// <summary>Whether a shell acts on the character even between double quotes.</summary>
    private static bool IsSpecial(char c) => c is '"' or '$' or '`' or '\\' or '!';

    public static string ShellWord(string text) => text switch
    {
        _ when text.All(c => char.IsLetterOrDigit(c) || c is '=' or '-' or '_' or '.') => text,
        _ when text.Any(IsSpecial) => $"'{text.Replace("'", @"'\''", StringComparison.Ordinal)}'",
        _ => $"\"{text}\"",
    };
}
