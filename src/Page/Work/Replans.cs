using LotCut.Documents;
using LotCut.Planning;

namespace LotCut.Serving;

/// <summary>The steps from one accepted plan to the next: locks, changes to the orders, and proposals.</summary>
internal static class Replans
{
    public static void Lock(Job job, LockRequest request)
    {
        job.Expect(request.Revision);
        KeptPlan accepted = job.Accepted;
        Instance instance = job.Input.Required();
        var choice = new Locking
        {
            Freeze = request.Freeze,
            Periods = request.Periods ?? [],
            Sheets = [.. (request.Sheets ?? []).Select(sheet => (sheet.Period, sheet.Machine))],
            OrderedBy = request.OrderedBy,
        };
        List<int> periods = [.. choice.Periods, .. choice.Sheets.Select(sheet => sheet.Period)];
        periods.AddRange(new[] { choice.Freeze, choice.OrderedBy }.Where(period => period != 0));
        if (periods.Count == 0)
            throw Refusal.Input("say what to lock: periods, saw sheets or the orders that are placed");
        periods.ForEach(period => NameOf(instance, period));
        if (choice.Sheets.Any(sheet => instance.Machines.All(machine => machine.Name != sheet.Machine)))
            throw Refusal.Input("there is no such machine");
        if (instance.NameOfPeriod(1) != accepted.Instance.NameOfPeriod(1))
            throw Refusal.Input("the plan starts in another period than the job now does; solve again first");

        Instance locked = choice.ApplyChecked(instance, accepted.Plan, planFile: null);
        job.ChangeInput(
            job.State with { Locks = new Locks(instance.NameOfPeriod(1), locked.Locked, locked.FrozenPeriods) });
    }

    public static void Unlock(Job job, Revised request)
    {
        job.Expect(request.Revision);
        job.ChangeInput(job.State with { Locks = new Locks("", LockedRows.None, FrozenPeriods: 0) });
    }

    /// <summary>The job's amendments after some changes.</summary>
    public static Proposed Wanted(Job job, IReadOnlyList<Change> changes)
    {
        IReadOnlyList<Amendment> present = job.State.Amendments;
        HashSet<int> reverted = [.. changes.Where(change => change.Kind == "revert").Select(each => each.Index ?? -1)];
        if (reverted.Any(index => index < 0 || index >= present.Count))
            throw Refusal.Input("there is no such rush order or moved date to take back");
        List<Amendment> added =
            [.. changes.Where(change => change.Kind != "revert").Select(change => AmendmentOf(job, change))];
        return new Proposed(
            [.. present.Where((_, index) => !reverted.Contains(index)), .. added],
            [.. reverted.Select(index => $"Taken back: {present[index]}"), .. added.Select(each => each.ToString())]);
    }

    /// <summary>Keeps a new plan. It waits as a proposal if it changes orders, or if the old plan is in use.</summary>
    public static void Offer(Job job, Proposed wanted, Instance instance, Plan plan, RunView run)
    {
        (string plant, string rows) = (InstanceJson.ToJson(instance), PlanJson.ToJson(instance, plan));
        bool isInUse = job.State.Ticks.Count + instance.Locked.Count + instance.FrozenPeriods > 0;
        if (wanted.Asked.Count == 0 && (job.State.Plan is null || !isInUse))
        {
            Adopt(job, job.State, plant, rows, run);
            return;
        }
        job.Save(
            job.State with { Proposal = wanted },
            JobFiles.Text(JobFiles.ProposalInstance, plant),
            JobFiles.Text(JobFiles.Proposal, rows),
            SolveRun.FileOf(run with { State = "proposed" }));
    }

    public static KeptPlan Proposal(Job job) => job.State.Proposal is null
        ? throw Refusal.Missing("no plan is waiting to be accepted")
        : new KeptPlan(job.Files[JobFiles.ProposalInstance], job.Files[JobFiles.Proposal]);

    public static void Accept(Job job, Revised request)
    {
        job.Expect(request.Revision);
        KeptPlan proposal = Proposal(job);
        var ticked = new TickedBars(job.State.Ticks);
        if (ticked.Rows.Beyond(proposal.Plan.Rows()).Count > 0)
            throw Refusal.Input("bars have been ticked that the new plan does not have; solve again to keep them");
        _ = ticked.LockedIn(proposal.Instance, job.Sound()?.Instance ?? proposal.Instance);

        List<TickedRow> ticks = [.. job.State.Ticks.Select(row => row.Packed())];
        Adopt(
            job,
            job.State with { Amendments = job.State.Proposal!.Amendments, Ticks = ticks },
            InstanceJson.ToJson(proposal.Instance),
            PlanJson.ToJson(proposal.Instance, proposal.Plan),
            job.RunView(),
            Ticking.FileOf(ticks, proposal.Shop));
    }

    public static void Discard(Job job, Revised request)
    {
        job.Expect(request.Revision);
        job.Save(job.State with { Proposal = null, HasRun = false });
    }

    private static void Adopt(
        Job job, JobState next, string plant, string plan, RunView run, params (string, byte[])[] more)
    {
        if (job.State.Plan is not null)
            job.Files.KeepHistory($"{job.State.Revision}-replaced");
        job.ChangeInput(
            next with { Plan = job.State.Revision + 1, HasRest = false },
            [
                JobFiles.Text(JobFiles.PlanInstance, plant),
                JobFiles.Text(JobFiles.Plan, plan),
                SolveRun.FileOf(run with { State = "accepted" }),
                .. more,
            ]);
    }

    private static Amendment AmendmentOf(Job job, Change change)
    {
        Instance instance = job.Input.Required();
        string order = change.Order ?? "";
        string due = NameOf(instance, change.Period ?? 0);
        if (change.Kind == "move")
            return new Amendment(order, due, Product: null, Item: null, Quantity: null);
        if (change.Kind != "rush")
            throw Refusal.Input($"{Wording.Quote(change.Kind)} is none of rush, move and revert");
        if (order.Trim().Length == 0)
            throw Refusal.Input("give the rush order a name or a number");
        if (change.Quantity is not > 0)
            throw Refusal.Input("the quantity of a rush order must be above zero");
        bool isKnown = change.Product is null
            ? instance.Items.Any(item => item.Name == change.Item)
            : change.Item is null && instance.Products.Any(product => product.Name == change.Product);
        return isKnown
            ? new Amendment(order.Trim(), due, change.Product, change.Item, change.Quantity)
            : throw Refusal.Input("a rush order is for one of the job's products, or one of its items");
    }

    private static string NameOf(Instance instance, int period) => period >= 1 && period <= instance.Periods
        ? instance.NameOfPeriod(period)
        : throw Refusal.Input($"a period is a number from 1 to {instance.Periods}");
}
