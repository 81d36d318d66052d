namespace LotCut.Spreadsheets;

/// <summary>
/// Reads how long each product takes at each work centre: from a row for each pair, or from a column for each centre,
/// as "Weld hrs" is for Welding.
/// </summary>
internal sealed class WorkTimes(Table? centres, Notes notes)
{
    private readonly List<string> _centres =
        [.. (centres?.Rows ?? []).Select(row => centres!.Text(row, Columns.CentreName)).OfType<string>().Distinct()];

    private readonly List<(Layout Layout, int Index, string? Centre, bool IsSetup)> _columns = [];
    private readonly List<Entry> _entries = [];

    public IEnumerable<Duration> Times => _entries.Select(entry => entry.Time);

    /// <summary>Takes the columns of a table that hold such times.</summary>
    public void Claim(Layout layout)
    {
        var naming = layout.Free.Where(index => layout.Cells(index).IsText
            && layout.Cells(index).Distinct.TrueForAll(text => _centres.Exists(centre => IsSame(centre, text))));
        if (!layout.Has(Columns.CentreName) && !layout.TakesLetters && naming.ToList() is [int names, ..])
            layout.Take(names, Columns.CentreName);
        foreach (var column in new[] { Columns.SetupTime, Columns.UnitTime }.Where(layout.Has))
        {
            if (layout.Has(Columns.CentreName))
                _columns.Add((layout, layout.Indexes[column], null, column == Columns.SetupTime));
        }
        var figures = layout.Free.Where(index => layout.Cells(index) is { IsEmpty: false, IsText: false }).ToList();
        foreach (int index in figures)
        {
            Heading heading = layout[index];
            string? centre = layout.Has(Columns.CentreName) ? null : CentreOf(heading);
            if (heading.Has("total")
                || (centre is null && !(layout.Has(Columns.CentreName) && RateHeadings.IsTime(heading))))
                continue;
            bool isSetup = heading.Has("setup");
            layout.Take(
                index, $"{(isSetup ? "setup time" : "time for each")}{(centre is null ? "" : $" at {centre}")}");
            _columns.Add((layout, index, centre, isSetup));
        }
    }

    /// <summary>Reads the columns that were claimed.</summary>
    public void Collect(Table table)
    {
        foreach (var (_, index, centre, isSetup) in _columns.Where(column => column.Layout == table.Layout))
        {
            foreach (Row row in table.Rows)
            {
                if (table.Time(row, index, table.Layout[index].Clock) is { } time)
                    _entries.Add(new Entry(table, row, centre, isSetup, time));
            }
        }
    }

    /// <summary>Gives the work centres their times, once the products are known.</summary>
    public void Enter(PlantReader plant, Func<Table, Row, IEnumerable<string>> productsOf)
    {
        var byCentre = _entries.ToLookup(
            entry => entry.Centre ?? plant.Centres.Resolve(entry.Table, entry.Row, Columns.CentreName));
        foreach (string name in plant.Centres.Names.ToList())
        {
            plant.Centres[name] = plant.Centres[name] with
            {
                SetupTime = ByProduct(byCentre[name].Where(entry => entry.IsSetup)),
                UnitTime = ByProduct(byCentre[name].Where(entry => !entry.IsSetup)),
            };
            if (!byCentre.Contains(name))
            {
                notes.Doubt($"No product has a time at the work centre {Wording.Quote(name)}, so it limits nothing; "
                    + "head a column of times with its name.");
            }
        }

        OrderedDictionary<string, decimal> ByProduct(IEnumerable<Entry> entries)
        {
            var times = new OrderedDictionary<string, decimal>();
            foreach (Entry entry in entries)
            {
                decimal time = plant.Times.Convert(entry.Time)!.Value;
                if (productsOf(entry.Table, entry.Row).Any(name => !times.TryAdd(name, time) && times[name] != time))
                    throw entry.Time.Place.Error(
                        "an earlier cell has another time for this product and work centre; keep one");
            }
            return times;
        }
    }

    private static bool IsSame(string one, string other) => LooseText.Key(one) == LooseText.Key(other);

    /// <summary>
    /// The centre that shares most words with a heading. A heading with no unit of time must be its name.
    /// </summary>
    private string? CentreOf(Heading heading)
    {
        if (!RateHeadings.IsTime(heading))
            return _centres.Find(centre => Heading.Of(centre).Key == heading.Key && !heading.IsMoney);
        if (_centres is [var alone] && heading.Terms.All(term => term is "setup" or "time" or "each" or "unit"))
            return alone;
        var ranked = _centres.GroupBy(Shared).MaxBy(same => same.Key);
        return ranked is { Key: > 0 } && ranked.ToList() is [var only] ? only : null;

        int Shared(string centre) => Heading.Of(centre).AllWords.Count(word => heading.OwnWords.Any(own =>
            TimeUnit.Find(own) is null
                && (AssemblyColumns.AreAkin(own, word) || (IsAssembly(own) && IsAssembly(word)))));

        static bool IsAssembly(string word) => Heading.Of(word).Has("assembly");
    }

    private sealed record Entry(Table Table, Row Row, string? Centre, bool IsSetup, Duration Time);
}
