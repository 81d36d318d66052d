namespace LotCut.Spreadsheets;

/// <summary>
/// Finds everything in a table that may be a section or a material. To cut two sections from one bar ruins a job, and to keep two lots
/// of one section apart costs a bar at most, so a column in doubt counts.
/// </summary>
/// <remarks>
/// The evidence, strongest first: the headings Material and Profile; dimensions; a heading such as Size or Colour; cells that look like
/// sections or that the other table has too; a section inside the names; titles between the rows; and, where nothing else gives the
/// section, any column that we do not know and that sorts the rows into groups.
/// </remarks>
internal sealed class MaterialFinder(Table table, MaterialTable kind, IReadOnlyCollection<int> linked)
{
    // A heading with one of these is about something else, whatever other words it has: "Order type", "End finish", "Bar mark".
    private static readonly string[] Unrelated =
    [
        "other", "note", "price", "cost", "length", "quantity", "pieces", "measure", "angle", "end", "edge", "date", "due", "order", "total",
        "assembly", "status", "mark", "time", "machine", "pack", "onhand", "available", "side", "start", "done", "left", "enabled",
        "disabled", "cut", "unit",
    ];

    // Two sides in one column, by their letters.
    private static readonly string[] Pairs = ["bh", "bxh", "bxd", "wh", "wxh", "hxw", "wxt", "txw", "wxd", "axb"];

    // No bar is thinner or wider than this in millimetres, so other numbers are rather floors or prices.
    private const int ThinnestBar = 6, WidestBar = 600;

    // A remark is longer than the name of a material.
    private const int LongestName = 40;
    private const int LongestCode = 3;

    private readonly Layout _layout = table.Layout;
    private readonly List<MaterialSource> _sources = [];

    private IEnumerable<int> Open => table.Spare.Where(index => !_layout.Cells(index).IsEmpty && !_sources.Exists(s => s.Indexes.Contains(index)));

    private bool HasSection => _sources.Exists(source => source.Kind == TraitKind.Section
        || source.Indexes.Exists(index => _layout.Cells(index).Mostly(text => CellWords.HasSection(text) || CellWords.IsSizeCode(text))));

    /// <param name="given">What the layout of the table has already shown, such as a section in each heading.</param>
    public List<MaterialSource> Find(IEnumerable<MaterialSource> given)
    {
        _sources.AddRange(Stated(Columns.Material, TraitKind.Unknown));
        _sources.AddRange(Stated(Columns.Profile, TraitKind.Section));
        _sources.AddRange(given);
        bool hasProfile = HasSection;
        var dimensions = Dimensions.Find(table).ToList();
        _sources.AddRange(_layout.Chosen(Columns.Finish).Select(index => Whole(index, TraitKind.Finish)));
        foreach (int index in Open.Except(dimensions.SelectMany(source => source.Indexes)).ToList())
            Add(ByHeading(index, hasProfile) ?? ByCells(index));
        _sources.AddRange(dimensions);
        if (kind == MaterialTable.Model)
            return _sources;

        Add(InNames());
        Add(InTitles());
        if (kind == MaterialTable.Parts && !HasSection)
            _sources.AddRange([.. Open.Where(SortsRows).Select(index => Whole(index, TraitKind.Unknown))]);
        return _sources;
    }

    private void Add(MaterialSource? source)
    {
        if (source is not null)
            _sources.Add(source);
    }

    private IEnumerable<MaterialSource> Stated(Column column, TraitKind says) =>
        _layout.Chosen(column).Append(table.IndexOf(column)).Where(index => index >= 0).Distinct()
            .Select(index => new MaterialSource([index], says, row => table.Text(row, index)) { IsStated = true });

    private MaterialSource? ByHeading(int index, bool hasProfile)
    {
        var (heading, cells) = (_layout[index], _layout.Cells(index));
        if (heading.Has(Unrelated) || RepeatsLength(index))
            return null;
        if ((heading.Has("size", "profile") && !heading.Has("product")) || Pairs.Contains(heading.Key))
            return Whole(index, TraitKind.Section);
        if (heading.Has("material"))
            return Whole(index, TraitKind.Unknown);
        if (heading.Has("finish"))
            return Whole(index, TraitKind.Finish);
        if (kind != MaterialTable.Parts)
            return null; // The type of a stock is as likely "new" or "offcut", so its cells must tell.
        bool namesStock = heading.Has("stock") || heading.HasOnly("bar") || heading.HasOnly("raw");

        // Beside a profile, a type is as likely Beam or Column; a short code such as C or EA is the profile's shape.
        bool isType = heading.Has("type") && (!hasProfile || heading.Has("bar", "stock") || cells.Mostly(text => text.Length <= LongestCode));
        bool isArticle = heading.Has("article") && !hasProfile && RepeatsOverLengths(index);
        return (namesStock && cells.IsText) || isType || isArticle ? Whole(index, TraitKind.Unknown) : null;
    }

    private MaterialSource? ByCells(int index)
    {
        var (heading, cells) = (_layout[index], _layout.Cells(index));
        if (!cells.IsText && !cells.Mostly(CellWords.IsSizeCode))
            return null;
        if (linked.Contains(index))
            return Whole(index, TraitKind.Unknown);
        if (kind != MaterialTable.Parts && Provenance.TraceIn(heading) is not null)
            return null; // A heat such as D12 only looks like a size.
        if (heading.Has("other", "order", "assembly", "edge", "product", "price", "cost", "measure")
            && !heading.HasOnly("product", "name", "number"))
            return cells.Mostly(IsOnlyMaterial) && !heading.Has("edge", "measure") ? Whole(index, TraitKind.Unknown) : null;
        if (heading.Has("note", "name", "part", "mark", "description"))
            return kind == MaterialTable.Model ? null : InText(index);
        bool isCode = !heading.Has("number") && !heading.Has(Unrelated) && cells.Mostly(CellWords.IsSizeCode) && !RepeatsLength(index);
        return isCode || cells.Mostly(text => IsSection(text) || CellWords.HasMaterial(text) || CellWords.HasShape(text))
            ? Whole(index, TraitKind.Unknown)
            : null;
    }

    private MaterialSource? InNames()
    {
        var names = kind == MaterialTable.Parts ? Columns.Label : Columns.StockName;
        int index = table.IndexOf(names);
        if (index < 0 || _layout.Chosen(names).Count > 0)
            return null;
        bool isArticle = kind == MaterialTable.Parts && _layout[index].Has("article") && !HasSection && RepeatsOverLengths(index);
        if (isArticle || (linked.Contains(index) && !(kind == MaterialTable.Stock && HasSection)))
            return Whole(index, TraitKind.Unknown);
        return kind == MaterialTable.Stock && _sources.Count > 0 ? null : InText(index);
    }

    /// <summary>What names or remarks say of the material, as "Leg 2x4" and "Oak rail" do, where no column says it.</summary>
    private MaterialSource? InText(int index)
    {
        var cells = _layout.Cells(index);
        bool seeksSection = !HasSection && !_layout.Free.Any(other => Dimensions.IsHeaded(_layout[other]) && !_layout.Cells(other).IsEmpty);
        if (seeksSection && _layout[index].Has("description") && cells.Mostly(IsSection) && (cells.Distinct.Count < cells.Texts.Count
            || cells.Mostly(text => CellWords.SectionIn(text) is null)))
            return Whole(index, TraitKind.Unknown);

        bool seeksSubstance = !table.Has(Columns.Material);
        if (!seeksSection && !seeksSubstance)
            return null;
        var inName = new MaterialInName(seeksSection, seeksSubstance);
        var source = new MaterialSource(
            [index], TraitKind.Unknown, row => inName.Find(MaterialText.WithoutLength(row[index].Text, LengthOf(row))));
        var found = table.Rows.Select(source.Read).OfType<string>().ToList();
        bool tellsApart = found.Distinct().Select(MaterialText.Key).Distinct().Skip(1).Any();
        return tellsApart || (2 * found.Count >= table.Rows.Count && found.Exists(IsSection)) ? source : null;
    }

    /// <summary>Lines such as "SHS 40x40" between the rows, each of which holds for the rows under it.</summary>
    private MaterialSource? InTitles()
    {
        List<Row> titles = [.. table.Remarks.Where(row => table.Rows.Count > 0 && row.Number < table.Rows[^1].Number)];
        if (titles.Count > 0 && titles[0].Number > table.Rows[0].Number && _layout.Section.Title is { } above)
            titles.Insert(0, above);
        List<string> texts = titles.ConvertAll(row => string.Join(' ', row.Filled.Select(cell => cell.Text)).TrimStart('#', ' ').TrimEnd(':'));
        if (!texts.Exists(IsMaterialTitle))
            return null;
        List<int> numbers = titles.ConvertAll(row => row.Number);
        return new MaterialSource([], TraitKind.Unknown, row => texts.ElementAtOrDefault(~numbers.BinarySearch(row.Number) - 1));
    }

    public static bool IsMaterialTitle(string text) => text.Length <= 2 * LongestName
        && (IsSection(text) || CellWords.HasMaterial(text) || CellWords.IsSizeCode(text)
            || (Heading.Of(text) is var title && title.Has("profile", "material", "diameter") && title.Has(Glossary.Unknown)));

    private bool SortsRows(int index)
    {
        var cells = _layout.Cells(index);
        return _layout[index].Terms.All(term => term is Glossary.Unknown or "name" or "number") && _layout[index].Has(Glossary.Unknown)
            && cells.Distinct.Count > 1 && cells.Distinct.Count < cells.Texts.Count && 2 * cells.Texts.Count > table.Rows.Count
            && (cells.IsText ? !cells.Mostly(IsNoMaterial) : MayBeSizes(index));
    }

    private static bool IsNoMaterial(string text) =>
        text.Length > LongestName || CellWords.Truth(text) is not null || DateText.Read(text) is not null;

    /// <summary>A few whole numbers of the size of a bar's side, which do not follow from the length as a weight does.</summary>
    private bool MayBeSizes(int index) => _layout.Cells(index) is { IsWhole: true } cells && !_layout[index].Has("number")
        && cells.Distinct.TrueForAll(text => ColumnCells.Figure(text) is >= ThinnestBar and <= WidestBar) && RepeatsOverLengths(index);

    private static bool IsSection(string text) => CellWords.HasSection(text) && MaterialText.IsPlausible(CellWords.SectionIn(text) ?? "");

    private static bool IsOnlyMaterial(string text) => new MaterialInName().Find(text) == text;

    private MaterialSource Whole(int index, TraitKind says) => new([index], says, row =>
        table.Text(row, index) is { } text && !ColumnCells.IsPlaceholder(text) ? MaterialText.WithoutLength(text, LengthOf(row)) : null);

    private Cell LengthCell(Row row) => row[Math.Max(table.IndexOf(Columns.PartLength), table.IndexOf(Columns.StockLength))];

    private decimal? LengthOf(Row row) => ColumnCells.Figure(LengthCell(row).Text);

    /// <summary>Whether a column such as Size only gives the length again, in whatever unit.</summary>
    private bool RepeatsLength(int index) => table.Rows.TrueForAll(row => ColumnCells.Figure(row[index].Text) is { } size
        && LengthOf(row) is > 0 and var length && size / length is 1 or 1000 or 0.001m);

    /// <summary>A code that parts of different lengths share is the code of what they are cut from.</summary>
    private bool RepeatsOverLengths(int index) => table.Rows.Where(row => !row[index].IsEmpty).GroupBy(row => row[index].Text)
        .Any(same => same.DistinctBy(row => LengthCell(row).Text).Skip(1).Any());
}
