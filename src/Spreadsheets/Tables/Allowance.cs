namespace LotCut.Spreadsheets;

/// <summary>A column of what is added to each length before it is cut.</summary>
internal sealed class Allowance
{
    private readonly int _index;
    private readonly int _ends = 1;
    private readonly LengthUnit? _bare;
    private readonly Notes _notes;

    /// <summary>Takes the column, if there is one. Beside a raw length it is in that length already.</summary>
    public Allowance(Layout layout, SheetOptions options, Notes notes)
    {
        _bare = OptionText.Unit(options);
        _notes = notes;
        var lengths = layout.Free.Where(index => layout[index].Has("length") && !IsHeaded(layout[index])).ToList();
        bool isIncluded = lengths.Count > 1 && lengths.Exists(index => layout[index].Has("raw", "cut"));
        var found = layout.Free.Where(index => IsAllowance(layout, index)).ToList();
        if (!layout.Has(Columns.Allowance) && !isIncluded && found is [int only])
            layout.Take(only, Columns.Allowance);
        _index = layout.Indexes.GetValueOrDefault(Columns.Allowance, -1);
        if (_index < 0)
            return;

        _ends = layout[_index].Has("end") && (layout[_index].Has("each") || layout[_index].Per is not null) ? 2 : 1;
        notes.Doubt($"{layout.Quote(_index)} is added to each length{(_ends == 2 ? ", once for each end" : "")}. "
            + $"If the lengths have it already, give {layout.IgnoreOption(_index)}.");
    }

    /// <summary>The length with the allowance of its row.</summary>
    public Measure? Add(Measure? length, Table table, Row row)
    {
        if (length is not { Value: > 0 } net || table.Length(row, _index) is not { Value: > 0 } extra)
            return length;
        LengthUnit? unit = net.Unit ?? _bare ?? extra.Unit;
        if (extra.Unit is null && extra.Value >= net.Value)
            throw extra.Place.Error("the allowance is as long as the piece; write its unit, as in 20 mm");
        if (extra.Unit is null || extra.Unit == unit)
            return net with { Value = net.Value + (_ends * extra.Value), Unit = net.Unit ?? extra.Unit };

        _notes.Add("Lengths are added to their allowances in mm, as the two have different units.");
        decimal millimetres = (net.Value * unit!.Millimetres) + (_ends * extra.Value * extra.Unit.Millimetres);
        return net with { Value = LengthScale.Trimmed(millimetres), Unit = LengthUnit.Millimetre };
    }

    private static bool IsAllowance(Layout layout, int index) => IsHeaded(layout[index])
        && !layout.Title(index).Contains('%') && layout.Cells(index) is { IsEmpty: false, IsText: false };

    /// <summary>An allowance for bends or for waste is another thing, and is left out with a doubt.</summary>
    private static bool IsHeaded(Heading heading) =>
        heading.Means("allowance") && (heading.AllWords.Count > 1 || heading.Key != "extra")
        && heading.AllWords.All(word => Heading.Of(word) is var own
            && (own.Means("allowance") || own.Has("cut", "length", "machine", "trim", "end", "each", "part")
                || LengthUnit.Find(word) is not null || word is "weld" or "welding" or "machining" or "for"));
}
