using static LotCut.Spreadsheets.ColumnKind;

namespace LotCut.Spreadsheets;

/// <summary>Every column that is read, with its usual headings.</summary>
internal static class Columns
{
    private const string Lengths = "len lengths lgth lng länge laenge longueur longitud lunghezza lengte";
    private const string PartLengths = "cutlength cuttinglength partlength piecelength itemlength finishedlength";
    private const string StockLengths = "stocklength barlength stocksize rolllength rawlength boardlength";
    private const string LooseLengths = "| l x size cutsize width dimension";
    private const string Counts =
        "qty pcs copies count pieces pc qnty quant quantities numberofpieces noofpieces ofpieces noof nooff anzahl menge stück stueck stk "
        + "quantité quantite qté qte cantidad quantità aantal";
    private const string Needs = "demand required needed qtyrequired quantityrequired requiredqty requiredquantity orderqty orderquantity";
    private const string LooseCounts = "| amount units q n";

    private static readonly HashSet<string> Known = [];

    // Cut lists.
    public static readonly Column Label = Define("Label", Text, "partlabel partname name part item itemname piece piecename mark piecemark "
        + "partmark tag description partdescription desc partnumber partno partid itemid itemno bezeichnung désignation designation "
        + "reference ref code id position pos");
    public static readonly Column PartLength = Define("Length", Length, $"{Lengths} {PartLengths} {LooseLengths}");
    public static readonly Column Quantity = Define("Quantity", Whole, $"{Counts} {Needs} {LooseCounts}");
    public static readonly Column Material =
        Define("Material", Text, "materials materialname materialtype mat species grade werkstoff matériau");
    public static readonly Column Profile = Define("Profile", Text, "profil section crosssection shape");
    public static readonly Column NestingLength = Define("Nesting length", Length);
    public static readonly Column BarLength = Define("Stock length", Length, StockLengths);
    public static readonly Column StockName = Define("Stock", Text, "stockname name label bar description id code");
    public static readonly Column StockLength = Define("Length", Length, $"{Lengths} {StockLengths} {LooseLengths} stock");
    public static readonly Column Price = Define("Unit cost", Number, "price cost unitprice costperunit priceperunit preis prix precio");
    public static readonly Column BarCount = Define("Count", Whole, $"quantity {Counts} available qtyavailable availableqty supply bars "
        + $"instock onhand limit {LooseCounts}");

    // The whole model.
    public static readonly Column MachineName = Define("Machine", Text, "machinename name saw id");
    public static readonly Column ItemName = Define("Item", Text, "itemname name part partname label component id code");
    public static readonly Column ProductName = Define("Product", Text, "productname name sku article id code");
    public static readonly Column SetupCost = Define("Setup cost", Number, "ordercost orderingcost fixedcost");
    public static readonly Column SetupTime = Define("Setup time", Number);
    public static readonly Column UnitCost = Define("Unit cost", Number, "assemblycost costperunit | cost");
    public static readonly Column UnitTime = Define("Unit time", Number, "assemblytime timeperunit");
    public static readonly Column HoldingCost = Define("Holding cost", Number, "holding inventorycost storagecost carryingcost");
    public static readonly Column InitialInventory =
        Define("Initial inventory", Number, "onhand instock openingstock openinginventory inventory");
    public static readonly Column Arrivals = Define("Arrivals", Number, "onorder");
    public static readonly Column Supply = Define("Supply", Number, "available");
    public static readonly Column Demand = Define("Demand per period", Number, "demand");
    public static readonly Column PlainCount = Define("Quantity", Number, Counts);
    public static readonly Column SafetyStock = Define("Safety stock", Number, "minimumstock minstock");
    public static readonly Column BacklogCost = Define("Backlog cost", Number, "latecost backordercost");
    public static readonly Column Capacity = Define("Capacity", Number);
    public static readonly Column OvertimeLimit = Define("Overtime limit", Number, "maxovertime");
    public static readonly Column OvertimeCost = Define("Overtime cost", Number);
    public static readonly Column CutCost = Define("Cut cost", Number, "cuttingcost");
    public static readonly Column CutTime = Define("Cut time", Number, "cuttingtime");
    public static readonly Column Kerf = Define("Kerf", Length, "sawkerf kerfwidth bladewidth");
    public static readonly Column Trim = Define("Trim", Length, "endtrim");
    public static readonly Column MaxPieces = Define("Max pieces", Whole, "maximumpieces knives");
    public static readonly Column TakenStocks = Define("Stocks", Text, "allowedstocks takes");
    public static readonly Column StockCapacity = Define("Stock capacity", Number);
    public static readonly Column AssemblyCapacity = Define("Assembly capacity", Number);
    public static readonly Column Parent = Define("Product", Text, "parent productname parentitem parentproduct assembly");
    public static readonly Column Child = Define("Item", Text, "part component child itemname partname childitem");
    public static readonly Column PerProduct =
        Define("Quantity", Whole, $"{Counts} qtyperunit quantityperunit qtyperproduct usage {LooseCounts}");
    public static readonly Column Ordered = Define("Product", Text, "productname name sku article");
    public static readonly Column Loose = Define("Item", Text, "itemname part");
    public static readonly Column When = Define("Period", Text, "date duedate due deliverydate requireddate shipdate datum week month day");
    public static readonly Column Year = Define("Year", Text);
    public static readonly Column Amount = Define("Quantity", Number, $"{Counts} {Needs} | amount units value");
    public static readonly Column PeriodNumber = Define("Period", Text, "number no");
    public static readonly Column PeriodLabel = Define("Label", Text, "name date week month day");
    public static readonly Column Kind = Define("Table", Text, "kind");
    public static readonly Column Name = Define("Name", Text);
    public static readonly Column Field = Define("Field", Text, "column");
    public static readonly Column ForStock = Define("Stock", Text);
    public static readonly Column Setting = Define("Setting", Text, "key parameter name option field");
    public static readonly Column Value = Define("Value", Text);

    /// <summary>Whether the text heads a column of some table.</summary>
    public static bool IsKnown(string text) => Known.Contains(Heading.Of(text).Key);

    private static Column Define(string title, ColumnKind kind, string others = "")
    {
        var column = new Column(title, kind, others);
        Known.UnionWith(column.Keys);
        return column;
    }
}
