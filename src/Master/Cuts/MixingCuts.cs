namespace LotCut.Master;

/// <summary>
/// Where one setup or one pack cannot bring all that is due, the rest must be held from before or take another.
/// </summary>
/// <remarks>
/// <see cref="Mixing"/> gives the inequality. It is stated for each product's setups, and for the value of each
/// material as it is bought: by setups, each with its limit, and by packs.
/// </remarks>
internal sealed class MixingCuts(Formulation model, Inventories inventories) : ICutFamily
{
    public void Separate(LpPoint point, List<Violated> cuts)
    {
        foreach ((LotVariables lot, Holding[] echelon) in model.Products.Lots.Zip(inventories.OfProduct))
            Mix(echelon, t => [BySetup(lot, t, 1)]);

        foreach (Valuation values in point.ByPrice.Where((_, material) => model.Block.HasMaterial[material]))
        {
            List<Holding> holdings = inventories.OfValue(values);
            holdings.AddRange(values.Stocks.Select(k => new Holding(inventories.Stocks[k], values.OfStock[k])));
            Mix(holdings, t => [.. values.Stocks.Select(k => BySetup(model.Stocks.Lots[k], t, values.OfStock[k]))]);
            if (Array.Exists(values.Stocks, k => model.Problem.Stocks[k].PackSize is not null))
                Mix(holdings, t => [.. values.Stocks.Select(k => ByPack(k, t, values.OfStock[k]))]);
        }

        Step BySetup(LotVariables lot, int t, double value) =>
            new(lot.Setup[t], value * point.Domain.Upper[lot.Quantity[t]]);

        void Mix(IReadOnlyList<Holding> holdings, Func<int, Step[]> stepsIn)
        {
            Step[][] steps = [.. Enumerable.Range(0, model.Problem.Periods).Select(stepsIn)];
            new Mixing(holdings, steps, model.Window).Separate(point.Values, cuts);
        }
    }

    private Step ByPack(int k, int t, double value) => model.Problem.Stocks[k].PackSize is { } pack
        ? new Step(model.Stocks.Lots[k].Packs[t], value * pack)
        : new Step(model.Stocks.Lots[k].Quantity[t], value, model.Problem.IsWhole);
}
