namespace LotCut;

/// <summary>Reads BPPLIB's files: the number of rows, the stock length, then rows of a length and its demand. The cost counts bars.</summary>
/// <remarks>Rows of the bin packing form have no demand and stand for one piece. Rows of equal length become one item.</remarks>
internal static class BpplibFormat
{
    private const int MostRows = 10_000_000;

    public static Instance Load(string path) => Parse(InputFile.ReadText(path), path);

    public static Instance Parse(string text, string? file = null)
    {
        var lines = new NumberLines(text, file);
        int rows = lines.AsCount(lines.Next("the number of piece types", 1, 1)[0], "piece types", MostRows);
        decimal stock = Length(lines.Next("the stock length", 1, 1));
        var demand = new OrderedDictionary<decimal, decimal>();
        for (int row = 0, width = 0; row < rows; row++)
        {
            // The first row settles the form, so that a row which lost its demand is not taken for one piece.
            decimal[] numbers = lines.Next(width == 1 ? "a length" : "a length and its demand", Math.Max(1, width), width == 1 ? 1 : 2);
            width = numbers.Length;
            decimal pieces = width == 2 ? numbers[1] : 1;
            if (!decimal.IsInteger(pieces))
                throw lines.Fault($"the demand must be whole, not {Wording.Number(pieces)}");
            demand[Length(numbers)] = demand.GetValueOrDefault(numbers[0]) + pieces;
        }
        lines.End($"there are more rows than the {rows} that the first line states");
        var instance = new Instance
        {
            Name = Path.GetFileNameWithoutExtension(file) ?? "bpplib",
            Stocks = [new Stock { Name = "S1", Length = stock, UnitCost = 1 }],
            Items = [.. demand.Select((entry, i) => new Item { Name = $"I{i + 1}", Length = entry.Key, Demand = entry.Value })],
        };
        InstanceValidator.Validate(instance, file);
        return instance;

        decimal Length(decimal[] numbers) => numbers[0] > 0 ? numbers[0] : throw lines.Fault("a length must be more than 0");
    }
}
