using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;

namespace LotCut;

/// <summary>A parsed JSON file that knows the line of each value. Comments and trailing commas are taken.</summary>
internal sealed class JsonSource : IDisposable
{
    private static readonly JsonDocumentOptions Options = new() { CommentHandling = JsonCommentHandling.Skip, AllowTrailingCommas = true };

    private readonly byte[] _bytes;
    private readonly JsonDocument _document;

    /// <exception cref="InputException">The text is not JSON.</exception>
    public JsonSource(string text, string? file)
    {
        File = file;
        text = text.TrimStart('\ufeff').TrimEnd('\u001a');
        if (string.IsNullOrWhiteSpace(text))
            throw new InputException(file, null, "the file is empty");
        _bytes = Encoding.UTF8.GetBytes(text.Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n'));
        try
        {
            _document = JsonDocument.Parse(_bytes, Options);
        }
        catch (JsonException error)
        {
            throw Broken(error);
        }
    }

    public string? File { get; }

    public JsonField Root => new(this, _document.RootElement, "");

    public int LineOf(JsonElement element) =>
        _bytes.AsSpan().Overlaps(JsonMarshal.GetRawUtf8Value(element), out int offset) ? _bytes.AsSpan(0, offset).Count((byte)'\n') + 1 : 1;

    public void Dispose() => _document.Dispose();

    private InputException Broken(JsonException error)
    {
        ReadOnlySpan<byte> rest = _bytes;
        for (long line = 0; line < error.LineNumber; line++)
            rest = rest[(rest.IndexOf((byte)'\n') + 1)..];
        int offset = (int)Math.Min(error.BytePositionInLine ?? 0, rest.Length);
        int column = Encoding.UTF8.GetCharCount(rest[..offset]) + 1;
        rest = rest[offset..];
        string cause = rest.Trim(" \t\n"u8).IsEmpty ? "the file ends too early; a closing bracket or quote is missing"
            : rest.StartsWith("NaN"u8) || rest.TrimStart((byte)'-').StartsWith("Infinity"u8) ? "a number must be finite, not NaN or Infinity"
            : rest.StartsWith("\u201c"u8) || rest.StartsWith("'"u8) ? "text must stand in straight double quotes"
            : error.Message.Split(" LineNumber:")[0].TrimEnd('.');
        return new InputException(File, $"line {error.LineNumber + 1}, column {column}", $"not valid JSON: {Wording.Printable(cause)}", error);
    }
}
