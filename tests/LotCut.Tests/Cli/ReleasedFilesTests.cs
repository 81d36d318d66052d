using System.Text.RegularExpressions;

namespace LotCut.Tests.Cli;

/// <summary>What an earlier release wrote or took, under tests/released, still works.</summary>
public sealed class ReleasedFilesTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public static TheoryData<string> Releases { get; } =
        [.. new DirectoryInfo(Repository.File("tests/released")).EnumerateDirectories().Select(release => release.Name)];

    public void Dispose() => _folder.Dispose();

    /// <summary>The releases that have a sample of this name, as the first ones have only some.</summary>
    public static TheoryData<string> With(string name) =>
        [.. ((IEnumerable<string>)Releases).Where(release => Path.Exists(In(release, name)))];

    [Theory]
    [MemberData(nameof(Releases))]
    public void Each_form_of_its_instance_reads_whole_and_takes_its_plan(string release) =>
        AssertOneInstance(release, "plan.json", "instance.json", "instance.xlsx", "tables");

    [Theory]
    [MemberData(nameof(With), "shop.json")]
    public void Each_form_of_its_shop_reads_whole_and_takes_its_plan(string release) =>
        AssertOneInstance(release, "shop-plan.json", "shop.json", "shop.xlsx");

    [Theory]
    [MemberData(nameof(With), "plan.xlsx")]
    public void Each_form_of_its_plan_has_the_same_rows_and_cost(string release)
    {
        Instance instance = InstanceJson.Load(In(release, "instance.json"));
        Plan plan = PlanJson.Load(In(release, "plan.json"));
        foreach (string form in (string[])["plan.xlsx", "plan-tables"])
        {
            Plan read = Spreadsheet.LoadPlan(instance, In(release, form));
            Assert.Equal(Rows(plan), Rows(read));
            Assert.Equal((plan.Status, plan.Cost), (read.Status, read.Cost));
        }
    }

    [Theory]
    [MemberData(nameof(With), "api.txt")]
    public void Each_of_its_members_is_in_a_list_that_the_build_holds_the_code_to(string release)
    {
        var lists = Directory.EnumerateFiles(Repository.File("src"), "PublicAPI.*.txt", SearchOption.AllDirectories)
            .ToLookup(path => Path.GetFileName(path) == "PublicAPI.Shipped.txt");

        Assert.Empty(File.ReadLines(In(release, "api.txt")).Except(lists[true].SelectMany(File.ReadLines)));
        Assert.DoesNotContain(
            lists[false].SelectMany(File.ReadLines), line => line.StartsWith("*REMOVED*", StringComparison.Ordinal));
    }

    [Theory]
    [MemberData(nameof(Releases))]
    public void Its_campaign_merges_into_the_same_table(string release)
    {
        CliRun.Of("merge", In(release, "campaign"), "--out", _folder.Path).Exits(0);
        Assert.Equal(File.ReadAllText(In(release, "campaign/results.csv")), File.ReadAllText(_folder["results.csv"]));
    }

    [Theory]
    [MemberData(nameof(Releases))]
    public void Each_command_still_takes_its_options(string release)
    {
        foreach (var options in File.ReadLines(In(release, "flags.txt")).Select(line => line.Split(' ')).GroupBy(words => words[0], words => words[1]))
        {
            string help = CliRun.Of(options.Key, "--help").Exits(0).Out;
            Assert.All(options, option => Assert.Matches($@"(?m)^  (\S+, )*{Regex.Escape(option)}[ ,]", help));
        }
    }

    private static void AssertOneInstance(string release, string plan, params string[] forms)
    {
        string instance = InstanceJson.ToJson(InstanceJson.Load(In(release, forms[0])));
        decimal cost = PlanJson.Load(In(release, plan)).Cost!.Value;
        foreach (string form in forms)
        {
            Assert.Equal(instance, CliRun.Of("convert", In(release, form), "--out", "-").Exits(0).Out);
            CliRun check = CliRun.Of("check", In(release, form), In(release, plan)).Exits(0);
            Assert.Contains($"valid, cost {Wording.Number(cost)}\n", check.Out);
        }
    }

    /// <summary>Tables list the rows in the order of the saw sheets, so the order does not count.</summary>
    private static IEnumerable<string> Rows(Plan plan)
    {
        static string Pieces(Cut cut) =>
            string.Join(' ', cut.Pieces.OrderBy(piece => piece.Key, StringComparer.Ordinal));
        string[] rows =
        [
            .. plan.Purchases.Select(row => $"buy {row.Period} {row.Stock} {Wording.Number(row.Quantity)}"),
            .. plan.Cuts.Select(row => $"cut {row.Period} {row.Machine} {row.Stock} {Pieces(row)} {row.Quantity}"),
            .. plan.Assemblies.Select(row => $"make {row.Period} {row.Product} {Wording.Number(row.Quantity)}"),
        ];
        return rows.Order(StringComparer.Ordinal);
    }

    private static string In(string release, string name) => Repository.File($"tests/released/{release}/{name}");
}
