namespace LotCut;

/// <summary>
/// Marks a stock whose kept remainders arrive, a period later, in the stock of that length with the same root.
/// </summary>
/// <param name="Root">The name of the stock that the instance gave. Its offcuts share its pattern setups.</param>
/// <param name="FirstPeriod">No bar is cut before this period, counted from 0. Only the root has 0.</param>
internal sealed record Lineage(string Root, int FirstPeriod)
{
    public bool IsOffcut => FirstPeriod > 0;
}
