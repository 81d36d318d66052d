using System.Runtime.InteropServices;
using LotCut.Highs;
using LotCut.Pricing.CuttingStock;

namespace LotCut.CuttingStock;

/// <summary>Which row of a <see cref="CoverLp"/> belongs to each kind and each cut. For one thread.</summary>
internal sealed class CoverRows
{
    private readonly List<KindRow?> _ofKind = [];
    private readonly List<KindRow> _kinds = [];
    private readonly List<CutRow> _cuts = [];
    private readonly List<List<CutRow>> _cutsOfKind = [];

    public int Count => _kinds.Count + _cuts.Count;

    public IReadOnlyList<KindRow> Kinds => _kinds;

    /// <summary>In order of row.</summary>
    public IReadOnlyList<CutRow> Cuts => _cuts;

    public bool Has(int kind) => kind < _ofKind.Count && _ofKind[kind] is not null;

    public bool Has(SubsetRow cut) =>
        cut.Kinds[0] < _cutsOfKind.Count
            && _cutsOfKind[cut.Kinds[0]].Exists(row => row.Cut.Kinds.SequenceEqual(cut.Kinds));

    public void Add(int kind)
    {
        Reserve(kind);
        var row = new KindRow(kind) { Index = Count };
        _ofKind[kind] = row;
        _kinds.Add(row);
    }

    public void Add(SubsetRow cut)
    {
        var row = new CutRow(cut) { Index = Count };
        _cuts.Add(row);
        foreach (int kind in cut.Kinds)
        {
            Reserve(kind);
            _cutsOfKind[kind].Add(row);
        }
    }

    /// <summary>Removes the cuts in these ascending rows, and moves the later rows up.</summary>
    public void RemoveCuts(List<int> rows)
    {
        foreach (CutRow row in _cuts.Where(row => rows.BinarySearch(row.Index) >= 0))
        {
            foreach (int kind in row.Cut.Kinds)
                _cutsOfKind[kind].Remove(row);
        }
        _cuts.RemoveAll(row => rows.BinarySearch(row.Index) >= 0);
        foreach (CutRow row in _cuts)
            row.Index -= ~rows.BinarySearch(row.Index);
        foreach (KindRow row in _kinds)
            row.Index -= ~rows.BinarySearch(row.Index);
    }

    /// <summary>Adds the entries of a pattern's column to the batch.</summary>
    public void WriteColumn(PieceSet pattern, SparseBatch batch)
    {
        foreach ((int kind, int count) in pattern.Pieces)
        {
            batch.Add(_ofKind[kind]!.Index, count);
            foreach (CutRow row in CollectionsMarshal.AsSpan(_cutsOfKind[kind]))
                row.Tally += count;
        }
        foreach ((int kind, _) in pattern.Pieces)
        {
            foreach (CutRow row in CollectionsMarshal.AsSpan(_cutsOfKind[kind]))
            {
                if (row.Tally > 1)
                    batch.Add(row.Index, row.Tally / 2);
                row.Tally = 0;
            }
        }
    }

    private void Reserve(int kind)
    {
        while (_ofKind.Count <= kind)
        {
            _ofKind.Add(null);
            _cutsOfKind.Add([]);
        }
    }

    internal sealed class KindRow(int kind)
    {
        public int Kind => kind;

        public int Index { get; set; }
    }

    internal sealed class CutRow(SubsetRow cut)
    {
        public SubsetRow Cut => cut;

        public int Index { get; set; }

        /// <summary>The cut's pieces in the column that is being written.</summary>
        public int Tally { get; set; }
    }
}
