using System.Globalization;

namespace LotCut.Spreadsheets;

/// <summary>Spells the cells of a draft for a workbook or a CSV file, so that they read as they did.</summary>
internal sealed class DraftCells
{
    private readonly SheetDraft _draft;
    private readonly bool _isForWorkbook;
    private readonly Dictionary<int, Column?> _numeric = [];
    private readonly DecimalMark _mark;

    private DraftCells(SheetDraft draft, bool isForWorkbook, DecimalMark? mark)
    {
        _draft = draft;
        _isForWorkbook = isForWorkbook;
        foreach (var column in draft.Table?.Found.Where(column => column.Kind != ColumnKind.Text) ?? [])
            _numeric[draft.IndexOf(column)] = column;
        foreach (int index in draft.Table?.PeriodColumns ?? [])
            _numeric[index] = null;
        var proofs = (draft.Table?.Rows ?? []).SelectMany(row => _numeric.Keys.Select(index => row[index]))
            .Where(cell => cell is { Kind: CellKind.Text, StartsWithDigit: true })
            .Select(cell => NumberText.Read(cell.Text).Proves);
        _mark = mark ?? proofs.FirstOrDefault(proof => proof is not null)
            ?? (draft.Sheet.Separator == ';' ? DecimalMark.Comma : DecimalMark.Point);
    }

    private char Separator => _draft.Sheet.Separator ?? ',';

    /// <summary>
    /// Settles each number such as 1,200 as it was read, since the row or option that settled it may go.
    /// </summary>
    public static void SettleNumbers(SheetDraft draft)
    {
        var numeric = new DraftCells(draft, isForWorkbook: false, DecimalMark.Point)._numeric;
        foreach (var row in draft.Table?.Rows ?? [])
        {
            foreach (var (index, column) in numeric.Where(entry => IsAmbiguous(row[entry.Key])))
            {
                decimal? value = column is null ? draft.Table!.Number(row, index) : draft.Table!.Number(row, column);
                draft[row][index] = SheetDraft.Number(value!.Value);
            }
        }

        static bool IsAmbiguous(Cell cell) =>
            cell is { Kind: CellKind.Text, StartsWithDigit: true } && NumberText.Read(cell.Text).IsAmbiguous;
    }

    /// <param name="draft">The sheet.</param>
    /// <param name="name">Its name in the output.</param>
    /// <param name="isForWorkbook">Whether it goes into a workbook, or into a CSV file.</param>
    /// <param name="mark">The decimal mark, if the user has named it.</param>
    public static OutputTable Table(SheetDraft draft, string name, bool isForWorkbook, DecimalMark? mark)
    {
        var cells = new DraftCells(draft, isForWorkbook, mark);
        List<object?[]> above = [.. draft.Above.Select(row => row.Cells.Select(cells.Text).ToArray<object?>())];
        int width = Math.Max(draft.Order.Count, above.Select(row => row.Length).DefaultIfEmpty(1).Max());
        var headings = draft.Order.Select(index => cells.Text(draft.Header[index]))
            .Concat(Enumerable.Repeat("", isForWorkbook ? width - draft.Order.Count : 0));
        var rows = draft.Body.Select(row => draft.Order.Select(index => cells.Value(row[index], index)).ToArray());
        return new OutputTable(name, [.. headings], [.. rows])
        {
            Above = above,
            IsGuarded = true,
            Separator = cells.Separator,
        };
    }

    private object? Value(Cell cell, int column)
    {
        if (cell.IsEmpty)
            return null;
        if (!_isForWorkbook)
            return cell.Kind == CellKind.Number ? WithMark(cell.Text) : Text(cell);
        return cell.Kind switch
        {
            CellKind.Date => DateOnly.ParseExact(cell.Text, "yyyy-MM-dd", CultureInfo.InvariantCulture),
            CellKind.Time when TimeText.Read(cell.Text, _ => null) is (var time, { } unit) =>
                TimeSpan.FromSeconds((long)(time * unit.Seconds)),
            CellKind.Number when NumberText.Read(cell.Text).WithPoint is { } number => number,
            CellKind.Text when _numeric.ContainsKey(column) && cell.StartsWithDigit
                && NumberText.Read(cell.Text).Under(_mark) is { } number => number,
            _ => Text(cell),
        };
    }

    /// <summary>
    /// What the user left unguarded, such as the word Total, stays so. Only a formula is made harmless.
    /// </summary>
    private string Text(Cell cell) => cell switch
    {
        { Kind: CellKind.Guarded } => _isForWorkbook ? TextGuard.ForWorkbook(cell.Text) : TextGuard.ForCsv(cell.Text),
        _ when _isForWorkbook => cell.Text,
        { Kind: CellKind.Time } when cell.Text.Count(c => c == ':') == 1 => $"{cell.Text}:00",
        { Text: ['=' or '+' or '-' or '@', _, ..] } when NumberText.Read(cell.Text).Under(_mark) is null =>
            TextGuard.ForCsv(cell.Text),
        _ => cell.Text,
    };

    /// <summary>One more zero tells 2,345 from a number in the thousands.</summary>
    private string WithMark(string digits)
    {
        if (_mark == DecimalMark.Point && Separator == ',')
            return digits;
        string clear = NumberText.Read(digits).IsAmbiguous ? $"{digits}0" : digits;
        return _mark == DecimalMark.Comma ? clear.Replace('.', ',') : clear;
    }
}
