using System.Globalization;

namespace LotCut.Experiments.Monolithic;

/// <summary>
/// Writes a <see cref="Milp"/> as free MPS or as CPLEX LP. Every bound is written out, since readers differ in their defaults.
/// </summary>
internal static class ModelFile
{
    // Readers of LP files limit the length of a line; 255 characters is the least of those limits.
    private const int TermsPerLine = 3;

    public static string Number(double value) => (value + 0.0).ToString("R", CultureInfo.InvariantCulture);

    public static void WriteMps(Milp milp, TextWriter file)
    {
        milp.Comments.ForEach(comment => file.Write($"* {comment}\n"));
        file.Write("NAME lotcut FREE\nROWS\n N cost\n");
        milp.Rows.ForEach(row => file.Write($" {(row.IsEquation ? 'E' : 'L')} {row.Name}\n"));

        file.Write("COLUMNS\n");
        var entries =
            milp.Rows.SelectMany(row => row.Terms, (row, term) => (row.Name, term.Column, term.Coefficient)).ToLookup(e => e.Column);
        bool integers = false;
        void Mark(bool wanted)
        {
            if (wanted != integers)
                file.Write($" MARKER 'MARKER' '{(wanted ? "INTORG" : "INTEND")}'\n");
            integers = wanted;
        }

        foreach (var (j, column) in milp.Columns.Index())
        {
            Mark(column.IsInteger);
            if (column.Cost != 0 || !entries.Contains(j))
                file.Write($" {column.Name} cost {Number(column.Cost)}\n");
            foreach (var (row, _, coefficient) in entries[j])
                file.Write($" {column.Name} {row} {Number(coefficient)}\n");
        }

        Mark(false);
        file.Write("RHS\n");
        foreach (MilpRow row in milp.Rows.Where(row => row.RightSide != 0))
            file.Write($" rhs {row.Name} {Number(row.RightSide)}\n");

        file.Write("BOUNDS\n");
        foreach (MilpColumn column in milp.Columns)
        {
            if (column.Lower != 0)
                file.Write($" LO bound {column.Name} {Number(column.Lower)}\n");
            file.Write(double.IsFinite(column.Upper) ? $" UP bound {column.Name} {Number(column.Upper)}\n" : $" PL bound {column.Name}\n");
        }

        file.Write("ENDATA\n");
    }

    public static void WriteLp(Milp milp, TextWriter file)
    {
        milp.Comments.ForEach(comment => file.Write($"\\ {comment}\n"));
        file.Write("Minimize\n cost:");
        var inRows = milp.Rows.SelectMany(row => row.Terms, (_, term) => term.Column).ToHashSet();
        WriteSum(milp, [.. milp.Columns.Select((column, j) => (j, column.Cost)).Where(term => term.Cost != 0 || !inRows.Contains(term.j))],
            file);

        file.Write("\nSubject To\n");
        foreach (MilpRow row in milp.Rows)
        {
            file.Write($" {row.Name}:");
            WriteSum(milp, row.Terms, file);
            file.Write($" {(row.IsEquation ? "=" : "<=")} {Number(row.RightSide)}\n");
        }

        file.Write("Bounds\n");
        foreach (var (name, _, lower, upper, _) in milp.Columns)
            file.Write(double.IsFinite(upper) ? $" {Number(lower)} <= {name} <= {Number(upper)}\n" : $" {name} >= {Number(lower)}\n");

        file.Write("Generals\n");
        foreach (MilpColumn column in milp.Columns.Where(column => column.IsInteger))
            file.Write($" {column.Name}\n");
        file.Write("End\n");
    }

    private static void WriteSum(Milp milp, List<(int Column, double Coefficient)> terms, TextWriter file)
    {
        if (terms.Count == 0 && milp.Columns.Count > 0)
            terms = [(0, 0)];
        foreach (var (n, (column, coefficient)) in terms.Index())
        {
            string lineBreak = n > 0 && n % TermsPerLine == 0 ? "\n  " : "";
            file.Write($"{lineBreak} {(coefficient < 0 ? '-' : '+')} {Number(Math.Abs(coefficient))} {milp.Columns[column].Name}");
        }
    }
}
