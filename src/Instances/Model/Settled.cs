namespace LotCut;

/// <summary>What locked rows have settled, in an instance that they were taken out of. No file states it.</summary>
/// <remarks>
/// In such an instance, demand and arrivals are net of the locked rows and may be negative. A shortage limit is then
/// the only limit on a shortage.
/// </remarks>
/// <param name="Cost">What they cost, but for the inventories.</param>
/// <param name="Orders">The purchases that are placed. Adding to one needs no least order.</param>
/// <param name="Patterns">The patterns that machines are set up for already.</param>
internal sealed record Settled(
    decimal Cost, IReadOnlySet<(string Stock, int Period)> Orders, IReadOnlyList<ReadyPattern> Patterns);

/// <summary>A pattern that needs no setup. The period counts from 0, and the lengths are longest first.</summary>
internal sealed record ReadyPattern(int Period, string Machine, string Stock, (decimal Length, long Count)[] Pieces);
