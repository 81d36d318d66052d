namespace LotCut.CuttingStock;

/// <summary>Two kinds, each named by its longest piece, so that the name holds across joins.</summary>
internal readonly record struct PiecePair(int First, int Second)
{
    public static PiecePair Of(Subproblem problem, int first, int second)
    {
        int a = problem.Kinds[first].Contents.Pieces[0].Piece;
        int b = problem.Kinds[second].Contents.Pieces[0].Piece;
        return new PiecePair(Math.Min(a, b), Math.Max(a, b));
    }
}

/// <summary>How often, of late, a branch on each pair has ended a node at once. Thread-safe.</summary>
/// <remarks>
/// Most pairs can be swapped for others at no cost. Those that fail are where the difficulty lies, so they are branched
/// on first.
/// </remarks>
internal sealed class BranchHistory
{
    /// <summary>Each failure counts for this much more than the one before.</summary>
    private const double Growth = 1.05;

    /// <summary>A failure also counts this much for every other pair with one of its pieces.</summary>
    private const double PieceShare = 0.1;

    /// <summary>The history starts afresh before the weights overflow.</summary>
    private const double MostWeight = 1e100;

    private readonly Lock _lock = new();
    private readonly Dictionary<PiecePair, double> _pairs = [];
    private readonly Dictionary<int, double> _pieces = [];
    private double _weight = 1;

    public void NoteFailure(PiecePair pair)
    {
        lock (_lock)
        {
            _weight *= Growth;
            _pairs[pair] = _pairs.GetValueOrDefault(pair) + _weight;
            _pieces[pair.First] = _pieces.GetValueOrDefault(pair.First) + _weight;
            _pieces[pair.Second] = _pieces.GetValueOrDefault(pair.Second) + _weight;
            if (_weight < MostWeight)
                return;
            _pairs.Clear();
            _pieces.Clear();
            _weight = 1;
        }
    }

    /// <summary>In units of the latest failure.</summary>
    public double Failures(PiecePair pair)
    {
        lock (_lock)
        {
            double ofPieces = _pieces.GetValueOrDefault(pair.First) + _pieces.GetValueOrDefault(pair.Second);
            return (_pairs.GetValueOrDefault(pair) + PieceShare * ofPieces) / _weight;
        }
    }
}
