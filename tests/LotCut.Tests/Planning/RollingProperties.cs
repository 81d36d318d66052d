using LotCut.Planning;
using LotCut.Spreadsheets;
using LotCut.Tests.BranchAndBound;

namespace LotCut.Tests.Planning;

/// <summary>
/// Random plants are rolled to their last period through random mishaps, and the books are kept apart.
/// </summary>
public sealed class RollingProperties : IDisposable
{
    private const int Seeds = 60, SeedsWithTables = 15;

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void No_bar_piece_or_order_is_lost_or_counted_twice()
    {
        List<Rolled> weeks = [];
        HashSet<MishapKind> kinds = [];
        for (int seed = 0; seed < Seeds; seed++)
        {
            var random = new Random(seed);
            Instance shop =
                RandomShops.WithShopFields(RandomInstances.Small(seed), seed) with { Quantities = QuantityRule.Whole };
            Plan plan = Solver.Solve(shop, Exactly.Options with { Gap = 1 });
            while (!plan.IsAbsent && shop.Periods > 1)
            {
                var options = new RollOptions { Mishaps = Draw(shop, plan, random), MinOffcut = 1 };
                Rolled week = Roller.Roll(shop, plan, 1, options);
                AssertBarsAddUp(shop, plan, options.Mishaps, week);
                AssertPiecesAndOrdersAddUp(shop, options.Mishaps, week);
                if (seed < SeedsWithTables)
                    AssertTablesFollow(shop, week);
                weeks.Add(week);
                kinds.UnionWith(options.Mishaps.Select(mishap => mishap.Kind));
                (shop, plan) = (week.Next, week.Rest);
            }
        }

        Assert.Equal(Enum.GetValues<MishapKind>(), kinds.Order());
        Assert.True(weeks.Count(week => week.Consequences.Count > 0) >= 10, "few mishaps had consequences");
        Assert.True(weeks.Count(week => week.Backlog.Any(line => line.Order is not null)) >= 5, "few orders were late");
        Assert.True(weeks.Count(week => week.Offcuts.Count > 0) >= 10, "few offcuts were kept");
    }

    /// <summary>Mishaps of the first period. Those that the roll finds impossible are left out.</summary>
    private static List<Mishap> Draw(Instance shop, Plan plan, Random random)
    {
        List<Mishap> offered = [];
        foreach (Stock stock in shop.Stocks)
        {
            Offer(MishapKind.NotCut, Good.Stock(stock.Name), null);
            Offer(MishapKind.Short, Good.Stock(stock.Name), 1);
            Offer(MishapKind.Late, Good.Stock(stock.Name), 1);
            Offer(MishapKind.Spoiled, Good.Stock(stock.Name), 1);
        }
        foreach (Item item in shop.Items)
            Offer(MishapKind.Spoiled, Good.Item(item.Name), random.Next(1, 3));
        foreach (Product product in shop.Products)
        {
            Offer(random.Next(2) == 0 ? MishapKind.NotAssembled : MishapKind.Assembled, Good.Product(product.Name), 1);
            Offer(MishapKind.Spoiled, Good.Product(product.Name), 1);
        }
        foreach (Cut cut in plan.Cuts.Take(1))
        {
            var pieces = new Dictionary<string, int> { [cut.Pieces.Keys.First()] = 1 };
            Mishap other = MishapTests.Happened(MishapKind.Cut, Good.Stock(cut.Stock), 1);
            offered.Add(other with { Machine = cut.Machine, Pieces = pieces });
        }

        // A mishap of nothing says that the plan is only what was meant, as last week's rest of a plan is.
        List<Mishap> taken = [MishapTests.Happened(MishapKind.Spoiled, Good.Item(shop.Items[0].Name), 0)];
        foreach (Mishap mishap in offered.Where(_ => random.Next(3) == 0))
        {
            Exception? refusal =
                Record.Exception(() => Roller.Roll(shop, plan, 1, new() { Mishaps = [.. taken, mishap] }));
            if (refusal is null)
                taken.Add(mishap);
            else
                Assert.Equal("happened.csv", Assert.IsType<InputException>(refusal).File);
        }
        return taken;

        void Offer(MishapKind kind, Good good, decimal? quantity) =>
            offered.Add(MishapTests.Happened(kind, good, quantity));
    }

    private static decimal Lost(IEnumerable<Mishap> mishaps, Good good) => mishaps
        .Where(mishap => mishap.Subject == good && mishap.Kind is MishapKind.Spoiled or MishapKind.Short)
        .Sum(mishap => mishap.Quantity!.Value);

    /// <summary>
    /// Every bar is cut, lost, on hand, on order or still to buy. Every bar cut leaves its remainder.
    /// </summary>
    private static void AssertBarsAddUp(Instance shop, Plan plan, IReadOnlyList<Mishap> mishaps, Rolled week)
    {
        var bars = new Dictionary<(decimal Length, string? Material), decimal>();
        foreach (Stock stock in shop.Stocks)
            Book(stock, Had(stock, shop, plan) - Lost(mishaps, Good.Stock(stock.Name)));
        foreach (Cut cut in week.Past.Cuts)
        {
            Stock stock = shop.Stocks.Single(stock => stock.Name == cut.Stock);
            Machine saw = shop.Machines.Single(machine => machine.Name == cut.Machine);
            decimal left = stock.Length - (2 * saw.Trim)
                - shop.Items.Sum(item => cut.Pieces.GetValueOrDefault(item.Name) * (item.Length + saw.Kerf));
            Book(stock, -cut.Quantity);
            Book(stock with { Length = left }, left >= 1 ? cut.Quantity : 0);
        }
        foreach (Stock stock in week.Next.Stocks)
            Book(stock, -Had(stock, week.Next, week.Rest));
        Assert.All(bars, size => Assert.True(size.Value == 0, $"{shop.Name}: {size}"));

        void Book(Stock stock, decimal count) =>
            bars[(stock.Length, stock.Material)] = bars.GetValueOrDefault((stock.Length, stock.Material)) + count;

        static decimal Had(Stock stock, Instance instance, Plan plan) => stock.InitialInventory
            + stock.Arrivals.Total(instance.Periods)
            + plan.Purchases.Where(row => row.Stock == stock.Name).Sum(row => row.Quantity);
    }

    /// <summary>
    /// What has left the shop is what the demand has gone down by, and the open orders are the last in turn.
    /// </summary>
    private static void AssertPiecesAndOrdersAddUp(Instance shop, IReadOnlyList<Mishap> mishaps, Rolled week)
    {
        foreach ((Item item, Item after) in shop.Items.Zip(week.Next.Items))
        {
            decimal made = week.Past.Cuts.Sum(cut => cut.Quantity * cut.Pieces.GetValueOrDefault(item.Name));
            decimal used = shop.Products.Sum(user => Built(user) * user.Parts.GetValueOrDefault(item.Name));
            AssertDelivered(Good.Item(item.Name), item.InitialInventory + made - used, after.InitialInventory);
        }
        foreach ((Product product, Product after) in shop.Products.Zip(week.Next.Products))
        {
            decimal used = shop.Products.Sum(user => Built(user) * user.Subassemblies.GetValueOrDefault(product.Name));
            AssertDelivered(
                Good.Product(product.Name), product.InitialInventory + Built(product) - used, after.InitialInventory);
        }

        decimal Built(Product product) =>
            week.Past.Assemblies.Where(lot => lot.Product == product.Name).Sum(lot => lot.Quantity);

        void AssertDelivered(Good good, decimal had, decimal onHand)
        {
            List<DemandLine> before = [.. DemandLine.AllOf(shop).Where(line => Good.Of(line) == good)];
            decimal available = had - Lost(mishaps, good);
            decimal delivered = Math.Min(available, before.Where(line => line.Due == 1).Sum(line => line.Quantity));
            Assert.True(available >= 0 && onHand == available - delivered, $"{shop.Name}: {good}");

            var units =
                before.SelectMany(Units).Skip((int)delivered).Select(unit => (unit.Order, Math.Max(1, unit.Due - 1)));
            var left = DemandLine.AllOf(week.Next).Where(line => Good.Of(line) == good).SelectMany(Units);
            Assert.Equal(units.Order(), left.Order());
        }

        static IEnumerable<(string? Order, int Due)> Units(DemandLine line) =>
            Enumerable.Repeat((line.Order, line.Due), (int)line.Quantity);
    }

    /// <summary>
    /// The plant's tables can be edited so that they read as the rolled instance, and have as many bars.
    /// </summary>
    private void AssertTablesFollow(Instance shop, Rolled week)
    {
        TableFiles.WriteWorkbook(_folder["shop.xlsx"], ModelWriter.Tables(shop));
        var options = new SheetOptions { KeepsTables = true };

        var tables = RolledTables.Of(SpreadsheetReader.Read(_folder["shop.xlsx"], options), options, week, "next/");

        Assert.Equal(
            week.Next.Stocks.Sum(x => x.InitialInventory), tables.Instance.Stocks.Sum(x => x.InitialInventory));
    }
}
