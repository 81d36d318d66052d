namespace LotCut.Spreadsheets;

/// <summary>Decides which columns of a cut list count the pieces, and reads them.</summary>
internal sealed class PartCounts
{
    // Every pair of so many columns is tried.
    private const int MostFactors = 20;

    private static readonly string[] OfCounts = ["quantity", "pieces", "number", "part", "bar", "cut", "required"];
    private static readonly string[] MayCount =
        [Glossary.Unknown, "total", "left", "done", "each", "unit", "bar", "part", "cut", "required", "pack"];

    private readonly Layout _layout;
    private readonly Notes _notes;
    private readonly List<int> _bySection;
    private readonly AssemblyColumns? _assemblies;

    /// <summary>The two columns that the quantity is the product of, if it is one.</summary>
    private readonly List<int> _factors = [];

    public PartCounts(Layout layout, bool countsEachAssembly, Notes notes)
    {
        (_layout, _notes) = (layout, notes);
        _assemblies = countsEachAssembly ? null : new AssemblyColumns(layout);
        TakeAssemblies();
        _bySection = SectionHeadings();
        if (layout.Has(Columns.Quantity))
            return;
        ChooseHeaded();
        if (_bySection.Count > 0 && (!layout.Has(Columns.Quantity) || AddUpToQuantity()))
        {
            Across = _bySection;
            Across.ForEach(index => layout.Take(index, "quantity of that section"));
        }
        else if (!layout.Has(Columns.Quantity))
        {
            ChooseByCells();
        }
        DoubtOthers();
    }

    /// <summary>The columns that each count the pieces of the section in their heading; empty for a table with one quantity.</summary>
    public List<int> Across { get; } = [];

    /// <summary>Whether a heading is itself a section or a material, as D12, 2x4 and Oak are.</summary>
    public static bool IsSection(string heading) => heading.Length > 0
        && (CellWords.IsSizeCode(heading) || CellWords.HasSection(heading) || CellWords.HasMaterial(heading))
        && !Heading.Of(heading).Has("length", "angle", "end", "price", "cost", "total", "type", "size", "name");

    /// <summary>A schedule may have one quantity, and show the section by the column in which it gives the metres or the weight.</summary>
    public IEnumerable<MaterialSource> Sections() =>
        Across.Count > 0 || _bySection.Count < 2 ? [] : [new MaterialSource(_bySection, TraitKind.Section, FilledHeadings)];

    /// <summary>The pieces of a row, for each section that it has some of. A count is null where its cell is empty.</summary>
    public List<(int? Count, string? Section)> Of(Table table, Row row)
    {
        if (Across.Count > 0)
        {
            List<(int? Count, string? Section)> counts =
                [.. Across.Select(index => (table.Whole(row, index, Columns.Quantity), (string?)SectionOf(index)))];
            return counts.Exists(count => count.Count > 0) ? counts.FindAll(count => count.Count > 0) : [(0, null)];
        }
        long? pieces = table.Has(Columns.Quantity) ? table.Whole(row, Columns.Quantity) : 1;
        if (_assemblies is not null && table.Has(Columns.Sets))
            pieces *= table.Whole(_assemblies.Giving(row, table.IndexOf(Columns.Sets)), Columns.Sets) ?? 1;
        return pieces > int.MaxValue ? throw table.At(row, Columns.Sets).Error("the row has too many pieces") : [((int?)pieces, null)];
    }

    /// <summary>Where the headings leave no doubt, the pieces are the assemblies times the parts in each.</summary>
    private void TakeAssemblies()
    {
        if (_assemblies is not { Mark: >= 0 } found)
            return;
        if (found.Due >= 0)
            _layout.DoubtUnused(found.Due, "The list is cut in one period; --group-by week plans it by date.");
        if (found is not { Sets: >= 0, Each: >= 0, Total: < 0, IsGuess: false } || _layout.Has(Columns.Sets))
            return;
        _layout.Take(found.Sets, Columns.Sets);
        if (!_layout.Has(Columns.Quantity))
            _layout.Take(found.Each, Columns.Quantity);
        _notes.Add($"The pieces are {_layout.Quote(found.Sets)} times {_layout.Quote(found.Each)}.");
    }

    private string? FilledHeadings(Row row)
    {
        var filled = _bySection.FindAll(index => ColumnCells.Figure(row[index].Text) > 0);
        return filled.Count == 0 ? null : string.Join(' ', filled.Select(_layout.Title));
    }

    private string SectionOf(int index)
    {
        var words = _layout.Title(index).Split(' ').Where(word => !Heading.Of(word).HasOnly("quantity", "pieces"));
        return string.Join(' ', words) is { Length: > 0 } section ? section : _layout.Title(index);
    }

    /// <summary>Columns of figures that are headed by a section. Bare numbers count as diameters where there are several.</summary>
    private List<int> SectionHeadings()
    {
        var figures = _layout.Free.Where(index => !_layout.Cells(index).IsText).ToList();
        var numbered = figures.FindAll(index => ColumnCells.Figure(_layout.Section.Header[index].Text) is >= 4 and <= 60);
        var named = figures.FindAll(index => IsSection(_layout.Section.Header[index].Text));
        List<int> all = [.. named.Union(numbered.Count > 1 ? numbered : []).Order()];
        return all.TrueForAll(index => _layout.Cells(index).IsEmpty) ? [] : all;
    }

    private bool AddUpToQuantity() => _layout.Section.Rows.TrueForAll(row => Count(row, _layout.Indexes[Columns.Quantity]) is not { } total
        || total == _bySection.Sum(index => Count(row, index) ?? 0));

    private void ChooseHeaded()
    {
        var totals = Counting("total").FindAll(index => _layout[index].Has("quantity", "pieces", "number", "part", "bar"));
        var each = Counting("each", "unit", "assembly", "product").FindAll(index => _layout[index].Has("quantity", "pieces", "number")
            && _layout[index].Has("each") && !Columns.Quantity.HasKey(_layout[index]));
        var plain = _layout.Candidates(Columns.Quantity).Except(totals).Except(_bySection).ToList();
        var perSomething = Counting("each", Glossary.Unknown)
            .FindAll(index => _layout[index].Has("each") && CountsSomething(index)).Except(plain);
        if (ProductOfTwo() is var (product, first, second))
        {
            _layout.Take(product, Columns.Quantity);
            _factors.AddRange([first, second]);
            _notes.Doubt($"The quantity is {_layout.Quote(product)}, which is {_layout.Quote(first)} times "
                + $"{_layout.Quote(second)}; --column quantity=HEADING names another.");
        }
        else if (totals is [int total] && plain.Concat(each).All(other => IsMultiple(total, other))
            && (plain.Count == 0 || plain.Exists(other => _layout.Differ(total, other))))
        {
            _layout.Take(total, Columns.Quantity);
            foreach (int other in plain.Take(1))
                _layout.DoubtPreferred(Columns.Quantity.Role, total, other);
        }
        else if (each is [int only] && plain.Count == 0)
        {
            _layout.Take(only, Columns.Quantity);
            _layout.DoubtLoose(Columns.Quantity, only);
        }
        else if (each.Concat(perSomething).ToList() is [int per, ..] && plain is [int sets, ..]
            && !Columns.Quantity.HasKey(_layout[sets]))
        {
            throw _layout.Refusal(per, $"both {_layout.Quote(sets)} and {_layout.Quote(per)} count pieces; "
                + $"to multiply them, give {_layout.Option(Columns.Sets, sets)} "
                + $"{_layout.Option(Columns.Quantity, per)}, or else name one as the quantity");
        }
        else if (plain.Count > 0)
        {
            _layout.Match(Columns.Quantity);
        }
    }

    /// <summary>
    /// A column of counts that is two others multiplied. A bare "Total" may be a weight or a price, so under that
    /// heading both must be counts.
    /// </summary>
    private (int Product, int First, int Second)? ProductOfTwo()
    {
        if (_layout.Has(Columns.Sets))
            return null;
        var whole = _layout.Free.Where(index => _layout.Cells(index).IsWhole).Take(MostFactors).ToList();
        var triples =
            from product in Counting(["total", .. OfCounts])
            from first in whole
            from second in whole
            where first < second && product != first && product != second
            where CountsSomething(product) || (CountsSomething(first) && CountsSomething(second))
            where _layout.Differ(product, first) && _layout.Differ(product, second)
            where Multiply(product, first, second)
            select ((int, int, int)?)(product, first, second);
        return triples.FirstOrDefault();
    }

    private bool Multiply(int product, int first, int second)
    {
        var agreements = _layout.Section.Rows.Where(row => !TextGuard.StartsWithTotalsWord(row.Filled.First().Text))
            .Select(row => Count(row, product) - Count(row, first) * Count(row, second)).OfType<decimal>();
        return agreements.Any() && agreements.All(difference => difference == 0);
    }

    private bool CountsSomething(int index) => _layout[index].Has("quantity", "pieces") || IsOfSets(_layout[index])
        || (_layout[index].Has("number") && _layout[index].Has("total", "each"));

    private static bool IsOfSets(Heading heading) =>
        heading.Key is "sets" or "multiplier" or "assemblies" or "repeat" or "repeats";

    /// <summary>The columns of whole numbers that are headed as counts, with one of some more terms.</summary>
    private List<int> Counting(params string[] terms) =>
        [.. _layout.Free.Where(index => _layout[index].Has(terms) && _layout[index].HasOnly([.. OfCounts, .. terms]))
            .Where(index => _layout.Cells(index).IsWhole)];

    private bool IsMultiple(int total, int part) =>
        _layout.Section.Rows.TrueForAll(row => Count(row, total) is not { } all || Count(row, part) is not (> 0 and var each) || all % each == 0
            || TextGuard.StartsWithTotalsWord(row.Filled.First().Text));

    /// <summary>With no heading for it, a column of whole numbers may count the pieces, number the rows, or be something else.</summary>
    private void ChooseByCells()
    {
        foreach (int index in _layout.Free.Where(index => _layout.Cells(index).IsWhole).ToList())
        {
            var (heading, cells) = (_layout[index], _layout.Cells(index));
            bool isNumber = heading.Key is "no" or "nr" or "number" or "num" or "" && heading.Has("number");
            if (heading.Key == "nombre" || (isNumber && cells.Distinct.Count < cells.Texts.Count && cells.Mostly(text => text.Length <= 2)))
            {
                _layout.Take(index, Columns.Quantity);
                _layout.DoubtLoose(Columns.Quantity, index);
                return;
            }
            bool isUnknown = (heading.Has("quantity", "pieces") || heading.Terms.All(MayCount.Contains))
                && !Dimensions.IsHeaded(heading) && !SawNotes.IsHeaded(heading) && !Columns.Label.HasKey(heading);
            bool numbersRows = cells.IsRunning && (isNumber || _layout.Section.Header[index].IsEmpty);
            if ((isNumber || isUnknown) && !numbersRows && 2 * cells.Texts.Count > _layout.Section.Rows.Count)
                throw _layout.Refusal(index, $"there is no quantity column, but {_layout.Quote(index)} holds whole numbers; give "
                    + $"{_layout.Option(Columns.Quantity, index)} if it counts pieces, or else {_layout.IgnoreOption(index)}");
        }
        _notes.Doubt($"Each row is one piece, as {_layout.Section.Sheet.Title} has no quantity column.");
    }

    private void DoubtOthers()
    {
        if (!_layout.Has(Columns.Quantity))
            return;
        int taken = _layout.Indexes[Columns.Quantity];
        foreach (int other in _layout.Free.Where(index => _layout.Cells(index).IsWhole && _layout.Differ(taken, index)))
        {
            var heading = _layout[other];
            if (_factors.Contains(other) || _layout.IsDoubted(other))
                continue;
            if (IsOfSets(heading) || (heading.Has("quantity") && heading.Has("assembly", "other")))
                _notes.Doubt($"The quantity is not multiplied by {_layout.Quote(other)}; {_layout.Option(Columns.Sets, other)} would.");
            else if (CountsSomething(other) || (heading.Has("left") && heading.HasOnly([.. OfCounts, "left"]))
                || (heading.HasOnly("total") && IsMultiple(other, taken) && !IsTotalLength(other, taken)))
                _layout.DoubtPreferred(Columns.Quantity.Role, taken, other);
        }
    }

    private bool IsTotalLength(int total, int count) =>
        _layout.Indexes.TryGetValue(Columns.PartLength, out int length) && Multiply(total, count, length);

    private static decimal? Count(Row row, int index) => ColumnCells.Figure(row[index].Text) is <= Limits.Number and var count ? count : null;
}
