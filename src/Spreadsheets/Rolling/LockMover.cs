using LotCut.Planning;

namespace LotCut.Spreadsheets;

/// <summary>Takes the locks that are past out of their table, and counts the frozen periods down.</summary>
internal sealed class LockMover(ModelDraft draft, ModelSource source, Rolled rolled, PeriodMover periods)
{
    /// <param name="names">What each stock is called now. While that is not known, no lock is kept.</param>
    public void Move(Dictionary<string, string>? names)
    {
        int frozen = rolled.Next.FrozenPeriods;
        if (frozen != source.Instance.FrozenPeriods)
            draft.Set(ModelSettings.FrozenKey, SheetDraft.Number(frozen));

        var toBuy = rolled.Next.Locked.Purchases.ToHashSet();
        foreach (var (purchase, row) in source.Locks.Purchases)
        {
            bool isOrdered = !toBuy.Contains(purchase with { Period = purchase.Period - rolled.Done });
            MoveRow(row, isOrdered ? 0 : purchase.Period, purchase.Stock);
        }
        foreach (var (cut, row) in source.Locks.Cuts)
            MoveRow(row, cut.Period, cut.Stock);
        foreach (var (lot, row) in source.Locks.Assemblies)
            MoveRow(row, lot.Period, stock: null);

        void MoveRow(Row row, int period, string? stock)
        {
            var sheet = draft.Find(TableKind.Locked)!;
            if (names is null || period <= rolled.Done)
            {
                sheet.Remove(sheet[row]);
                return;
            }
            int when = sheet.IndexOf(Columns.When);
            sheet[row][when] = periods.Moved(row[when], DemandReader.PeriodIn(sheet.Table!, row), period - 1);
            if (stock is not null && names.GetValueOrDefault(stock, stock) is var name && name != stock)
                sheet.Set(sheet[row], Columns.ForStock, SheetDraft.Name(name));
        }
    }
}
