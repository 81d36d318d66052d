namespace LotCut.Spreadsheets;

/// <summary>A kind of bar as the user gave it, before units and materials are settled.</summary>
internal sealed record StockOffer(Measure Length, decimal? Price, int? Count, MaterialSpec Spec)
{
    private static readonly string[] Fields = ["price", "count", "material"];

    public string? Name { get; init; }

    /// <summary>The length that the price is for; null when it is for a bar.</summary>
    public LengthUnit? PricedPer { get; init; }

    /// <summary>Whether it lies on the rack, and is not bought.</summary>
    public bool IsOnHand { get; init; }

    public Measure? MinOffcut { get; init; }

    /// <summary>Its row as the user keeps it; null for a bar that an option gives.</summary>
    public StockLot? Lot { get; init; }

    /// <summary>Whether a value of --stock names a table. A file that happens to be named 6000 does not turn a length into one.</summary>
    public static bool IsFile(string value) =>
        Path.GetExtension(value) is { Length: > 3 } extension && extension.Skip(1).All(char.IsAsciiLetter)
            && (!value.Contains(':') || File.Exists(value));

    /// <summary>Reads <c>LENGTH[:PRICE[:COUNT[:MATERIAL]]]</c>, where a field may be empty, or named as in <c>count=4</c>.</summary>
    public static StockOffer Parse(string text, SheetOptions options)
    {
        var place = Place.OfOption("--stock", text);
        string[] given = text.Split(':', StringSplitOptions.TrimEntries);
        var values = new string?[Fields.Length];
        for (int i = 1; i < given.Length; i++)
        {
            (int field, string value) = given[i].Split('=', 2, StringSplitOptions.TrimEntries) is [var name, var named]
                ? (Array.IndexOf(Fields, name.ToLowerInvariant()), named)
                : (i - 1, given[i]);
            if (field < 0 || field >= Fields.Length || values[field] is not null)
                throw place.Error("write it as LENGTH[:PRICE[:COUNT[:MATERIAL]]], or name the fields: 6000:price=42:count=10:material=Oak");
            values[field] = value.Length > 0 ? value : null;
        }

        var length = OptionText.Length(given[0], place, options);
        decimal? price = OptionText.Number(values[0], place, options), count = OptionText.Number(values[1], place, options);
        if (length.Value == 0)
            throw place.Error("a length must be above zero");
        if (count % 1 > 0 || count > int.MaxValue)
            throw place.Error($"the count must be a whole number up to {Wording.Grouped(int.MaxValue)}");
        return new StockOffer(length, price, (int?)count, MaterialSpec.Stated(values[2]));
    }
}
