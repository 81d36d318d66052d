namespace LotCut.Spreadsheets;

/// <summary>Everything that a reader decided or left out, in order, for the user to see.</summary>
internal sealed class Notes
{
    private const int MostListed = 8, MostRowsNamed = 30;

    private readonly Lines _remarks = new();
    private readonly Lines _doubts = new();
    private readonly List<ColumnUse> _columns = [];
    private readonly OrderedDictionary<(string Reason, Sheet Sheet), List<string>> _setAside = [];

    /// <summary>What was read, in one sentence.</summary>
    public string Summary { get; set; } = "";

    /// <summary>The user's choices of columns that some table has followed.</summary>
    public HashSet<ColumnChoice> Obeyed { get; } = [];

    /// <summary>Each table whose columns were sought, even if the reading then failed.</summary>
    public List<Layout> Layouts { get; } = [];

    /// <summary>Each doubt of the result, with a text for every place that it names or only counts.</summary>
    public IEnumerable<(string Line, IEnumerable<string> Mentions)> DoubtsInFull =>
    [
        .. _doubts.InFull,
        .. _setAside.Select(rows => (Describe(rows), rows.Value.Select(row => $"{rows.Key.Sheet.Title}, {row}"))),
    ];

    public ReadingNotes Result => new(Summary, [.. _columns.Distinct()], [.. _doubts.All, .. _setAside.Select(Describe)], _remarks.All);

    /// <summary>Adds a decision that needs no action.</summary>
    public void Add(string line) => _remarks.Add(line);

    /// <summary>Adds one of many like lines; past the first few they are only counted, as so many more of the kind.</summary>
    public void Add(string kind, string line) => _remarks.Add(kind, line);

    /// <summary>Adds something that may be wrong or was left out, which the user should see beside the plan.</summary>
    public void Doubt(string line) => _doubts.Add(line);

    public void Doubt(string kind, string line) => _doubts.Add(kind, line);

    /// <summary>Names a row that is left out. Those of one sheet and reason share a line.</summary>
    public void SetAside(string reason, Place row, string? name)
    {
        _setAside.TryAdd((reason, row.Sheet!), []);
        _setAside[(reason, row.Sheet!)].Add(name is null ? row.Line : $"{row.Line} {Wording.Quote(name)}");
    }

    public void Add(ColumnUse column) => _columns.Add(column);

    public static string QuoteAll(IReadOnlyCollection<string> texts) =>
        string.Join(", ", texts.Take(MostListed).Select(Wording.Quote))
        + (texts.Count > MostListed ? $" and {texts.Count - MostListed} more" : "");

    private static string Describe(KeyValuePair<(string Reason, Sheet Sheet), List<string>> rows) =>
        $"{rows.Key.Reason}: {rows.Key.Sheet.Title}, {string.Join(", ", rows.Value.Take(MostRowsNamed))}"
        + (rows.Value.Count > MostRowsNamed ? $" and {Wording.Grouped(rows.Value.Count - MostRowsNamed)} more." : ".");

    private sealed class Lines
    {
        // A long file can hold thousands of subtotals; the first few show what is going on.
        private const int MostOfAKind = 3;

        private readonly List<string> _lines = [];
        private readonly OrderedDictionary<string, List<string>> _kinds = [];

        public List<string> All => [.. InFull.Select(line => line.Line)];

        public IEnumerable<(string Line, IEnumerable<string> Mentions)> InFull =>
        [
            .. _lines.Distinct().Select(line => (line, Enumerable.Repeat(line, 1))),
            .. _kinds.Where(kind => kind.Value.Count > MostOfAKind).Select(kind => (
                $"And {Wording.Grouped(kind.Value.Count - MostOfAKind)} more {kind.Key}.",
                kind.Value.Skip(MostOfAKind))),
        ];

        public void Add(string line)
        {
            if (!_lines.Contains(line))
                _lines.Add(line);
        }

        public void Add(string kind, string line)
        {
            _kinds.TryAdd(kind, []);
            _kinds[kind].Add(line);
            if (_kinds[kind].Count <= MostOfAKind)
                _lines.Add(line);
        }
    }
}
