using LotCut.Experiments.Peers;

namespace LotCut.Experiments.Campaigns;

/// <summary>What is known of an instance beforehand: its optimum, the best plan known, or that it has none.</summary>
internal sealed record Reference(PlanStatus Status, double? Cost)
{
    public const string FileName = "reference.tsv";

    /// <summary>A file's name in the results. The set of a single folder has the empty name.</summary>
    public static string InSet(string set, string file) => set.Length == 0 ? file : $"{set}/{file}";

    /// <summary>Reads the columns <c>file</c>, <c>status</c> and <c>cost</c>, by file name. No file gives no references.</summary>
    public static Dictionary<string, Reference> Read(string path)
    {
        Dictionary<string, Reference> references = [];
        if (!File.Exists(path))
            return references;

        int[]? columns = null;
        foreach (var (index, line) in InputFile.ReadText(path).ReplaceLineEndings("\n").Split('\n').Index()
            .Where(line => !string.IsNullOrWhiteSpace(line.Item) && !line.Item.StartsWith('#')))
        {
            InputException Fault(string cause) => new(path, $"line {index + 1}", cause);
            string[] cells = [.. line.Split('\t').Select(cell => cell.Trim().Trim('"').Trim())];
            if (columns is null)
            {
                columns = [.. ((string[])["file", "status", "cost"])
                    .Select(name => Array.FindIndex(cells, cell => cell.Equals(name, StringComparison.OrdinalIgnoreCase)))];
                if (columns.Contains(-1))
                    throw Fault("the header must name the columns file, status and cost, with tabs between them");
                continue;
            }

            string Cell(int column) => cells.ElementAtOrDefault(columns[column]) ?? "";
            PlanStatus status = Cell(1).ToLowerInvariant() switch
            {
                "optimal" => PlanStatus.Optimal,
                "feasible" => PlanStatus.Feasible,
                "infeasible" => PlanStatus.Infeasible,
                "unknown" => PlanStatus.Unknown,
                _ => throw Fault($"the status '{Cell(1)}' is none of optimal, feasible, infeasible and unknown"),
            };
            double? cost = status is PlanStatus.Optimal or PlanStatus.Feasible
                ? ProgressLines.Number(Cell(2)) ?? throw Fault($"the cost '{Cell(2)}' is not a number with a decimal point and no grouping")
                : null;
            if (!references.TryAdd(Cell(0), new Reference(status, cost)))
                throw Fault($"{Cell(0)} is listed twice");
        }

        return references;
    }
}
