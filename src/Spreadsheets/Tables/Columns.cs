using static LotCut.Spreadsheets.ColumnKind;

namespace LotCut.Spreadsheets;

/// <summary>Every column that is read, with its usual headings. <see cref="Column"/> explains the notation.</summary>
internal static class Columns
{
    private const string Lengths = "len lengths lgth lng länge laenge longueur longitud lunghezza lengte";
    private const string PartLengths = "cutlength cuttinglength partlength piecelength itemlength finishedlength";
    private const string StockLengths = "stocklength barlength stocksize rolllength rawlength boardlength";
    private const string LooseLengths = "l x size cutsize width dimension";
    private const string Counts =
        "qty pcs copies count pieces pc qnty quant quantities numberofpieces noofpieces ofpieces noof nooff anzahl menge stück stueck stk "
        + "quantité quantite qté qte cantidad quantità aantal";
    private const string Needs = "demand required needed qtyrequired quantityrequired requiredqty requiredquantity orderqty orderquantity";
    private const string LooseCounts = "amount units q n";

    private static readonly List<Column> All = [];

    // Cut lists.
    public static readonly Column Label =
        Define("Label", Text, "partlabel partname definitionname componentname name part item itemname piece piecename mark piecemark "
        + "partmark tag description partdescription desc partnumber partno partid itemid itemno bezeichnung désignation designation "
        + "reference ref code id position pos :mark :name :description :part :part+number :bar+number :article :product :name+? :mark+?",
        beside: "part bar cut");
    public static readonly Column PartLength = Define("Length", Length,
        $"{Lengths} {PartLengths} :length :length+raw | :length+bar :length+? {LooseLengths} :size :width",
        beside: "part cut finished finish each unit required pieces size");
    public static readonly Column Quantity = Define("Quantity", Whole,
        $"{Counts} {Needs} nos :quantity :pieces :required | {LooseCounts} unidades unités bars rolls boards :quantity+?",
            beside: "pieces part bar cut number name required order");
    public static readonly Column Sets = Define("Sets", Whole);
    public static readonly Column Material = Define("Material", Text,
        "materials materialname materialtype mat species grade werkstoff matériau :material :material+type :material+?",
        beside: "name raw stock bar part");
    public static readonly Column Profile = Define("Profile", Text, "profil section crosssection shape :profile", beside: "name size type bar");
    public static readonly Column Width = Define("Width", Text), Height = Define("Height", Text);
    public static readonly Column Thickness = Define("Thickness", Text), Diameter = Define("Diameter", Text);
    public static readonly Column Finish = Define("Finish", Text, "colour color");
    public static readonly Column Angle = Define("Angle", Text, "endcut mitre miter");
    public static readonly Column Note = Define("Note", Text, ":note", beside: "machine cut");
    public static readonly Column Enabled = Define("Enabled", Text, ":enabled", beside: "cut list");
    public static readonly Column Disabled = Define("Disabled", Text, ":disabled", beside: "cut list");
    public static readonly Column Status = Define("Status", Text, ":status", beside: "order line part");
    public static readonly Column NestingLength = Define("Nesting length", Length);
    public static readonly Column BarLength = Define("Stock length", Length, $"{StockLengths} :stock+length :bar+length :offcut+length");
    public static readonly Column StockName = Define("Stock", Text, "stockname name label bar description id code tag :name :mark :description "
        + ":offcut :bar :article :number", beside: "stock bar offcut");
    public static readonly Column StockLength = Define("Length", Length,
        $"{Lengths} {StockLengths} :length | :length+? {LooseLengths} :size :width stock", beside: "stock bar raw offcut each material profile");
    public static readonly Column Price =
        Define("Unit cost", Number, "price cost unitprice costperunit priceperunit preis prix precio :price :cost",
        beside: "unit each bar stock pieces part").Or(RateHeadings.IsPrice);
    public static readonly Column BarCount = Define("Count", Whole, $"quantity {Counts} available qtyavailable availableqty supply bars "
        + $"instock onhand limit :quantity :pieces :available :onhand | {LooseCounts}", beside: "quantity pieces bar stock number max available");

    /// <summary>The roles that make up a section beside Material and Profile. Any number of columns may have each.</summary>
    public static readonly Column[] OfSection = [Width, Height, Thickness, Diameter, Finish];

    // The whole model.
    public static readonly Column MachineName = Define("Machine", Text, "machinename name saw id :machine :name", beside: "name");
    public static readonly Column ItemName =
        Define("Item", Text, "itemname name part partname label component id code :part :name :mark :article :part+number", beside: "name");
    public static readonly Column ProductName =
        Define("Product", Text, "productname name sku article id code :product :name :article :product+number", beside: "name");
    public static readonly Column SetupCost = Define("Setup cost", Number, "ordercost orderingcost fixedcost :setup+cost :order+cost");
    public static readonly Column SetupTime = Define("Setup time", Time, ":setup+time");
    public static readonly Column UnitCost =
        Define("Unit cost", Number, "assemblycost costperunit :unit+cost :assembly+cost :pieces+cost | cost :cost", beside: "each unit");
    public static readonly Column UnitTime =
        Define("Unit time", Time, "assemblytime timeperunit :unit+time :assembly+time :pieces+time", beside: "each unit");
    public static readonly Column HoldingCost =
        Define("Holding cost", Number, "holding inventorycost storagecost carryingcost :holding+cost :stock+cost+each", beside: "each unit period");
    public static readonly Column InitialInventory =
        Define("Initial inventory", Number, "onhand instock openingstock openinginventory inventory :onhand :quantity+stock",
            beside: "quantity stock bar");
    public static readonly Column Arrivals = Define("Arrivals", Number);
    public static readonly Column OnOrder = Define("On order", Number, "qtyonorder quantityonorder onorderqty ordered incoming intransit bestellt "
        + "encommande pedido inordine besteld zamówione заказано 発注残 在途");
    public static readonly Column ArrivalDate = Define("Arrives", Text, "arriving arriveson :due", beside: "date period week order");
    public static readonly Column Supply = Define("Supply", Number, "available :available", beside: "max each period");
    public static readonly Column LeadTime =
        Define("Lead time", Number, ":lead :due+time", beside: "time due day week month period working other order")
            .Or(RateHeadings.IsLeadTime);
    public static readonly Column PackSize =
        Define("Pack size", Number, ":pack", beside: "size quantity bar pieces each order unit");
    public static readonly Column MinOrder =
        Define("Min order", Number, "moq :min+order :min+quantity", beside: "quantity size bar pieces")
        .Or(RateHeadings.IsMinOrder);
    public static readonly Column MinOffcut =
        Define("Min offcut", Length, "shortestoffcut keepfrom usableoffcut minusableoffcut :min+offcut", beside: "length size");
    public static readonly Column OffcutCost = Define("Offcut cost", Number, ":offcut+cost", beside: "each");
    public static readonly Column ReuseOffcuts = Define("Reuse offcuts", Text, "reuseoffcut reuseremnants");
    public static readonly Column Demand = Define("Demand per period", Number, "demand");
    public static readonly Column PlainCount = Define("Quantity", Number, $"{Counts} :quantity :pieces");
    public static readonly Column SafetyStock = Define("Safety stock", Number, "minimumstock minstock :safety :min+onhand", beside: "stock onhand");
    public static readonly Column BacklogCost = Define("Backlog cost", Number, "latecost backordercost :late+cost", beside: "each unit period");
    public static readonly Column ShortageCost = Define("Shortage cost", Number, "lostsalecost lostsalescost");
    public static readonly Column ShortageLimit = Define("Shortage limit", Number, "maxshortage");
    public static readonly Column Capacity =
        Define("Capacity", Time, ":capacity :available+time", beside: "machine time each period day week month")
            .Or(RateHeadings.IsCapacity);
    public static readonly Column OvertimeLimit = Define("Overtime limit", Time, "maxovertime :max+overtime");
    public static readonly Column OvertimeCost = Define("Overtime cost", Number, ":overtime+cost", beside: "each");
    public static readonly Column CutCost = Define("Cut cost", Number, "cuttingcost :cut+cost", beside: "each bar");
    public static readonly Column CutTime = Define("Cut time", Time, "cuttingtime :cut+time", beside: "each bar")
        .Or(RateHeadings.IsBarTime);
    public static readonly Column PatternCost = Define("Pattern cost", Number, "patternchangecost :pattern+cost", beside: "each setup");
    public static readonly Column PatternTime = Define("Pattern time", Time, "patternchangetime :pattern+time", beside: "each setup");
    public static readonly Column Kerf = Define("Kerf", Length, "sawkerf kerfwidth bladewidth :kerf", beside: "width thickness machine");
    public static readonly Column Trim = Define("Trim", Length, "endtrim :trim", beside: "end cut");
    public static readonly Column MaxPieces = Define("Max pieces", Whole, "maximumpieces knives :max+pieces");
    public static readonly Column TakenStocks = Define("Stocks", Text, "allowedstocks takes");
    public static readonly Column StockCapacity = Define("Stock capacity", Time);
    public static readonly Column AssemblyCapacity = Define("Assembly capacity", Time, ":assembly+capacity");
    public static readonly Column PieceTime = Define("Piece time", Time).Or(RateHeadings.IsPieceTime);
    public static readonly Column Supplier = Define("Supplier", Text, "suppliername vendor vendorname")
        .Or(heading => heading.Means("supplier") && heading.AllWords.Count == 1);
    public static readonly Column Weight = Define("Weight", Number).Or(RateHeadings.IsWeight);
    public static readonly Column DeliveryCost = Define("Delivery cost", Number).Or(RateHeadings.IsDeliveryCost);
    public static readonly Column MinValue = Define("Min value", Number).Or(RateHeadings.IsMinValue);
    public static readonly Column MinWeight = Define("Min weight", Number).Or(RateHeadings.IsMinWeight);
    public static readonly Column CentreName = Define("Work centre", Text, "workcenter");
    public static readonly Column Parent =
        Define("Product", Text, "parent productname parentitem parentproduct assembly :product :product+number :assembly", beside: "name");
    public static readonly Column Child = Define("Item", Text, "part component child itemname partname childitem :line+part :line+product "
        + ":part :part+product :line+product+number :line+part+number :part+number", beside: "name bom");
    public static readonly Column Subassembly = Define("Sub-assembly", Text);
    public static readonly Column PerProduct = Define("Quantity", Whole,
        $"{Counts} qtyperunit quantityperunit qtyperproduct usage :quantity :pieces | {LooseCounts}", beside: "each unit part required");
    public static readonly Column LineQuantity = Define("Line quantity", Whole, ":line+quantity", beside: "bom product number part");
    public static readonly Column Batch = Define("Batch", Number, ":quantity", beside: "product");
    public static readonly Column OrderName = Define("Order", Text, ":order+number :order :order+name", beside: "working other");
    public static readonly Column Ordered =
        Define("Product", Text, "productname name sku article :product :product+number :article :article+number", beside: "name order line");
    public static readonly Column Loose = Define("Item", Text, "itemname part :part", beside: "name");
    public static readonly Column When =
        Define("Period", Text, "duedate due deliverydate requireddate shipdate :due+date :due :due+week :due+month "
        + ":due+period :required+date :due+date+? date datum week month day :period :date :week :month | :date+? :order+date", beside: "line");
    public static readonly Column Year = Define("Year", Text);
    public static readonly Column Amount = Define("Quantity", Number, $"{Counts} {Needs} :quantity :pieces :required | amount units value",
        beside: "order line product number required pieces");
    public static readonly Column PeriodNumber = Define("Period", Text, "number no :period");
    public static readonly Column PeriodLabel = Define("Label", Text, "name date week month day :name :date :week :month");
    public static readonly Column Kind = Define("Table", Text, "kind");
    public static readonly Column Name = Define("Name", Text);
    public static readonly Column Field = Define("Field", Text, "column");
    public static readonly Column ForStock = Define("Stock", Text);
    public static readonly Column Pieces = Define("Pieces", Text, "piecesfromeach");
    public static readonly Column CutOffcut = new("Offcut", Length, "offcutlength");
    // These are found by rules of their own, and stand here for --column to name.
    public static readonly Column Job = new("Job", Text), Assembly = new("Assembly", Text);
    public static readonly Column Certificate = new("Certificate", Text, "cert");
    public static readonly Column Allowance = new("Allowance", Length), PriceUnit = new("Price unit", Text);

    public static readonly Column Setting = Define("Setting", Text, "key parameter name option field :setting");
    public static readonly Column Value = Define("Value", Text, ":value");

    /// <summary>Whether the text is one of the keys of some column.</summary>
    public static bool IsKnown(string text) => Heading.Of(text) is var heading && All.Exists(column => column.HasKey(heading));

    /// <summary>Whether the text heads a column of some table, by its key or its words.</summary>
    public static bool IsHeading(string text) => Heading.Of(text) is var heading && All.Exists(column => column.IsHeaded(heading));

    private static Column Define(string title, ColumnKind kind, string others = "", string beside = "")
    {
        All.Add(new Column(title, kind, others, beside));
        return All[^1];
    }
}
