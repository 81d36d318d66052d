using System.Runtime.InteropServices;
using System.Text.Json;
using static LotCut.Wording;

namespace LotCut;

/// <summary>A JSON value with its place, read as the type that the format wants there or refused with the line and the cause.</summary>
internal readonly record struct JsonField(JsonSource Source, JsonElement Element, string Path)
{
    public JsonValueKind Kind => Element.ValueKind;

    public InputException Fault(string cause) =>
        new(Source.File, $"line {Source.LineOf(Element)}{(Path.Length > 0 ? ", " : "")}{Path}", cause);

    public string Text()
    {
        if (Kind != JsonValueKind.String)
            throw Expected("text in quotes");
        JsonElement element = Element;
        return Unescape(() => element.GetString()!);
    }

    /// <summary>A name or label; one typed as a bare number, such as a stock named 6000, is taken as written.</summary>
    public string Name() => Kind == JsonValueKind.Number ? Element.GetRawText() : Text();

    public decimal Number()
    {
        if (Kind != JsonValueKind.Number)
            throw Expected("a number");
        if (!Element.TryGetDecimal(out decimal value))
            throw Fault($"the number {Shown()} is too large");
        // −0.0, which Python writes, would keep its sign.
        return value == 0 ? 0 : value;
    }

    public bool Truth() =>
        Kind is JsonValueKind.True or JsonValueKind.False ? Element.GetBoolean() : throw Expected("true or false");

    public long Whole(long limit = int.MaxValue)
    {
        decimal value = Number();
        return !decimal.IsInteger(value) ? throw Fault($"must be a whole number, not {Wording.Number(value)}")
            : Math.Abs(value) > limit ? throw Fault($"{Wording.Number(value)} is past the limit of {Grouped(limit)}")
            : (long)value;
    }

    /// <summary>The member of an enum whose name, in any case, is this text.</summary>
    public T Choice<T>()
        where T : struct, Enum
    {
        string text = Text();
        string[] names = [.. Enum.GetValues<T>().Select(JsonText.Word)];
        return names.Contains(text.Trim(), StringComparer.OrdinalIgnoreCase)
            ? Enum.Parse<T>(text, ignoreCase: true)
            : throw Fault($"must be {string.Join(" or ", names.Select(Quote))}, not {Quote(text)}");
    }

    public IEnumerable<JsonField> List()
    {
        JsonField list = Kind == JsonValueKind.Array ? this : throw Expected("a list in [ ]");
        return Element.EnumerateArray().Select((entry, index) => new JsonField(list.Source, entry, $"{list.Path}[{index}]"));
    }

    /// <summary>The members of an object, in order. A key that stands twice is refused, since one value would be lost.</summary>
    public OrderedDictionary<string, JsonField> Members()
    {
        if (Kind != JsonValueKind.Object)
            throw Expected("an object in { }");
        var members = new OrderedDictionary<string, JsonField>();
        foreach (JsonProperty property in Element.EnumerateObject())
        {
            string key = Unescape(() => property.Name);
            var member = new JsonField(Source, property.Value, Path.Length > 0 ? $"{Path}.{Printable(key)}" : Printable(key));
            if (!members.TryAdd(key, member))
                throw member.Fault($"the key {Quote(key)} is repeated; it first stands on line {Source.LineOf(members[key].Element)}");
        }
        return members;
    }

    public OrderedDictionary<string, T> Map<T>(Func<JsonField, T> read) => new(Members().Select(e => KeyValuePair.Create(e.Key, read(e.Value))));

    public InputException Expected(string what) => Fault(Kind switch
    {
        JsonValueKind.Object => $"expected {what}, but found an object",
        JsonValueKind.Array => $"expected {what}, but found a list",
        JsonValueKind.String => $"expected {what}, but found the text {Shown()}",
        _ => $"expected {what}, but found {Shown()}",
    });

    private string Shown() => JsonMarshal.GetRawUtf8Value(Element).Length > 60 ? "(too long to show)" : Printable(Element.GetRawText());

    private string Unescape(Func<string> read)
    {
        try
        {
            return read();
        }
        catch (InvalidOperationException)
        {
            throw Fault(@"a \u escape stands for half a character");
        }
    }
}
