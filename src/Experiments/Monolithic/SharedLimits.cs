using LotCut.Presolve;

namespace LotCut.Experiments.Monolithic;

/// <summary>The rows that tie several lots of a period together: deliveries and work centres.</summary>
internal sealed class SharedLimits(MonolithicModel model)
{
    private readonly Instance _instance = model.Unlocked.Instance;
    private readonly Milp _milp = model.Milp;

    public void AddDeliveries(int t)
    {
        foreach ((int s, Supplier supplier) in _instance.Suppliers.Index())
        {
            string key = $"s{s + 1}_t{t + 1}";
            Load placed = default;
            bool isPlaced = _instance.Settled?.Deliveries.TryGetValue((supplier.Name, t), out placed) == true;
            decimal cost = isPlaced ? 0 : supplier.DeliveryCost[t];
            int delivery = _milp.AddColumn($"deliver_{key}", cost, 1, true, lower: isPlaced ? 1 : 0);
            MilpRow value = _milp.AddAtMost($"value_{key}", 0)
                .Add(delivery, (double)(supplier.MinValue - placed.Value));
            MilpRow weight = _milp.AddAtMost($"weight_{key}", 0)
                .Add(delivery, (double)(supplier.MinWeight - placed.Weight));
            foreach ((int k, Stock stock) in _instance.Stocks.Index().Where(at => at.Item.Supplier == supplier.Name))
            {
                LotColumns lot = model.Purchases[k, t];
                value.Add(lot.Size, -(double)stock.UnitCost[t]);
                weight.Add(lot.Size, -(double)stock.Weight);
                MilpRow link = _milp.AddAtMost($"with_k{k + 1}_{key}", 0).Add(lot.Setup, 1).Add(delivery, -1);
                model.Derived.Add((delivery, link));
            }
        }
    }

    public void AddWorkCentres(int t)
    {
        foreach ((int w, WorkCentre centre) in _instance.WorkCentres.Index())
        {
            if (centre.Capacity is not { } capacity)
                continue;
            MilpRow time = _milp.AddAtMost($"time_w{w + 1}_t{t + 1}", capacity[t]);
            foreach ((int f, Product product) in _instance.Products.Index())
            {
                LotColumns lot = model.Assemblies[f, t];
                time.Add(lot.Size, (double)centre.UnitTime.GetValueOrDefault(product.Name));
                time.Add(lot.Setup, (double)WorkCentres.SetupTime(_instance, centre, product.Name)[t]);
            }
        }
    }
}
