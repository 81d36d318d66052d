namespace LotCut.Packing;

/// <summary>
/// Draws frames a few steps from the runs that were taken apart: a run fewer or more, other numbers of bars, other
/// slots.
/// </summary>
internal sealed class FrameDrawer(Problem problem, LoosePieces loose, Frame frame, Dice dice)
{
    /// <summary>
    /// Of ten frames, this many have a run fewer, and one has a run more. Where offcuts are kept, one opens a bar more.
    /// </summary>
    private const int FewerInTen = 5;

    /// <summary>Each further step makes a frame less likely to hold the pieces.</summary>
    private const int MostSteps = 2;

    /// <summary>A run that cuts all pieces of a kind seldom has more of them on a bar.</summary>
    private const int MostAlike = 4;

    private readonly bool _keepsOffcuts = problem.KeepsOffcuts;

    public void Draw(Scope scope, List<Run> runs)
    {
        frame.CopyFrom(runs);
        int choice = dice.Below(10);
        if (choice < FewerInTen && frame.Count > 1)
            Dissolve();
        else if (choice == FewerInTen && frame.Count < Frame.MostRuns)
            Split();
        else if (choice == FewerInTen + 1 && frame.Count < Frame.MostRuns && _keepsOffcuts)
            OpenBar(problem.StocksOf[scope.Material]);
        for (int steps = dice.Below(MostSteps + 1); steps > 0; steps--)
            Step(scope, dice.Below(frame.Count));
        frame.Settle();
    }

    private void Step(Scope scope, int run)
    {
        switch (dice.Below(12))
        {
            case < 3:
                Resize(run, frame.Bars[run] - dice.UpTo(Math.Min(frame.Bars[run], MostAlike)));
                break;
            case < 5:
                Resize(run, frame.Bars[run] - dice.UpTo(frame.Bars[run]));
                break;
            case < 7:
                Resize(run, loose.Cut[dice.Below(loose.Count)] / dice.UpTo(MostAlike));
                break;
            case 7:
                frame.Bars[run]--;
                break;
            case 8:
                frame.Bars[run]++;
                break;
            default:
                Relocate(scope, run);
                break;
        }
    }

    /// <summary>Shares the bars of one run, more often a short one, among the others.</summary>
    private void Dissolve()
    {
        int run = dice.Below(frame.Count);
        int other = dice.Below(frame.Count);
        if (frame.Bars[other] < frame.Bars[run])
            run = other;
        Slot slot = frame.Slots[run];
        long left = frame.Bars[run];
        frame.RemoveAt(run);
        while (left > 0)
        {
            long bars = dice.OneIn(2) ? left : dice.UpTo(left);
            int heir = dice.Below(frame.Count);
            frame.Bars[heir] += Convert(bars, slot, frame.Slots[heir]);
            left -= bars;
        }
    }

    private void Split()
    {
        int run = dice.Below(frame.Count);
        long bars = dice.UpTo(dice.UpTo(frame.Bars[run]));
        frame.Add(frame.Slots[run], bars);
        frame.Bars[run] -= bars;
    }

    private void OpenBar(int[] stocks)
    {
        Slot beside = frame.Slots[dice.Below(frame.Count)];
        if (Slot.At(problem, beside.Period, beside.Saw.Machine, stocks[dice.Below(stocks.Length)]) is { } slot)
            frame.Add(slot, 1);
    }

    /// <summary>Gives a run that many bars, at the expense of another.</summary>
    private void Resize(int run, long bars)
    {
        if (frame.Count > 1)
        {
            int other = (run + 1 + dice.Below(frame.Count - 1)) % frame.Count;
            frame.Bars[other] += Convert(frame.Bars[run] - bars, frame.Slots[run], frame.Slots[other]);
        }

        frame.Bars[run] = bars;
    }

    /// <summary>
    /// Moves a run to another stock, machine or period. At times the runs that share its slot go too, which may save a
    /// setup.
    /// </summary>
    private void Relocate(Scope scope, int run)
    {
        Slot from = frame.Slots[run];
        Slot model = scope.Runs[dice.Below(scope.Runs.Count)].Slot;
        int[] stocks = problem.StocksOf[scope.Material];
        int machines = problem.Machines.Length;
        int neighbour = Math.Clamp(from.Period + (dice.OneIn(2) ? 1 : -1), 0, problem.Periods - 1);
        Slot? drawn = dice.Below(7) switch
        {
            0 => Slot.At(problem, from.Period, from.Saw.Machine, stocks[dice.Below(stocks.Length)]),
            1 => Slot.At(problem, from.Period, from.Saw.Machine, model.Saw.Stock),
            2 => Slot.At(problem, from.Period, dice.Below(machines), from.Saw.Stock),
            3 => new Slot(from.Saw, neighbour),
            4 => Slot.At(problem, model.Period, model.Saw.Machine, from.Saw.Stock),
            5 => Slot.At(problem, from.Period, dice.Below(machines), stocks[dice.Below(stocks.Length)]),
            _ => frame.Slots[dice.Below(frame.Count)],
        };
        if (drawn is not { } to)
            return;
        bool movesAll = dice.OneIn(4);
        for (int j = 0; j < frame.Count; j++)
        {
            if (j != run && !(movesAll && frame.Slots[j] == from))
                continue;
            frame.Slots[j] = to;
            if (dice.OneIn(2))
                frame.Bars[j] = Convert(frame.Bars[j], from, to);
        }
    }

    /// <summary>As much length in bars of another slot, rounded at random.</summary>
    private long Convert(long bars, Slot from, Slot to)
    {
        if (from.Saw.BarLength == to.Saw.BarLength)
            return bars;
        double exact = (double)bars * from.Saw.BarLength / to.Saw.BarLength;
        return (long)Math.Clamp(Math.Floor(exact + dice.Share()), -int.MaxValue, int.MaxValue);
    }
}
