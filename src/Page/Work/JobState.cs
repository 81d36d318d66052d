using LotCut.Documents;
using LotCut.Spreadsheets;

namespace LotCut.Serving;

/// <summary>What job.json holds: all of a job that is in none of its other files. Immutable.</summary>
/// <param name="Format">Says which layout of this file it is.</param>
/// <param name="Name">What the user calls the job.</param>
/// <param name="Revision">Rises with every change but a tick.</param>
/// <param name="TickRevision">Rises with every tick.</param>
/// <param name="Changed">When either last rose.</param>
/// <param name="Input">The file or folder that is read, from the job's folder.</param>
/// <param name="StockFiles">The tables of stock, likewise.</param>
/// <param name="Options">How they are read.</param>
/// <param name="Edits">The changes to the input's cells.</param>
/// <param name="Amendments">The changes to the orders that are read from those.</param>
/// <param name="Locks">The locks, in place of the input's own; null for those.</param>
/// <param name="Plan">The number of the accepted plan: the revision that accepted it.</param>
/// <param name="Ticks">The bars of that plan that have been on the saw.</param>
/// <param name="Proposal">What the plan that waits to be accepted was asked for.</param>
/// <param name="HasRest">Whether the rest of a rolled plan is there to start from.</param>
/// <param name="HasRun">Whether the last solve still has something to tell.</param>
internal sealed record JobState(
    string Format,
    string Name,
    int Revision,
    int TickRevision,
    DateTime Changed,
    string Input,
    IReadOnlyList<string> StockFiles,
    ReadOptions Options,
    SheetEdits Edits,
    IReadOnlyList<Amendment> Amendments,
    Locks? Locks,
    int? Plan,
    IReadOnlyList<TickedRow> Ticks,
    Proposed? Proposal,
    bool HasRest,
    bool HasRun)
{
    public const string ThisFormat = "lotcut-job/1";

    public static JobState New(string name, string input, ReadOptions options) => new(
        ThisFormat,
        name,
        Revision: 0,
        TickRevision: 0,
        DateTime.UtcNow,
        input,
        StockFiles: [],
        options,
        SheetEdits.None,
        Amendments: [],
        Locks: null,
        Plan: null,
        Ticks: [],
        Proposal: null,
        HasRest: false,
        HasRun: false);
}

/// <summary>Locked rows and frozen periods, which count from the period of this name.</summary>
internal sealed record Locks(string FirstPeriod, LockedRows Rows, int FrozenPeriods);

/// <summary>The job's amendments as they would be, and each change to them as a sentence.</summary>
internal sealed record Proposed(IReadOnlyList<Amendment> Amendments, IReadOnlyList<string> Asked);
