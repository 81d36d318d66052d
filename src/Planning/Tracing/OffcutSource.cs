using LotCut.Presentation;

namespace LotCut.Planning;

/// <summary>Offcuts that one row of an earlier saw sheet left.</summary>
/// <param name="Sheet">That sheet.</param>
/// <param name="Row">That row.</param>
/// <param name="Bars">How many.</param>
/// <param name="Tags">One for each, or none at all.</param>
internal sealed record OffcutSource(SawSheet Sheet, SawPattern Row, long Bars, IReadOnlyList<string> Tags)
{
    /// <summary>Such as <c>Monday, No. 3</c>, with the machine where there are several.</summary>
    public string Place(ShopPlan shop)
    {
        string machine = shop.Instance.Machines.Count > 1 ? $", {Sheet.Machine.Name}" : "";
        return $"{shop.PeriodName(Sheet.Period)}{machine}, No. {Row.Mark}";
    }

    /// <summary>Such as <c>R4 to R6 from Monday, No. 3</c>.</summary>
    public string InWords(ShopPlan shop) => Tags switch
    {
        [] => $"{Wording.Number(Bars)} from {Place(shop)}",
        [string only] => $"{only} from {Place(shop)}",
        _ => $"{Tags[0]} to {Tags[^1]} from {Place(shop)}",
    };
}
