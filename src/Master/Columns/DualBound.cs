namespace LotCut.Master;

/// <summary>Turns any row multipliers into a valid bound, so that no proof rests on an LP's status or tolerances. For one thread.</summary>
/// <remarks>
/// For multipliers u of the right signs, every solution costs at least  Σ u·(row bound) + Σⱼ min over its range of dⱼ·xⱼ,
/// where d = c − Aᵀu. Patterns add nothing once pricing has lowered σ. With c = 0, a positive result proves that no
/// solution exists (Farkas).
/// </remarks>
internal sealed class DualBound(Formulation model, RestrictedMaster master)
{
    /// <summary>The dual tolerance of HiGHS. On a variable with no upper bound, a reduced cost this small is rounding error.</summary>
    private const double Noise = 1e-7;

    /// <summary>d, from the last evaluation.</summary>
    public double[] ReducedCosts { get; } = new double[model.Variables.Length];

    /// <summary>Zeroes the multipliers whose row has no bound on their side, or is not part of the node. Call it before pricing.</summary>
    public void CorrectSigns()
    {
        Span<double> multipliers = master.Multipliers;
        for (int r = 0; r < multipliers.Length; r++)
        {
            if (multipliers[r] != 0 && !double.IsFinite(Side(r, multipliers[r])))
                multipliers[r] = 0;
        }
    }

    /// <summary>The bound that the duals give, or −∞.</summary>
    public double FromDuals(Domain domain)
    {
        for (int j = 0; j < ReducedCosts.Length; j++)
            ReducedCosts[j] = model.Variables[j].Cost;
        return model.Problem.Offset + Evaluate(domain, Noise * master.CostUnit);
    }

    /// <summary>True when the ray, scaled so that its largest entry is 1, proves the node infeasible.</summary>
    public bool RayProves(Domain domain)
    {
        Array.Clear(ReducedCosts);
        return Evaluate(domain, Noise / 100) > Noise / 10;
    }

    private double Side(int r, double multiplier)
    {
        if (r < model.Rows.Length)
            return multiplier > 0 ? model.Rows[r].Lower : model.Rows[r].Upper;
        ExtraRow row = master.ExtraRows[r - model.Rows.Length];
        return !row.IsOn ? double.NaN : multiplier > 0 ? row.Lower : row.Upper;
    }

    private double Evaluate(Domain domain, double noise)
    {
        Span<double> multipliers = master.Multipliers, reduced = ReducedCosts;
        double bound = 0;
        for (int r = 0; r < multipliers.Length; r++)
        {
            double u = multipliers[r];
            if (u == 0)
                continue;
            bound += u * Side(r, u);
            if ((r < model.Rows.Length ? model.Rows[r] : master.ExtraRows[r - model.Rows.Length].Cut) is not { } row)
                continue;
            for (int term = 0; term < row.Variables.Length; term++)
                reduced[row.Variables[term]] -= u * row.Coefficients[term];
        }
        foreach ((Column column, double bars) in master.Residual?.Fixed ?? [])
            bound += bars * master.ReducedCost(column);
        for (int j = 0; j < reduced.Length; j++)
        {
            if (reduced[j] < 0 && reduced[j] >= -noise && domain.Upper[j] == double.PositiveInfinity)
                reduced[j] = 0;
            bound += reduced[j] * (reduced[j] >= 0 ? domain.Lower[j] : domain.Upper[j]);
        }
        return bound;
    }
}
