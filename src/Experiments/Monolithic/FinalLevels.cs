namespace LotCut.Experiments.Monolithic;

/// <summary>Where surplus is forbidden: what each item and product lacks in all, with its users' needs.</summary>
/// <remarks>A lack is negative where some is left over. It is a range where demand may be given up.</remarks>
internal sealed class FinalLevels
{
    private readonly Dictionary<(bool IsItem, string Name), (decimal Least, decimal Most)> _lacks = [];

    public FinalLevels(Instance instance)
    {
        int periods = instance.Periods;
        foreach (IDemanded entry in instance.Demanded())
        {
            decimal safety = entry is Product product ? product.SafetyStock[periods - 1] : 0;
            decimal most = entry.Demand.Total(periods) + safety - entry.InitialInventory;
            _lacks[(entry is Item, entry.Name)] = (most - instance.MostGivenUp(entry).Total(periods), most);
        }
        foreach (Product product in instance.ProductsUsersFirst().Select(f => instance.Products[f]))
        {
            foreach ((string part, int count) in product.Subassemblies)
                Draw((false, part), count, product);
            foreach ((string part, int count) in product.Parts)
                Draw((true, part), count, product);
        }
    }

    /// <summary>The most that is left over, which is when none is made.</summary>
    public decimal MostLeft(IDemanded entry) => Math.Max(0, -_lacks[(entry is Item, entry.Name)].Least);

    /// <summary>The most that is made, which is when none is left over.</summary>
    public decimal MostMade(IDemanded entry) => Math.Max(0, _lacks[(entry is Item, entry.Name)].Most);

    /// <summary>Some may be left over, and how much depends on the shortages.</summary>
    public bool IsOpen(IDemanded entry) => MostLeft(entry) > Math.Max(0, -_lacks[(entry is Item, entry.Name)].Most);

    private void Draw((bool IsItem, string Name) part, int count, Product user)
    {
        (decimal least, decimal most) = _lacks[(false, user.Name)];
        (decimal Least, decimal Most) own = _lacks[part];
        _lacks[part] = (own.Least + (count * Math.Max(0, least)), own.Most + (count * Math.Max(0, most)));
    }
}
