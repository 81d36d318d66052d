using System.CommandLine;
using LotCut.Documents;

namespace LotCut.Cli;

/// <summary><c>lotcut generate</c>: draws one class of the paper's, all 36, or an instance of any size.</summary>
internal sealed class GenerateCommand
{
    private readonly Command _command = new("generate", "Draw seeded instances by the paper's Tables 2 and 3.");
    private readonly Option<int?> _class =
        NumberOption.Create("--class", "N", "The sizes of this class of Table 3 (default 1).", 1, GeneratorOptions.PaperClasses);

    private readonly Option<bool> _all = new("--all") { Description = "All 36 classes, into the folder that --out names." };
    private readonly Option<string> _out = new("--out") { Description = "A file or folder (default: standard output).", HelpName = "PATH" };
    private readonly Option<string> _name = new("--name") { Description = "The name of the instance.", HelpName = "NAME" };
    private readonly List<Option> _sizes = [];
    private readonly List<Func<ParseResult, GeneratorOptions, GeneratorOptions>> _settings = [];
    private readonly SeedsOption _seeds;

    private GenerateCommand()
    {
        foreach (Option option in new Option[] { _class, _all, _out, _name })
            _command.Options.Add(option);
        Add("--seed", "Seeds the draws (default 0).", int.MinValue, int.MaxValue, (o, n) => o with { Seed = n });
        _seeds = new SeedsOption(_command, "Draw once with each of these seeds, into the folder that --out names.");
        _sizes.Add(Add("--items", "The number of items.", 1, Limits.Items, (o, n) => o with { Items = n }));
        _sizes.Add(Add("--periods", "The number of periods.", 1, Limits.Periods, (o, n) => o with { Periods = n }));
        _sizes.Add(Add("--stocks", "The number of stocks.", 1, Limits.Stocks, (o, n) => o with { Stocks = n }));
        _sizes.Add(Add("--products", "The number of products.", 1, Limits.Products, (o, n) => o with { Products = n }));
        Add("--machines", "The number of machines (default 2).", 1, Limits.Machines, (o, n) => o with { Machines = n });
        Add("--min-stock-length", "The shortest stock (default 300).", 1, Limits.GridSteps, (o, n) => o with { MinStockLength = n });
        Add("--max-stock-length", "The longest stock (default 1000).", 1, Limits.GridSteps, (o, n) => o with { MaxStockLength = n });
        Add("--min-demand", "The least demand per product and period (default 1).", 0, (int)Limits.Number, (o, n) => o with { MinDemand = n });
        Add("--max-demand", "The most demand per product and period (default 50).", 0, (int)Limits.Number, (o, n) => o with { MaxDemand = n });
        Add("--a", "The shortest item, as a share of the mean stock length (default 0.1).", 0m, 1m, (o, x) => o with { MinItemFactor = x });
        Add("--b", "The longest item, as a share of the mean stock length (default 0.4).", 0m, 1m, (o, x) => o with { MaxItemFactor = x });
        Add("--alpha", "Holding cost of an item per unit of length (default 0.01).", 0m, Limits.Number, (o, x) => o with { ItemHoldingFactor = x });
        Add("--beta", "Holding cost of a stock per unit of length (default 0.01).", 0m, Limits.Number, (o, x) => o with { StockHoldingFactor = x });
        Add("--gamma", "Holding cost of a product, in tens of the dearest item's (default 1).", 0m, Limits.Number,
            (o, x) => o with { ProductHoldingFactor = x });
        Add("--waste-cost", "Cost per unit of length wasted (default 1).", 0m, Limits.Number, (o, x) => o with { WasteCost = x });
        Add("--capacity-factor", "Multiplies every capacity (default 1).", 0m, Limits.Number, (o, x) => o with { CapacityFactor = x });
    }

    public static Command Create(Terminal terminal)
    {
        var generate = new GenerateCommand();
        generate._command.SetAction(parsed => generate.Run(parsed, terminal));
        return generate._command;
    }

    private Option<T?> Add<T>(string name, string description, T least, T most, Func<GeneratorOptions, T, GeneratorOptions> set)
        where T : struct, System.Numerics.INumber<T>
    {
        Option<T?> option = NumberOption.Create(name, typeof(T) == typeof(int) ? "N" : "X", description, least, most);
        _command.Options.Add(option);
        _settings.Add((parsed, options) => parsed.GetValue(option) is { } value ? set(options, value) : options);
        return option;
    }

    private int Run(ParseResult parsed, Terminal terminal)
    {
        string output = parsed.GetValue(_out) ?? OutputGuard.StandardOutput;
        bool all = parsed.GetValue(_all);
        if (all && _sizes.Append(_class).Append(_name).FirstOrDefault(option => parsed.GetResult(option) is not null) is { } clash)
            throw new InputException(null, "--all", $"the 36 classes have their own sizes and names; leave out {clash.Name}");
        List<int>? seeds = _seeds.Read(parsed);
        bool isSet = all || seeds is not null;
        if (isSet && output is OutputGuard.StandardOutput or "")
            throw new InputException(null, all ? "--all" : "--seeds", "name a folder with --out");

        IEnumerable<int> classes = all ? Enumerable.Range(1, GeneratorOptions.PaperClasses) : [parsed.GetValue(_class) ?? 1];
        var draws = classes.SelectMany(number => WithEach(seeds, Options(parsed, number)));
        Instance[] instances = [.. draws.Select(InstanceGenerator.Generate)];
        bool toFolder = isSet || Path.EndsInDirectorySeparator(output) || Directory.Exists(output);
        if (toFolder)
            Directory.CreateDirectory(output);
        foreach (Instance instance in instances)
        {
            string path = toFolder ? Path.Combine(output, Path.GetFileName($"{instance.Name}.json")) : output;
            InstanceOutput.Validate(path, []);
            InstanceOutput.Write(path, instance, terminal.Out);
        }
        if (output != OutputGuard.StandardOutput)
            terminal.Error.WriteLine($"Wrote {Wording.Count(instances.Length, "instance")} to {Wording.Printable(output)}");
        return ExitCode.Done;
    }

    private static IEnumerable<GeneratorOptions> WithEach(List<int>? seeds, GeneratorOptions options) =>
        seeds?.Select(seed => options with { Seed = seed, Name = $"{options.Name}-seed{seed}" }) ?? [options];

    private GeneratorOptions Options(ParseResult parsed, int number)
    {
        GeneratorOptions o = _settings.Aggregate(GeneratorOptions.PaperClass(number), (options, set) => set(parsed, options));
        bool resized = _sizes.Any(option => parsed.GetResult(option) is not null);
        return o with { Name = parsed.GetValue(_name) ?? (resized ? $"i{o.Items}-t{o.Periods}-s{o.Stocks}-p{o.Products}" : o.Name) };
    }
}
