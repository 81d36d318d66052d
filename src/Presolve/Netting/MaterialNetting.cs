namespace LotCut.Presolve;

/// <summary>Works out, for one material, how many pieces and bars some optimal plan needs at most.</summary>
/// <remarks>
/// Take an optimal plan with the fewest bars. A bar with no needed piece could be left unbought, unless it came free,
/// with a pack or a least order, or to top up a part bar. <see cref="StockNetting.MostUnwanted"/> limits those in each
/// purchase. So the bars are at most the needed pieces, and those. Where offcuts are cut again, the same holds of a bar
/// with all its later cuts, and an offcut that a locked row waits for counts as a needed piece.
/// </remarks>
internal sealed class MaterialNetting
{
    private readonly Instance _instance;
    private readonly int _periods;
    private readonly Item[] _items;
    private readonly Need[] _needs;
    private readonly Wanted[] _wanted;
    private readonly Stock[] _stocks;
    private readonly Affordable _affordable;

    /// <summary>By piece: the most that are cut for a need, from each period on.</summary>
    private readonly double[][] _neededFrom;

    public MaterialNetting(Instance instance, Item[] items, Need[] needs, Stock[] stocks, Affordable affordable)
    {
        _instance = instance;
        _periods = instance.Periods;
        _items = items;
        _needs = needs;
        _wanted = Array.ConvertAll(items, item => new Wanted(instance, item));
        _stocks = stocks;
        _affordable = affordable;
        _neededFrom = [.. items.Select((_, piece) => NeededFrom(piece))];
        PiecesFrom = new double[_periods];
        Array.Fill(PiecesFrom, (double)stocks.Where(IsOffcut).Sum(stock => Taken(stock).Total(_periods)));
        foreach (double[] needed in _neededFrom)
        {
            for (int t = 0; t < _periods; t++)
                PiecesFrom[t] += needed[t];
        }
    }

    /// <summary>The most needed pieces that are cut from each period on.</summary>
    public double[] PiecesFrom { get; }

    private bool KeepsSurplus => _instance.Surplus == SurplusRule.Keep;

    /// <summary>The most bars of a stock of this material that are cut from each period on.</summary>
    public double[] MostBarsFrom(Stock stock)
    {
        if (IsOffcut(stock))
        {
            double offcuts = MostOffcuts(stock);
            return [.. PiecesFrom.Select(pieces => KeepsSurplus ? offcuts : Math.Min(offcuts, pieces))];
        }

        double unwanted = (double)Affordable.FreeBars(stock, _periods)
            + _periods * (double)StockNetting.MostUnwanted(_instance, stock);
        double unneeded = KeepsSurplus ? Math.Ceiling(unwanted) : 0;
        double affordable = _affordable.Bars(stock);
        return [.. PiecesFrom.Select(pieces => Math.Min(pieces + unneeded, affordable))];
    }

    /// <summary>The most offcuts of a stock's root that there are at once. A bar leaves only one at a time.</summary>
    public double MostOffcuts(Stock stock) =>
        _stocks.Where(other => other.Lineage?.Root == stock.Lineage!.Root).Sum(MostBegun);

    public ItemData[] BuildItems(int material, int[] indices, Grid lengths, Disposal disposal, Findings findings)
    {
        string? name = _items[0].Material;
        double lengthNeeded = _items.Select((item, piece) => (double)item.Length * _neededFrom[piece][0]).Sum();
        bool mayDrop = KeepsSurplus ? disposal.IsFree(name) : disposal.IsLikelyFree(name, lengthNeeded);
        double mostLength = _stocks.Sum(stock => MostBegun(stock) * (double)stock.Length);
        var rules = new Rules(material, disposal.IsFree(name), mayDrop, disposal.CreditsUse, mostLength, lengths);
        return [.. _items.Select((_, piece) => Build(piece, indices[piece], rules, findings))];
    }

    private static bool IsOffcut(Stock stock) => stock.Lineage is { IsOffcut: true };

    private static PerPeriod Taken(Stock stock) => stock.Arrivals.Map(bars => Math.Max(0, -bars));

    /// <summary>The most bars of a stock that are cut, but for the offcuts of other bars.</summary>
    private double MostBegun(Stock stock) =>
        IsOffcut(stock) ? (double)Affordable.FreeBars(stock, _periods) : MostBarsFrom(stock)[0];

    private int FirstAsLong(int piece)
    {
        while (piece > 0 && _items[piece - 1].Length == _items[piece].Length)
            piece--;
        return piece;
    }

    private double[] UsedFrom(int piece)
    {
        double[] used = new double[_periods + 1];
        decimal loose = 0;
        for (int t = _periods - 1; t >= 0; t--)
        {
            loose += Math.Max(0, _items[piece].Demand[t]);
            used[t] = (double)loose + _needs[piece].MostFrom[t];
        }
        return used;
    }

    private double[] NeededFrom(int piece)
    {
        double[] used = UsedFrom(piece);
        double mostUsed = (double)MostDue(_items[piece]) + _needs[piece].MostFrom[0];
        double lacking = Math.Max(0, mostUsed - (double)_items[piece].InitialInventory);
        double total = KeepsSurplus ? Math.Ceiling(lacking) : (double)decimal.Ceiling(ToCut(piece));
        return [.. used.Select(pieces => Math.Min(total, Math.Ceiling(pieces)))];
    }

    /// <summary>The most that is due up to any period. Locked pieces can make that more than the total.</summary>
    private decimal MostDue(Item item)
    {
        decimal due = 0;
        decimal most = decimal.MinValue;
        for (int t = 0; t < _periods; t++)
        {
            due += item.Demand[t];
            most = Math.Max(most, due);
        }
        return most;
    }

    private decimal Used(int piece) => _items[piece].Demand.Total(_periods) + _needs[piece].Total;

    private decimal ToCut(int piece) => Math.Max(0, Used(piece) - _items[piece].InitialInventory);

    private ItemData Build(int piece, int index, Rules rules, Findings findings)
    {
        Item item = _items[piece];
        bool wholeLots = _instance.Quantities == QuantityRule.Whole;
        decimal credit = _instance.WasteCost * item.Length;
        decimal toCut = ToCut(piece);
        Wanted wanted = _wanted[piece];
        decimal leastUsed = item.Demand.Total(_periods) - wanted.GivenUp + _needs[piece].Least;
        bool isExact = !KeepsSurplus && leastUsed == Used(piece);
        findings.AddCost(-credit, rules.CreditsUse ? item.Demand.Total(_periods) - item.InitialInventory : toCut);
        if (isExact && Math.Abs(toCut - decimal.Round(toCut)) > (wholeLots ? 0 : 0.000001m))
            findings.ForceSurplus($"item {Wording.Quote(item.Name)}");

        bool isWhole = (wholeLots || (!_needs[piece].IsUsed && wanted.GivenUp == 0))
            && decimal.IsInteger(item.InitialInventory) && item.Demand.IsWhole();
        double[] mostCut = _neededFrom[piece][.._periods];
        double mostExtra = 0;
        decimal holding = 0;
        for (int t = _periods - 1; t >= 0 && KeepsSurplus; t--)
        {
            holding += item.HoldingCost[t];
            if (rules.IsFree && credit <= holding)
                break;
            mostExtra = Math.Ceiling(rules.MostLength / (double)item.Length);
            mostCut[t] = mostExtra;
        }

        double leastFinal = KeepsSurplus ? 0 : (double)Math.Max(0, item.InitialInventory - Used(piece));
        double mostFinal = KeepsSurplus
            ? (double)wanted.Free + mostExtra + (isWhole ? 0 : 1)
            : (double)Math.Max(0, item.InitialInventory - leastUsed);
        double[] demand = item.Demand.ToDoubles(_periods);
        demand[0] = (double)(item.Demand[0] - item.InitialInventory);
        return new ItemData
        {
            Index = index,
            Name = item.Name,
            Length = (double)item.Length,
            Size = rules.Lengths.Up(item.Length),
            Material = rules.Material,
            Piece = piece,
            Kind = FirstAsLong(piece),
            HoldingCost = item.HoldingCost.ToDoubles(_periods),
            HeldFrom = item.HoldingCost.SumsFrom(_periods),
            Demand = demand,
            Credit = rules.CreditsUse ? (double)credit : 0,
            FinalCost = (double)(item.HoldingCost[_periods - 1] - (rules.CreditsUse ? credit : 0)),
            LeastFinalLevel = leastFinal,
            MostLevel = [.. UsedFrom(piece).Skip(1)
                .Select((later, t) => t < _periods - 1 ? Tolerance.Above(later + mostFinal) : mostFinal)],
            MostCut = mostCut,
            MostPieces = Math.Max(_neededFrom[piece][0], mostExtra),
            IsWhole = isWhole,
            IsDroppable = rules.MayDrop && isWhole && wanted.Free == 0,
            Shortage = wanted.Shortage(credit),
            IsMadeOrLeft = !KeepsSurplus && toCut > 0 && mostFinal > 0,
        };
    }

    /// <param name="Material">The material's index.</param>
    /// <param name="IsFree">See <see cref="Disposal.IsFree"/>.</param>
    /// <param name="MayDrop">See <see cref="ItemData.IsDroppable"/>.</param>
    /// <param name="CreditsUse">See <see cref="Disposal.CreditsUse"/>.</param>
    /// <param name="MostLength">The length of all bars that can be cut.</param>
    /// <param name="Lengths">The grid of all lengths.</param>
    private sealed record Rules(
        int Material, bool IsFree, bool MayDrop, bool CreditsUse, double MostLength, Grid Lengths);
}
