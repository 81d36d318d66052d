using System.Text.Json;
using static LotCut.Wording;

namespace LotCut;

/// <summary>A JSON object with named fields. A field that is null counts as left out.</summary>
internal sealed class JsonRecord(JsonField whole)
{
    private readonly OrderedDictionary<string, JsonField> _fields = whole.Members();

    public JsonField? this[string name] => _fields.TryGetValue(name, out JsonField field) && field.Kind != JsonValueKind.Null ? field : null;

    public JsonField Required(string name) => this[name] ?? throw whole.Fault(
        $"the field {Quote(name)} is missing"
        + (Spelling.Nearest(name, _fields.Keys) is { } typed && typed != name ? $"; is {Quote(typed)} meant to be it?" : ""));

    /// <summary>Refuses any field but these, naming the nearest.</summary>
    public JsonRecord Only(string[] known)
    {
        foreach ((string name, JsonField field) in _fields)
        {
            if (!known.Contains(name))
            {
                string hint = Spelling.Hint(name, known);
                throw field.Fault($"unknown field {Quote(name)}{(hint.Length > 0 ? hint : $"; the fields here are {string.Join(", ", known)}")}");
            }
        }
        return this;
    }

    /// <summary>Refuses a file that says it is of another format.</summary>
    public JsonRecord OfFormat(string format) => this["format"] is { } field && field.Text() != format
        ? throw field.Fault($"expected the format {Quote(format)}, but this file is {Quote(field.Text())}")
        : this;

    public IEnumerable<T> Rows<T>(string name, Func<JsonRecord, T> read) => this[name]?.List().Select(row => read(new JsonRecord(row))) ?? [];
}
