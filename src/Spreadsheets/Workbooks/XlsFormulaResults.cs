using System.Buffers.Binary;
using System.Text;
using OpenMcdf;

namespace LotCut.Spreadsheets;

/// <summary>Finds the cells of an xls file that its library reads as empty: errors, and texts of formulas.</summary>
/// <remarks>The records are those of the specification MS-XLS, and of the older editions that it grew from.</remarks>
internal static class XlsFormulaResults
{
    // The low byte says what a record is. The high byte says of which edition.
    private const int Formula = 0x06, Text = 0x07, FlagOrError = 0x05, Start = 0x09;
    private const int End = 0x0A, Password = 0x2F, SheetEntry = 0x85, Excel97 = 0x0600;

    private static readonly Cell Unreadable = new("a text that cannot be read; save the file as .xlsx", CellKind.Error);

    /// <summary>The cells of each worksheet by row and column, from 0; null if the records cannot be read.</summary>
    public static List<Dictionary<(int Row, int Column), Cell>>? Find(byte[] file)
    {
        if ((file[0] == Start ? file : WorkbookStream(file)) is not { } stream)
            return null;
        var head = Records(stream, 0).ToList();
        if (head.Exists(record => record.Id == Password))
            return null;
        var entries = head.Where(record => record is { Id: SheetEntry, Data: [_, _, _, _, _, 0, ..] });
        var starts = entries.Select(entry => BinaryPrimitives.ReadInt32LittleEndian(entry.Data)).DefaultIfEmpty(0);
        return [.. starts.Take(SheetLimits.Sheets).Select(start => CellsOf([.. Records(stream, start)]))];
    }

    private static byte[]? WorkbookStream(byte[] file)
    {
        try
        {
            using var root = RootStorage.Open(new MemoryStream(file, writable: false));
            if (!root.TryOpenStream("Workbook", out var stream) && !root.TryOpenStream("Book", out stream))
                return null;
            using (stream)
            {
                byte[] bytes = new byte[Math.Min(stream.Length, file.Length)];
                stream.ReadExactly(bytes);
                return bytes;
            }
        }
        catch (Exception fault) when (fault is IOException or FormatException or ArgumentException)
        {
            return null;
        }
    }

    /// <summary>The records from a start to its end, without those of the charts between.</summary>
    private static IEnumerable<(int Id, byte[] Data)> Records(byte[] stream, int position)
    {
        int depth = 0;
        while (position >= 0 && position <= stream.Length - 4)
        {
            int id = Word(stream, position);
            int next = Math.Min(stream.Length, position + 4 + Word(stream, position + 2));
            depth += Is(id, Start) ? 1 : 0;
            if (depth == 1)
                yield return (id, stream[(position + 4)..next]);
            if (id == End && --depth <= 0)
                yield break;
            position = next;
        }
    }

    private static Dictionary<(int Row, int Column), Cell> CellsOf(List<(int Id, byte[] Data)> records)
    {
        var cells = new Dictionary<(int Row, int Column), Cell>();
        bool isUnicode = records is [{ Data.Length: >= 2 } first, ..] && Word(first.Data, 0) == Excel97;

        // In the first edition, the format of a cell takes one byte more.
        int value = records is [{ Id: Start }, ..] ? 7 : 6;
        (int Row, int Column)? awaitsText = null;
        foreach (var (id, data) in records.Where(record => record.Data.Length >= 2))
        {
            byte[] result = data.Length > value ? data[value..] : [];
            if (Is(id, FlagOrError) && result is [var constant, 1, ..])
                cells[Address(data)] = Error(constant);
            else if (Is(id, Formula) && result is [2, _, var code, _, _, _, 0xFF, 0xFF, ..])
                cells[Address(data)] = Error(code);
            else if (Is(id, Formula))
                awaitsText = result is [0, _, _, _, _, _, 0xFF, 0xFF, ..] ? Address(data) : null;
            else if (Is(id, Text) && awaitsText is { } address && Word(data, 0) > 0)
                cells[address] = isUnicode ? TextOf(data) : Unreadable;
        }
        return cells;
    }

    private static Cell TextOf(byte[] data)
    {
        bool isWide = data is [_, _, 1, ..];
        int bytes = Word(data, 0) * (isWide ? 2 : 1);
        Encoding encoding = isWide ? Encoding.Unicode : Encoding.Latin1;
        return 3 + bytes <= data.Length ? Cell.FromText(encoding.GetString(data, 3, bytes)) : Unreadable;
    }

    private static Cell Error(byte code) => new(code switch
    {
        0x00 => "#NULL!",
        0x07 => "#DIV/0!",
        0x0F => "#VALUE!",
        0x17 => "#REF!",
        0x1D => "#NAME?",
        0x24 => "#NUM!",
        _ => "#N/A",
    }, CellKind.Error);

    private static bool Is(int id, int kind) => (id & 0xFF) == kind && id >> 8 is 0 or 2 or 4 or 8
        && (id >> 8 != 8 || kind == Start);

    private static (int Row, int Column) Address(byte[] data) => (Word(data, 0), Word(data, 2));

    private static int Word(byte[] bytes, int at) => BinaryPrimitives.ReadUInt16LittleEndian(bytes.AsSpan(at));
}
