namespace LotCut.Packing;

/// <summary>
/// Puts the loose pieces on a frame at the least energy, by a depth-first search over each kind's <see cref="Shares"/>.
/// </summary>
/// <remarks>
/// A branch ends when a bar is overfull, when the kinds still to come cost too much, or when more room is sure to stay
/// empty than the frame has to spare.
/// </remarks>
internal sealed class FrameFiller(
    WorkingPlan plan, Objective objective, LoosePieces loose, Frame frame, Dice dice, WorkMeter meter)
{
    /// <summary>Ways tried for one frame. Another frame is a better use of time than the rest of a hard one.</summary>
    private const int MostTries = 600;

    private const int Width = Frame.MostRuns;
    private const int Depths = LoosePieces.MostKinds + 1;

    /// <summary>The rounding of sums of lengths and of energies, as a share.</summary>
    private const double Rounding = 1e-12;

    private readonly bool _weighsRemainders = plan.Problem.KeepsOffcuts || objective.PerScatter > 0;
    private readonly double _savedByOffcut = plan.Problem.KeepsOffcuts
        ? plan.Problem.WasteCost * plan.Problem.LengthStep
        : 0;
    private readonly int _lastPeriod = plan.Problem.Periods - 1;
    private readonly Shares[] _shares = new Shares[LoosePieces.MostKinds];
    private readonly int[] _kindOrder = new int[LoosePieces.MostKinds];
    private readonly int[] _ways = new int[LoosePieces.MostKinds];
    private readonly int[] _bestWays = new int[LoosePieces.MostKinds];
    private readonly ItemData[] _kinds = new ItemData[LoosePieces.MostKinds];
    private readonly int[] _counts = new int[LoosePieces.MostKinds];
    private readonly long[] _room = new long[Width];

    // By depth and run: the room and the pieces that a bar has left, and the least and most room that the kinds from
    // that depth on take.
    private readonly long[] _free = new long[Depths * Width];
    private readonly int[] _piecesLeft = new int[Depths * Width];
    private readonly long[] _leastTaken = new long[Depths * Width];
    private readonly long[] _mostTaken = new long[Depths * Width];

    // By depth, of the kinds from there on.
    private readonly long[] _shortest = new long[Depths];
    private readonly double[] _leastEnergy = new double[Depths];

    private double _spareRoom;
    private double _limit;
    private ulong _oldKey;
    private int _tries;
    private bool _isFound;

    /// <summary>Prepares for the frames that may replace these runs, whose pieces have been gathered.</summary>
    public void Begin(List<Run> runs)
    {
        _oldKey = 0;
        foreach (Run run in runs)
            _oldKey += Dice.Mix(run.Key + (ulong)run.Bars);

        // The rarest kinds are the likeliest to have no way at all, so they are listed first.
        for (int next = 0; next < loose.Count; next++)
        {
            _shares[next] ??= new Shares(loose, frame, meter);
            int place = next;
            for (; place > 0 && loose.Cut[_kindOrder[place - 1]] > loose.Cut[next]; place--)
                _kindOrder[place] = _kindOrder[place - 1];
            _kindOrder[place] = next;
        }
    }

    /// <summary>Whether the frame's bars are long enough in all for what is due in each period.</summary>
    public bool HasRoom()
    {
        long kerf = long.MaxValue;
        for (int j = 0; j < frame.Count; j++)
            kerf = Math.Min(kerf, frame.Slots[j].Saw.Kerf);
        double room = 0;
        for (int j = 0; j < frame.Count; j++)
        {
            if (room < loose.RoomDue(frame.Slots[j].Period - 1, kerf))
                return false;
            room += (1 + Rounding) * frame.Bars[j] * frame.Slots[j].Saw.Room;
        }

        _spareRoom = room - loose.RoomDue(_lastPeriod, kerf);
        return frame.Count > 0 && _spareRoom >= 0;
    }

    /// <summary>
    /// Adds to the move the best new runs found whose pieces and remainders have an energy within the limit.
    /// </summary>
    public bool TryFill(double limit, Move move)
    {
        _limit = limit;

        // At best, all the spare room is kept as offcuts, and is not waste.
        _leastEnergy[loose.Count] = -_spareRoom * objective.PerCost * _savedByOffcut;
        if (!TryListShares())
            return false;
        OrderShares();
        SumTails();
        _tries = 0;
        _isFound = false;
        Search(0, 0);
        meter.Add((_tries * 3) + (2 * loose.Count * frame.Count));
        if (_isFound)
            AddRuns(move);
        return _isFound;
    }

    private bool TryListShares()
    {
        for (int j = 0; j < frame.Count; j++)
            _room[j] = frame.Slots[j].Saw.Room;
        double least = _leastEnergy[loose.Count];
        for (int i = 0; i < loose.Count; i++)
        {
            Shares shares = _shares[i];
            if (!shares.TryList(_kindOrder[i], _room, objective.PerCost, _lastPeriod))
                return false;
            least += shares.LeastEnergy;
            for (int j = 0; j < frame.Count; j++)
                _room[j] -= shares.Fewest[j] * shares.Widths[j];
        }

        return least <= _limit;
    }

    /// <summary>Long kinds with few ways come first.</summary>
    private void OrderShares()
    {
        for (int next = 1; next < loose.Count; next++)
        {
            Shares shares = _shares[next];
            int place = next;
            for (; place > 0 && Freedom(_shares[place - 1]) > Freedom(shares); place--)
                _shares[place] = _shares[place - 1];
            _shares[place] = shares;
        }

        static double Freedom(Shares shares) => (shares.Count - 1) / ((double)shares.Kind.Size * shares.Kind.Size);
    }

    private void SumTails()
    {
        _shortest[loose.Count] = long.MaxValue;
        for (int j = 0; j < frame.Count; j++)
        {
            _free[j] = frame.Slots[j].Saw.Room;
            _piecesLeft[j] = frame.Slots[j].Saw.MaxPieces;
            _leastTaken[(loose.Count * Width) + j] = 0;
            _mostTaken[(loose.Count * Width) + j] = 0;
        }

        for (int depth = loose.Count - 1; depth >= 0; depth--)
        {
            Shares shares = _shares[depth];
            _shortest[depth] = Math.Min(_shortest[depth + 1], shares.Kind.Size);
            _leastEnergy[depth] = _leastEnergy[depth + 1] + shares.LeastEnergy;
            for (int j = 0; j < frame.Count; j++)
            {
                int at = (depth * Width) + j;
                _leastTaken[at] = _leastTaken[at + Width] + (shares.Fewest[j] * shares.Widths[j]);
                _mostTaken[at] = _mostTaken[at + Width] + (shares.Most[j] * shares.Widths[j]);
            }
        }
    }

    private void Search(int depth, double energy)
    {
        if (depth == loose.Count)
        {
            Consider(energy);
            return;
        }

        Shares shares = _shares[depth];
        int way = dice.Below(shares.Count);
        for (int left = shares.Count; left > 0 && _tries < MostTries; left--)
        {
            _tries++;
            way = way == 0 ? shares.Count - 1 : way - 1;
            double reached = energy + shares.Energies[way];
            if (reached + _leastEnergy[depth + 1] > _limit || !TryPlace(depth, shares, way))
                continue;
            _ways[depth] = way;
            Search(depth + 1, reached);
        }
    }

    private bool TryPlace(int depth, Shares shares, int way)
    {
        double empty = 0;
        for (int j = 0; j < frame.Count; j++)
        {
            int at = ((depth + 1) * Width) + j;
            int count = shares.Counts[(way * Width) + j];
            long free = _free[at - Width] - (count * shares.Widths[j]);
            int piecesLeft = _piecesLeft[at - Width] - count;
            if (free < _leastTaken[at] || piecesLeft < 0)
                return false;
            _free[at] = free;
            _piecesLeft[at] = piecesLeft;
            long unused = free < _shortest[depth + 1] ? free : Math.Max(0, free - _mostTaken[at]);
            empty += (double)unused * frame.Bars[j];
        }

        return empty <= _spareRoom;
    }

    private void Consider(double energy)
    {
        meter.Add(loose.Count * frame.Count);
        for (int j = 0; j < frame.Count && _weighsRemainders; j++)
            energy +=
                frame.Bars[j] * objective.Energy(plan.Remainder(frame.Slots[j], _free[(loose.Count * Width) + j]));
        if (energy > _limit || KeyOfWays() == _oldKey)
            return;
        _isFound = true;
        _limit = energy - (Rounding * (1 + Math.Abs(energy)));
        Array.Copy(_ways, _bestWays, loose.Count);
    }

    private ulong KeyOfWays()
    {
        ulong key = 0;
        for (int j = 0; j < frame.Count; j++)
        {
            ulong run = frame.Slots[j].Key + (ulong)frame.Bars[j];
            for (int i = 0; i < loose.Count; i++)
                run += (ulong)_shares[i].Counts[(_ways[i] * Width) + j] * PieceSet.KeyOf(_shares[i].Kind);
            key += Dice.Mix(run);
        }

        return key;
    }

    private void AddRuns(Move move)
    {
        meter.Add(100 * frame.Count);
        for (int j = 0; j < frame.Count; j++)
        {
            for (int i = 0; i < loose.Count; i++)
            {
                _kinds[i] = _shares[i].Kind;
                _counts[i] = _shares[i].Counts[(_bestWays[i] * Width) + j];
            }

            move.Add(frame.Slots[j], PieceSet.Of(_kinds, _counts, loose.Count), frame.Bars[j]);
        }
    }
}
