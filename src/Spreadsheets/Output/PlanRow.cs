using System.Globalization;

namespace LotCut.Spreadsheets;

/// <summary>A row of one of a plan's tables, whose cells are known by their exact headings.</summary>
internal sealed class PlanRow(Sheet sheet, Row header, Row row, Dictionary<string, int> columns)
{
    private const decimal LargestQuantity = 1e12m;

    /// <summary>The rows under the first that has all the headings. One with nothing in those columns, as a user's sum, is passed over.</summary>
    /// <exception cref="InputException">No row has all the headings.</exception>
    public static List<PlanRow> AllOf(Sheet sheet, string[] headings)
    {
        int header = sheet.Rows.FindIndex(candidate => Array.TrueForAll(headings, heading => IndexOf(candidate, heading) >= 0));
        if (header < 0)
            throw sheet.Whole.Error($"a plan's table needs the headings {string.Join(", ", headings.Select(Wording.Quote))}");
        var columns = headings.ToDictionary(heading => heading, heading => IndexOf(sheet.Rows[header], heading));
        return [.. sheet.Rows.Skip(header + 1)
            .Select(row => new PlanRow(sheet, sheet.Rows[header], row, columns))
            .Where(row => headings.Any(row.Has))];
    }

    /// <summary>The number in a column that the table need not have; null where there is none.</summary>
    public decimal? Optional(string heading)
    {
        var own = new PlanRow(sheet, header, row, new() { [heading] = IndexOf(header, heading) });
        return own.Has(heading) ? own.Quantity(heading) : null;
    }

    public Place At(string heading) => sheet.At(row, columns[heading]);

    public bool Has(string heading) => !row[columns[heading]].IsEmpty;

    public string Text(string heading) => Has(heading) ? row[columns[heading]].Text : throw At(heading).Error($"\"{heading}\" is empty");

    /// <summary>A spreadsheet that saves a table again with semicolons gives it decimal commas.</summary>
    public decimal Number(string heading)
    {
        string digits = sheet.Separator == ';' ? Text(heading).Replace(',', '.') : Text(heading);
        if (decimal.TryParse(digits, NumberStyles.Float, CultureInfo.InvariantCulture, out decimal number))
            return number;
        throw At(heading).Error($"\"{heading}\" must be a number, but is {Wording.Quote(Text(heading))}");
    }

    /// <summary>A number of bars or units, which is small enough to multiply and add up.</summary>
    public decimal Quantity(string heading) =>
        Math.Abs(Number(heading)) <= LargestQuantity ? Number(heading) : throw At(heading).Error($"{Text(heading)} is too large");

    private static int IndexOf(Row header, string heading) =>
        Array.FindIndex(header.Cells, cell => cell.Text.Equals(heading, StringComparison.OrdinalIgnoreCase));
}
