namespace LotCut.Master;

/// <summary>What a period brings is at most the sum of such steps: a variable, times what one of it gives.</summary>
internal readonly record struct Step(int Variable, double Size, bool IsWhole = true);

/// <summary>
/// The mixing inequalities (Günlük and Pochet, 2001) of one thing that comes in whole steps. For one thread.
/// </summary>
/// <remarks>
/// Take a step size C and a first period. With s what is held before it or is late, and zₜ the steps from it up to t,
/// <code>s/C + zₜ ≥ bₜ = (the demand from it up to t)/C,   for every t.</code>
/// Let fₜ be the part of its last step that bₜ uses. Then for any periods, in the order of rising f,
/// <code>s/C ≥ Σⱼ (fⱼ − fⱼ₋₁)·(⌈bⱼ⌉ − zⱼ)  +  (1 − the last f)·(⌈b₁⌉ − 1 − z₁),</code>
/// with or without the last term. One period alone gives its rounding; several say that one inventory must make up
/// for the worst of them. A step of another size is whole steps and a rest, which counts as one more or as part of s.
/// A step that need not be whole is all part of s.
/// </remarks>
internal sealed class Mixing(IReadOnlyList<Holding> holdings, Step[][] steps, PeriodRun window)
{
    /// <summary>The most periods of one inequality.</summary>
    private const int Reach = 10;

    /// <summary>The least violation, in steps.</summary>
    private const double LeastViolation = 0.02;

    /// <summary>Parts of a step below this would give coefficients too small for the LP.</summary>
    private const double LeastPart = 1e-3;

    /// <summary>Past so many steps of demand, a part of one is of no account.</summary>
    private const double MostSteps = 100;

    /// <summary>By period: the demand, lowered by its rounding error.</summary>
    private readonly double[] _demand = Demand(holdings, steps.Length);

    /// <summary>Adds the most violated inequality from each first period.</summary>
    public void Separate(double[] values, List<Violated> cuts)
    {
        for (int first = window.First; first <= window.Last; first++)
        {
            var run = new PeriodRun(first, Math.Min(window.Last, first + Reach - 1));
            if (MainSize(values, run) is not { } size || Choose(Lacks(values, run, size)) is not { } mixed)
                continue;
            Row row = Build(first, size, mixed);
            double violation = row.Lower - row.Activity(values);
            if (violation > LeastViolation)
                cuts.Add(new Violated(row, violation));
        }
    }

    private static double[] Demand(IReadOnlyList<Holding> holdings, int periods)
    {
        double error = (holdings.Count + Reach + 16) * Tolerance.Data;
        double[] demand = new double[periods];
        foreach ((Inventory inventory, double weight) in holdings)
        {
            for (int t = 0; t < periods; t++)
                demand[t] += weight * (inventory.Demand[t] - error * Math.Abs(inventory.Demand[t]));
        }
        return demand;
    }

    /// <summary>The size of the step that gives most at the point; null if all steps are whole there.</summary>
    private double? MainSize(double[] values, PeriodRun run)
    {
        bool isFractional = false;
        double most = 0;
        double size = 0;
        for (int t = run.First; t <= run.Last; t++)
        {
            foreach (Step step in steps[t])
            {
                isFractional |= !Tolerance.IsWhole(values[step.Variable]);
                if (step.Size * values[step.Variable] <= most)
                    continue;
                most = step.Size * values[step.Variable];
                size = step.Size;
            }
        }
        return isFractional && size > 0 ? size : null;
    }

    /// <summary>The periods of the run in which demand grows.</summary>
    private List<Lack> Lacks(double[] values, PeriodRun run, double size)
    {
        List<Lack> lacks = [];
        double due = 0;
        double taken = 0;
        for (int t = run.First; t <= run.Last; t++)
        {
            due += _demand[t] / size;
            foreach (Step step in steps[t])
                taken += Math.Round(step.Size / size) * values[step.Variable];
            double whole = Math.Ceiling(due);
            double part = due - (whole - 1);
            if (_demand[t] > 0 && due > 0 && due < MostSteps && part > LeastPart)
                lacks.Add(new Lack(t, whole, part, whole - taken));
        }
        return lacks;
    }

    /// <summary>
    /// The periods whose inequality is tightest, with their weights. Null if one step would do, as a cover then says.
    /// </summary>
    private static List<Share>? Choose(List<Lack> lacks)
    {
        lacks.Sort((a, b) => b.Missing.CompareTo(a.Missing));
        if (lacks is not [{ Missing: > 0 } worst, ..])
            return null;
        List<Share> shares = [];
        double part = 0;
        foreach (Lack lack in lacks.TakeWhile(lack => lack.Missing > Math.Max(0, worst.Missing - 1)))
        {
            if (lack.Part <= part + LeastPart)
                continue;
            shares.Add(new Share(lack.Period, lack.Whole, lack.Part - part));
            part = lack.Part;
        }

        if (worst.Missing > 1 && part < 1 - LeastPart)
            shares.Add(new Share(worst.Period, worst.Whole - 1, 1 - part));
        return shares.Exists(share => share.Whole > 1) ? shares : null;
    }

    /// <summary>No coefficient is negative, so lowering the right side by its rounding error covers theirs.</summary>
    private Row Build(int first, double size, List<Share> shares)
    {
        int last = shares.Max(share => share.Period);
        List<Term> terms = [];
        foreach ((Inventory inventory, double weight) in holdings)
        {
            terms.Add(new Term(inventory.LevelBefore(first), weight / size));
            for (int t = first; t <= last; t++)
                inventory.AddUnmet(terms, t, weight / size);
        }

        double least = shares.Sum(share => share.Weight * share.Whole);
        for (int t = first; t <= last; t++)
        {
            double weight = shares.Sum(share => share.Period >= t ? share.Weight : 0);
            foreach (Step step in steps[t])
            {
                double whole = Math.Floor(step.Size / size);
                double rest = step.Size / size - whole;
                double rounded = Math.Min(least, whole * weight + Math.Min(weight, rest));
                terms.Add(new Term(step.Variable, step.IsWhole ? rounded : step.Size / size));
            }
        }

        double error = (1 + shares.Max(share => share.Whole)) * (Reach + 16) * Tolerance.Data;
        return Row.AtLeast(least - error, terms);
    }

    /// <summary>Up to a period: the whole steps that are due, the part of the last, and what the point lacks.</summary>
    private sealed record Lack(int Period, double Whole, double Part, double Missing);

    /// <summary>One term of the inequality: a weight on (so many steps − those taken up to the period).</summary>
    private sealed record Share(int Period, double Whole, double Weight);
}
