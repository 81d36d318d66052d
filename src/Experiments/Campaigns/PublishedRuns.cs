using System.Globalization;
using CsvHelper;
using LotCut.Experiments.Peers;

namespace LotCut.Experiments.Campaigns;

/// <summary>Reads runs back from the <c>results.csv</c> of an earlier campaign, so that slow peers need not be run again.</summary>
internal static class PublishedRuns
{
    /// <exception cref="InputException">It is not such a table.</exception>
    public static List<RunResult> Read(string path)
    {
        using var csv = CsvReader.FromText(InputFile.ReadText(path), new CsvReaderOptions
        {
            HasHeader = false,
            SkipEmptyLines = false,
            TrimWhitespace = true,
            OnMalformedRecord = record => throw new InputException(path, null, $"it is not a table of results: {record.Reason}"),
        });
        string[] Fields() => [.. Enumerable.Range(0, csv.FieldCount).Select(field => csv.GetString(field))];
        string[] header = csv.Read() ? Fields() : [];
        List<RunResult> runs = [];
        HashSet<(string, string, int)> seen = [];
        for (int number = 2; csv.Read(); number++)
        {
            string[] cells = Fields();
            if (cells.All(string.IsNullOrWhiteSpace))
                continue;
            var row = new Row(path, number, header, cells);
            RunResult run = Parse(row);
            runs.Add(seen.Add(run.Key) ? run : throw row.Fault($"{run.Solver} on {run.File} is listed twice"));
        }

        return runs.Count > 0 ? runs : throw new InputException(path, null, "it holds no results of 'lotcut bench'");
    }

    private static RunResult Parse(Row row) => new()
    {
        Format = RunResult.FormatName,
        File = row.Text("instance"),
        Sha256 = "",
        Solver = row.Text("solver"),
        Settings = new RunSettings(row.Required("timeLimit"), (int)row.Required("threads"), row.Required("gapLimit"), (int)row.Required("seed")),
        Status = row.Status(),
        Cost = row.Number("cost"),
        Bound = row.Number("bound"),
        Seconds = row.Required("seconds"),
        WallSeconds = row.Required("wallSeconds"),
        Nodes = (long?)row.Number("nodes"),
        PeakMegabytes = row.Number("peakMegabytes"),
        Waste = row.Number("waste"),
        WastePercent = row.Number("wastePercent"),
        EndedHard = row.Text("endedHard").Equals("true", StringComparison.OrdinalIgnoreCase),
        Note = row.Text("note"),
        SolverVersion = row.Text("version"),
        Hardware = row.Text("hardware"),
        History = [],
        Milestones = new Milestones(row.Number("firstPlanSeconds"), row.Number("onePercentSeconds")),
    };

    private sealed class Row(string path, int number, string[] header, string[] cells)
    {
        public string Text(string column)
        {
            int index = Array.FindIndex(header, heading => heading.Equals(column, StringComparison.OrdinalIgnoreCase));
            if (index < 0)
                throw new InputException(path, null, $"it has no column {Wording.Quote(column)}; give the results.csv that 'lotcut bench' wrote");
            return cells.ElementAtOrDefault(index) ?? throw Fault($"the row ends before its {column}");
        }

        public double? Number(string column) => Text(column).Length == 0 ? null : Required(column);

        public double Required(string column) => ProgressLines.Number(Text(column)) is { } value and >= 0
            ? value
            : throw Fault($"{column} must be a number from 0 up, with a decimal point, not {Wording.Quote(Text(column))}");

        public RunStatus Status() => Enum.TryParse(Text("status"), ignoreCase: true, out RunStatus status) && Enum.IsDefined(status)
            ? status
            : throw Fault($"{Wording.Quote(Text("status"))} is not the status of a run");

        public InputException Fault(string cause) => new(path, string.Create(CultureInfo.InvariantCulture, $"row {number}"), cause);
    }
}
