namespace LotCut.Heuristics;

/// <summary>
/// Draws parts of the search space around a solution, each kind at a size that a short search can about exhaust. For
/// one thread.
/// </summary>
internal sealed class Neighbourhoods
{
    /// <summary>At first a part frees about this many setups, and at most this share of them.</summary>
    private const double FirstFree = 25, LargestFirstSize = 0.25;

    /// <summary>How a kind's size changes after a part that was exhausted, and after one that was not.</summary>
    private const double Growth = 1.15, Shrinking = 0.8;

    private const double LeastSize = 0.02, LargestSize = 0.9;

    private readonly Formulation _model;
    private readonly Random _random;
    private readonly double[] _sizes;

    /// <summary>The setups of each product, stock, machine and supplier.</summary>
    private readonly int[][] _lines;
    private Kind _kind;

    public Neighbourhoods(Formulation model, Wholeness wholeness, Random random)
    {
        _model = model;
        _random = random;
        IEnumerable<int[]> lines = model.Products.Lots
            .Concat(model.Stocks.Lots)
            .Select(lot => lot.Setup)
            .Concat(model.Machines.Setup)
            .Concat(model.Deliveries.OfSupplier);
        _lines = [.. lines
            .Select(line => Array.FindAll(line, setup => model.Variables[setup].Role == Role.Setup))
            .Where(line => line.Length > 0)];
        _sizes = new double[wholeness.IsOnlySetups() ? (int)Kind.Counts : (int)Kind.Counts + 1];
        Array.Fill(
            _sizes, Math.Clamp(FirstFree / Math.Max(1, _lines.Sum(line => line.Length)), LeastSize, LargestFirstSize));
    }

    private enum Kind
    {
        /// <summary>The setups of a run of periods are free.</summary>
        Periods,

        /// <summary>The setups of some products, stocks and machines are free.</summary>
        Lines,

        /// <summary>The setups on which the solution and an LP differ are free.</summary>
        Disagreement,

        /// <summary>No setup is free; lots and bars are, in a run of periods.</summary>
        Counts,
    }

    public bool Exist => _lines.Length > 0;

    /// <summary>The bounds that make the next part.</summary>
    public Bound[] Draw(Solution best, Solution relaxed)
    {
        _kind = (Kind)_random.Next(_sizes.Length);
        double size = _sizes[(int)_kind];
        int periods = _model.Problem.Periods;
        int length = Math.Clamp((int)(size * periods + _random.NextDouble()), Math.Min(2, periods), periods);
        int first = Math.Clamp(_random.Next(1 - length, periods), 0, periods - length);
        bool IsOutside(int j) => _model.Variables[j].Period < first || _model.Variables[j].Period >= first + length;
        bool IsHeld(int j) => Math.Abs(best.Values[j] - relaxed.Values[j]) < 0.1
            ? _random.NextDouble() > size - 0.5
            : _random.NextDouble() > 2 * size;

        IEnumerable<int> setups = _lines.SelectMany(line => line);
        IEnumerable<int> held = _kind switch
        {
            Kind.Periods => setups.Where(IsOutside),
            Kind.Lines => _lines.Where(_ => _random.NextDouble() > size).SelectMany(line => line),
            Kind.Disagreement => setups.Where(IsHeld),
            _ => setups.Concat(Counts().Where(IsOutside)),
        };
        return [.. held.Select(j => Bound.Exactly(j, Math.Round(best.Values[j])))];
    }

    /// <summary>Hears whether the last part was searched to its end.</summary>
    public void Adapt(bool exhausted) =>
        _sizes[(int)_kind] = Math.Clamp(_sizes[(int)_kind] * (exhausted ? Growth : Shrinking), LeastSize, LargestSize);

    private IEnumerable<int> Counts() =>
        _model.Bars.OfRoute.Concat(_model.Products.Lots.Select(product => product.Quantity))
            .SelectMany(line => line)
            .Where(j => _model.Variables[j].IsInteger);
}
