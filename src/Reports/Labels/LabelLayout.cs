namespace LotCut.Reports.Labels;

/// <summary>A sheet of labels, in millimetres. Its rows touch, and the grid lies in the middle of the paper.</summary>
/// <param name="Name">Avery's number, which other makers quote too.</param>
/// <param name="Paper">The sheet's size.</param>
/// <param name="Columns">Labels across.</param>
/// <param name="Rows">Labels down.</param>
/// <param name="Width">That of a label.</param>
/// <param name="Height">That of a label.</param>
/// <param name="Pitch">From the left edge of a label to that of the next.</param>
internal sealed record LabelLayout(
    string Name, Paper Paper, int Columns, int Rows, double Width, double Height, double Pitch)
{
    private const double Inch = 25.4;

    private static readonly Paper A4 = new("A4", 210, 297);
    private static readonly Paper Letter = new("Letter", 8.5 * Inch, 11 * Inch);

    /// <summary>docs/report.md says where the measures come from.</summary>
    public static IReadOnlyList<LabelLayout> All { get; } =
    [
        new("L7160", A4, 3, 7, 63.5, 38.1, 66.04),
        new("L7162", A4, 2, 8, 99.1, 33.9, 101.6),
        new("L7163", A4, 2, 7, 99.1, 38.1, 101.6),
        new("5160", Letter, 3, 10, 2.625 * Inch, Inch, 2.75 * Inch),
        new("5161", Letter, 2, 10, 4 * Inch, Inch, 4.1875 * Inch),
        new("5163", Letter, 2, 5, 4 * Inch, 2 * Inch, 4.1875 * Inch),
    ];

    public int PerSheet => Columns * Rows;

    /// <summary>The top left corner of a label. Places count from 0, row by row.</summary>
    public (double Left, double Top) Corner(int place)
    {
        double left = (Paper.Width - Width - ((Columns - 1) * Pitch)) / 2;
        double top = (Paper.Height - (Rows * Height)) / 2;
        (int row, int column) = Math.DivRem(place, Columns);
        return (left + (column * Pitch), top + (row * Height));
    }
}

/// <summary>A size of paper, under its name in CSS, in millimetres.</summary>
internal sealed record Paper(string Name, double Width, double Height);
