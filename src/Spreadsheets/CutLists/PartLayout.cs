namespace LotCut.Spreadsheets;

/// <summary>A table of parts with its columns decided: the length and the quantity first, then the label, the ends and the material.</summary>
internal sealed class PartLayout
{
    /// <summary>What the user may call a column of parts.</summary>
    public static readonly Column[] Roles =
    [
        Columns.PartLength, Columns.Quantity, Columns.Sets, Columns.Label, Columns.Material, Columns.Profile, .. Columns.OfSection,
        Columns.Angle, Columns.Note, Columns.Enabled, Columns.Kerf, Columns.Allowance,
    ];

    public PartLayout(Section section, SheetOptions options, Notes notes)
        : this(
            new Layout(section, Roles, options, notes, takesLetters: true), countsEachAssembly: false, options, notes)
    {
    }

    /// <param name="layout">The table, in which some columns may be taken already.</param>
    /// <param name="countsEachAssembly">Whether the count of a row is to be that in one assembly.</param>
    /// <param name="options">What the user said.</param>
    /// <param name="notes">Where decisions go.</param>
    public PartLayout(Layout layout, bool countsEachAssembly, SheetOptions options, Notes notes)
    {
        layout.Match(Columns.Kerf, Columns.NestingLength);
        Lengths = new PartLengths(layout, options, notes);
        RowSwitch.Find(layout);
        Counts = new PartCounts(layout, countsEachAssembly, notes);
        var names = new FalseMaterials(layout, notes).TakeOut();
        layout.Match(Columns.Material, Columns.Profile);
        ChooseLabel(layout);
        if (!layout.Has(Columns.Label) && names is [int name, ..])
            layout.Take(name, Columns.Label);
        if (!layout.Has(Columns.Note) && layout.Candidates(Columns.Note) is [int note, ..] && IsForTheSaw(layout, note))
            layout.Take(note, Columns.Note);

        Table = new Table(layout, options, notes, _ => Counts.Across);
        SawNotes = new SawNotes(Table);
    }

    public Table Table { get; }

    public PartLengths Lengths { get; }

    public PartCounts Counts { get; }

    public SawNotes SawNotes { get; }

    /// <summary>
    /// Remarks are mostly for the office. The saw gets the column that is headed as an item's note is, or one that speaks of angles.
    /// </summary>
    private static bool IsForTheSaw(Layout layout, int index) => !layout.Cells(index).Mostly(IsMaterial)
        && (Columns.Note.HasKey(layout[index]) || layout[index].Has("machine", "cut") || layout.Cells(index).Distinct.Exists(CellWords.HasAngle));

    private static bool IsMaterial(string text) => new MaterialInName().Find(text) is not null;

    /// <summary>
    /// The best heading wins, unless it holds bare numbers and another column has names. A bar mark is a name, whatever it holds.
    /// </summary>
    private static void ChooseLabel(Layout layout)
    {
        if (layout.Has(Columns.Label))
            return;
        var headed = layout.Candidates(Columns.Label).FindAll(index => !layout.Cells(index).IsEmpty);
        headed.RemoveAll(index => !Columns.Label.HasKey(layout[index]) && layout.Cells(index).Mostly(IsOnlySection));

        // A mark tells apart the parts that share a name, such as BEAM.
        var marks = headed.FindAll(index => layout[index].Has("mark")
            && layout.Cells(index).Distinct.Count > layout.Cells(headed[0]).Distinct.Count);
        headed = [.. marks.Union(headed)];
        if (headed is [int best, ..] && (layout[best].Has("mark") || (layout.Cells(best).IsText && !layout.Title(best).Contains('#'))))
        {
            layout.Take(best, Columns.Label);
            return;
        }

        var unknown = layout.Free.Where(index => layout[index].HasOnly(Glossary.Unknown) || layout.Section.Header[index].IsEmpty)
            .Where(index => layout.Cells(index) is { Texts.Count: > 1 } cells && cells.Distinct.Count == cells.Texts.Count
                && 2 * cells.Texts.Count > layout.Section.Rows.Count && !cells.Mostly(text => IsMaterial(text) || CellWords.IsSizeCode(text)));
        var names = headed.OrderBy(index => layout[index].Has("number")).Concat(unknown)
            .Where(index => layout.Cells(index).IsText && !layout.Cells(index).Mostly(IsNoName));
        if (names.Concat(headed).Take(1).ToList() is [int label])
            layout.Take(label, Columns.Label);
    }

    private static bool IsOnlySection(string text) => CellWords.SectionIn(text) == text;

    private static bool IsNoName(string text) => CellWords.Truth(text) is not null || DateText.Read(text) is not null || CellWords.HasAngle(text);
}
