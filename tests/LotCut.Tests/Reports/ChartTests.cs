using System.Globalization;
using System.Xml.Linq;
using CsCheck;
using LotCut.Reports.Charts;

namespace LotCut.Tests.Reports;

public class ChartTests
{
    [Theory]
    [InlineData(0, 93, false, "0 20 40 60 80 100")]
    [InlineData(-0.3, 0.21, false, "-0.3 -0.2 -0.1 0.0 0.1 0.2 0.3")]
    [InlineData(18438, 18440, false, "18,438.0 18,438.5 18,439.0 18,439.5 18,440.0")]
    [InlineData(0.003, 60, true, "0.001 0.01 0.1 1 10 100")]
    [InlineData(1, 14, true, "1 2 5 10 20")]
    public void Ticks_are_round_numbers_that_span_the_data(double min, double max, bool log, string labels) =>
        Assert.Equal(labels, string.Join(' ', Scale.Fit(new Axis { Log = log }, [min, max]).Ticks.Select(tick => tick.Label)));

    [Fact]
    public void Any_data_gets_a_few_distinct_ticks_and_lies_between_the_ends()
    {
        var random = new Random(6);
        for (int trial = 0; trial < 3000; trial++)
        {
            bool log = random.Next(2) == 0;
            double centre = random.Next(log ? 1 : -3, 4) * Math.Pow(10, random.Next(-8, 14)), spread = Math.Pow(10, random.Next(-12, 14));
            double[] data = [.. Enumerable.Range(0, random.Next(4)).Select(_ => centre + spread * random.NextDouble())];

            var scale = Scale.Fit(new Axis { Log = log }, data);

            Assert.InRange(scale.Ticks.Count, 2, 12);
            Assert.Distinct(scale.Ticks.Select(tick => tick.Label));
            double slack = (scale.Max - scale.Min) * 1e-5;
            Assert.All(data, value => Assert.InRange(value, scale.Min - slack, scale.Max + slack));
        }
    }

    [Fact]
    public void A_log_axis_gives_each_decade_the_same_room_and_puts_zero_at_its_end()
    {
        var scale = Scale.Fit(new Axis { Log = true }, [0, 1, 10_000]);

        Assert.Equal([0, 0, 0.25, 0.5, 1], new[] { 0.0, 1, 10, 100, 10_000 }.Select(value => Math.Round(scale.Fraction(value), 9)));
    }

    [Fact]
    public void A_step_holds_its_value_until_the_next_point_and_skips_what_is_not_finite()
    {
        var chart = new LineChart { Title = "t", Series = [new("a", [(0, 1), (1, double.NaN), (2, 3)]) { Step = true }] };

        Assert.Matches(@"^M[\d.]+ [\d.]+H[\d.]+V[\d.]+$", Assert.Single(Drawn(chart)).Attribute("d")!.Value);
    }

    [Fact]
    public void Lines_differ_in_more_than_colour()
    {
        var chart = new LineChart { Title = "t", Series = [.. Enumerable.Range(0, 7).Select(i => new LineSeries("s", [(0, i), (1, i)]))] };

        Assert.Equal(7, Drawn(chart).Select(line => line.Attribute("stroke-dasharray")!.Value).Distinct().Count());
    }

    [Fact]
    public void Stacked_bars_rest_on_each_other_and_negative_ones_hang_below_zero()
    {
        var bars = Drawn(ThreeBars with { Stacked = true });

        Assert.Single(bars.Select(bar => Number(bar, "x")).Distinct());
        Assert.Equal(Number(bars[0], "y"), Number(bars[1], "y") + Number(bars[1], "height"), 0.02);
        Assert.Equal(Number(bars[2], "y"), Number(bars[0], "y") + Number(bars[0], "height"), 0.02);
    }

    [Fact]
    public void Grouped_bars_stand_side_by_side_in_proportion()
    {
        var bars = Drawn(ThreeBars);

        Assert.Equal(Number(bars[1], "x"), Number(bars[0], "x") + Number(bars[0], "width"), 0.02);
        Assert.Equal(2 * Number(bars[0], "height"), Number(bars[1], "height"), 0.02);
    }

    [Fact]
    public void Any_text_leaves_a_well_formed_file_with_no_element_of_its_own()
    {
        var text = Gen.OneOf(Gen.String, Gen.String[Gen.Char["<>&\"'/ab\0\ud800"], 0, 300], Gen.Const("</text><script/>"));
        text.Sample(
            name =>
            {
                Chart[] charts =
                [
                    new LineChart { Title = name, X = new(name), Y = new(name), Series = [new(name, [])] },
                    new BarChart { Title = name, Categories = [name], Series = [new(name, [1])], Limit = new(name, [2]) },
                ];
                Assert.All(
                    charts.SelectMany(chart => XElement.Parse(chart.ToSvg()).Descendants()),
                    element => Assert.Matches("^(title|text|path|rect|pattern)$", element.Name.LocalName));
            },
            seed: "0000000000aa");
    }

    private static BarChart ThreeBars { get; } =
        new() { Title = "t", Categories = ["one"], Series = [new("a", [1]), new("b", [2]), new("c", [-1])] };

    private static List<XElement> Drawn(Chart chart) =>
        [.. XElement.Parse(chart.ToSvg()).Elements().Where(element => element.Attribute("class")?.Value == "series")];

    private static double Number(XElement element, string name) => double.Parse(element.Attribute(name)!.Value, CultureInfo.InvariantCulture);
}
