namespace LotCut.Master;

/// <summary>Every plan costs offset + step · n for a whole n; a step of 0 says nothing. Rounding a bound up to it proves a bar count.</summary>
internal readonly record struct CostGrid(double Offset, double Step)
{
    private const int Decimals = 8;

    public static CostGrid Of(IEnumerable<Variable> variables, double offset)
    {
        decimal step = 0;
        foreach (Variable variable in variables)
        {
            double cost = Math.Abs(variable.Cost);
            if (variable.Lower == variable.Upper)
                offset += variable.Cost * variable.Lower;
            else if (cost > 0 && (!variable.IsInteger || cost > 1e12 || Math.Abs(cost - Math.Round(cost, Decimals)) > 1e-14 * Math.Max(1e3, cost)))
                return default;
            else
                step = RouteBuilder.GreatestCommonDivisor(step, decimal.Round((decimal)cost, Decimals));
        }
        return new CostGrid(offset, (double)step);
    }

    /// <summary>The least cost on the grid that is at least this bound, rounding error allowed for.</summary>
    public double RoundUp(double bound) => Step > 0 && double.IsFinite(bound)
        ? Math.Max(bound - Error(bound), Offset + Step * Math.Ceiling((bound - Error(bound) - Offset) / Step))
        : bound;

    /// <summary>A bound above this value shows that no plan is cheaper than the target, which lies on the grid.</summary>
    public double Cutoff(double target) => double.IsFinite(target) ? Math.Min(target - Step + Error(target), target - Error(target)) : target;

    private double Error(double cost) => Tolerance.Cost * Math.Max(Math.Max(Math.Abs(cost), 1e-3 * Math.Abs(Offset)), Step);
}
