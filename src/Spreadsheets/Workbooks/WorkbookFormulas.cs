using ClosedXML.Excel;

namespace LotCut.Spreadsheets;

/// <summary>Computes formulas that were saved without results, as they are by programs that only write workbooks.</summary>
/// <remarks>One that is not among the <see cref="TrustedFormulas"/> is refused, if its cell is read.</remarks>
internal static class WorkbookFormulas
{
    private const string Remedy = "open the workbook in a spreadsheet program and save it again";

    // Formulas are parsed by recursion, and may be nested thousands deep.
    private const int StackBytes = 256 * SheetLimits.Megabyte;

    private static readonly Cell Untrusted =
        new($"no saved result, and is not one that LotCut can compute for certain; {Remedy}", CellKind.Error);

    public static void Compute(byte[] bytes, long unpackedBytes, WorksheetReader reader, Notes notes)
    {
        var cells = reader.Uncomputed;
        var first = cells[0].Sheet.At(cells[0].Row, cells[0].Column);
        if (unpackedBytes > SheetLimits.UnpackedBytesToCompute)
            throw first.Error("the formula was saved without its result, and the workbook is past the limit of "
                + $"{SheetLimits.UnpackedBytesToCompute / SheetLimits.Megabyte} MB unpacked for computing it; {Remedy}");

        // The library cannot be interrupted, so it runs on a thread that can be left behind.
        Cell[]? results = null;
        var thread = new Thread(() => results = Evaluate(bytes, cells, reader.NumberCell), StackBytes)
        {
            IsBackground = true,
        };
        thread.Start();
        if (!thread.Join(TimeSpan.FromSeconds(SheetLimits.SecondsToCompute)) || results is null)
            throw first.Error(
                $"the formula was saved without its result, and cannot be computed within {SheetLimits.SecondsToCompute} s; {Remedy}");
        foreach (var (cell, result) in cells.Zip(results))
            cell.Row.Cells[cell.Column] = result;
        if (results.Count(result => result.Kind != CellKind.Error) is > 0 and int computed)
        {
            string file = Path.GetFileName(first.Sheet!.File);
            notes.Doubt($"LotCut computed {Wording.Count(computed, "formula")} that {file} "
                + $"has no saved result for. To have a spreadsheet's own results, {Remedy}.");
        }
    }

    private static Cell[]? Evaluate(byte[] bytes, List<UncomputedCell> cells, Func<double, NumberFormat, Cell> numberCell)
    {
        try
        {
            using var workbook = new XLWorkbook(new MemoryStream(bytes, writable: false));
            var formulas = cells.ConvertAll(cell => workbook.Worksheet(cell.Sheet.Name).Cell(cell.Row.Number, cell.Column + 1));
            var trusted = new TrustedFormulas(workbook);
            foreach (var formula in formulas.FindAll(trusted.Has))
            {
                formula.FormulaA1 = ExactRounding.Of(formula.FormulaA1);
                formula.InvalidateFormula();
            }
            return [.. formulas.Zip(cells, (formula, cell) =>
                trusted.Has(formula) ? Evaluate(formula, cell.Format, numberCell) : Untrusted)];
        }
        catch (Exception)
        {
            return null; // The library has no exception type of its own for a file that it cannot load.
        }
    }

    /// <summary>A formula that fails matters only if its cell is read, so the failure becomes the cell's value.</summary>
    private static Cell Evaluate(IXLCell formula, NumberFormat format, Func<double, NumberFormat, Cell> numberCell)
    {
        try
        {
            return formula.Value switch
            {
                { IsNumber: true } value => numberCell(value.GetNumber(), format),
                { IsDateTime: true } value => NumberFormat.DateCell(value.GetDateTime()),
                { IsTimeSpan: true } value => NumberFormat.TimeCell(value.GetTimeSpan()),
                { IsText: true } value => Cell.FromText(value.GetText()),
                { IsBlank: true } => default,
                _ => new Cell($"no usable result; {Remedy}", CellKind.Error),
            };
        }
        catch (Exception fault) when (fault is not OutOfMemoryException)
        {
            return new Cell($"no result here; {Remedy}", CellKind.Error);
        }
    }
}
