using LotCut.Presentation;
using static LotCut.Wording;

namespace LotCut.Planning;

/// <summary>The cuts and assemblies of the periods done, as the plan has them and the mishaps correct them.</summary>
internal sealed class PastWork
{
    private readonly Instance _instance;

    /// <exception cref="InputException">A row cannot have happened, or a mishap fits no row.</exception>
    public PastWork(Instance instance, Plan plan, int done, RollOptions options)
    {
        // A machine's own rules are no laws of nature: it may have taken another stock, or more pieces.
        _instance = instance with
        {
            Machines = [.. instance.Machines.Select(machine => machine with { Stocks = null, MaxPieces = null })],
            Items = [.. instance.Items.Select(item => item with { Stocks = null })],
        };

        // Where offcuts are cut again, they are followed through the later rows too.
        if (instance.ReusesOffcuts && FirstFault(new Plan { Cuts = plan.Cuts }) is { } ofCuts)
            throw new InputException(options.PlanFile, null, $"the plan is not valid for this instance: {ofCuts}");

        // Later rows stay, with nothing in them, so that a fault names its row by its number in the plan.
        var past = new Plan
        {
            Purchases = plan.Purchases,
            Cuts = [.. plan.Cuts.Select(row => row.Period > done ? row with { Quantity = 0 } : row)],
            Assemblies = [.. plan.Assemblies.Select(row => row.Period > done ? row with { Quantity = 0 } : row)],
        };
        if (FirstFault(past) is { } fault)
            throw new InputException(options.PlanFile, null, $"the plan is not valid for this instance: {fault}");

        Cuts = options.Mishaps.Count == 0
            ? [.. past.Cuts.Where(cut => cut.Quantity > 0).Select(cut => new PastCut(cut, Mark: null))]
            : [.. SawSheet.Of(instance, past).SelectMany(sheet => sheet.Patterns, OnSheet)];
        foreach (AssemblyLot lot in past.Assemblies.Where(lot => lot.Quantity > 0))
        {
            decimal earlier = Lots.GetValueOrDefault((lot.Period, lot.Product))?.Units ?? 0;
            Lots[(lot.Period, lot.Product)] = new PastLot(earlier + lot.Quantity);
        }
        foreach (Mishap mishap in options.Mishaps)
            Apply(mishap);
    }

    /// <summary>With mishaps, they are in the order of the saw sheets.</summary>
    public List<PastCut> Cuts { get; }

    public OrderedDictionary<(int Period, string Product), PastLot> Lots { get; } = [];

    private static PastCut OnSheet(SawSheet sheet, SawPattern pattern) => new(sheet.CutOf(pattern), pattern.Mark);

    /// <summary>What the checker finds in the rows one by one: unknown names, and patterns that do not fit.</summary>
    private string? FirstFault(Plan rows)
    {
        List<string> faults = [];
        try
        {
            _ = new PlanTotals(_instance, rows, faults);
        }
        catch (OverflowException)
        {
            faults.Add("its quantities are too large to add up");
        }
        return faults.FirstOrDefault();
    }

    private void Apply(Mishap mishap)
    {
        switch (mishap.Kind)
        {
            case MishapKind.NotCut:
                LeaveUncut(mishap);
                break;
            case MishapKind.Cut:
                AddCut(mishap);
                break;
            case MishapKind.NotAssembled:
                LeaveUnassembled(mishap);
                break;
            case MishapKind.Assembled:
                Lots[(mishap.Period, mishap.Subject!.Value.Name)] = new PastLot(mishap.Quantity!.Value, mishap);
                break;
        }
    }

    private void LeaveUncut(Mishap mishap)
    {
        List<int> found = [.. Enumerable.Range(0, Cuts.Count).Where(index => IsMeant(Cuts[index]))];
        if (found.Count == 0)
            throw mishap.Error($"no saw sheet of {_instance.NameOfPeriod(mishap.Period)} has such bars");
        if (found.Count > 1 && mishap.Pattern is not null && mishap.Machine is null)
            throw mishap.Error($"several machines have a pattern {Quote(mishap.Pattern)}; name the machine");
        if (found.Count > 1 && mishap.Quantity is not null)
            throw mishap.Error($"{Count(found.Count, "pattern")} could be meant; name the machine and the pattern");
        foreach (int index in found)
        {
            Cut cut = Cuts[index].Cut;
            decimal bars = mishap.Quantity ?? cut.Quantity;
            if (bars > cut.Quantity)
                throw mishap.Error($"this pattern has only {Count(cut.Quantity, "bar")}");
            Cuts[index] = Cuts[index] with { Cut = cut with { Quantity = cut.Quantity - (long)bars } };
        }

        bool IsMeant(PastCut row) => row.StatedBy is null
            && row.Cut.Period == mishap.Period
            && row.Cut.Machine == (mishap.Machine ?? row.Cut.Machine)
            && row.Cut.Stock == (mishap.Subject?.Name ?? row.Cut.Stock)
            && string.Equals(row.Mark, mishap.Pattern ?? row.Mark, StringComparison.OrdinalIgnoreCase);
    }

    private void AddCut(Mishap mishap)
    {
        var cut = new Cut
        {
            Period = mishap.Period,
            Machine = mishap.Machine!,
            Stock = mishap.Subject!.Value.Name,
            Offcut = mishap.Offcut,
            Pieces = mishap.Pieces!,
            Quantity = (long)mishap.Quantity!.Value,
        };
        if (FirstFault(new Plan { Cuts = [cut] }) is { } fault)
            throw mishap.Error(fault.Split(": ", 2)[^1]);
        Cuts.Add(new PastCut(cut, Mark: null, mishap));
    }

    private void LeaveUnassembled(Mishap mishap)
    {
        Good product = mishap.Subject!.Value;
        PastLot lot = Lots.GetValueOrDefault((mishap.Period, product.Name)) ?? new PastLot(0);
        decimal units = mishap.Quantity ?? lot.Units;
        if (lot.Units == 0 || units > lot.Units)
        {
            throw mishap.Error(
                $"the plan assembles {Number(lot.Units)} of {product} in {_instance.NameOfPeriod(mishap.Period)}");
        }
        Lots[(mishap.Period, product.Name)] = lot with { Units = lot.Units - units };
    }
}

/// <summary>A cut with its mark on the saw sheet, or with the mishap that says that it was made.</summary>
internal sealed record PastCut(Cut Cut, string? Mark, Mishap? StatedBy = null);

/// <summary>The units of one product in one period, with the mishap that says that they were made, if any.</summary>
internal sealed record PastLot(decimal Units, Mishap? StatedBy = null);
