namespace LotCut.Master;

/// <summary>A row that only some nodes have: a cut, or else the bounds of an arc flow.</summary>
internal sealed class ExtraRow(Row? cut, ArcFlow flow)
{
    private (double Lower, double Upper) _committed;

    public Row? Cut { get; } = cut;

    public ArcFlow Flow { get; } = flow;

    public bool IsOn { get; set; }

    public double Lower { get; set; }

    public double Upper { get; set; }

    /// <summary>Notes that the LP is given the present bounds. False if it had them already.</summary>
    public bool Commit()
    {
        bool changed = _committed != (Lower, Upper);
        _committed = (Lower, Upper);
        return changed;
    }
}
