using LotCut.Documents;

namespace LotCut;

/// <summary>What a <see cref="SolveJob"/> reads, how it solves, and what it writes. Immutable.</summary>
/// <remarks>These are the options of <c>lotcut solve</c>, and errors name them as that command does.</remarks>
public sealed class JobOptions
{
    /// <summary>The path of the instance: JSON, a cut list, a workbook, a folder or a benchmark file.</summary>
    public required string Input { get; init; }

    /// <summary>The format of the input, where its name does not tell it.</summary>
    public InputFormat Format { get; init; }

    /// <summary>What a spreadsheet does not say itself, such as the stock for a cut list.</summary>
    public SpreadsheetOptions Spreadsheet { get; init; } = new();

    /// <summary>When the search stops. The time limit is for the whole job, reading and writing included.</summary>
    public SolveOptions Solve { get; init; } = new();

    /// <summary>
    /// The path of a plan to begin from, in place of <see cref="SolveOptions.Start"/>. It is priced afresh, and
    /// mended if it no longer fits.
    /// </summary>
    public string? Start { get; init; }

    /// <summary>Whether demand may be given up, and how close to stay to the start plan.</summary>
    public ReplanOptions Replan { get; init; } = new();

    /// <summary>Whether to plan level by level first, in at most a third of the time, and begin from that.</summary>
    public bool CompareSequential { get; init; }

    /// <summary>The paths to write the plan to: JSON, a workbook (<c>.xlsx</c>), or a folder for CSV files.</summary>
    public IReadOnlyList<string> Plans { get; init => field = [.. value]; } = [];

    /// <summary>The path to write the report to, as HTML.</summary>
    public string? Report { get; init; }

    /// <summary>For a job of one period: the <c>.csv</c> or <c>.xlsx</c> file for the stock that is left.</summary>
    public string? Rack { get; init; }

    /// <summary>Gets a line for what was read, decided and written. By default nothing is said.</summary>
    public TextWriter Log { get; init; } = TextWriter.Null;

    /// <summary>
    /// Gets the one output whose path is <c>-</c>, and the plan's JSON if none of <see cref="Plans"/> could be
    /// written. Without it, that path is refused.
    /// </summary>
    public TextWriter? StandardOutput { get; init; }

    /// <summary>The input, where the caller has read it already and may have added orders or locks to it.</summary>
    internal (Instance Instance, Spreadsheet? Source)? Loaded { get; init; }

    /// <summary>Gives the instance to solve in place of the one that was read, as for a hedged plan.</summary>
    internal Func<Instance, Instance>? Restate { get; init; }

    internal IEnumerable<string> Outputs => Plans.Append(Report).Append(Rack).OfType<string>();

    internal bool UsesStandardOutput => Outputs.Contains(OutputGuard.StandardOutput);
}
