using LotCut.Planning;

namespace LotCut.Spreadsheets;

/// <summary>Enters what is on hand in the tables of stocks, items and products.</summary>
internal sealed class InventoryMover(ModelDraft draft, ModelSource source, Rolled rolled)
{
    private const string Heading = "On hand";

    private readonly Dictionary<string, DraftRow> _addedProducts = [];

    public void Move()
    {
        PlantReader plant = source.Plant;
        Instance next = rolled.WithOldStocks;
        foreach (Stock stock in next.Stocks.Where(stock => !source.IsInRack(stock.Name)))
            Enter(plant.Stocks.PlaceOf(stock.Name), plant.Stocks[stock.Name].InitialInventory, stock.InitialInventory);
        foreach (Item item in next.Items)
            Enter(plant.Items.PlaceOf(item.Name), plant.Items[item.Name].InitialInventory, item.InitialInventory);
        foreach (Product product in next.Products)
        {
            Place place = plant.Products.PlaceOf(product.Name);
            if (place.Sheet != source.Tables[TableKind.BillOfMaterials]?.Sheet)
                Enter(place, plant.Products[product.Name].InitialInventory, product.InitialInventory);
            else if (product.InitialInventory > 0)
                EnterUnlisted(product);
        }
    }

    private static void Enter(SheetDraft sheet, DraftRow row, decimal onHand) =>
        sheet.Set(row, sheet.Ensure(Columns.InitialInventory, Heading), SheetDraft.Number(onHand));

    private void Enter(Place place, decimal was, decimal onHand)
    {
        if (onHand == was)
            return;
        var sheet = draft[place.Sheet!];
        Enter(sheet, sheet[place], onHand);
    }

    /// <summary>
    /// A product that only the bill of materials names has no row yet. A bought-in part gets one among the items.
    /// </summary>
    private void EnterUnlisted(Product product)
    {
        if (source.Plant.BoughtIn.Contains(product.Name))
        {
            var items = draft.Ensure(TableKind.Items, Columns.ItemName, Columns.PartLength);
            Enter(items, AddRow(items, Columns.ItemName, product.Name), product.InitialInventory);
            return;
        }

        // A table of products must list them all.
        var products = draft.Ensure(TableKind.Products, Columns.ProductName);
        var names = source.Plant.Products.Names.Except(source.Plant.BoughtIn);
        foreach (string name in _addedProducts.Count > 0 ? [] : names)
            _addedProducts[name] = AddRow(products, Columns.ProductName, name);
        Enter(products, _addedProducts[product.Name], product.InitialInventory);

        static DraftRow AddRow(SheetDraft sheet, Column column, string name)
        {
            var row = sheet.Append();
            sheet.Set(row, column, SheetDraft.Name(name));
            return row;
        }
    }
}
