namespace LotCut.Spreadsheets;

/// <summary>Reads the numbers and lengths of one table, with the decimal mark that the option or the table itself settles.</summary>
internal sealed class CellValues(Section section, List<(int Index, ColumnKind Kind)> numeric, SheetOptions options, Notes notes)
{
    private Dictionary<DecimalMark, Place>? _proofs;
    private readonly Dictionary<int, bool> _holdsHundreds = [];

    /// <summary>Null for an empty cell. What a dash or the word "unlimited" means depends on the <paramref name="column"/>.</summary>
    public decimal? Number(Row row, int index, bool whole, Column? column = null)
    {
        if (TextOf(row, index) is not { } text || (IsLimit(column) && IsUnlimited(text)))
            return null;
        if (NumberText.IsDash(text))
            return Dash(section.Sheet.At(row, index), text, column);
        var place = section.Sheet.At(row, index);
        bool isCost = column?.Key.EndsWith("cost", StringComparison.Ordinal) == true;
        string amount = isCost && text.Length > 2 && text.EndsWith(NumberFormat.Forint, StringComparison.Ordinal)
            ? text[..^2].TrimEnd()
            : text;
        decimal value = Digits(NumberText.Bare(amount), row, index, whole)
            ?? throw place.Error($"{Wording.Quote(text)} is not a number");
        return whole && value % 1 != 0 ? throw place.Error($"{Wording.Quote(text)} is not a whole number") : InRange(value, place, text);
    }

    /// <summary><paramref name="unit"/> is that of the heading, which holds for a plain number.</summary>
    public Duration? Time(Row row, int index, TimeUnit? unit)
    {
        if (TextOf(row, index) is not { } text || IsUnlimited(text))
            return null;
        var place = section.Sheet.At(row, index);
        if (NumberText.IsDash(text))
            return new Duration(0, unit, text, place);
        if (unit is { Seconds: < 3600 } && row[index].Kind == CellKind.Text && text.Count(c => c == ':') == 1)
            throw place.Error($"{Wording.Quote(text)} under a heading in {unit.Symbol} may be h:mm or m:ss; "
                + "write it as h:mm:ss, or as a number");
        var (value, own) = TimeText.Read(text, digits => Digits(digits, row, index, whole: false))
            ?? throw place.Error($"{Wording.Quote(text)} is not a number or a time; write it like 20, 20 min, 1.5 h or 0:30");
        return new Duration(InRange(value, place, text), own ?? unit, text, place);
    }

    public Measure? Length(Row row, int index, bool mayBeNegative)
    {
        if (TextOf(row, index) is not { } text || ColumnCells.IsPlaceholder(text))
            return null;
        var place = section.Sheet.At(row, index);
        if (LengthText.IsApproximate(text))
            notes.Doubt($"Lengths marked ~ in {section.Sheet.Title} were rounded by the program that wrote them, and are cut as they stand.");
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

    private static bool IsLimit(Column? column) =>
        column == Columns.Supply || column == Columns.BarCount || column == Columns.MaxPieces
        || column == Columns.ShortageLimit;

    private static bool IsUnlimited(string text) => !char.IsAsciiDigit(text[0])
        && LooseText.Fold(text) is "unlimited" or "no limit" or "any" or "inf" or "infinite" or "∞" or "unbegrenzt" or "illimite" or "ilimitado";

    /// <summary>The Accounting format shows 0 as a dash. Where 0 is no valid value, or would make lateness free, a dash is "none".</summary>
    private decimal? Dash(Place place, string text, Column? column)
    {
        if (column == Columns.MaxPieces || column == Columns.PackSize)
            return null;
        if (column == Columns.BacklogCost && text.Length == 1)
        {
            notes.Doubt("dashes", $"The dash in {place} is read as never late; write 0 if lateness is free.");
            return null;
        }
        if (column == Columns.ShortageCost && text.Length == 1)
        {
            notes.Doubt("dashes", $"The dash in {place} is read as never short; write 0 if a shortage is free.");
            return null;
        }
        if (IsLimit(column))
            notes.Doubt("dashes", $"The dash in {place} is read as 0, none to be had; leave the cell empty for no limit.");
        return 0;
    }

    /// <summary>Null for an empty cell.</summary>
    private string? TextOf(Row row, int index) => row[index] switch
    {
        { Text: "" } => null,
        { Text: [.., '%'] } cell => throw section.Sheet.At(row, index).Error(
            $"{Wording.Quote(cell.Text)} is a percentage, and it is not known of what; write the amount itself"),
        { Kind: CellKind.Error } cell => throw section.Sheet.At(row, index).Error($"the formula gives {cell.Text}"),
        { Kind: CellKind.Date } cell => throw section.Sheet.At(row, index).Error(
            $"the cell holds the date {cell.Text}, which a spreadsheet makes of entries such as 5/8 or 2.4; type it again as a number"),
        var cell => WithoutRate(LooseText.Narrow(cell.Text), section.Sheet.At(row, index)),
    };

    /// <summary>A figure is for one piece or one period. One for a kilogram or a year cannot stand in for it.</summary>
    private string WithoutRate(string text, Place place)
    {
        if (RateText.Read(text) is not { } rate || !rate.Amount.Any(char.IsAsciiDigit))
            return text;
        if (rate.IsPerSpan)
            notes.Doubt("rates", $"{Wording.Quote(text)} in {place} is read as the figure for one period.");
        else if (!rate.IsPerPiece)
            throw place.Error($"{Wording.Quote(text)} is per {rate.Per}; give it for one bar, piece or period");
        return rate.Amount;
    }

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
