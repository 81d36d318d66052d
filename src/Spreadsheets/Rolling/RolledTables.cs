using LotCut.Planning;

namespace LotCut.Spreadsheets;

/// <summary>
/// The user's own tables after a roll, with only those cells, rows and columns changed that had to be.
/// </summary>
/// <param name="Tables">What to write.</param>
/// <param name="Instance">
/// What they read as. It agrees with the rolled instance, and has the offcuts by their tags.
/// </param>
/// <param name="Rest">The rest of the plan, under the names of that instance.</param>
/// <param name="Notes">What was left out or guessed.</param>
internal sealed record RolledTables(List<OutputTable> Tables, Instance Instance, Plan Rest, List<string> Notes)
{
    /// <summary>Changes a copy of the tables, reads it back as it would be written, and compares.</summary>
    /// <param name="job">A model that was read with its tables kept.</param>
    /// <param name="options">The options that it was read with.</param>
    /// <param name="rolled">The roll of its instance.</param>
    /// <param name="path">The workbook or folder that the tables are for.</param>
    /// <exception cref="InputException">They cannot be changed so that they read as the rolled instance.</exception>
    public static RolledTables Of(SheetJob job, SheetOptions options, Rolled rolled, string path)
    {
        if (job.Model!.Tables.List is { } list)
            throw list.Table.Sheet.Whole.Error("a flat list has no place for pieces and assemblies that are done");
        HorizonPin pin = job.Model.Tables.Labels is null ? HorizonPin.None : HorizonPin.Listed;
        for (; pin < HorizonPin.Listed; pin++)
        {
            try
            {
                return Attempt(job, options, rolled, path, pin);
            }
            catch (InputException)
            {
                // What is left of the demand may not span the periods, so they are stated more firmly.
            }
        }
        return Attempt(job, options, rolled, path, HorizonPin.Listed);
    }

    private static RolledTables Attempt(SheetJob job, SheetOptions options, Rolled rolled, string path, HorizonPin pin)
    {
        ModelSource source = job.Model!;
        var (draft, rack) = Edit(job, options, rolled, pin, names: null);
        List<OutputTable> tables = DraftFiles.Spell(draft, path, options.Decimal);
        ModelSource read = DraftFiles.ReadBack(tables, path, new SheetOptions());

        // The name of an offcut can depend on the others, so the locks wait until the rack has been read.
        var names = source.Plant.Stocks.Names.Where(name => !source.IsInRack(name)).ToDictionary(name => name);
        foreach (var (old, row) in rack.Kept.Zip(read.Rack))
            names[old] = row.Stock;
        if (source.Tables[TableKind.Locked] is not null)
        {
            tables = DraftFiles.Spell(Edit(job, options, rolled, pin, names).Draft, path, options.Decimal);
            read = DraftFiles.ReadBack(tables, path, new SheetOptions());
        }
        if (RolledComparison.Difference(source, rolled, read, names) is { } difference)
            throw new InputException(null, null, $"read back, {difference}");

        Plan rest = rolled.Rest with { Cuts = RestOfCuts(rolled, rack, read, names) };
        var lostTotals = draft.Sheets.Where(sheet => sheet.HasLostTotals)
            .Select(sheet => $"The totals of {sheet.Sheet.Title} are left out, as they would no longer add up.");
        return new RolledTables(
            tables, read.Instance, Roller.Priced(read.Instance, rest), [.. rack.Doubts, .. lostTotals]);
    }

    private static List<Cut> RestOfCuts(
        Rolled rolled, RackMover rack, ModelSource read, Dictionary<string, string> names)
    {
        // A new row may have the name that an old stock had, so until all are renamed it goes by a longer one.
        string? longest = rolled.Before.Stocks.Select(stock => stock.Name).MaxBy(name => name.Length);
        Dictionary<string, string> all = new(names);
        List<RackedOffcut> added = [];
        foreach ((KeptOffcut offcut, RackRow row) in rack.Added.Zip(read.Rack.Skip(rack.Kept.Count)))
        {
            string name = $"{longest} {row.Stock}";
            added.Add(new RackedOffcut(new Offcut(offcut.Parent, offcut.Length), name, offcut.Count));
            all[name] = row.Stock;
        }

        IEnumerable<Cut> cuts = rolled.Before.ReusesOffcuts
            ? new Handover(rolled.Before, added).Rename(rolled.CutsToCome).Select(each => each.Part)
            : rolled.Rest.Cuts;
        return RolledComparison.Renamed(cuts, all);
    }

    private static (ModelDraft Draft, RackMover Rack) Edit(
        SheetJob job, SheetOptions options, Rolled rolled, HorizonPin pin, Dictionary<string, string>? names)
    {
        ModelSource source = job.Model!;
        var draft = new ModelDraft(job.Sheets, source);
        var periods = new PeriodMover(draft, source, rolled, pin);
        var rack = new RackMover(draft, source, rolled);
        draft.Sheets.ForEach(DraftCells.SettleNumbers);
        draft.Keep(options);
        periods.MoveHorizon(options);
        new InventoryMover(draft, source, rolled).Move();
        new DemandMover(draft, source, rolled, periods).Move();
        new FigureMover(draft, source, rolled, periods).Move();
        new LockMover(draft, source, rolled, periods).Move(names);
        rack.Move();
        return (draft, rack);
    }
}
