namespace LotCut.Heuristics;

/// <summary>
/// Solves a part of an instance as an instance of its own, within a solve. The options say for how long.
/// </summary>
internal delegate PartResult PartSolver(Instance part, SolveOptions options, SearchState outer);

/// <summary>How the search of a part ended.</summary>
/// <param name="Plan">Its best plan, with its cost; or null.</param>
/// <param name="Bound">No plan of the part costs less; infinite if it has none.</param>
/// <param name="IsProven">The gap that was asked for is closed.</param>
/// <param name="Gain">What it took off the cost of its start.</param>
/// <param name="Work">In units of about a microsecond.</param>
internal sealed record PartResult(Plan? Plan, double Bound, bool IsProven, double Gain, long Work);
