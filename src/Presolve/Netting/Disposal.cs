namespace LotCut.Presolve;

/// <summary>Says of each material whether a piece that nobody needs can be left uncut at no cost.</summary>
/// <remarks>It mostly can. The exceptions decide which surplus an optimal plan may hold, and which pieces the master may drop.</remarks>
internal sealed class Disposal
{
    /// <summary>Materials where a further piece can save a pattern setup, an offcut's cost, or the holding of the rest of a pack.</summary>
    private readonly HashSet<string?> _shaped = [];

    /// <summary>Materials with bars that are dearer to hold than to cut, and the length of those bars.</summary>
    private readonly HashSet<string?> _burdened = [];
    private readonly Dictionary<string, double> _burdens = [];

    public Disposal(Instance instance)
    {
        CreditsUse = instance.Surplus == SurplusRule.Keep || instance.AllowsShortages();
        bool hasPatternSetups = instance.Machines.Any(HasPatternSetups);
        foreach (Stock stock in instance.Stocks)
        {
            if (hasPatternSetups || IsOffcutForced(instance, stock))
                _shaped.Add(stock.Material);
            if (!MayBeCutToBeRidOf(instance, stock))
                continue;
            _burdened.Add(stock.Material);
            if (HasOrderRules(instance, stock))
                _shaped.Add(stock.Material);
            double length = (double)Affordable.FreeBars(stock, instance.Periods) * (double)stock.Length;
            _burdens[stock.Material ?? ""] = _burdens.GetValueOrDefault(stock.Material ?? "") + length;
        }
    }

    /// <summary>Plans differ in the pieces they cut, so each piece earns its length back where it is used.</summary>
    public bool CreditsUse { get; }

    public static bool HasPatternSetups(Machine machine) =>
        machine.PatternCost.Most() > 0 || (machine.Capacity is not null && machine.PatternTime.Most() > 0);

    /// <summary>
    /// Putting a remainder away, or holding it, can cost more than the waste that it saves, so a fuller bar can be the
    /// cheaper one.
    /// </summary>
    public static bool IsOffcutForced(Instance instance, Stock stock) =>
        stock.MinOffcut is { } least
        && (stock.OffcutCost.Most() > instance.WasteCost * least || stock.Lineage is not null);

    /// <summary>Leaving out a piece that nobody needs, and a bar of only such pieces, never costs more than the waste.</summary>
    public bool IsFree(string? material) => !_shaped.Contains(material) && !_burdened.Contains(material);

    /// <summary>The same but for bars that cost to hold, which are likely to be needed anyway for so much length.</summary>
    public bool IsLikelyFree(string? material, double lengthNeeded) =>
        !_shaped.Contains(material) && _burdens.GetValueOrDefault(material ?? "") <= lengthNeeded / 2;

    private static bool HasOrderRules(Instance instance, Stock stock) =>
        stock.PackSize is not null || stock.MinOrder > 0 || StockNetting.MostFiller(instance, stock) > 0;

    private static bool MayBeCutToBeRidOf(Instance instance, Stock stock)
    {
        bool mayBeLeft = Affordable.FreeBars(stock, instance.Periods) > 0 || HasOrderRules(instance, stock);
        decimal holding = stock.HoldingCost.Total(instance.Periods);
        return mayBeLeft && instance.Machines.Any(machine => holding > machine.CutCost[stock.Name].Least());
    }
}
