namespace LotCut.Spreadsheets;

/// <summary>Reads the numbers and lengths of one table, with the decimal mark that the option or the table itself settles.</summary>
internal sealed class CellValues(Section section, List<(int Index, ColumnKind Kind)> numeric, SheetOptions options, Notes notes)
{
    private Dictionary<DecimalMark, Place>? _proofs;
    private readonly Dictionary<int, bool> _holdsHundreds = [];

    public decimal? Number(Row row, int index, bool whole)
    {
        if (TextOf(row, index) is not { } text)
            return null;
        var place = section.Sheet.At(row, index);
        decimal value = Digits(NumberText.Bare(text), row, index, whole) ?? throw place.Error($"{Wording.Quote(text)} is not a number");
        return whole && value % 1 != 0 ? throw place.Error($"{Wording.Quote(text)} is not a whole number") : InRange(value, place, text);
    }

    public Measure? Length(Row row, int index, bool mayBeNegative)
    {
        if (TextOf(row, index) is not { } text)
            return null;
        var place = section.Sheet.At(row, index);
        var (value, unit) = LengthText.Read(text, digits => Digits(digits, row, index, whole: false))
            ?? throw place.Error($"{Wording.Quote(text)} is not a length; write it like 250, 250 mm, 2.4 m, 23 5/8\" or 8' 6\"");
        InRange(mayBeNegative ? Math.Abs(value) : value, place, text);
        return new Measure(value, unit, place);
    }

    public static decimal InRange(decimal value, Place place, string text) => value switch
    {
        < 0 => throw place.Error($"{Wording.Quote(text)} is negative"),
        > Limits.Number => throw place.Error($"{Wording.Quote(text)} is too large: the limit is {Wording.Grouped(Limits.Number)}"),
        _ => LengthScale.Trimmed(value),
    };

    /// <summary>Null for an empty cell, and for the dash that stands for one.</summary>
    private string? TextOf(Row row, int index) => row[index] switch
    {
        { Text: "" or "-" or "–" or "—" } => null,
        { Kind: CellKind.Error } cell => throw section.Sheet.At(row, index).Error($"the formula gives {cell.Text}"),
        { Kind: CellKind.Date } cell => throw section.Sheet.At(row, index).Error(
            $"the cell holds the date {cell.Text}, which a spreadsheet makes of entries such as 5/8 or 2.4; type it again as a number"),
        var cell => LooseText.Narrow(cell.Text),
    };

    private decimal? Digits(string digits, Row row, int index, bool whole)
    {
        var number = NumberText.Read(digits);
        if (row[index].Kind == CellKind.Number)
            return number.WithPoint;
        if (!number.IsAmbiguous || options.Decimal is not null)
            return number.Under(options.Decimal);

        _proofs ??= FindProofs();
        if (_proofs.Count == 1)
        {
            var (mark, proof) = _proofs.Single();
            notes.Add($"Read with a decimal {mark.ToString().ToLowerInvariant()}, as {proof} shows.");
            return number.Under(mark);
        }
        if (whole && number.PreferWhole() is { IsAmbiguous: false } count)
            return count.Under(null);
        if (_proofs.Count == 0 && IsPointBesideCommas(digits, index))
        {
            notes.Add($"Read with a decimal point, as commas separate the cells of {section.Sheet.Title}.");
            return number.WithPoint;
        }
        throw section.Sheet.At(row, index).Error(number.Question(digits));
    }

    /// <summary>Where commas separate cells, 23.625 is a decimal. Not so 1.200 in a column with 850: that looks like thousands.</summary>
    private bool IsPointBesideCommas(string digits, int index)
    {
        if (section.Sheet.Separator != ',' || !digits.Contains('.'))
            return false;
        if (!_holdsHundreds.TryGetValue(index, out bool hundreds))
            _holdsHundreds[index] = hundreds = section.Rows.Exists(row => row[index].Text is { Length: 3 } text && text.All(char.IsAsciiDigit));
        return !(hundreds && digits.EndsWith('0'));
    }

    /// <summary>For each decimal mark, the first cell that can be read with it alone.</summary>
    private Dictionary<DecimalMark, Place> FindProofs()
    {
        var proofs = new Dictionary<DecimalMark, Place>();
        foreach (var row in section.Rows)
        {
            foreach (var (index, kind) in numeric)
            {
                if (row[index] is not { Kind: CellKind.Text, IsEmpty: false } cell)
                    continue;
                LengthText.Read(kind == ColumnKind.Length ? cell.Text : NumberText.Bare(cell.Text), digits =>
                {
                    var number = NumberText.Read(digits);
                    if (number.Proves is { } mark)
                        proofs.TryAdd(mark, section.Sheet.At(row, index));
                    return number.Under(null);
                });
            }
        }
        return proofs;
    }
}
