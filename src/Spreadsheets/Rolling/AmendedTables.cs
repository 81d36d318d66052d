namespace LotCut.Spreadsheets;

/// <summary>The user's own tables with other locks, other dates for some orders, and new orders.</summary>
internal static class AmendedTables
{
    /// <inheritdoc cref="LockedTables.Of"/>
    public static List<OutputTable> Of(SheetJob job, SheetOptions options, Instance amended, string path)
    {
        ModelSource source = job.Model!;
        try
        {
            return LockedTables.Of(job, options, amended, path, draft => EnterOrders(draft, source, amended));
        }
        catch (InputException)
        {
            // The orders may no longer span the periods, so those are stated.
            return LockedTables.Of(job, options, amended, path, draft =>
            {
                EnterOrders(draft, source, amended);
                PinHorizon(draft, source);
            });
        }
    }

    private static void EnterOrders(ModelDraft draft, ModelSource source, Instance amended)
    {
        string[] periods = LockedTables.PeriodNames(source);
        foreach (var ((old, place), line) in source.Demand.Orders.Zip(amended.Orders))
        {
            if (old.Period == line.Period)
                continue;
            SheetDraft sheet = draft[place.Sheet!];
            sheet.Set(sheet[place], Columns.OrderName, SheetDraft.Name(line.Name));
            sheet.Set(sheet[place], Columns.When, When(line));
        }
        foreach (Order line in amended.Orders.Skip(source.Demand.Orders.Count))
        {
            SheetDraft sheet = draft.Ensure(
                TableKind.Orders, Columns.OrderName, Columns.Ordered, Columns.When, Columns.Amount);
            DraftRow row = sheet.Append();
            Column subject = line.Item is null ? Columns.Ordered : Columns.Loose;
            sheet.Set(row, Columns.OrderName, SheetDraft.Name(line.Name));
            sheet.Set(row, subject, SheetDraft.Name(line.Item ?? line.Product));
            sheet.Set(row, Columns.When, When(line));
            sheet.Set(row, Columns.Amount, SheetDraft.Number(line.Quantity));
        }

        Cell When(Order line) =>
            amended.PeriodLabels is null ? SheetDraft.Number(line.Period) : SheetDraft.Name(periods[line.Period - 1]);
    }

    private static void PinHorizon(ModelDraft draft, ModelSource source)
    {
        if (source.Instance.PeriodLabels is null)
        {
            draft.Set(ModelSettings.PeriodsKey, SheetDraft.Number(source.Instance.Periods));
            return;
        }
        string[] periods = LockedTables.PeriodNames(source);
        draft.Set(ModelSettings.FirstPeriodKey, SheetDraft.Name(periods[0]));
        draft.Set(ModelSettings.LastPeriodKey, SheetDraft.Name(periods[^1]));
        if (source.Horizon.Span is { } span)
            draft.Set(ModelSettings.GroupByKey, SheetDraft.Name(span.ToString().ToLowerInvariant()));
    }
}
