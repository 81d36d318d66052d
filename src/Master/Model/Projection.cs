namespace LotCut.Master;

/// <summary>
/// Numbers the variables and rows that a block keeps of a formulation. All other variables become 0. Immutable.
/// </summary>
internal sealed class Projection
{
    /// <summary>It stands for the rows that are left out, and has no terms.</summary>
    public const int NoRow = 0;

    private readonly int[] _variableOf;
    private readonly int[] _rowOf;
    private readonly int[] _none;

    /// <param name="whole">The formulation.</param>
    /// <param name="block">The block.</param>
    /// <param name="keeps">By variable. It keeps the two constants, and the shortfall.</param>
    public Projection(Formulation whole, Block block, bool[] keeps)
    {
        Block = block;
        Kept = [.. Enumerable.Range(0, keeps.Length).Where(j => keeps[j])];
        _none = new int[whole.Problem.Periods];
        _variableOf = new int[keeps.Length];
        for (int j = 0; j < Kept.Length; j++)
            _variableOf[Kept[j]] = j;
        _rowOf = new int[whole.Rows.Length];
        Rows = [Row.Equal(0, [])];
        for (int r = 0; r < whole.PatternFreeRows; r++)
            Add(r, Relaxed(whole.Rows[r]));
        PatternFreeRows = Rows.Count;
        foreach (int r in block.PatternRows(whole).Order())
            Add(r, Of(whole.Rows[r]));
    }

    public Block Block { get; }

    /// <summary>The whole's variable behind each of the block's.</summary>
    public int[] Kept { get; }

    public List<Row> Rows { get; }

    public int PatternFreeRows { get; }

    public int Of(int variable) => _variableOf[variable];

    public int[] Of(int[] variables) => Mapped(variables, _variableOf);

    public int[][] Of(int[][] variables) => Array.ConvertAll(variables, Of);

    public int[][] OfRows(int[][] rows) => Array.ConvertAll(rows, line => Mapped(line, _rowOf));

    /// <summary>True if the block has all variables of a row, and all its patterns.</summary>
    public bool Holds(Row row) =>
        Array.TrueForAll(row.Variables, IsKept) && (row.Patterns is not { } terms || Block.Holds(terms));

    /// <summary>
    /// False for a row of the formulation that it leaves out, as it does one that holds another block's patterns.
    /// </summary>
    public bool Has(int? row) => row is not { } r || _rowOf[r] != NoRow;

    /// <summary>A row that it holds, in its own variables.</summary>
    public Row Of(Row row) =>
        new(Array.ConvertAll(row.Variables, Of), row.Coefficients, row.Lower, row.Upper, row.Patterns);

    /// <summary>
    /// The row without the variables that are left out, if leaving those at 0 only loosens it; or null.
    /// </summary>
    public Row? Relaxed(Row row)
    {
        List<Term> terms = [];
        for (int term = 0; term < row.Variables.Length; term++)
        {
            double coefficient = row.Coefficients[term];
            if (IsKept(row.Variables[term]))
                terms.Add(new Term(Of(row.Variables[term]), coefficient));
            else if (double.IsFinite(coefficient > 0 ? row.Lower : row.Upper))
                return null;
        }

        return terms.Count > 0 ? Row.Of(terms, row.Lower, row.Upper) : null;
    }

    private bool IsKept(int variable) => _variableOf[variable] != Formulation.Zero;

    private void Add(int r, Row? row)
    {
        if (row is null)
            return;
        _rowOf[r] = Rows.Count;
        Rows.Add(row);
    }

    private int[] Mapped(int[] line, int[] map)
    {
        int[] mapped = Array.ConvertAll(line, index => map[index]);
        return mapped.AsSpan().SequenceEqual(_none) ? _none : mapped;
    }
}
