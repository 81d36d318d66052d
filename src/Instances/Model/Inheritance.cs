namespace LotCut;

/// <summary>Lets stocks that stand for offcuts do what the stocks that they are left from do.</summary>
internal static class Inheritance
{
    /// <summary>
    /// Each offcut goes on the machines that take its parent, at the same cost and time, and gives the same items.
    /// </summary>
    public static Instance Inheriting(this Instance instance, IReadOnlyList<(string Name, string Parent)> offcuts)
    {
        return instance with
        {
            Machines = [.. instance.Machines.Select(machine => machine.WithOffcuts(Of(machine.Stocks)))],
            Items = [.. instance.Items.Select(item => item.Stocks is { } own
                ? item with { Stocks = [.. own, .. Of(own).Select(offcut => offcut.Name)] }
                : item)],
        };

        List<(string Name, string Parent)> Of(IReadOnlyList<string>? stocks) =>
            [.. offcuts.Where(offcut => stocks?.Contains(offcut.Parent) ?? true)];
    }
}
