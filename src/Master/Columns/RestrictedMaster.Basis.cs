using LotCut.Highs;

namespace LotCut.Master;

// What depends on the basis: saving it, going back to it, and deleting what it does not use.
internal sealed partial class RestrictedMaster
{
    /// <summary>Columns are aged out when there are this many for each row that holds patterns, and half of them stay.</summary>
    private const double ColumnsPerRow = 3;

    /// <summary>Rows of other nodes that may stay in the LP; deleting them costs a factorisation.</summary>
    private const int IdleRowsAllowed = 20;

    /// <summary>The basis of the last solve.</summary>
    public Basis SaveBasis()
    {
        int[] columnStatus = new int[_lp.Columns];
        int[] rowStatus = new int[_lp.Rows];
        _lp.ReadBasis(columnStatus, rowStatus);
        List<Column> basic = [];
        for (int c = 0; c < _columns.Count; c++)
        {
            if (columnStatus[_lower.Length + c] == LinearProgram.Basic)
                basic.Add(_columns[c]);
        }
        List<BindingRow> binding = [];
        for (int r = 0; r < _nodeRows.Count; r++)
        {
            int status = rowStatus[_layout.Rows.Length + r];
            if (status != LinearProgram.Basic)
                binding.Add(new BindingRow(_nodeRows[r].Key, status));
        }
        return new Basis(Bytes(columnStatus, _lower.Length), Bytes(rowStatus, _layout.Rows.Length), [.. basic], [.. binding]);
    }

    /// <summary>Those of these cuts that the last basis rests on. The LP has the same solution without the others.</summary>
    public Row[] Holding(Row[] cuts)
    {
        HashSet<object> binding = [.. SaveBasis().Binding.Select(row => row.Key)];
        return Array.FindAll(cuts, binding.Contains);
    }

    /// <summary>Starts the next solve from a basis, whose patterns it adds. Call it after <see cref="Load"/>.</summary>
    public void Restore(Basis basis)
    {
        Add(basis.Columns);
        int[] columnStatus = new int[_lp.Columns];
        int[] rowStatus = new int[_lp.Rows];
        for (int c = 0; c < basis.Variables.Length; c++)
            columnStatus[c] = basis.Variables[c];
        for (int r = 0; r < rowStatus.Length; r++)
            rowStatus[r] = r < basis.Rows.Length ? basis.Rows[r] : LinearProgram.Basic;

        HashSet<Column> basic = [.. basis.Columns];
        for (int c = 0; c < _columns.Count; c++)
        {
            if (basic.Contains(_columns[c]))
                columnStatus[_lower.Length + c] = LinearProgram.Basic;
        }
        Dictionary<object, int> binding = [];
        foreach (BindingRow row in basis.Binding)
            binding[row.Key] = row.Status;
        for (int r = 0; r < _nodeRows.Count; r++)
        {
            if (_nodeRows[r].IsOn && binding.TryGetValue(_nodeRows[r].Key, out int status))
                rowStatus[_layout.Rows.Length + r] = status;
        }
        _hasChangedShape |= _lp.TryWriteBasis(columnStatus, rowStatus);
    }

    /// <summary>Deletes idle rows and the columns longest unused, when there are enough to pay for a new factorisation.</summary>
    public void Tidy()
    {
        int allowed = 50 + (int)(ColumnsPerRow * _layout.PatternRows);
        if (_solves == 0 || (_columns.Count <= allowed && _nodeRows.Count(row => !row.IsOn) <= IdleRowsAllowed))
            return;
        int[] columnStatus = new int[_lp.Columns];
        int[] rowStatus = new int[_lp.Rows];
        _lp.ReadBasis(columnStatus, rowStatus);
        DeleteIdleRows(rowStatus);
        if (_columns.Count > allowed)
            DeleteOldColumns(columnStatus, _columns.Count - allowed / 2);
    }

    private static byte[] Bytes(int[] statuses, int count)
    {
        byte[] bytes = new byte[count];
        for (int index = 0; index < count; index++)
            bytes[index] = (byte)statuses[index];
        return bytes;
    }

    private void DeleteIdleRows(int[] status)
    {
        List<int> idle = [];
        for (int r = 0; r < _nodeRows.Count; r++)
        {
            if (!_nodeRows[r].IsOn && status[_layout.Rows.Length + r] == LinearProgram.Basic)
                idle.Add(_layout.Rows.Length + r);
        }
        if (idle.Count == 0)
            return;
        _lp.DeleteRows(idle);
        _hasChangedShape = true;
        for (int next = idle.Count - 1; next >= 0; next--)
        {
            int r = idle[next] - _layout.Rows.Length;
            _nodeRowOf.Remove(_nodeRows[r].Key);
            _nodeRows.RemoveAt(r);
        }
    }

    private void DeleteOldColumns(int[] status, int count)
    {
        bool IsIdle(int c) => status[_lower.Length + c] != LinearProgram.Basic && Residual?.Fixed.ContainsKey(_columns[c]) != true;
        List<int> old = [.. Enumerable.Range(0, _columns.Count).Where(IsIdle).OrderBy(c => _lastUsed[c]).Take(count).Order()];
        _lp.DeleteColumns(old.ConvertAll(c => _lower.Length + c));
        _hasChangedShape = true;
        for (int next = old.Count - 1; next >= 0; next--)
        {
            _present.Remove(_columns[old[next]]);
            _columns.RemoveAt(old[next]);
            _lastUsed.RemoveAt(old[next]);
        }
    }
}
