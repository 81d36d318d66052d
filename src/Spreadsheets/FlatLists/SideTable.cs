namespace LotCut.Spreadsheets;

/// <summary>
/// A table that says more of the jobs or the assemblies of a flat list: their dates, certificates, counts or times.
/// </summary>
internal sealed class SideTable
{
    private static readonly Column[] Roles =
        [Columns.Job, Columns.Assembly, Columns.When, Columns.Certificate, Columns.Sets, Columns.BacklogCost];

    private readonly AssemblyColumns _list;
    private readonly List<(int Own, int InList)> _keys = [];
    private readonly Dictionary<Row, string> _keyOfRow = [];
    private ILookup<string, Row>? _rows;

    public SideTable(Section section, Layout listLayout, AssemblyColumns list, SheetOptions options, Notes notes)
    {
        _list = list;
        Layout = new Layout(section, Roles, options, notes);
        Due = DueDates.Find(Layout);
        foreach (int job in list.Jobs)
            Link(job, Columns.Job);
        if (list.Mark >= 0)
            Link(list.Mark, Columns.Assembly);

        // Times are often kept by a kind of assembly, which the list has in a column of the same heading.
        foreach (int index in _keys.Count > 0 || list.Mark < 0 ? [] : listLayout.Free.ToList())
        {
            if (listLayout.Cells(index).IsText && listLayout[index].Means("assembly", "holder"))
                Link(index, Columns.Name);
        }

        void Link(int inList, Column role)
        {
            var values = listLayout.Cells(inList).Distinct.Select(LooseText.Key).ToHashSet();
            var fits = Layout.Free.Where(index => index != Due && Shared(index) > 0)
                .Where(index => IsAlike(index) || (role != Columns.Name && HoldsKeys(index)))
                .OrderByDescending(IsAlike)
                .ThenByDescending(Shared);
            if (Layout.Chosen(role).Except(_keys.Select(key => key.Own)).Concat(fits).ToList() is not [int own, ..])
                return;
            _keys.Add((own, inList));
            IsLinkedByHeading |= IsAlike(own);
            Layout.Take(own, role);

            int Shared(int index) => Layout.Cells(index).Distinct.Count(text => values.Contains(LooseText.Key(text)));

            bool HoldsKeys(int index) => Layout.Cells(index).IsText
                && 2 * Shared(index) > Math.Min(values.Count, Layout.Cells(index).Distinct.Count);

            bool IsAlike(int index) => Layout[index].Key == listLayout[inList].Key
                || (role != Columns.Name && !Layout[index].Has("quantity") && !Layout[index].Means("many")
                    && Layout[index].Clock is null && Layout[index].Means(role == Columns.Job ? "job" : "assembly"));
        }
    }

    public Layout Layout { get; }

    public int Due { get; }

    /// <summary>Whether its rows name anything of the list.</summary>
    public bool IsLinked => _keys.Count > 0;

    /// <summary>Whether a heading says so too, and not the cells alone.</summary>
    public bool IsLinkedByHeading { get; private set; }

    /// <summary>Null until it is read.</summary>
    public Table? Table { get; private set; }

    public int Certificate { get; private set; } = -1;

    /// <summary>Whether each row orders so many of an assembly, as the list does not count them.</summary>
    public bool IsSchedule => Layout.Has(Columns.Sets);

    /// <summary>Decides the columns and sorts the rows by what they name.</summary>
    public void Read(WorkTimes times, SheetOptions options, Notes notes)
    {
        DueDates.Take(Layout, Due, notes);
        Certificate = Certificates.Take(Layout);
        times.Claim(Layout);
        if (_list is { Sets: < 0, Total: < 0 } && Layout.Has(Columns.Assembly))
            TakeSchedule();
        foreach (int index in Layout.Free.Where(IsLateCost).ToList())
        {
            Layout.DoubtUnused(index, "No job is planned late. To allow that, at this cost for each assembly and "
                + $"period, give {Layout.Option(Columns.BacklogCost, index)}.");
        }
        Table = new Table(Layout, options, notes);
        times.Collect(Table);

        string[] above = [.. _keys.Select(_ => "")];
        foreach (Row row in Table.Rows)
        {
            // A job need stand only on its first row.
            above = [.. _keys.Select((key, i) =>
                row[key.Own].IsEmpty && i < _keys.Count - 1 ? above[i] : row[key.Own].Text)];
            _keyOfRow[row] = Join(above);
        }
        _rows = Table.Rows.ToLookup(row => _keyOfRow[row]);
    }

    /// <summary>Its rows for the job or the assembly of a row of the list.</summary>
    public IEnumerable<Row> RowsFor(Row part) =>
        _rows![Join(_keys.Select(key => _list.TextOf(part, key.InList) ?? ""))];

    private static string Join(IEnumerable<string> texts) => string.Join('\0', texts.Select(LooseText.Key));

    private void TakeSchedule()
    {
        var own = new AssemblyColumns(Layout);
        if (!IsSchedule
            && new[] { own.Sets, own.Each, own.Total }.FirstOrDefault(index => index >= 0, -1) is >= 0 and int count)
            Layout.Take(count, Columns.Sets);
        if (IsSchedule && !Layout.Has(Columns.Job) && own.Jobs is [int job, ..])
            Layout.Take(job, Columns.Job);
    }

    private bool IsLateCost(int index) => Layout.Cells(index) is { IsEmpty: false, IsText: false }
        && (Layout[index].Has("late") || (Layout[index].IsMoney && RateHeadings.SpanOf(Layout[index]) is not null));
}
