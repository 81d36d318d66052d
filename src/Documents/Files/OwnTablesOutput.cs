using LotCut.Planning;
using LotCut.Spreadsheets;
using static LotCut.Wording;

namespace LotCut.Documents;

/// <summary>
/// Writes a changed instance. A plant that was read from tables, and goes to tables, stays in its own.
/// </summary>
/// <param name="source">The spreadsheet, if there was one, read with <see cref="SheetOptions.KeepsTables"/>.</param>
/// <param name="options">The options that it was read with.</param>
/// <param name="standardOutput">Where the path <c>-</c> goes.</param>
/// <param name="log">Is told what was left out or guessed.</param>
internal sealed class OwnTablesOutput(SheetJob? source, SheetOptions options, TextWriter standardOutput, TextWriter log)
{
    /// <returns>The instance as the output has it, and the rest of the plan under its names.</returns>
    /// <exception cref="InputException">The path cannot be written.</exception>
    public (Instance Next, Plan Remaining) WriteRolled(string path, Rolled rolled)
    {
        RolledTables? own = Carry(path, job => RolledTables.Of(job, options.WithLayout(), rolled, path));
        bool isFlat = source?.Model?.Tables.List is not null && TableOutput.TakesTables(path);
        Write(path, isFlat ? TracedTables.Of(rolled, source!.Reading.Lots) : own?.Tables, rolled.Next);
        if (isFlat)
            log.WriteLine("Check: any heats, certificates and locations of bars are kept in its table of stocks.");
        foreach (string note in own?.Notes ?? [])
            log.WriteLine($"Check: {Printable(note)}");
        return own is null ? (rolled.Next, rolled.Rest) : (own.Instance, own.Rest);
    }

    /// <summary>Writes the instance that was read, with other locks and frozen periods.</summary>
    /// <exception cref="InputException">The path cannot be written.</exception>
    public void WriteLocked(string path, Instance locked) =>
        Write(path, Carry(path, job => LockedTables.Of(job, options.WithLayout(), locked, path)), locked);

    private T? Carry<T>(string path, Func<SheetJob, T> edit)
        where T : class
    {
        if (source?.Model is null || !TableOutput.TakesTables(path))
            return null;
        try
        {
            return edit(source);
        }
        catch (InputException fault)
        {
            log.WriteLine($"Check: your own tables could not be carried over: {fault.Message}");
            log.WriteLine($"Check: {Printable(path)} has the layout of the template, without your own columns; "
                + $"its times are bare numbers, in {source.Reading.TimeUnit ?? "the units that they were read in"}.");
            return null;
        }
    }

    private void Write(string path, List<OutputTable>? own, Instance instance)
    {
        if (own is null)
            InstanceOutput.Write(path, instance, standardOutput);
        else
            TableOutput.Write(path, [.. own, .. Directory.Exists(path) ? Leftovers(path, own) : []]);
    }

    /// <summary>
    /// An empty table for each that an earlier run left in the folder, and that would be read with the new ones.
    /// </summary>
    private static List<OutputTable> Leftovers(string folder, List<OutputTable> tables)
    {
        var written = tables.Select(table => TableFiles.FileOf("", table.Name)).ToHashSet();
        var blanks = ModelWriter.Tables(new Instance()).ToDictionary(table => TableFiles.FileOf("", table.Name));
        var stale = SheetFiles.TablesIn(folder).Where(file => !written.Contains(Path.GetFileName(file)));
        return [.. stale.Select(Blank)];

        OutputTable Blank(string file) => blanks.TryGetValue(Path.GetFileName(file), out var blank)
            ? blank with { Rows = [] }
            : throw new InputException(
                file, null, "this would be read with the new tables; remove it, or name another folder");
    }
}
