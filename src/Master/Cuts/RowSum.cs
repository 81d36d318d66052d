namespace LotCut.Master;

/// <summary>A term that is never negative: a positive coefficient times what a valid row "at least" has to spare.</summary>
internal sealed record Slack(Row Row, double Coefficient)
{
    public double At(double[] values) => Coefficient * Math.Max(0, Row.Activity(values) - Row.Lower);
}

/// <summary>Adds slacks to the left side of a row "at least", allowing for rounding error.</summary>
internal static class RowSum
{
    /// <param name="row">The row.</param>
    /// <param name="slacks">The terms to add.</param>
    /// <param name="factor">Multiplies each of them.</param>
    /// <param name="upper">The upper bound of each variable. No variable is negative.</param>
    public static Row Of(Row row, List<Slack> slacks, double factor, double[] upper)
    {
        List<Term> terms = [];
        var lower = new SafeSum();
        double size = 0;
        foreach (Slack slack in slacks.Select(slack => slack with { Coefficient = factor * slack.Coefficient }).Append(new Slack(row, 1)))
        {
            lower.Add(slack.Coefficient * slack.Row.Lower);
            for (int term = 0; term < slack.Row.Variables.Length; term++)
            {
                int j = slack.Row.Variables[term];
                double coefficient = slack.Coefficient * slack.Row.Coefficients[term];
                terms.Add(new Term(j, coefficient));
                size += Math.Abs(coefficient) * upper[j];
            }
        }
        return Row.AtLeast(lower.Lower - size * (Tolerance.Data + slacks.Count * Tolerance.Roundoff), terms);
    }
}
