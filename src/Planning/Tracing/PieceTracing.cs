using LotCut.Presentation;

namespace LotCut.Planning;

/// <summary>Says what the pieces of each row of a saw sheet are for. The first cut go to the earliest need.</summary>
internal sealed class PieceTracing
{
    private readonly Dictionary<SawPattern, List<DatedUse>> _uses = new(ReferenceEqualityComparer.Instance);
    private readonly int _period;

    public PieceTracing(Pegging pegging, SawSheet sheet)
    {
        _period = sheet.Period;
        foreach (SawPattern row in sheet.Patterns)
            _uses[row] = [];
        var needs = pegging.Dated(sheet.Period, sheet.Machine.Name).ToLookup(dated => dated.Use.Item);
        var cut = sheet.Patterns.SelectMany(row => row.Pieces, (row, piece) => (Row: row, piece.Item, piece.Count))
            .GroupBy(entry => entry.Item.Name, entry => (entry.Row, (decimal)entry.Count * entry.Row.Bars));
        foreach (var item in cut)
        {
            foreach (var (row, dated, pieces) in Fifo.Match(item, InWholePieces(needs[item.Key])))
            {
                var use = dated ?? new DatedUse(new PieceUse(item.Key, null, null, 0), Needed: null);
                _uses[row].Add(use with { Use = use.Use with { Pieces = pieces } });
            }
        }
    }

    /// <summary>All the pieces of an item that a row gives, in whole numbers and in cutting order.</summary>
    public IEnumerable<DatedUse> Of(SawPattern row, Item item) =>
        _uses[row].Where(dated => dated.Use.Item == item.Name);

    /// <summary>Those of them that are cut before the period in which they are needed.</summary>
    public IEnumerable<DatedUse> Early(SawPattern row, Item item) =>
        Of(row, item).Where(dated => dated.Needed > _period);

    /// <summary>Fractional assemblies take fractions of pieces, so the running total is rounded.</summary>
    private static IEnumerable<(DatedUse, decimal)> InWholePieces(IEnumerable<DatedUse> uses)
    {
        decimal total = 0;
        foreach (DatedUse dated in uses)
        {
            decimal before = Math.Round(total);
            total += dated.Use.Pieces;
            yield return (dated, Math.Round(total) - before);
        }
    }
}
