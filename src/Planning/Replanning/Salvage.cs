namespace LotCut.Planning;

/// <summary>Finds the rows of an earlier plan that can stay, in an instance that has changed since.</summary>
/// <remarks>What stays breaks no limit and makes nothing that nobody wants. It may fall short of the demand.</remarks>
internal sealed class Salvage
{
    /// <summary>With no locks and no frozen periods, so that any rows can be followed through it.</summary>
    private readonly Instance _open;
    private readonly LockedRows _locked;
    private readonly Dictionary<string, Stock> _stocks;
    private readonly Dictionary<string, Machine> _machines;
    private readonly Dictionary<string, Item> _items;

    /// <summary>The rows that stay beyond the locked ones.</summary>
    private LockedRows _free;

    private Salvage(Instance instance, Plan earlier)
    {
        _open = instance with { Locked = LockedRows.None, FrozenPeriods = 0 };
        _locked = instance.Locked;
        _stocks = instance.Stocks.ToDictionary(stock => stock.Name);
        _machines = instance.Machines.ToDictionary(machine => machine.Name);
        _items = instance.Items.ToDictionary(item => item.Name);
        HashSet<string> products = [.. instance.Products.Select(product => product.Name)];
        LockedRows rows = earlier.Rows().In(instance.FrozenPeriods + 1, instance.Periods).Plus(LockedRows.None);
        rows = new LockedRows
        {
            Purchases = [.. rows.Purchases.Where(MayBuy)],
            Cuts = [.. rows.Cuts.Where(Fits)],
            Assemblies = [.. rows.Assemblies.Where(row => products.Contains(row.Product) && IsAllowed(row.Quantity))],
        };
        _free = rows.Beyond(_locked);
    }

    /// <summary>The rows that stay, beyond those that the instance locks.</summary>
    public static LockedRows Of(Instance instance, Plan earlier)
    {
        var salvage = new Salvage(instance, earlier);
        salvage.DropOverloads();
        salvage.DropCutsWithoutBars();
        if (instance.Surplus == SurplusRule.None)
        {
            salvage.DropSpareUnits();
            salvage.DropSparePieces();
        }
        salvage.DropCutsWithoutOffcuts();
        return salvage._free;
    }

    private PlanCheck Follow() => PlanChecker.CheckRows(_open, _locked.Plus(_free).ToPlan(), Scrutiny.Limits);

    private bool IsAllowed(decimal quantity) =>
        quantity <= Limits.Number && (decimal.IsInteger(quantity) || _open.Quantities == QuantityRule.Fractional);

    private bool MayBuy(Purchase row) => _stocks.TryGetValue(row.Stock, out Stock? stock)
        && IsAllowed(row.Quantity)
        && row.Period > stock.LeadTime
        && row.Quantity >= stock.MinOrder
        && row.Quantity % (stock.PackSize ?? row.Quantity) == 0
        && !(row.Quantity > stock.Supply?[row.Period - 1]);

    private bool Fits(Cut row)
    {
        if (!_stocks.TryGetValue(row.Stock, out Stock? stock) || !_machines.TryGetValue(row.Machine, out Machine? saw))
            return false;
        bool Suits(KeyValuePair<string, int> piece) => _items.TryGetValue(piece.Key, out Item? item)
            && piece.Value >= 0
            && (decimal)piece.Value * row.Quantity <= Limits.Pieces
            && item.Material == stock.Material
            && item.Stocks?.Contains(stock.Name) != false;
        if (!row.Pieces.All(Suits) || saw.Stocks?.Contains(stock.Name) == false || !IsAllowed(row.Quantity))
            return false;
        if (row.Offcut is not null && !(stock.ReuseOffcuts && row.Offcut < stock.Length))
            return false;
        decimal pieces = row.Pieces.Values.Sum(count => (decimal)count);
        decimal length = row.Pieces.Sum(piece => piece.Value * _items[piece.Key].Length) + ((pieces - 1) * saw.Kerf);
        return pieces > 0 && !(pieces > saw.MaxPieces) && length <= (row.Offcut ?? stock.Length) - (2 * saw.Trim);
    }

    /// <summary>Each period that lacks time loses its last rows, until the rest fit.</summary>
    private void DropOverloads()
    {
        var machines = _open.Machines.Index().ToDictionary(entry => entry.Item.Name, entry => entry.Index);
        for (int before = -1; before != _free.Count;)
        {
            before = _free.Count;
            PlanCheck check = Follow();
            bool IsTooLong(decimal[] load, PerPeriod? capacity, int t) => load[t] > capacity?[t] + Fifo.Dust;
            bool BuysTooLong(Purchase row) => IsTooLong(check.PurchaseLoad, _open.StockCapacity, row.Period - 1);
            bool TakesTooLong(AssemblyLot row) => IsTooLong(check.AssemblyLoad, _open.AssemblyCapacity, row.Period - 1)
                || _open.WorkCentres.Zip(check.CentreLoad)
                    .Any(at => IsTooLong(at.Second, at.First.Capacity, row.Period - 1));
            bool CutsTooLong(Cut row)
            {
                Machine machine = _machines[row.Machine];
                int t = row.Period - 1;
                return check.MachineLoad[machines[row.Machine]][t] > machine.Capacity?[t] + machine.OvertimeLimit[t];
            }

            _free = new LockedRows
            {
                Purchases = WithoutLast(_free.Purchases, row => row.Period, BuysTooLong),
                Cuts = WithoutLast(_free.Cuts, row => (row.Period, row.Machine), CutsTooLong),
                Assemblies = WithoutLast(_free.Assemblies, row => row.Period, TakesTooLong),
            };
        }
    }

    /// <summary>A bar that is gone, and cannot be bought in time, is not cut.</summary>
    private void DropCutsWithoutBars()
    {
        PlanCheck check = Follow();
        List<Cut> cuts = [.. _free.Cuts];
        ILookup<string, int> rowsOf = cuts.Index()
            .Where(row => row.Item.Offcut is null)
            .ToLookup(row => row.Item.Stock, row => row.Index);
        foreach ((int k, Stock stock) in _open.Stocks.Index())
        {
            decimal dropped = 0;
            for (int t = 0; t < (stock.IsNeverBought ? _open.Periods : Math.Min(_open.Periods, stock.LeadTime)); t++)
            {
                foreach (int row in rowsOf[stock.Name].Reverse().Where(row => cuts[row].Period <= t + 1))
                {
                    decimal lacking = decimal.Ceiling(stock.SafetyStock[t] - check.StockInventory[k][t] - dropped);
                    long bars = (long)Math.Clamp(lacking, 0, cuts[row].Quantity);
                    cuts[row] = cuts[row] with { Quantity = cuts[row].Quantity - bars };
                    dropped += bars;
                }
            }
        }
        _free = _free with { Cuts = cuts.FindAll(row => row.Quantity > 0) };
    }

    /// <summary>A row that is dropped, or has lost a piece, no longer leaves the offcut that a later one cut.</summary>
    private void DropCutsWithoutOffcuts()
    {
        List<Cut> lacking = new Remainders(_open).Unsupplied([.. _locked.Cuts, .. _free.Cuts]);
        _free = _free.Beyond(new LockedRows { Cuts = lacking });
    }

    /// <summary>The latest lots give way. Users go first, as what they drop is spare in their sub-assemblies.</summary>
    private void DropSpareUnits()
    {
        PlanCheck check = Follow();
        var spare = _open.Products.Zip(check.ProductInventory).ToDictionary(
            each => each.First.Name, each => each.Second[^1] - each.First.SafetyStock[_open.Periods - 1]);
        ILookup<string, AssemblyLot> lotsOf = _free.Assemblies.ToLookup(lot => lot.Product);
        List<AssemblyLot> dropped = [];
        foreach (Product product in _open.ProductsUsersFirst().Select(f => _open.Products[f]))
        {
            foreach (AssemblyLot lot in lotsOf[product.Name].Reverse().TakeWhile(_ => spare[product.Name] > Fifo.Dust))
            {
                decimal units = Math.Min(lot.Quantity, spare[product.Name]);
                units = IsAllowed(units) ? units : decimal.Ceiling(units);
                dropped.Add(lot with { Quantity = units });
                spare[product.Name] -= units;
                foreach ((string part, int count) in product.Subassemblies)
                    spare[part] += count * units;
            }
        }
        _free = _free.Beyond(new LockedRows { Assemblies = dropped });
    }

    /// <summary>The latest bars lose them. A bar with no piece left is not cut.</summary>
    private void DropSparePieces()
    {
        var spare = _open.Items.Zip(Follow().ItemInventory)
            .ToDictionary(each => each.First.Name, each => (long)decimal.Ceiling(each.Second[^1] - Fifo.Dust));
        List<Cut> cuts = [.. _free.Cuts.Reverse().SelectMany(row => Trimmed(row, spare))];
        cuts.Reverse();
        _free = _free with { Cuts = cuts.FindAll(row => row.Pieces.Count > 0) };
    }

    private static IEnumerable<Cut> Trimmed(Cut row, Dictionary<string, long> spare)
    {
        for (long left = row.Quantity; left > 0;)
        {
            long bars = left;
            foreach ((string item, int count) in row.Pieces.Where(piece => piece.Value > 0 && spare[piece.Key] > 0))
                bars = Math.Min(bars, Math.Max(1, spare[item] / count));
            Dictionary<string, int> kept = [];
            foreach ((string item, int count) in row.Pieces)
            {
                int removed = (int)Math.Clamp(spare[item], 0, count);
                spare[item] -= removed * bars;
                if (removed < count)
                    kept[item] = count - removed;
            }

            left -= bars;
            yield return row with { Pieces = kept, Quantity = bars };
        }
    }

    private static List<T> WithoutLast<T, TSlot>(IReadOnlyList<T> rows, Func<T, TSlot> slotOf, Func<T, bool> isOver)
        where T : class
    {
        HashSet<T> last = [.. rows.Where(isOver).GroupBy(slotOf, (_, own) => own.Last())];
        return [.. rows.Where(row => !last.Contains(row))];
    }
}
