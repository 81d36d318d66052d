namespace LotCut.Packing;

/// <summary>
/// Anneals valid assembly lots for their cost. A lot takes its sub-assemblies along, so those never run short.
/// </summary>
/// <remarks>
/// The capacity and the rations may be passed on the way, at prices that rise while they are and fall while they are
/// not. Only lots that pass neither are kept.
/// </remarks>
internal sealed class LotAnnealer
{
    /// <summary>The first and last temperature, as shares of the mean setup.</summary>
    private const double Hottest = 0.3;
    private const double Coldest = 0.02;

    /// <summary>Each part of a lot is taken to need this share of a pattern.</summary>
    private const double PatternShare = 0.3;

    /// <summary>The prices of the limits change so many times in a cooling, by this factor each time.</summary>
    private const int Rounds = 400;
    private const double PriceStep = 1.15;

    /// <summary>A lot goes to its product's next or last lot, or up to so many periods away.</summary>
    private const int Reach = 3;

    private readonly Problem _problem;
    private readonly LotBook _book;
    private readonly List<Ration> _rations;
    private readonly Ration[][] _rationsOf;
    private readonly Dice _dice;
    private readonly WorkMeter _meter;
    private readonly double[] _patternCost;
    private readonly double[] _timePrice;
    private readonly double _meanSetup;
    private readonly List<Shifted> _done = [];
    private double _cost;
    private double _change;
    private double _penalty;

    public LotAnnealer(Problem problem, LotBook book, List<Ration> rations, Dice dice, WorkMeter meter)
    {
        _problem = problem;
        _book = book;
        _rations = rations;
        _dice = dice;
        _meter = meter;
        double pattern = problem.Machines.Select(machine => machine.PatternCost.Average()).DefaultIfEmpty().Min();
        _patternCost = Array.ConvertAll(problem.Products, product => PatternShare * pattern * product.Parts.Length);
        _rationsOf = [.. problem.Products.Select((_, f) => rations.FindAll(ration => ration.Use[f] > 0).ToArray())];
        _meanSetup = problem.Products.Average(product => product.SetupCost.Average() + product.HoldingCost.Average());
        _meanSetup += _patternCost.Average();
        double unitTime = problem.AssemblyLevels
            .Max(level => level.Lots.Average(product => product.UnitTime.Average() + product.SetupTime.Average()));
        _timePrice = new double[problem.Periods];
        Array.Fill(_timePrice, problem.Assembly.IsSoft || unitTime == 0 ? 1 : _meanSetup / unitTime);
        foreach (Ration ration in rations)
        {
            ration.Ease(book);
            Array.Fill(ration.Penalty, _meanSetup);
        }
    }

    /// <summary>The cheapest lots that one cooling meets, if they are cheaper than its start; or null.</summary>
    public LotBook? Run(long moves)
    {
        double[][]? best = null;
        double bestCost = BreaksLimits() ? double.PositiveInfinity : -Tolerance.Cost * _meanSetup;
        for (int round = 0; round < Rounds && _meanSetup > 0; round++)
        {
            double temperature = _meanSetup * Hottest * Math.Pow(Coldest / Hottest, (double)round / Rounds);
            for (long move = 0; move <= moves / Rounds; move++)
                TryMove(threshold: -temperature * Math.Log(1 - _dice.Share()));
            _meter.Spend(_problem.Periods * (1 + _rations.Count));
            if (_cost < bestCost && !BreaksLimits())
            {
                bestCost = _cost;
                best = Array.ConvertAll(_book.Lots, lots => lots.ToArray());
            }

            AdaptPrices();
        }

        return best is null ? null : LotBook.Of(_problem, best, _meter);
    }

    private bool IsOverloaded(int t) => !_problem.Assembly.IsSoft && _book.Overload(t) > _book.Dust;

    private bool BreaksLimits() =>
        Enumerable.Range(0, _problem.Periods)
            .Any(t => IsOverloaded(t) || _rations.Exists(ration => ration.IsPassed(t)));

    private void AdaptPrices()
    {
        // A price falls slowly, so that most of the many limits hold at once.
        double fall = Math.Pow(PriceStep, -1 / _problem.Periods);
        for (int t = 0; t < _problem.Periods; t++)
        {
            if (!_problem.Assembly.IsSoft)
                _timePrice[t] *= IsOverloaded(t) ? PriceStep : fall;
            foreach (Ration ration in _rations)
                ration.Penalty[t] *= ration.IsPassed(t) ? PriceStep : fall;
        }
    }

    private void TryMove(double threshold)
    {
        _meter.Add(25);
        int f = _dice.Below(_problem.Products.Length);
        if (NextLot(f, _dice.Below(_problem.Periods) - 1, 1) is not { } from)
            return;
        _done.Clear();
        _change = 0;
        _penalty = 0;
        if (DrawPeriod(f, from) is not { } to || !Shift(f, from, to))
            return;
        if (IsOverloaded(to) && _dice.OneIn(2))
            MakeRoom(to, from);
        if (_change + _penalty <= threshold)
        {
            _cost += _change;
            return;
        }

        for (int last = _done.Count - 1; last >= 0; last--)
            Book(_done[last].Product, _done[last].To, _done[last].From, _done[last].Units);
    }

    /// <summary>Moves some of another lot the other way.</summary>
    private void MakeRoom(int full, int other)
    {
        int f = _dice.Below(_problem.Products.Length);
        if (_book.Lots[f][full] > 0 && f != _done[0].Product)
            Shift(f, full, other);
    }

    private int? DrawPeriod(int f, int from)
    {
        int direction = _dice.OneIn(2) ? 1 : -1;
        int to = from + direction * (int)_dice.UpTo(_dice.UpTo(Reach));
        if (_dice.OneIn(2))
            return NextLot(f, from, direction);
        return to >= 0 && to < _problem.Periods ? to : null;
    }

    private int? NextLot(int f, int from, int direction)
    {
        for (int t = from + direction; t >= 0 && t < _problem.Periods; t += direction)
        {
            if (_book.Lots[f][t] > 0)
                return t;
        }

        return null;
    }

    /// <summary>Moves a lot or a part of it. False if none of it can go.</summary>
    private bool Shift(int f, int from, int to)
    {
        double units = DrawUnits(f, from, to);
        if (units <= _book.Dust)
            return false;
        if (to < from)
            Advance(f, from, to, units);
        else
            Delay(f, from, to, units);
        return true;
    }

    /// <summary>
    /// The cost is linear between the sizes at which a limit is reached or left, so one of those is drawn.
    /// </summary>
    private double DrawUnits(int f, int from, int to)
    {
        Lot product = _problem.Products[f];
        double lot = _book.Lots[f][from];
        double most = to < from || (product.MayBeLate && _dice.OneIn(3)) ? lot : Math.Min(lot, LeastSpare(f, from, to));
        double part = _dice.Below(8) switch
        {
            0 or 1 => _book.RoomFor(f, to),
            2 or 3 when IsOverloaded(from) && _book.UnitTime(f, from) > 0 =>
                RoundUp(_book.Overload(from) / _book.UnitTime(f, from)),
            4 when to < from =>
                RoundUp(product.MayBeLate && _book.Spare[f][to] < 0 ? -_book.Spare[f][to] : lot - _book.Spare[f][from]),
            5 when _rationsOf[f].Length > 0 => RoundUp(lot * _dice.Share()),
            _ => most,
        };
        double units = part > _book.Dust ? Math.Min(part, most) : most;
        return units >= lot - _book.Dust ? lot : units;
    }

    /// <summary>What a sub-assembly then lacks is taken from its next lots, and mostly joins its last.</summary>
    private void Advance(int f, int from, int to, double units)
    {
        Move(f, from, to, units);
        foreach ((int child, _) in _problem.Products[f].Subassemblies)
        {
            int target = _dice.OneIn(8) ? to : CheaperOf(child, to);
            for (int t = to + 1; t <= from; t++)
            {
                double lacking = RoundUp(-LowestSpare(child, to, from));
                double lot = _book.Lots[child][t];
                if (lacking > _book.Dust && lot > 0)
                    Advance(child, t, target, lacking >= lot - _book.Dust ? lot : lacking);
            }
        }
    }

    /// <summary>This period, or that of the last lot if holding from there costs less than a setup.</summary>
    private int CheaperOf(int f, int t)
    {
        Lot product = _problem.Products[f];
        if (NextLot(f, t + 1, -1) is not { } last)
            return t;
        double holding = (product.HeldFrom[last] - product.HeldFrom[t]) * -_book.Spare[f][t];
        return holding <= product.SetupCost[t] + _patternCost[f] ? last : t;
    }

    /// <summary>A sub-assembly follows where that saves more holding than it adds in setups.</summary>
    private void Delay(int f, int from, int to, double units)
    {
        Move(f, from, to, units);
        foreach ((int child, _) in _problem.Products[f].Subassemblies)
        {
            if (NextLot(child, from + 1, -1) is not { } source)
                continue;
            Lot part = _problem.Products[child];
            int target = NextLot(child, to + 1, -1) is { } near && near > from ? near : to;
            double lot = _book.Lots[child][source];
            double free = Math.Min(lot, LeastSpare(child, source, target));
            double saved =
                free * (part.HeldFrom[source] - part.HeldFrom[target]) + (free >= lot ? part.SetupCost[source] : 0);
            if (free > _book.Dust && saved >= (_book.Lots[child][target] > 0 ? 0 : part.SetupCost[target]))
                Delay(child, source, target, free >= lot - _book.Dust ? lot : free);
        }
    }

    private double LowestSpare(int f, int first, int end)
    {
        double lowest = double.PositiveInfinity;
        for (int t = first; t < end; t++)
            lowest = Math.Min(lowest, _book.Spare[f][t]);
        return lowest;
    }

    private double LeastSpare(int f, int first, int end) =>
        _problem.IsWhole ? Math.Floor(LowestSpare(f, first, end)) : LowestSpare(f, first, end);

    private double RoundUp(double units) => _problem.IsWhole ? Math.Ceiling(units - 1e-9) : units;

    /// <summary>Books a move, and adds up what it changes.</summary>
    private void Move(int f, int from, int to, double units)
    {
        _change -= Cost(f, from, to);
        _penalty -= Penalty(f, from, to);
        Book(f, from, to, units);
        _change += Cost(f, from, to);
        _penalty += Penalty(f, from, to);
        _done.Add(new Shifted(f, from, to, units));
    }

    private void Book(int f, int from, int to, double units)
    {
        _meter.Add(Math.Abs(to - from) * 3 * (1 + _problem.Products[f].Subassemblies.Length + _rationsOf[f].Length));
        _book.Move(f, from, to, units);
        foreach (Ration ration in _rationsOf[f])
            ration.Move(f, from, to, units);
    }

    /// <summary>The part of the cost that a move between these periods can change.</summary>
    private double Cost(int f, int from, int to)
    {
        Lot product = _problem.Products[f];
        double cost = CostOfPeriod(f, from) + CostOfPeriod(f, to);
        for (int t = Math.Min(from, to); t < Math.Max(from, to); t++)
        {
            cost += product.CostOfLevel(t, _book.Spare[f][t]);

            // A shortage is made good within the same move, so it is priced as the straight line through 0.
            foreach ((int child, _) in product.Subassemblies)
                cost += _problem.Products[child].HoldingCost[t] * _book.Spare[child][t];
            cost += product.Depth > 0 ? product.HoldingCost[t] * Math.Min(0, _book.Spare[f][t]) : 0;
        }

        return cost;
    }

    private double CostOfPeriod(int f, int t)
    {
        Lot product = _problem.Products[f];
        double lot = _book.Lots[f][t];
        double overtime = _problem.Assembly.IsSoft ? Math.Max(0, _book.Overload(t)) : 0;
        return overtime + (lot > 0 ? product.SetupCost[t] + _patternCost[f] + lot * product.UnitCost[t] : 0);
    }

    private double Penalty(int f, int from, int to)
    {
        double penalty = IsOverloaded(from) ? _timePrice[from] * _book.Overload(from) : 0;
        penalty += IsOverloaded(to) ? _timePrice[to] * _book.Overload(to) : 0;
        foreach (Ration ration in _rationsOf[f])
        {
            for (int t = Math.Min(from, to); t < Math.Max(from, to); t++)
                penalty += LotPenalties.OfRation(ration, t, ration.Excess[t]);
        }

        return penalty;
    }

    private readonly record struct Shifted(int Product, int From, int To, double Units);
}
