using System.Text.Json;

namespace LotCut;

/// <summary>Builds a plan from JSON. Other programs may add fields of their own, so unknown ones are passed over.</summary>
internal static class PlanReader
{
    /// <summary>Reads a plan. A row with a fraction of a bar, piece or period is bad input, unless <paramref name="broken"/> collects it.</summary>
    public static Plan Read(string text, string? file, List<string>? broken = null)
    {
        using var source = new JsonSource(text, file);
        JsonRecord top = new JsonRecord(source.Root).OfFormat(PlanJson.Format);
        if (top["status"] is null && top["purchases"] is null && top["cuts"] is null && top["assemblies"] is null)
            throw source.Root.Fault("this is not a plan: it has no status, purchases, cuts or assemblies");
        var plan = new Plan
        {
            Instance = top["instance"]?.Name() ?? "",
            Status = top["status"]?.Choice<PlanStatus>() ?? PlanStatus.Feasible,
            Cost = top["cost"]?.Number(),
            LowerBound = top["lowerBound"]?.Number(),
            Shortages = [.. top.Rows("shortages", row => new Shortage
            {
                Period = (int)Whole(row.Required("period"), broken),
                Item = row["item"]?.Name(),
                Product = row["product"]?.Name(),
                Quantity = row.Required("quantity").Number(),
            })],
            Search = ReadSearch(top["search"]),
        };
        return plan.With(ReadRows(top, broken));
    }

    /// <summary>The purchases, cuts and assemblies of a plan, or of an instance's locks.</summary>
    public static LockedRows ReadRows(JsonRecord top, List<string>? broken = null) => new()
    {
        Purchases = [.. top.Rows("purchases", row => new Purchase
        {
            Period = (int)Whole(row.Required("period"), broken),
            Stock = row.Required("stock").Name(),
            Quantity = row.Required("quantity").Number(),
        })],
        Cuts = [.. top.Rows("cuts", row => new Cut
        {
            Period = (int)Whole(row.Required("period"), broken),
            Machine = row.Required("machine").Name(),
            Stock = row.Required("stock").Name(),
            Offcut = row["offcut"]?.Number(),
            Pieces = row.Required("pieces").Map(count => (int)Whole(count, broken)),
            Quantity = Whole(row.Required("quantity"), broken, long.MaxValue),
        })],
        Assemblies = [.. top.Rows("assemblies", row => new AssemblyLot
        {
            Period = (int)Whole(row.Required("period"), broken),
            Product = row.Required("product").Name(),
            Quantity = row.Required("quantity").Number(),
        })],
    };

    private static long Whole(JsonField field, List<string>? broken, long limit = int.MaxValue)
    {
        decimal value = field.Number();
        if (broken is null || (decimal.IsInteger(value) && Math.Abs(value) <= limit))
            return field.Whole(limit);
        string fault = decimal.IsInteger(value) ? "too large" : "not whole";
        broken.Add($"{field.Path}: {Wording.Number(value)} is {fault}");
        return (long)Math.Clamp(Math.Ceiling(value), -limit, limit);
    }

    /// <summary>The statistics are no part of the plan, so another program's, in a shape of its own, are passed over too.</summary>
    private static SearchStatistics? ReadSearch(JsonField? field)
    {
        if (field is not { Kind: JsonValueKind.Object } whole)
            return null;
        try
        {
            var search = new JsonRecord(whole);
            return new SearchStatistics
            {
                Seconds = Real(search.Required("seconds")) ?? 0,
                FirstPlanSeconds = Real(search["firstPlanSeconds"]),
                Nodes = search.Required("nodes").Whole(long.MaxValue),
                Threads = (int)search.Required("threads").Whole(),
                Seed = (int)search.Required("seed").Whole(-(long)int.MinValue),
                StoppedBy = search.Required("stoppedBy").Choice<StopReason>(),
                Without = [.. search["without"]?.List().Select(name => name.Name()) ?? []],
                RootBound = Real(search["rootBound"]),
                RootBoundAfterCuts = Real(search["rootBoundAfterCuts"]),
                Columns = Count(search["columns"]),
                LpIterations = Count(search["lpIterations"]),
                Cuts = search["cuts"]?.Map(cuts => Count(cuts)) ?? [],
                Components = [.. search.Rows("components", ReadComponent)],
                History = [.. search.Rows("history", ReadPoint)],
            };
        }
        catch (InputException)
        {
            return null;
        }
    }

    private static ComponentStatistics ReadComponent(JsonRecord row) => new()
    {
        Name = row.Required("name").Name(),
        Calls = Count(row["calls"]),
        Seconds = Real(row["seconds"]) ?? 0,
        Plans = Count(row["plans"]),
        Bounds = Count(row["bounds"]),
    };

    private static SolveProgress ReadPoint(JsonRecord point) =>
        new(Real(point["seconds"]) ?? 0, Real(point["cost"]), Real(point["lowerBound"]) ?? 0,
            Count(point.Required("nodes")))
        {
            PlanBy = point["planBy"]?.Name(),
            BoundBy = point["boundBy"]?.Name(),
        };

    private static long Count(JsonField? field) => field?.Whole(long.MaxValue) ?? 0;

    private static double? Real(JsonField? field) =>
        field is not { } given ? null : given.Kind == JsonValueKind.Number ? given.Element.GetDouble() : throw given.Expected("a number");
}
