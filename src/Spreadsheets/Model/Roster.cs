namespace LotCut.Spreadsheets;

/// <summary>The stocks, machines, items or products being read, by name, each with the row that it came from.</summary>
internal sealed class Roster<T>(string noun, Figure<T>[] figures) where T : class
{
    private readonly OrderedDictionary<string, (T Value, Place Place)> _entries = [];
    private readonly Dictionary<string, string?> _byLooseName = [];

    public Figure<T>[] Figures => figures;

    public int Count => _entries.Count;

    public IEnumerable<string> Names => _entries.Keys;

    public IEnumerable<T> Values => _entries.Values.Select(entry => entry.Value);

    public T this[string name]
    {
        get => _entries[name].Value;
        set => _entries[name] = (value, _entries[name].Place);
    }

    public Place PlaceOf(int index) => _entries.GetAt(index).Value.Place;

    public Place PlaceOf(string name) => _entries[name].Place;

    public void Add(string name, T value, Place place)
    {
        if (!_entries.TryAdd(name, (value, place)))
            throw place.Error($"the {noun} {Wording.Quote(name)} is already in row {_entries[name].Place.Row}; keep one row, or rename one");
        string key = LooseText.Key(name);
        _byLooseName[key] = _byLooseName.ContainsKey(key) ? null : name;
    }

    /// <summary>The name as its own table spells it; case and spacing may differ where that leaves no doubt.</summary>
    public string? Find(string name) => Spelt(name) ?? Coded(name);

    public string Resolve(string name, Place place) =>
        Find(name) ?? throw place.Error($"there is no {noun} {Wording.Quote(name)}{Spelling.Hint(name, Names)}");

    public string Resolve(Table table, Row row, Column column) =>
        Resolve(table.Text(row, column) ?? throw table.Missing(row, column), table.At(row, column));

    /// <summary>An empty cell stands for the only one that there is.</summary>
    public string ResolveOrOnly(Table table, Row row, Column column) =>
        Count == 1 && table.Text(row, column) is null ? Names.First() : Resolve(table, row, column);

    private string? Spelt(string name) => _entries.ContainsKey(name) ? name : _byLooseName.GetValueOrDefault(LooseText.Key(name));

    /// <summary>Odoo exports a product as "[CODE] Name", and the other tables may have either.</summary>
    private string? Coded(string name) => name.Split(']', 2) is [['[', .. var code], var rest] ? Spelt(code) ?? Spelt(rest.Trim()) : null;
}
