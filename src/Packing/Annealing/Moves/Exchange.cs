namespace LotCut.Packing;

/// <summary>The small move: bars of two runs trade a few pieces, bar for bar.</summary>
/// <remarks>
/// Runs of 7 and 3 bars become runs of 4, 3 and 3, so an exchange often adds a pattern. It adds none when the runs are
/// equally long, and removes one or two when what comes out is cut already. Chains of exchanges reach recombinations of
/// many runs.
/// </remarks>
internal sealed class Exchange(WorkingPlan plan, Objective objective, Dice dice, WorkMeter meter)
{
    /// <summary>Runs drawn in search of a partner in the same period, at most.</summary>
    private const int MostDraws = 12;

    /// <summary>
    /// Once in this many exchanges, fewer bars take part than could, which only scrap or machine time can pay for.
    /// </summary>
    private const int PartialOneIn = 16;

    private readonly bool _weighsRemainders = plan.Problem.KeepsOffcuts || objective.PerScatter > 0;
    private readonly Side _first = new();
    private readonly Side _second = new();

    /// <summary>
    /// Fills the move with the best exchange between two random runs. False when none promises to stay within the
    /// threshold.
    /// </summary>
    public bool TryDraw(List<Run> runs, double threshold, Move move)
    {
        meter.Add(20);
        Run first = runs[dice.Below(runs.Count)];
        Run second = DrawPartner(runs, first);
        long bars = first == second ? first.Bars / 2 : Math.Min(first.Bars, second.Bars);
        if (bars == 0)
            return false;
        if (dice.OneIn(PartialOneIn))
            bars = dice.UpTo(bars);
        _first.Begin(first, second, bars);
        _second.Begin(second, first, bars);
        if (!TryChoose(bars, threshold))
            return false;

        move.Clear();
        move.Removed.Add(first);
        move.Add(first.Slot, first.Pieces.Exchange(_first.Given, _second.Given), bars);
        move.Add(second.Slot, second.Pieces.Exchange(_second.Given, _first.Given), bars);
        move.Add(first.Slot, first.Pieces, first.Bars - (first == second ? 2 * bars : bars));
        if (first != second)
        {
            move.Removed.Add(second);
            move.Add(second.Slot, second.Pieces, second.Bars - bars);
        }

        meter.Add(60 + (15 * (first.Pieces.Subsets.Length + second.Pieces.Subsets.Length)));
        return true;
    }

    private Run DrawPartner(List<Run> runs, Run first)
    {
        Run best = runs[dice.Below(runs.Count)];
        for (int draws = dice.Below(MostDraws);
            draws > 0 && (best == first || best.Slot.Period != first.Slot.Period);
            draws--)
        {
            meter.Add(2);
            Run other = runs[dice.Below(runs.Count)];
            bool isNearer =
                Math.Abs(other.Slot.Period - first.Slot.Period) < Math.Abs(best.Slot.Period - first.Slot.Period);
            if (best == first || (isNearer && other != first))
                best = other;
        }

        return best;
    }

    private bool TryChoose(long bars, double threshold)
    {
        PieceSet[] firstSubsets = _first.Run.Pieces.Subsets;
        PieceSet[] secondSubsets = _second.Run.Pieces.Subsets;
        meter.Add(firstSubsets.Length * secondSubsets.Length / 2);
        long firstKerf = _first.Run.Slot.Saw.Kerf;
        long secondKerf = _second.Run.Slot.Saw.Kerf;
        long firstFree = _first.Run.Free;
        long secondFree = _second.Run.Free;
        double best = threshold;
        int ties = 0;
        foreach (PieceSet given in firstSubsets)
        {
            foreach (PieceSet taken in secondSubsets)
            {
                long longer = taken.Length - given.Length;
                int more = taken.Pieces - given.Pieces;
                long firstLeft = firstFree - longer - (more * firstKerf);
                long secondLeft = secondFree + longer + (more * secondKerf);
                if ((firstLeft | secondLeft) < 0 || !IsAllowed(given, taken, bars))
                    continue;
                meter.Add(12);
                double energy = Estimate(_first, given, taken, bars) + Estimate(_second, taken, given, bars);
                if (_first.PatternKeyAfter(given, taken) == _second.PatternKeyAfter(taken, given))
                    energy -= _first.PatternPrice;
                if (energy > best)
                    continue;
                ties = energy < best ? 1 : ties + 1;
                best = energy;
                if (dice.OneIn(ties))
                {
                    _first.Given = given;
                    _second.Given = taken;
                }
            }
        }

        return ties > 0;
    }

    private bool IsAllowed(PieceSet given, PieceSet taken, long bars)
    {
        meter.Add(2);
        Run first = _first.Run;
        Run second = _second.Run;
        bool changesNothing = given.Key == taken.Key || first.Key - given.Key + taken.Key == second.Key;
        int more = taken.Pieces - given.Pieces;
        if (changesNothing || first.Pieces.Pieces + more > first.Slot.Saw.MaxPieces
            || second.Pieces.Pieces - more > second.Slot.Saw.MaxPieces)
            return false;
        return first.Slot.Period <= second.Slot.Period
            ? CanWait(given, taken, bars, first.Slot.Period, second.Slot.Period)
            : CanWait(taken, given, bars, second.Slot.Period, first.Slot.Period);
    }

    private bool CanWait(PieceSet delayed, PieceSet advanced, long bars, int from, int until)
    {
        if (from == until)
            return true;
        for (int i = 0; i < delayed.Kinds.Length; i++)
        {
            long pieces = bars * (delayed.Counts[i] - advanced.CountOf(delayed.Kinds[i]));
            long[] spare = plan.SpareOf(delayed.Kinds[i]);
            for (int t = from; t < until; t++)
            {
                if (spare[t] < pieces)
                    return false;
            }

            meter.Add(1 + ((until - from) / 4));
        }

        return true;
    }

    /// <summary>The change in energy on one side. An emptied bar is always worth pricing in full.</summary>
    private double Estimate(Side side, PieceSet given, PieceSet taken, long bars)
    {
        Run run = side.Run;
        int pieces = run.Pieces.Pieces - given.Pieces + taken.Pieces;
        if (pieces == 0)
            return double.NegativeInfinity;
        if (!side.IsPriced)
            side.SetPatternPrice(objective.Energy(plan.ShiftOf(run.Slot).PatternSaving));
        double energy = side.EndsRun ? -side.PatternPrice : 0;
        if (plan.Patterns.BarsOf(side.PatternKeyAfter(given, taken)) == 0)
            energy += side.PatternPrice;
        if (side.ChangesPeriod)
            energy += objective.PerCost * bars * (taken.CostIn(run.Slot.Period) - given.CostIn(run.Slot.Period));
        if (_weighsRemainders)
        {
            meter.Add(6);
            long free = run.Slot.Saw.Free(run.Pieces.Length - given.Length + taken.Length, pieces);
            energy += bars * objective.Energy(plan.Remainder(run.Slot, free) - plan.Remainder(run.Slot, run.Free));
        }

        return energy;
    }

    /// <summary>One of the two runs, while its exchanges are compared.</summary>
    private sealed class Side
    {
        public Run Run { get; private set; } = null!;

        public PieceSet Given { get; set; } = PieceSet.Empty;

        public bool EndsRun { get; private set; }

        public bool ChangesPeriod { get; private set; }

        /// <summary>Most pairs of runs have no exchange that fits, so a pattern is priced only when one does.</summary>
        public bool IsPriced { get; private set; }

        public double PatternPrice { get; private set; }

        public void Begin(Run run, Run partner, long bars)
        {
            Run = run;
            EndsRun = bars == run.Bars;
            ChangesPeriod = run.Slot.Period != partner.Slot.Period;
            IsPriced = false;
            PatternPrice = 0;
        }

        public void SetPatternPrice(double price)
        {
            PatternPrice = price;
            IsPriced = true;
        }

        public ulong PatternKeyAfter(PieceSet given, PieceSet taken) =>
            Run.PatternKey - given.LengthKey + taken.LengthKey;
    }
}
