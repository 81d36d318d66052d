using LotCut.Documents;
using LotCut.Planning;
using LotCut.Presentation;

namespace LotCut.Serving;

/// <summary>A plan by order, by supplier and by saw, from the same lists as the report.</summary>
internal static class PlanViews
{
    public static PlanView Accepted(Job job) => Of(job, job.Accepted, job.State.Plan!.Value);

    public static ProposalView Proposal(Job job)
    {
        KeptPlan proposal = Replans.Proposal(job);
        KeptPlan? accepted = job.Sound();
        var changes = new PlanChanges(proposal.Instance, accepted?.Plan ?? new Plan(), proposal.Plan);
        List<PeriodChange> periods = changes.ByPeriod();
        return new ProposalView(
            job.State.Proposal!.Asked,
            Of(job, proposal, job.State.Revision + 1),
            accepted?.Shop.Check.Cost,
            proposal.Shop.Check.Cost,
            new ChangedBars(
                periods.Sum(each => each.BarsKept),
                periods.Sum(each => each.BarsDropped),
                periods.Sum(each => each.BarsAdded)),
            [.. ChangedRows.Of(changes).Select(row => new ChangedRow(row.Period, row.Text))],
            accepted is null ? [] : changes.Orders());
    }

    private static PlanView Of(Job job, KeptPlan kept, int number)
    {
        (Instance instance, Plan plan, ShopPlan shop) = (kept.Instance, kept.Plan, kept.Shop);
        List<OrderStatus> orders = OrderStatus.AllOf(instance, plan);
        var givenUp = DemandLine.AllOf(instance, plan).Where(line => line.GivenUp > 0);
        Instance now = job.Input.Instance ?? instance;
        SummaryView summary = Summary(shop, orders);
        if (!kept.IsBoundValidFor(now, new TickedBars(job.State.Ticks).Rows))
            summary = summary with { Status = "feasible", Bound = null, Gap = null };
        return new PlanView(
            number,
            summary,
            instance.Unit,
            job.Input.Source?.Job.Reading.Currency,
            JobViews.Periods(instance),
            orders.ConvertAll(OrderOf),
            [.. givenUp.Select(line => new GivenUpLine(line.Name, line.Order, line.Due, line.Quantity, line.GivenUp))],
            Suppliers(shop.Purchases),
            [.. shop.Purchases.OnHand.Select(use => new RackLine(use.Stock.Name, use.Stock.Length, use.Cut))],
            Sheets(kept, now.Locked),
            shop.Assemblies);
    }

    private static SummaryView Summary(ShopPlan shop, List<OrderStatus> orders)
    {
        (Plan plan, PlanCheck check) = (shop.Plan, shop.Check);
        return new SummaryView(
            plan.Status == PlanStatus.Optimal ? "optimal" : "feasible",
            shop.IsPartial,
            check.Cost,
            shop.CostIsLength,
            [.. check.Costs.Kinds.Where(kind => kind.Cost != 0).Select(kind => new CostLine(kind.Label, kind.Cost))],
            plan.LowerBound,
            plan.Gap,
            plan.Cuts.Sum(cut => cut.Quantity),
            check.Patterns,
            check.Waste.Length,
            check.Waste.Share,
            check.Waste.Offcuts,
            orders.Count(order => order.PeriodsLate > 0));
    }

    private static OrderView OrderOf(OrderStatus order) => new(
        order.Name,
        order.Due,
        order.Complete,
        order.PeriodsLate,
        order.GivenUp,
        [.. order.Lines.Select(each =>
            new OrderLine(each.Line.Name, each.Line.Quantity, each.Line.Due, each.Complete, each.Line.GivenUp))]);

    private static List<SupplierView> Suppliers(PurchaseList purchases)
    {
        var deliveries = purchases.Deliveries.ToLookup(each => (string?)each.Supplier.Name, each => each.DeliveryCost);
        return
        [
            .. purchases.Lines.GroupBy(line => line.Stock.Supplier)
                .OrderBy(lines => lines.Key is null)
                .Select(lines => new SupplierView(
                    lines.Key, lines.Sum(line => line.Cost) + deliveries[lines.Key].Sum(), [.. lines.Select(LineOf)])),
        ];

        static BuyLine LineOf(PurchaseLine line) =>
            new(line.Stock.Name, line.Stock.Length, line.Bars, line.Packs, line.OrderBy, line.Arrives, line.Cost);
    }

    private static List<SawSheetView> Sheets(KeptPlan kept, LockedRows locks)
    {
        var locked = locks.Cuts.ToLookup(SawSheet.KeyOf, cut => cut.Quantity);
        Pegging? pegging = kept.Instance.Orders.Count > 0 ? new Pegging(kept.Instance, kept.Plan) : null;
        var orders = kept.Plan.Cuts.SelectMany(cut => pegging?.Of(cut) ?? [], (cut, use) => (Cut: cut, use.Order))
            .ToLookup(use => SawSheet.KeyOf(use.Cut), use => use.Order);
        return
        [
            .. kept.Shop.Sheets.Select(sheet => new SawSheetView(
                sheet.Period,
                sheet.Machine.Name,
                sheet.Machine.Kerf,
                sheet.Machine.Trim,
                [.. sheet.Patterns.Select(row => RowOf(row, SawSheet.KeyOf(sheet.Period, row)))])),
        ];

        SawRow RowOf(SawPattern row, (int, string, string, string) key) => new(
            kept.Ids[key],
            row.Mark,
            row.Offcut is null ? row.Stock.Name : $"offcut of {row.Stock.Name}",
            row.Stock.Material,
            row.BarLength,
            row.Bars,
            locked[key].Sum(),
            [.. row.Pieces.Select(each => new SawPiece(each.Item.Name, each.Item.Length, each.Count, each.Item.Note))],
            row.Remainder,
            row.Fate,
            [.. orders[key].OfType<string>().Distinct()]);
    }
}
