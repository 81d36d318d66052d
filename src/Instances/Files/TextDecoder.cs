using System.Text;

namespace LotCut;

/// <summary>Turns the bytes of a Unicode text file into text: UTF-8, UTF-16 or UTF-32, with or without a byte-order mark.</summary>
internal static class TextDecoder
{
    private static readonly Encoding Utf8 = new UTF8Encoding(true, throwOnInvalidBytes: true);
    private static readonly Encoding Utf16 = new UnicodeEncoding(bigEndian: false, true, throwOnInvalidBytes: true);
    private static readonly Encoding Utf16BigEndian = new UnicodeEncoding(bigEndian: true, true, throwOnInvalidBytes: true);

    /// <exception cref="InputException">The bytes are not Unicode text.</exception>
    public static string Decode(ReadOnlySpan<byte> bytes, string? file)
    {
        if (TryDecode(bytes) is { } text)
            return text;
        string lossy = Encoding.UTF8.GetString(bytes);
        int line = lossy.AsSpan(0, Math.Max(0, lossy.IndexOf('\ufffd'))).Count('\n') + 1;
        throw new InputException(file, $"line {line}", "this is not UTF-8 or UTF-16 text; save the file as UTF-8");
    }

    /// <summary>The text, or null when the bytes are not Unicode text, as in a file saved in a Windows code page.</summary>
    public static string? TryDecode(ReadOnlySpan<byte> bytes)
    {
        Encoding encoding = bytes switch
        {
            [0xFF, 0xFE, 0, 0, ..] => new UTF32Encoding(bigEndian: false, true, throwOnInvalidCharacters: true),
            [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, true, throwOnInvalidCharacters: true),
            [0xFF, 0xFE, ..] or [not 0, 0, ..] => Utf16,
            [0xFE, 0xFF, ..] or [0, not 0, ..] => Utf16BigEndian,
            _ => Utf8,
        };
        try
        {
            return encoding.GetString(bytes).TrimStart('\ufeff');
        }
        catch (DecoderFallbackException)
        {
            return null;
        }
    }
}
