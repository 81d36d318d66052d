namespace LotCut.Planning;

/// <summary>So many offcuts of the periods done, which are now bars of the stock with this name.</summary>
internal sealed record RackedOffcut(Offcut Offcut, string Stock, long Count);

/// <summary>Gives the cuts that are still to come the stocks that their offcuts have become.</summary>
/// <remarks>
/// The oldest offcuts are cut first. What is left of one that is now a stock is an offcut of that stock.
/// </remarks>
/// <param name="before">The instance that was rolled.</param>
/// <param name="rack">What its periods done have left.</param>
internal sealed class Handover(Instance before, IEnumerable<RackedOffcut> rack)
{
    private readonly Remainders _remainders = new(before);
    private readonly List<Held> _rack = [.. rack.Select(x => new Held(x.Offcut, x.Stock, 0) { Count = x.Count })];

    /// <summary>The rows, in order of period, each in as many parts as it has stocks. Call it once.</summary>
    public IEnumerable<(Cut Row, Cut Part)> Rename(IEnumerable<Cut> cuts)
    {
        foreach (Cut row in cuts.OrderBy(cut => cut.Period))
        {
            foreach (Cut part in Parts(row))
            {
                if (_remainders.Left(row) is { } left)
                    _rack.Add(new Held(left, part.Stock, row.Period) { Count = part.Quantity });
                yield return (row, part);
            }
        }
    }

    /// <summary>A cut of an offcut that is not there stays as it is.</summary>
    private List<Cut> Parts(Cut row)
    {
        List<Cut> parts = [];
        long wanted = row.Quantity;
        foreach (Held held in row.Offcut is null ? [] : _rack.FindAll(x => x.Offcut == Remainders.Taken(row)))
        {
            long bars = held.Period < row.Period ? Math.Min(wanted, held.Count) : 0;
            held.Count -= bars;
            wanted -= bars;
            parts.Add(row with { Stock = held.Stock, Offcut = held.Period == 0 ? null : row.Offcut, Quantity = bars });
        }
        parts.Add(row with { Quantity = wanted });
        return parts.FindAll(part => part.Quantity > 0);
    }

    /// <summary>Offcuts of a stock that a period leaves; from period 0, they are its whole bars.</summary>
    private sealed record Held(Offcut Offcut, string Stock, int Period)
    {
        public long Count { get; set; }
    }
}
