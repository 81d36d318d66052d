using LotCut.Presolve;
using static LotCut.Wording;

namespace LotCut.Planning;

/// <summary>A cause that no extra time or supply would mend, with the changes that do.</summary>
internal sealed record Obstacle(string Cause, IReadOnlyList<string> Changes)
{
    /// <summary>The obstacles of an instance, and the instance with their changes made and its orders folded into the demand.</summary>
    public static (List<Obstacle>, Instance) RemoveAll(Instance instance)
    {
        List<Obstacle> obstacles = [];
        var longest = instance.Stocks
            .ToLookup(stock => stock.Material, stock => (stock.Name, Piece: LongestPiece(instance, stock)));
        decimal? Longest(Item item) =>
            longest[item.Material].Where(stock => item.Stocks?.Contains(stock.Name) ?? true).Max(stock => stock.Piece);
        var rationing = new Rationing(instance);
        foreach ((int i, Item item) in instance.Items.Index().Where(at => !(at.Item.Length <= Longest(at.Item))))
        {
            List<string> changes = rationing.DoWithout(i);
            if (changes.Count > 0)
                obstacles.Add(new Obstacle(WhyNotCut(instance, item, Longest(item)), changes));
        }
        instance = rationing.Instance;
        if (ProblemBuilder.Build(instance).ForcedSurplus is { } name)
        {
            obstacles.Add(new Obstacle($"some of {name} must be left at the end, which \"surplus\": \"none\" forbids", ["set \"surplus\" to \"keep\""]));
            instance = instance with { Surplus = SurplusRule.Keep };
        }
        return (obstacles, instance);
    }

    /// <summary>The longest piece that some machine cuts from a stock; null if none takes it.</summary>
    private static decimal? LongestPiece(Instance instance, Stock stock) => instance.Machines
        .Where(machine => machine.MaxPieces != 0 && (machine.Stocks?.Contains(stock.Name) ?? true))
        .Max(machine => (decimal?)(stock.Length - 2 * machine.Trim));

    private static string WhyNotCut(Instance instance, Item item, decimal? longest)
    {
        string name = $"item {Quote(item.Name)}";
        return instance.Stocks.Where(stock => stock.Material == item.Material).Max(stock => (decimal?)stock.Length) switch
        {
            null => $"there is no stock of the material of {name}",
            decimal bar when bar < item.Length => $"{name} is longer than any stock of its material: {Grouped(item.Length)} against {Grouped(bar)}",
            _ when item.Stocks is not null => $"{name} cannot be cut from any of the stocks that it is limited to",
            _ when longest is null => $"no machine takes a stock of the material of {name}",
            _ => $"{name} is longer than any machine can cut from the stock it takes, after trim: {Grouped(item.Length)} against {Grouped(longest.Value)}",
        };
    }
}
