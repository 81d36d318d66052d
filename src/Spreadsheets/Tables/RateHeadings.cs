namespace LotCut.Spreadsheets;

/// <summary>Tells a column by its units, as "£/tonne", "kg/m", "Hrs/week" and "Min/cut" are told.</summary>
internal static class RateHeadings
{
    public static bool IsPrice(Heading heading) =>
        (heading.IsMoney || heading.Has("price", "cost") || (heading.Means("rate") && heading.Per is not null))
        && heading.OwnWords.All(word => Heading.Of(word) is var own
            && (own.HasOnly("price", "cost", "unit", "each", "bar", "stock") || own.Means("rate")
                || MassUnit.Find(word) is not null || LengthUnit.Find(word) is not null))
        && (heading.Per is null || Basis.Find(heading.Per) is not null);

    public static bool IsWeight(Heading heading) =>
        !heading.IsMoney && !heading.Has("price", "cost", "min", "max", "total", "order", "pack")
        && (heading.Means("weight") || (MassUnit.In(heading) is not null && heading.OwnWords.Count() == 1))
        && (heading.Per is null || Basis.Find(heading.Per) is { Mass: null, IsVolume: false });

    /// <summary>
    /// A bare "Delivery" may as well be a date or a count of days. "Free delivery over" is no charge.
    /// </summary>
    public static bool IsDeliveryCost(Heading heading) =>
        heading.Means("delivery") && !heading.Means("free") && !heading.Has("min", "date", "day", "week", "time")
        && (heading.IsMoney || heading.Means("charge") || !heading.Has("due"))
        && (heading.Per is null || Heading.Of(heading.Per) is var per && (per.Means("delivery", "load", "job")));

    public static bool IsLeadTime(Heading heading) =>
        heading.Has("lead", "due") && heading.Has("day", "week") && !heading.IsMoney && !heading.Has("date")
        && (heading.Has("lead", "working") || heading.AllWords.Any(word => word is "days" or "weeks" or "wks"));

    public static bool IsMinValue(Heading heading) => IsMinimum(heading)
        && (heading.IsMoney || heading.Has("value") || heading.AllWords.Contains("spend"));

    public static bool IsMinWeight(Heading heading) =>
        IsMinimum(heading) && (heading.Means("weight") || MassUnit.In(heading) is not null);

    public static bool IsMinOrder(Heading heading) =>
        heading.Has("min") && (heading.Means("delivery", "load") || heading.HasOnly("min")) && !heading.Has("time");

    public static bool IsCapacity(Heading heading) => IsTime(heading)
        && !heading.Has("overtime", "setup", "cut", "lead") && !heading.Means("load")
        && (heading.Per is null ? heading.Has("available") || SpanOf(heading) is not null || IsOnlyClock(heading)
            : SpanOf(heading) is not null || Heading.Of(heading.Per).Has("period"));

    public static bool IsBarTime(Heading heading) => IsTime(heading) && !heading.Has("setup", "pattern")
        && (heading.Per is null ? heading.Means("load") : Heading.Of(heading.Per).HasOnly("bar", "length", "stock"));

    public static bool IsPieceTime(Heading heading) => IsTime(heading) && !heading.Has("setup", "pattern")
        && heading.Per is not null && Heading.Of(heading.Per).HasOnly("cut", "part", "pieces");

    public static bool IsTime(Heading heading) =>
        (heading.Clock is not null || heading.Has("time", "capacity")) && !heading.IsMoney && !heading.Has("cost")
        && TimeUnit.Find(heading.Per) is null;

    /// <summary>The span that a capacity is for.</summary>
    public static DateGrouping? SpanOf(Heading heading) => heading switch
    {
        _ when heading.Has("week") || heading.Means("weekly") => DateGrouping.Week,
        _ when heading.Has("month") || heading.Means("monthly") => DateGrouping.Month,
        _ when heading.Has("day") || heading.Means("daily") || heading.Per is "d" => DateGrouping.Day,
        _ => null,
    };

    private static bool IsMinimum(Heading heading) =>
        (heading.Has("min") || heading.AllWords.Contains("moq")) && !heading.Has("offcut", "stock", "price")
        && !heading.Means("charge", "free");

    private static bool IsOnlyClock(Heading heading) => heading.AllWords is [var word] && word != "min";
}
