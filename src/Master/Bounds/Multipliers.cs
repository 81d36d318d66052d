namespace LotCut.Master;

/// <summary>
/// A multiplier for each row of a node: duals, or a Farkas ray. Each is 0 unless its row has a bound on its side.
/// </summary>
internal sealed class Multipliers(Formulation model)
{
    /// <summary>
    /// To pricing, a price on patterns is a row with a fixed multiplier. Its bounds are 0, so it adds nothing to a
    /// bound.
    /// </summary>
    private readonly NodeRow[] _prices =
        Array.ConvertAll(model.PatternPrices, each => new NodeRow(each.Terms) { Multiplier = each.Price });

    /// <summary>By row of the formulation.</summary>
    public double[] OfRows { get; } = new double[model.Rows.Length];

    /// <summary>The node's own rows whose <see cref="NodeRow.Multiplier"/> is not 0.</summary>
    public List<NodeRow> OfNodeRows { get; } = [];

    /// <summary>They are a ray, which prices patterns as if nothing had a cost.</summary>
    public bool IsRay { get; private set; }

    public void Reset(bool isRay)
    {
        Array.Clear(OfRows);
        OfNodeRows.Clear();
        OfNodeRows.AddRange(isRay ? [] : _prices);
        IsRay = isRay;
    }

    public void Set(int row, double value) =>
        OfRows[row] = HasSide(value, model.Rows[row].Lower, model.Rows[row].Upper) ? value : 0;

    public void Add(NodeRow row, double value)
    {
        if (value == 0 || !row.IsOn || !HasSide(value, row.Lower, row.Upper))
            return;
        row.Multiplier = value;
        OfNodeRows.Add(row);
    }

    /// <summary>The reduced cost of a pattern.</summary>
    public double ReducedCost(Column column)
    {
        double worth = OfRows[model.Items.RouteRow[column.Pattern.Route][column.Period]];
        foreach ((int item, int count) in column.Pattern.Pieces)
            worth += count * OfRows[model.Items.ItemRow[item][column.Period]];
        if (model.Counts.RowOf[column.Pattern.Route] is { Length: > 0 } counts)
            worth -= model.Counts.ShareOf(column) * OfRows[counts[column.Period]];
        if (model.Pieces.RowOf[column.Pattern.Route] is { Length: > 0 } pieces)
            worth += column.Pattern.PieceCount * OfRows[pieces[column.Period]];
        foreach (NodeRow row in OfNodeRows)
            worth += row.Multiplier * row.Coefficient(model.Problem, column);
        return (IsRay ? 0 : column.Pattern.Cost(model.Problem)) - worth;
    }

    private static bool HasSide(double value, double lower, double upper) =>
        double.IsFinite(value) && double.IsFinite(value > 0 ? lower : upper);
}
