namespace LotCut.Planning;

/// <summary>The ways in which a period can go otherwise than planned.</summary>
internal enum MishapKind
{
    /// <summary>Bars of a saw sheet were left whole.</summary>
    NotCut,

    /// <summary>Bars were cut that are on no saw sheet.</summary>
    Cut,

    /// <summary>Bars, pieces or units were lost.</summary>
    Spoiled,

    /// <summary>Bars of a delivery come in a later period.</summary>
    Late,

    /// <summary>Bars of a delivery never come.</summary>
    Short,

    /// <summary>So many units fewer were assembled.</summary>
    NotAssembled,

    /// <summary>Just so many units were assembled.</summary>
    Assembled,
}

/// <summary>One thing that went otherwise than planned. Its names are those of the instance.</summary>
/// <param name="Kind">What happened.</param>
/// <param name="Period">When, counted from 1; for a delivery, when it was to arrive.</param>
/// <param name="Error">Makes the error for a cause, with the file and the row that stated this.</param>
internal sealed record Mishap(MishapKind Kind, int Period, Func<string, InputException> Error)
{
    /// <summary>The stock, item or product; null for bars of any stock that were not cut.</summary>
    public Good? Subject { get; init; }

    /// <summary>How many; null is all that were planned.</summary>
    public decimal? Quantity { get; init; }

    /// <summary>The machine of a saw sheet; null is any.</summary>
    public string? Machine { get; init; }

    /// <summary>The mark of a row on that sheet, such as <c>4b</c>; null is any.</summary>
    public string? Pattern { get; init; }

    /// <summary>The pieces from each bar that was cut otherwise.</summary>
    public IReadOnlyDictionary<string, int>? Pieces { get; init; }

    /// <summary>The length of the stock's offcuts that were cut otherwise, or lost; null for whole bars.</summary>
    public decimal? Offcut { get; init; }

    /// <summary>The period in which a late delivery comes; null is the one after.</summary>
    public int? Arrives { get; init; }
}
