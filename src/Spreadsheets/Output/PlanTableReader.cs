using LotCut.Presentation;

namespace LotCut.Spreadsheets;

/// <summary>Reads a plan back from the tables of <see cref="PlanTables"/>, in any order of rows and columns.</summary>
/// <remarks>Only the cells that decide something are read. What follows from them, such as totals and remainders, is worked out anew.</remarks>
internal sealed class PlanTableReader
{
    private readonly Instance _instance;
    private readonly string _path;
    private readonly List<Sheet> _sheets;
    private readonly List<string>? _broken;
    private readonly Dictionary<string, int>? _periods;

    private PlanTableReader(string path, Instance instance, List<string>? broken)
    {
        _instance = instance;
        _path = path;
        _broken = broken;
        _periods = instance.PeriodLabels?.Index().ToDictionary(entry => entry.Item, entry => entry.Index + 1);
        AtomicFolder.Finish(path);
        _sheets = Directory.Exists(path) ? ReadFolder(path) : SheetFiles.Read(path, new SheetOptions(), new Notes());
    }

    /// <summary>A period that the instance lacks, or a fraction of a cut, is bad input, unless <paramref name="broken"/> collects it.</summary>
    /// <exception cref="InputException">The workbook or folder cannot be read, or is not a plan.</exception>
    public static Plan Read(string path, Instance instance, List<string>? broken = null) => new PlanTableReader(path, instance, broken).Read();

    private static List<Sheet> ReadFolder(string folder) =>
    [
        .. new[] { PlanLayout.Summary, PlanLayout.Purchases, PlanLayout.Cuts, PlanLayout.CutPieces, PlanLayout.Assemblies }
            .Append(PlanLayout.Shortages)
            .Select(table => TableFiles.FileOf(folder, table))
            .Where(File.Exists)
            .Select(CsvTable.Read),
    ];

    private Plan Read()
    {
        List<Cut> cuts = Cuts();
        List<Purchase> purchases = Purchases();
        List<AssemblyLot> assemblies = Assemblies();
        Plan plan =
            Claims() with { Purchases = purchases, Cuts = cuts, Assemblies = assemblies, Shortages = Shortages() };
        if (plan.IsAbsent)
            return plan;
        return plan with { Purchases = [.. purchases, .. PaidFor(purchases, cuts)], Assemblies = [.. assemblies, .. BoughtIn(assemblies)] };
    }

    /// <summary>What the summary says of the plan. Whoever changes rows can empty the cost, and the plan is then merely feasible.</summary>
    private Plan Claims()
    {
        var plan = new Plan { Instance = _instance.Name, Status = PlanStatus.Feasible };
        List<PlanRow> rows = Find(PlanLayout.Summary) is null ? [] : Rows(PlanLayout.Summary, PlanLayout.Figure, PlanLayout.Value);
        foreach (PlanRow row in rows.Where(row => row.Has(PlanLayout.Figure) && row.Has(PlanLayout.Value)))
        {
            plan = row.Text(PlanLayout.Figure) switch
            {
                PlanLayout.Instance => plan with { Instance = row.Text(PlanLayout.Value) },
                PlanLayout.Status => plan with { Status = Status(row) },
                PlanLayout.Cost => plan with { Cost = row.Number(PlanLayout.Value) },
                PlanLayout.LowerBound => plan with { LowerBound = row.Number(PlanLayout.Value) },
                _ => plan,
            };
        }

        return plan is { Status: PlanStatus.Optimal, Cost: null } ? plan with { Status = PlanStatus.Feasible } : plan;
    }

    private static PlanStatus Status(PlanRow row)
    {
        string word = row.Text(PlanLayout.Value);
        if (word.All(char.IsAsciiLetter) && Enum.TryParse(word, ignoreCase: true, out PlanStatus status))
            return status;
        throw row.At(PlanLayout.Value).Error($"the status {Wording.Quote(word)} is not optimal, feasible, infeasible or unknown");
    }

    private List<Purchase> Purchases() =>
    [
        .. Rows(PlanLayout.Purchases, PlanLayout.Period, PlanLayout.Stock, PlanLayout.Bars).Where(IsInHorizon).Select(row =>
            new Purchase { Period = Period(row), Stock = row.Text(PlanLayout.Stock), Quantity = row.Quantity(PlanLayout.Bars) }),
    ];

    private List<AssemblyLot> Assemblies() =>
    [
        .. Rows(PlanLayout.Assemblies, PlanLayout.Period, PlanLayout.Product, PlanLayout.Quantity).Where(IsInHorizon).Select(row =>
            new AssemblyLot { Period = Period(row), Product = row.Text(PlanLayout.Product), Quantity = row.Quantity(PlanLayout.Quantity) }),
    ];

    /// <summary>A plan that gives nothing up has no such table.</summary>
    private List<Shortage> Shortages()
    {
        string[] columns = [PlanLayout.Period, PlanLayout.Product, PlanLayout.Item, PlanLayout.Quantity];
        List<PlanRow> rows = Find(PlanLayout.Shortages) is null ? [] : Rows(PlanLayout.Shortages, columns);
        if (rows.Find(row => row.Has(PlanLayout.Product) == row.Has(PlanLayout.Item)) is { } unclear)
            throw unclear.At(PlanLayout.Product).Error("a shortage names either a product or an item");
        return
        [
            .. rows.Where(IsInHorizon).Select(row => new Shortage
            {
                Period = Period(row),
                Product = row.Has(PlanLayout.Product) ? row.Text(PlanLayout.Product) : null,
                Item = row.Has(PlanLayout.Item) ? row.Text(PlanLayout.Item) : null,
                Quantity = row.Quantity(PlanLayout.Quantity),
            }),
        ];
    }

    private List<Cut> Cuts()
    {
        string[] key = [PlanLayout.Period, PlanLayout.Machine, PlanLayout.Pattern];
        List<PlanRow> rows = Rows(PlanLayout.Cuts, [.. key, PlanLayout.Stock, PlanLayout.Bars]);
        var pieces = Rows(PlanLayout.CutPieces, [.. key, PlanLayout.Item, PlanLayout.PerBar]).ToLookup(PatternOf);
        var listed = new HashSet<(string, string, string)>();
        foreach (PlanRow row in rows)
        {
            if (!listed.Add(PatternOf(row)))
                throw row.At(PlanLayout.Pattern).Error("an earlier row has this pattern, for the same period and machine; give it a new number");
            if (!pieces.Contains(PatternOf(row)))
                throw row.At(PlanLayout.Pattern).Error($"the table \"{PlanLayout.CutPieces}\" has no pieces for this period, machine and pattern");
        }

        if (pieces.FirstOrDefault(pattern => !listed.Contains(pattern.Key)) is { } orphan)
            throw orphan.First().At(PlanLayout.Pattern).Error($"the table \"{PlanLayout.Cuts}\" has no row for this period, machine and pattern");
        return
        [
            .. rows.Where(IsInHorizon).Select(row => new Cut
            {
                Period = Period(row),
                Machine = row.Text(PlanLayout.Machine),
                Stock = row.Text(PlanLayout.Stock),
                Offcut = row.Optional(PlanLayout.Offcut),
                Pieces = Counts(pieces[PatternOf(row)]),
                Quantity = Whole(row, PlanLayout.Bars, long.MaxValue),
            }),
        ];

        static (string, string, string) PatternOf(PlanRow row) =>
            (row.Text(PlanLayout.Period), row.Text(PlanLayout.Machine), row.Text(PlanLayout.Pattern));
    }

    private Dictionary<string, int> Counts(IEnumerable<PlanRow> pieces)
    {
        var counts = new Dictionary<string, int>();
        foreach (PlanRow row in pieces)
        {
            if (!counts.TryAdd(row.Text(PlanLayout.Item), (int)Whole(row, PlanLayout.PerBar, int.MaxValue)))
                throw row.At(PlanLayout.Item).Error("an earlier row has this item in the same pattern; join the two");
        }

        return counts;
    }

    /// <summary>The tables show bars that are paid for as on hand. The plan buys as many as it cuts.</summary>
    private IEnumerable<Purchase> PaidFor(List<Purchase> purchases, List<Cut> cuts)
    {
        var listed = purchases.Select(row => row.Stock).ToHashSet();
        var bars = cuts.ToLookup(cut => cut.Stock, cut => (decimal)cut.Quantity);
        foreach (Stock stock in _instance.Stocks.Where(stock => PurchaseList.IsPaidFor(_instance, stock) && !listed.Contains(stock.Name)))
        {
            decimal missing = bars[stock.Name].Sum() - stock.InitialInventory - stock.Arrivals[0];
            if (missing > 0)
                yield return new Purchase { Period = 1, Stock = stock.Name, Quantity = InLots(missing) };
        }
    }

    /// <summary>The tables do not show bought-in parts as assembled. The plan gets them as they are needed.</summary>
    private IEnumerable<AssemblyLot> BoughtIn(List<AssemblyLot> assemblies)
    {
        var listed = assemblies.Select(lot => lot.Product).ToHashSet();
        return BoughtInPart.Of(_instance, assemblies)
            .Where(part => !listed.Contains(part.Product.Name))
            .SelectMany(part => part.ToGet.Select((units, t) => new AssemblyLot { Period = t + 1, Product = part.Product.Name, Quantity = units }))
            .Where(lot => lot.Quantity > 0);
    }

    private decimal InLots(decimal units) => _instance.Quantities == QuantityRule.Whole ? Math.Ceiling(units) : units;

    private bool IsInHorizon(PlanRow row)
    {
        string label = row.Text(PlanLayout.Period);
        if (_periods is null || _periods.ContainsKey(label))
            return true;
        Break(row.At(PlanLayout.Period), $"the instance has no period {Wording.Quote(label)}");
        return false;
    }

    private int Period(PlanRow row) => _periods?[row.Text(PlanLayout.Period)] ?? (int)Whole(row, PlanLayout.Period, int.MaxValue);

    private long Whole(PlanRow row, string column, long limit)
    {
        decimal value = row.Number(column);
        if (!decimal.IsInteger(value) || Math.Abs(value) > limit)
            Break(row.At(column), $"{Wording.Number(value)} is {(decimal.IsInteger(value) ? "too large" : "not whole")}");
        return (long)Math.Clamp(Math.Ceiling(value), -limit, limit);
    }

    private void Break(Place place, string fault)
    {
        if (_broken is null)
            throw place.Error(fault);
        _broken.Add($"{place}: {fault}");
    }

    private Sheet? Find(string table) => _sheets.Find(sheet => sheet.Name.Replace('-', ' ').Equals(table, StringComparison.OrdinalIgnoreCase));

    private List<PlanRow> Rows(string table, params string[] columns) => Find(table) is { } sheet
        ? PlanRow.AllOf(sheet, columns)
        : throw new InputException(_path, null, $"this is not a plan as solve --out writes one: it has no table \"{table}\"");
}
