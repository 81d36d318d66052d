using static LotCut.Wording;

namespace LotCut;

/// <summary>Follows offcuts that may be cut again: none is cut before it is there, and each costs to hold.</summary>
internal sealed class OffcutRules(Instance instance)
{
    /// <summary>A share of a holding cost need not be a finite decimal, so a stock's total is rounded up.</summary>
    private const int Decimals = 12;

    private readonly SortedDictionary<(int Stock, int Period, decimal Length), (decimal Taken, decimal Kept)> _moves =
        [];

    public void Take(int stock, int period, decimal length, decimal bars) => Add((stock, period, length), bars, 0);

    public void PutAway(int stock, int period, decimal length, decimal bars) => Add((stock, period, length), 0, bars);

    /// <summary>Reports the offcuts that are missing, and returns the cost of holding the others.</summary>
    public decimal Check(Scrutiny scrutiny, List<string> violations)
    {
        decimal cost = 0;
        foreach (var moves in _moves.GroupBy(move => move.Key.Stock))
        {
            Stock stock = instance.Stocks[moves.Key];
            Dictionary<decimal, decimal> rack = [];
            decimal lengthHeld = 0;
            foreach (((_, int t, decimal length), (decimal taken, decimal kept)) in moves)
            {
                decimal onHand = rack.GetValueOrDefault(length);
                if (taken > onHand && scrutiny != Scrutiny.Limits)
                {
                    violations.Add($"period {t + 1}: the plan cuts {Count(taken, "offcut")} of {Number(length)} from "
                        + $"stock {Quote(stock.Name)}, but earlier periods leave {Number(onHand)}");
                }

                rack[length] = Math.Max(0, onHand - taken) + kept;
                lengthHeld += (rack[length] - onHand) * length * stock.HoldingCost.Total(instance.Periods, first: t);
            }
            cost += decimal.Round(lengthHeld / stock.Length, Decimals, MidpointRounding.ToPositiveInfinity);
        }
        return cost;
    }

    private void Add((int, int, decimal) key, decimal taken, decimal kept)
    {
        (decimal Taken, decimal Kept) before = _moves.GetValueOrDefault(key);
        _moves[key] = (before.Taken + taken, before.Kept + kept);
    }
}
