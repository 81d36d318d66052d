namespace LotCut.Spreadsheets;

/// <summary>
/// Takes out the columns of parts that are headed as a material or a section, and whose cells are none.
/// </summary>
internal sealed class FalseMaterials(Layout layout, Notes notes)
{
    // Fewer values than this differ by chance.
    private const int FewestNames = 3;

    // Shape codes have two digits. A grade of steel, such as 500, has three.
    private const int LargestShapeCode = 99;

    /// <returns>The columns among them that name the parts.</returns>
    public List<int> TakeOut()
    {
        var names = new List<int>();
        var headed = layout.Free.Where(index => layout[index].Has("profile", "material", "type", "shape"));
        foreach (int index in headed.Where(HoldsNoKnownMaterial).ToList())
        {
            if (IsRunningName(index))
            {
                TakeOut(index, "name", "its values run on and never repeat");
                names.Add(index);
            }
            else if (IsBendingShape(index))
            {
                TakeOut(index, "bending shape", "another column gives the size of the bar");
            }
            else if (IsPlace(index))
            {
                TakeOut(index, "place", "another column gives the section");
            }
        }
        return names;
    }

    private void TakeOut(int index, string use, string reason)
    {
        layout.Take(index, use);
        notes.Doubt($"{layout.Quote(index)} is read as a {use} and keeps no parts apart, as {reason}; "
            + $"{layout.Option(layout[index].Has("material") ? Columns.Material : Columns.Profile, index)} would.");
    }

    private bool HoldsNoKnownMaterial(int index) => layout.Cells(index).Distinct is { Count: > 0 } texts
        && !texts.Exists(text => CellWords.HasSection(text) || CellWords.HasMaterial(text) || CellWords.HasShape(text))
        && !layout.Cells(index).Mostly(CellWords.IsSizeCode);

    /// <summary>Such as "Profile 1" to "Profile 5". Articles that happen not to repeat have no such order.</summary>
    private bool IsRunningName(int index)
    {
        var cells = layout.Cells(index);
        if (cells.Texts.Count < FewestNames || cells.Distinct.Count < cells.Texts.Count || !cells.IsText)
            return false;
        var stems = cells.Texts.ConvertAll(text => string.Concat(text.Where(c => !char.IsAsciiDigit(c))));
        var numbers = cells.Texts.ConvertAll(text => ColumnCells.Figure(string.Concat(text.Where(char.IsAsciiDigit))));
        bool runsOn = stems.Distinct().Count() == 1 && numbers.Max() - numbers.Min() < 2 * numbers.Count;
        return (runsOn && (numbers.Min() <= 1 || HasSectionBeside(index)))
            || (layout[index].Has("name") && layout[index].Has("profile") && HasSectionBeside(index));
    }

    /// <summary>
    /// Beside a bar size, a shape is what a rebar is bent to once cut, and so is a type such as 17 or T1.
    /// </summary>
    private bool IsBendingShape(int index)
    {
        bool isType = layout[index].Has("type") && !layout[index].Has("material", "profile", "stock");
        bool isShape = layout[index].Has("shape") || (isType && layout.Cells(index).Mostly(IsShapeCode));
        return isShape && Others(index).Any(other => layout[other].Has("diameter")
            || (layout[other].Has("size") && layout.Cells(other).Mostly(CellWords.IsSizeCode)));
    }

    private static bool IsShapeCode(string text) => text.Length <= 4
        && ColumnCells.Figure(string.Concat(text.Where(char.IsAsciiDigit))) <= LargestShapeCode;

    /// <summary>A section is also a part of a building or a machine.</summary>
    private bool IsPlace(int index) => layout[index].Key.Contains("section") && !layout[index].Has("type", "shape")
        && layout.Cells(index).Distinct.TrueForAll(text => text.Length > 3 && !text.Any(char.IsAsciiDigit))
        && HasSectionBeside(index);

    private bool HasSectionBeside(int index) =>
        Others(index).Any(other => layout.Cells(other).Mostly(CellWords.HasSection));

    private IEnumerable<int> Others(int index) =>
        layout.Free.Where(other => other != index && !layout.Cells(other).IsEmpty);
}
