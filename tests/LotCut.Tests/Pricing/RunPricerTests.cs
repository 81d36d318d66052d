using LotCut.Pricing;

namespace LotCut.Tests.Pricing;

public class RunPricerTests
{
    [Theory]
    [InlineData(int.MaxValue)]
    [InlineData(0)]
    public void No_run_is_worth_more_than_the_ceiling(int patience)
    {
        for (int seed = 0; seed < 400; seed++)
        {
            RunProblem problem = Draw(new Random(seed));
            var pricer = new RunPricer(new Pricer()) { Patience = patience };

            double ceiling = pricer.Scan(problem, floor: 0, wanted: 1e-9, default);

            Assert.True(ceiling >= BestByListing(problem), $"seed {seed}");
            Assert.All(pricer.Found, run => Assert.Equal(ValueOf(problem, run.Copies, run.Bars), run.Value, 1e-9));
        }
    }

    [Fact]
    public void A_patient_scan_finds_a_run_exactly_when_one_is_worth_more_than_wanted()
    {
        int found = 0;
        for (int seed = 0; seed < 400; seed++)
        {
            RunProblem problem = Draw(new Random(seed));
            double best = BestByListing(problem);
            if (!double.IsFinite(best))
                continue;
            var pricer = new RunPricer(new Pricer());

            pricer.Scan(problem, floor: best - 1e-4, wanted: best - 1e-4, default);
            Assert.Equal(best, pricer.Found[^1].Value, 1e-4);
            Assert.Equal(best + 1e-4, pricer.Scan(problem, floor: best + 1e-4, wanted: best + 1e-4, default), 1e-6);
            Assert.Empty(pricer.Found);
            found++;
        }

        Assert.True(found > 300, $"only {found} problems had a run");
    }

    private static RunProblem Draw(Random random)
    {
        const int Capacity = 20;
        Bonus DrawBonus(int copies) => new(6 * random.NextDouble() - 3, copies, random.Next(1, 8));
        List<KindPrices> kinds = [];
        foreach (int width in Enumerable.Range(0, random.Next(1, 5)).Select(_ => random.Next(3, 12)).OrderDescending())
        {
            var kind = new KindPrices
            {
                Width = width,
                Limit = Capacity / width,
                MostPieces = random.Next(1, 60),
                Price = 3 * random.NextDouble() - 1,
            };
            for (int count = random.Next(3); count > 0; count--)
                kind.Allowances.Add(new Allowance(2 * random.NextDouble(), random.Next(1, 30)));
            if (random.Next(3) == 0)
                kind.Bonuses.Add(DrawBonus(copies: random.Next(1, 3)));
            kinds.Add(kind);
        }

        List<Bonus> bonuses = [new Bonus(-20 * random.NextDouble(), 0, 1)];
        if (random.Next(3) == 0)
            bonuses.Add(DrawBonus(copies: 0));
        var fill = new Fill(random.Next(4) == 0 ? 12 : 1, Capacity);
        return new RunProblem(kinds, bonuses, fill, random.Next(2, 8), random.Next(1, 25));
    }

    private static double BestByListing(RunProblem problem)
    {
        IEnumerable<int[]> patterns = [[]];
        foreach (KindPrices kind in problem.Kinds)
            patterns = [.. patterns.SelectMany(before =>
                Enumerable.Range(0, kind.Limit + 1).Select(copies => (int[])[.. before, copies]))];
        return patterns.Max(
            copies => Enumerable.Range(1, problem.LongestRun).Max(bars => ValueOf(problem, copies, bars)));
    }

    /// <summary>What one bar of a run is worth; minus infinity if the run is not allowed.</summary>
    private static double ValueOf(RunProblem problem, int[] copies, int bars)
    {
        long filled = problem.Kinds.Zip(copies).Sum(piece => piece.First.Width * piece.Second);
        if (filled < problem.Fill.Least || filled > problem.Fill.Most || copies.Sum() > problem.MaxPieces)
            return double.NegativeInfinity;
        double value = problem.Bonuses.Where(bonus => bars >= bonus.Bars).Sum(bonus => bonus.Price);
        foreach ((KindPrices kind, int count) in problem.Kinds.Zip(copies))
        {
            int pieces = count * bars;
            if (pieces > kind.MostPieces)
                return double.NegativeInfinity;
            value += pieces * kind.Price;
            value += kind.Allowances.Sum(allowance => allowance.Price * Math.Min(pieces, allowance.Pieces));
            value += kind.Bonuses.Where(bonus => count >= bonus.Copies && bars >= bonus.Bars).Sum(bonus => bonus.Price);
        }

        return value / bars;
    }
}
