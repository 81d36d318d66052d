namespace LotCut.Spreadsheets;

/// <summary>How large a spreadsheet may be: far above any real job, and low enough that refusing one takes seconds at most.</summary>
internal static class SheetLimits
{
    public const int Megabyte = 1 << 20;

    /// <summary>The parts of a workbook, unpacked.</summary>
    public const long UnpackedBytes = 256L * Megabyte;

    /// <summary>Cells in a file, counting the empty ones to the left of a filled one.</summary>
    public const int Cells = 5_000_000;

    public const int Sheets = 200;

    /// <summary>The rows, columns and characters in a cell that Excel itself allows.</summary>
    public const int Rows = 1_048_576, Columns = 16_384, CellLength = 32_767;

    /// <summary>Rows that are searched for a header.</summary>
    public const int HeaderRows = 100;

    /// <summary>A workbook whose formulas were saved without results is loaded whole to compute them, so it must be smaller.</summary>
    public const long UnpackedBytesToCompute = 32L * Megabyte;

    public const int SecondsToCompute = 10;
}
