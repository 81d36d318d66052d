namespace LotCut.Spreadsheets;

/// <summary>Decides which column of a cut list is the length to cut, and reads it.</summary>
internal sealed class PartLengths
{
    // "Total length", "Edge length 1", "Weight per length", "Stock length".
    private static readonly string[] NotOfOnePart =
        ["total", "edge", "measure", "price", "cost", "offcut", "stock", "min", "max", "kerf", "trim", "quantity", "time", "angle"];

    private static readonly string[] Plain = ["length", "part", "each", "unit", "required", "pieces", "size"];

    private readonly Layout _layout;
    private readonly Notes _notes;
    private readonly SplitLength? _split;
    private readonly Allowance _allowance;
    private readonly List<int> _fallbacks = [];
    private readonly int _units = -1;

    public PartLengths(Layout layout, SheetOptions options, Notes notes)
    {
        (_layout, _notes) = (layout, notes);
        _allowance = new Allowance(layout, options, notes);
        if (!layout.Has(Columns.PartLength))
            _split = SplitLength.FeetAndInches(layout) ?? TakeHeaded();
        if (layout.Free.Where(HoldsUnits).Take(1).ToList() is [int units])
        {
            _units = units;
            layout.Take(units, "unit");
        }
    }

    /// <summary>How surely a heading names what the saw cuts, the surest first.</summary>
    private enum Kind { Raw, Cut, Plain, Finished, Qualified }

    /// <summary>The section that the cells of the length give too, in the few layouts where they do.</summary>
    public IEnumerable<MaterialSource> Sections(Table table) =>
        _split?.Section is { } section ? [new MaterialSource([], TraitKind.Section, row => section(table, row)) { IsStated = true }] : [];

    /// <summary>Whether the heading may be that of a part's length.</summary>
    public static bool IsHeaded(Heading heading) =>
        heading.Has("length") && !heading.Has(NotOfOnePart) && !heading.Has("width", "height", "thickness");

    /// <summary>For comparing only: a length with no unit counts as it stands, and text that is none as 0.</summary>
    public static double Millimetres(string text, LengthUnit? heading) =>
        LengthText.Read(text, digits => NumberText.Read(digits).Under(null)) is var (value, unit)
            ? (double)value * (double)((unit ?? heading)?.Millimetres ?? 1)
            : 0;

    /// <summary>Null where the row has none.</summary>
    public Measure? Of(Table table, Row row)
    {
        var length = _split is null ? table.Length(row, Columns.PartLength) : _split.Read(table, row);
        foreach (int index in _fallbacks)
            length ??= table.Length(row, index);
        length = length is { Unit: null } bare ? bare with { Unit = LengthUnit.Find(row[_units].Text) } : length;
        return _allowance.Add(length, table, row);
    }

    /// <summary>Takes the column that is headed as the length; failing that, returns or takes what else may give it.</summary>
    private SplitLength? TakeHeaded()
    {
        var headed = _layout.Free.Where(index => IsHeaded(_layout[index]) && !SplitLength.IsAxis(_layout[index]))
            .Where(index => !SawNotes.IsOneEnd(_layout, index)).ToList();
        var filled = headed.FindAll(index => !_layout.Cells(index).IsEmpty && !_layout.Cells(index).IsText);

        // Beside a column L, a "Hook length" is not the part's.
        if (_layout.Free.Any(index => _layout[index].Key is "l" or "x"))
            filled.RemoveAll(index => _layout[index].Has(Glossary.Unknown, "other"));

        // A column that is plainly headed Length is the length even if it cannot be read, so that its fault is told.
        var faulty = headed.FindAll(index => _layout.Cells(index).IsText && Columns.PartLength.HasKey(_layout[index]));
        if (filled.Count == 0 && SplitLength.InOneCell(_layout, _notes) is { } packed)
            return packed;
        if (filled.Count + faulty.Count == 0 && SplitLength.Box(_layout, _notes) is { } box)
            return box;
        if (filled.Count + faulty.Count > 0)
            Choose([.. filled, .. faulty]);
        else
            TakeLoose(headed);
        return null;
    }

    private bool HoldsUnits(int index) => (_layout[index].HasOnly("unit", "length", "size") || _layout[index].Key == "uom")
        && !_layout.Cells(index).IsEmpty && _layout.Cells(index).Distinct.TrueForAll(text => LengthUnit.Find(text) is not null);

    private static Kind KindOf(Heading heading) => heading switch
    {
        _ when heading.Has("raw") && !heading.Has(Glossary.Unknown) => Kind.Raw,
        _ when heading.Has("cut") && !heading.Has(Glossary.Unknown, "other") => Kind.Cut,
        _ when heading.Has("finished", "finish") => Kind.Finished,
        _ when heading.HasOnly(Plain) => Kind.Plain,
        _ => Kind.Qualified,
    };

    private void Choose(List<int> candidates)
    {
        candidates = [.. candidates.OrderBy(index => KindOf(_layout[index]))];

        // One raw length for parts of many lengths is that of the bar that they are all cut from.
        if (candidates is [int raw, int next, ..] && KindOf(_layout[raw]) == Kind.Raw && _layout.Cells(raw).Distinct.Count == 1
            && !IsAllowance(raw, next))
            candidates.RemoveAt(0);

        int best = candidates[0];
        var kind = KindOf(_layout[best]);
        foreach (int other in candidates.Skip(1).Where(other => _layout.Differ(best, other)))
        {
            var otherKind = KindOf(_layout[other]);
            if (otherKind == Kind.Qualified && kind < Kind.Finished)
                DoubtOther(best, other);
            else if (kind == otherKind || kind >= Kind.Plain || !(kind == Kind.Raw ? IsAllowance(best, other) : AreNear(best, other)))
                throw _layout.Rivalry(Columns.PartLength, best, other);
            else
                PreferSawn(best, other);
        }
        _layout.Take(best, Columns.PartLength);
        if (kind == Kind.Qualified && _layout[best].Has(Glossary.Unknown, "other"))
            _layout.DoubtLoose(Columns.PartLength, best);
    }

    private void PreferSawn(int sawn, int other)
    {
        _fallbacks.Add(other);
        _layout.DoubtPreferred(Columns.PartLength.Role, sawn, other);
    }

    private void DoubtOther(int best, int other)
    {
        if (_layout[other].Has(Glossary.Unknown))
            _layout.DoubtPreferred(Columns.PartLength.Role, best, other);
    }

    /// <summary>Whether one length is the other with something added for finishing.</summary>
    private bool IsAllowance(int raw, int finished) => AreNear(raw, finished) && Ratios(raw, finished).TrueForAll(ratio => ratio >= 1);

    /// <summary>Whether two columns can be lengths of the same pieces: in most rows, neither is twice the other.</summary>
    private bool AreNear(int first, int second) =>
        Ratios(first, second) is var ratios && 2 * ratios.Count(ratio => ratio is > 0.5 and < 2) >= ratios.Count;

    private List<double> Ratios(int first, int second) =>
        [.. _layout.Section.Rows.Select(row => Millimetres(row, first) / Millimetres(row, second)).Where(double.IsNormal)];

    private void TakeLoose(List<int> empty)
    {
        var loose = _layout.Candidates(Columns.PartLength).FindAll(index => !_layout.Cells(index).IsEmpty && !_layout[index].Has("length"));
        loose.AddRange(_layout.Free.Where(index => _layout[index].Key == "lenx" || IsOnlyUnit(index) || _layout[index].HasOnly("cut")));
        var figures = loose.FindAll(index => !_layout.Cells(index).IsText && !_layout.Cells(index).IsEmpty);
        if (figures.Count > 0)
        {
            _layout.Take(figures[0], Columns.PartLength);
            _layout.DoubtLoose(Columns.PartLength, figures[0]);
        }
        else if (empty.Count > 0)
        {
            _layout.Take(empty[0], Columns.PartLength);
        }
        else if (_layout.Free.Where(index => _layout[index].Has("length")).Take(1).ToList() is [int other])
        {
            throw _layout.Refusal(other, $"{_layout.Quote(other)} does not read as the length of one piece; if it is, "
                + $"give {_layout.Option(Columns.PartLength, other)}");
        }
        else
        {
            throw _layout.Lack(Columns.PartLength);
        }
    }

    private bool IsOnlyUnit(int index) => LengthUnit.Find(_layout.Title(index)) is not null;

    private double Millimetres(Row row, int index) => Millimetres(row[index].Text, _layout[index].Unit);
}
