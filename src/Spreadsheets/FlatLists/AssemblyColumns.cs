namespace LotCut.Spreadsheets;

/// <summary>
/// Finds the columns of a list of parts that say whose they are: the job, the assembly, how many there are of it and
/// in it, and the date. It takes none of them. An index is negative where there is no such column.
/// </summary>
/// <remarks>
/// Each trade has its own noun for an assembly. The counts give it away: beside "Qty per sash", the column "Sash ref"
/// names the assemblies and "Sashes" counts them.
/// </remarks>
internal sealed class AssemblyColumns
{
    private static readonly string[] OfCounts = ["quantity", "pieces", "number", "each", "total", "required", "part"];
    private static readonly string[] OfOtherThings =
    [
        "length", "width", "height", "thickness", "diameter", "size", "measure", "price", "cost", "time", "material",
        "profile", "finish", "angle", "bar", "stock", "pack", "cut", "note", "date",
    ];

    private readonly Layout _layout;
    private readonly Dictionary<Row, string?[]> _keys = [];
    private readonly Dictionary<int, Dictionary<Row, Row>> _giving = [];

    public AssemblyColumns(Layout layout)
    {
        _layout = layout;
        Due = DueDates.Find(layout);
        var counts = layout.Free.Where(index => index != Due && IsCount(index)).ToList();
        Total = First(counts.Where(index => layout[index].Has("total")));
        counts.Remove(Total);
        Each = Chosen(Columns.Quantity) ?? First(counts.Where(IsPerAssembly));
        counts.Remove(Each);
        Sets = Chosen(Columns.Sets) ?? First(counts.Where(index => Nouns(index).Any(IsNotOfParts)));
        counts.Remove(Sets);
        Mark = Chosen(Columns.Assembly) ?? FindMark(counts);
        Jobs = layout.Has(Columns.Job) ? layout.Chosen(Columns.Job) : FindJobs(counts);
        ReadKeys();

        // What is left is headed only Qty, Pcs or the like.
        if (Sets < 0 && Mark >= 0 && (Each >= 0 || counts.Count > 1))
        {
            Sets = First(counts.Where(IsOneForEachAssembly));
            IsGuess = counts.Remove(Sets);
        }
        if (Each < 0 && counts.Count > 0)
        {
            Each = counts[0];
            IsGuess |= Sets >= 0;
        }
    }

    /// <summary>The columns that together name a job, such as a site and a plot.</summary>
    public List<int> Jobs { get; }

    public int Mark { get; }

    /// <summary>How many there are of the assembly.</summary>
    public int Sets { get; }

    /// <summary>How many pieces go into one assembly.</summary>
    public int Each { get; }

    public int Total { get; }

    public int Due { get; }

    /// <summary>Whether the headings do not say that <see cref="Sets"/> multiplies <see cref="Each"/>.</summary>
    public bool IsGuess { get; }

    /// <summary>Whether each mark stands only on the first row of its assembly.</summary>
    public bool IsMarkedOnce { get; private set; }

    public string? JobOf(Row row) =>
        string.Join(' ', _keys[row][..^1].OfType<string>()) is { Length: > 0 } job ? job : null;

    public string? MarkOf(Row row) => _keys[row][^1];

    /// <summary>The text of a column for a row, which may stand on an earlier row of its job or assembly.</summary>
    public string? TextOf(Row row, int index) => index == Mark ? MarkOf(row)
        : Jobs.IndexOf(index) is >= 0 and int position ? _keys[row][position]
        : Giving(row, index)[index] is { IsEmpty: false } cell ? cell.Text : null;

    /// <summary>The row itself, or if its cell is empty the last one above of its assembly that has it.</summary>
    public Row Giving(Row row, int index)
    {
        if (!_giving.TryGetValue(index, out var giving))
        {
            _giving[index] = giving = [];
            var last = new Dictionary<(string?, string?), Row>();
            foreach (Row other in _layout.Section.Rows.Where(other => MarkOf(other) is not null))
            {
                if (!other[index].IsEmpty)
                    last[Key(other)] = other;
                giving[other] = last.GetValueOrDefault(Key(other), other);
            }
        }
        return giving.GetValueOrDefault(row, row);
    }

    /// <summary>Whether two words are one but for their endings, as Sash and Sashes or Weld and Welding are.</summary>
    public static bool AreAkin(string one, string other) =>
        one.AsSpan().CommonPrefixLength(other) is var shared
        && (shared >= 4 || (shared == 3 && Math.Min(one.Length, other.Length) == 3) || one == other);

    private static int First(IEnumerable<int> indexes) => indexes.FirstOrDefault(-1);

    private static bool IsNotOfParts(string noun) => !Heading.Of(noun).Has("part") || Heading.Of(noun).Means("many");

    private (string?, string?) Key(Row row) => (JobOf(row), MarkOf(row));

    private int? Chosen(Column column) => _layout.Chosen(column) is [int index, ..] ? index : null;

    private bool IsPerAssembly(int index) => _layout[index].Per is not null || _layout[index].Has("each");

    /// <summary>The words of a heading that say what is counted or named.</summary>
    private IEnumerable<string> Nouns(int index) => _layout[index].AllWords
        .Where(word => word.Length > 2 && word != "off" && Heading.Of(word) is var own
            && (own.Means("assembly", "holder")
                || (own.Terms.Count > 0 && !own.HasOnly([.. OfCounts, "mark", "name"]))));

    private bool IsCount(int index)
    {
        Heading heading = _layout[index];
        if (heading.Has(OfOtherThings) || heading.IsMoney || heading.Clock is not null
            || !_layout.Cells(index).Mostly(text => ColumnCells.Figure(text) % 1 == 0))
            return false;
        bool counts = heading.Has("quantity", "pieces", "each") || heading.Means("many")
            || heading.AllWords.Contains("off") || (heading.Has("number", "part") && heading.Per is not null)
            || heading.HasOnly("total", "number") && heading.Has("total")
            || (heading.AllWords is [[.., 's'] plural] && IsNamedByAnother(plural));
        return counts
            && Nouns(index).All(noun => Heading.Of(noun).Means("assembly", "holder") || IsNamedByAnother(noun));

        bool IsNamedByAnother(string noun) => _layout.Free.Concat(_layout.Chosen(Columns.Assembly)).Any(other =>
            other != index && _layout.Cells(other).IsText && Nouns(other).Any(word => AreAkin(word, noun)));
    }

    private IEnumerable<int> Names(List<int> counts) => _layout.Free
        .Except([Due, Total, Each, Sets, .. counts])
        .Where(index => !_layout.Cells(index).IsEmpty && !_layout[index].Has(OfOtherThings))
        .Where(index => !_layout[index].Has("quantity") && _layout[index].Clock is null && !_layout[index].IsMoney)
        .Where(index => !_layout.Cells(index).Mostly(text => Basis.Find(text) is { } || CellWords.HasSection(text))
            || _layout[index].Means("assembly", "job"));

    private int FindMark(List<int> counts)
    {
        List<string> nouns = [.. new[] { Each, Sets }.Where(index => index >= 0).SelectMany(Nouns)];
        var names = Names(counts).ToList();
        var likely = names.Where(index => Evidence(index) > 0)
            .OrderByDescending(Evidence)
            .ThenBy(index => _layout[index].Has("type", "description", "name"));

        // The only column of names that never repeats names the parts.
        return First(
            likely.Where(index => Repeats(index) || names.Exists(other => other != index && NamesParts(other))));

        int Evidence(int index)
        {
            Heading heading = _layout[index];
            bool isCounted = Nouns(index).Any(word => nouns.Exists(noun => AreAkin(word, noun)));
            if (heading.Has("part") && heading.Means("assembly"))
                return 0;
            if (isCounted || heading.Means("assembly"))
                return (isCounted ? 4 : 0) + (heading.Means("assembly") ? 3 : 0);
            if (Each < 0 || heading.Means("job", "customer", "certificate"))
                return 0;
            return heading.Means("holder") ? 2 : index < Sets ? 1 : 0;
        }

        bool Repeats(int index) => _layout.Cells(index).Distinct.Count < _layout.Section.Rows.Count;

        bool NamesParts(int index) => _layout[index].Has("part", "mark", "name", "description")
            && !_layout[index].Means("job", "customer");
    }

    /// <summary>The column that tells most jobs apart, and any other that it does not settle.</summary>
    private List<int> FindJobs(List<int> counts)
    {
        // A column headed Order may only number the rows.
        var names = Names(counts).Except([Mark])
            .Where(index => _layout.Cells(index) is not { IsRunning: true, Texts: [{ Length: < 3 }, ..] })
            .ToList();
        var found = names.FindAll(index => _layout[index].Means("job")
            || (_layout[index].Has("order") && _layout[index].HasOnly("order", "number")));
        found = found.Count > 0 ? found : names.FindAll(index => _layout[index].Means("customer"));
        List<int> jobs = [];
        foreach (int index in found.OrderByDescending(index => _layout.Cells(index).Distinct.Count)
            .ThenBy(index => _layout[index].Has("name", "description")))
        {
            if (jobs.Count == 0 || Splits(index))
                jobs.Add(index);
        }
        return [.. jobs.Order()];

        bool Splits(int index) => _layout.Section.Rows.Where(row => !row[index].IsEmpty && !row[jobs[0]].IsEmpty)
            .GroupBy(row => row[jobs[0]].Text)
            .Any(job => job.DistinctBy(row => row[index].Text).Skip(1).Any());
    }

    /// <summary>An empty job is the one above. So is an empty mark, unless marks are written on every row.</summary>
    private void ReadKeys()
    {
        List<Row> rows = _layout.Section.Rows;
        IsMarkedOnce = !rows.Zip(rows.Skip(1)).Any(pair => !pair.First[Mark].IsEmpty
            && Jobs.Append(Mark).All(index => pair.First[index].Text == pair.Second[index].Text));
        string?[] above = new string?[Jobs.Count + 1];
        foreach (Row row in rows)
        {
            string?[] key = [.. Jobs.Select((index, i) => Text(row[index]) ?? above[i]), Text(row[Mark])];
            bool continues = CellWords.IsDitto(row[Mark].Text) || (IsMarkedOnce && row[Sets].IsEmpty);
            if (continues && key.AsSpan(..^1).SequenceEqual(above.AsSpan(..^1)))
                key[^1] ??= above[^1];
            _keys[row] = key;
            if (!Header.IsRepeated(_layout.Section.Header, row)
                && !TextGuard.StartsWithTotalsWord(row.Filled.First().Text))
                above = key;
        }

        static string? Text(Cell cell) => cell.IsEmpty || CellWords.IsDitto(cell.Text) ? null : cell.Text;
    }

    private bool IsOneForEachAssembly(int index) => _layout.Section.Rows
        .Where(row => !row[index].IsEmpty && MarkOf(row) is not null)
        .GroupBy(Key)
        .All(assembly => assembly.DistinctBy(row => row[index].Text).Count() == 1);
}
