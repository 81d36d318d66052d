using LotCut.Planning;

namespace LotCut.Spreadsheets;

/// <summary>Takes the offcuts that were used out of the table of offcuts, and enters each new one with a tag.</summary>
internal sealed class RackMover
{
    private readonly ModelDraft _draft;
    private readonly ModelSource _source;
    private readonly Rolled _rolled;
    private readonly TagSeries _tags;
    private readonly bool _listsParents;
    private readonly Dictionary<Row, decimal> _left = [];
    private readonly List<(string Tag, string Parent)> _tagged = [];
    private readonly List<(KeptOffcut Offcut, Row Parent)> _new = [];

    public RackMover(ModelDraft draft, ModelSource source, Rolled rolled)
    {
        _draft = draft;
        _source = source;
        _rolled = rolled;
        List<string> names = [.. source.Rack.Select(row => TagOf(row.Row)).OfType<string>()];
        List<string> tags =
            names.FindAll(name => source.Plant.Stocks.Find(name) is not { } stock || source.IsInRack(stock));
        _listsParents = names.Count > 0 && tags.Count == 0;
        if (source.Settings.Text(ModelSettings.LastTagKey) is { } last)
            tags.Add(last);
        _tags = new TagSeries(tags, source.Plant.Stocks.Names);
    }

    /// <summary>For each old row that stays, in order, the stock that it was read as.</summary>
    public List<string> Kept { get; } = [];

    /// <summary>For each new row, in order, the offcuts that it holds.</summary>
    public List<KeptOffcut> Added { get; } = [];

    /// <summary>What had to be guessed.</summary>
    public List<string> Doubts { get; } = [];

    public void Move()
    {
        ShareOut();
        foreach (var (offcut, parent) in _new.OrderBy(entry => entry.Offcut.Period))
            Add(offcut, parent);

        var locked = _rolled.Next.Locked.Cuts.Select(cut => cut.Stock).ToHashSet();
        bool isLastTagGone = !_listsParents && _new.Exists(entry => entry.Offcut.IsGone);
        foreach (RackRow row in _source.Rack)
        {
            var sheet = _draft.Find(TableKind.Offcuts)!;
            decimal left = _left.GetValueOrDefault(row.Row);
            if (left == 0 && row.Count > 0 && !locked.Contains(row.Stock))
            {
                sheet.Remove(sheet[row.Row]);
                isLastTagGone |= TagOf(row.Row) is { } tag && tag == _tags.Last;
                continue;
            }
            Kept.Add(row.Stock);
            if (left != row.Count)
                SetCount(sheet, sheet[row.Row], left);
        }

        MoveItemStocks();

        // Without its row, the highest tag would be given out again.
        if (isLastTagGone || _source.Settings.Has(ModelSettings.LastTagKey))
            _draft.Set(ModelSettings.LastTagKey, SheetDraft.Name(_tags.Last));
    }

    /// <summary>An item that is limited to some stocks loses those that are gone, and gains their offcuts.</summary>
    private void MoveItemStocks()
    {
        if (_source.Tables[TableKind.Items] is not { } table)
            return;
        var sheet = _draft[table.Sheet];
        foreach (Row row in table.Rows.Where(row => table.Text(row, Columns.TakenStocks) is not null))
        {
            var entries = StockList.Parse(table.Text(row, Columns.TakenStocks)!);
            var allowed = _source.Plant.Items.Find(table.Text(row, Columns.ItemName)!) is { } item
                ? _source.Plant.Items[item].Stocks ?? []
                : [];
            List<string> next =
            [
                .. entries.Where(entry => !IsGone(_source.Plant.Stocks.Find(entry))),
                .. _tagged.Where(offcut => allowed.Contains(offcut.Parent)).Select(offcut => offcut.Tag),
            ];
            if (!next.SequenceEqual(entries))
                sheet.Set(sheet[row], Columns.TakenStocks, SheetDraft.Name(StockList.Format(next)));
        }

        bool IsGone(string? stock) => stock is not null && _source.IsInRack(stock) && !Kept.Contains(stock);
    }

    private static void SetCount(SheetDraft sheet, DraftRow row, decimal count)
    {
        List<Column> columns =
            [.. new[] { Columns.InitialInventory, Columns.PlainCount }.Where(x => sheet.IndexOf(x) >= 0)];
        if (columns.Count == 0 && count != 1)
            columns.Add(Columns.PlainCount);
        columns.ForEach(column => sheet.Set(row, column, SheetDraft.Number(count)));
    }

    private string? TagOf(Row row) => _source.Tables[TableKind.Offcuts]!.Text(row, Columns.StockName);

    /// <summary>
    /// Finds the row that each new offcut came from. Where rows were read as one stock, the first were cut.
    /// </summary>
    private void ShareOut()
    {
        var offcuts = _rolled.Offcuts.ToLookup(offcut => offcut.Parent);
        var rack = _source.Rack.ToLookup(row => row.Stock);
        foreach (Stock stock in _rolled.WithOldStocks.Stocks)
        {
            if (!rack.Contains(stock.Name))
            {
                _new.AddRange(offcuts[stock.Name].Select(offcut => (offcut, _source.RowOfStock(stock.Name))));
                continue;
            }

            List<RackRow> rows = [.. rack[stock.Name]];
            decimal used = rows.Sum(row => row.Count) - stock.InitialInventory;
            List<KeptOffcut> ofBars = [.. offcuts[stock.Name].Where(offcut => !offcut.IsOfOffcut)];
            var scrapped = (new KeptOffcut(stock.Name, Length: 0, Count: 0), used - ofBars.Sum(x => x.Count));
            var needs = ofBars.Select(offcut => (offcut, (decimal)offcut.Count)).Append(scrapped);
            var shares = Fifo.Match(rows.Select(row => (row.Row, row.Count)), needs.Where(need => need.Item2 > 0));
            foreach (var (row, offcut, count) in shares)
            {
                if (offcut is null)
                    _left[row] = count;
                else if (offcut.Length > 0)
                    _new.Add((offcut with { Count = (long)Math.Ceiling(count) }, row));
            }
            _new.AddRange(offcuts[stock.Name].Where(x => x.IsOfOffcut).Select(offcut => (offcut, rows[0].Row)));
            if (used > 0 && rows.DistinctBy(OwnCells).Skip(1).Any())
            {
                Doubts.Add($"The offcuts {Wording.Quote(stock.Name)} stand in rows that differ, "
                    + "and no tag tells them apart; those of the first rows are taken as the ones that were cut.");
            }
        }

        string OwnCells(RackRow row) =>
            string.Join('\0', _source.Tables[TableKind.Offcuts]!.Spare.Select(index => row.Row[index].Text));
    }

    private void Add(KeptOffcut offcut, Row parent)
    {
        if (offcut.Count > Limits.Stocks && !_listsParents)
            throw new InputException(null, null, $"{Wording.Count(offcut.Count, "offcut")} are too many to tag");
        if (offcut.IsGone)
        {
            // The saw sheets gave these their tags too.
            for (long copy = 0; copy < offcut.Count && !_listsParents; copy++)
                _tags.Next();
            return;
        }

        var sheet = _draft.Ensure(TableKind.Offcuts);
        var row = new OffcutRow(sheet, _source).Of(offcut, parent, hasTag: !_listsParents);
        for (long copy = 0; copy < (_listsParents ? 1 : offcut.Count); copy++)
        {
            var added = sheet.Append(row);
            SetCount(sheet, added, _listsParents ? offcut.Count : 1);
            Added.Add(_listsParents ? offcut : offcut with { Count = 1 });
            if (_listsParents)
                continue;
            _tagged.Add((_tags.Next(), offcut.Parent));
            sheet.Set(added, Columns.StockName, SheetDraft.Name(_tagged[^1].Tag));
        }
    }
}
