namespace LotCut.Spreadsheets;

/// <summary>Reads how long each product takes at each work centre.</summary>
internal static class WorkTimes
{
    public static void Read(ModelTables tables, PlantReader plant)
    {
        if (tables[TableKind.WorkTimes]?.Require(Columns.CentreName, Columns.Parent) is not { } table)
            return;
        foreach (var rows in table.Rows.GroupBy(row => plant.Centres.Resolve(table, row, Columns.CentreName)))
        {
            plant.Centres[rows.Key] = plant.Centres[rows.Key] with
            {
                SetupTime = Times(rows, Columns.SetupTime),
                UnitTime = Times(rows, Columns.UnitTime),
            };
        }

        OrderedDictionary<string, decimal> Times(IEnumerable<Row> rows, Column column)
        {
            var times = new OrderedDictionary<string, decimal>();
            foreach (var row in rows)
            {
                string product = plant.Products.Resolve(table, row, Columns.Parent);
                if (plant.Times.Figure(table, row, column) is { } time && !times.TryAdd(product, time))
                    throw table.At(row, column).Error("an earlier row has this product and work centre; keep one");
            }
            return times;
        }
    }
}
