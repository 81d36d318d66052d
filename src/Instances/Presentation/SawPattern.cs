namespace LotCut.Presentation;

/// <summary>Bars of one stock that are cut alike, with the pieces in cutting order: longest first.</summary>
internal sealed record SawPattern(Machine Machine, Stock Stock, IReadOnlyList<(Item Item, int Count)> Pieces, long Bars, decimal Remainder)
{
    /// <summary>Its place on its sheet, from 1. Rows that differ only in the names of their pieces are one pattern, and share it.</summary>
    public int Number { get; init; }

    /// <summary>The letters that tell apart the rows of one <see cref="Number"/>; empty for a row that has it alone.</summary>
    public string Variant { get; init; } = "";

    /// <summary>The length of the offcuts that it cuts, which earlier sheets left; null for whole bars.</summary>
    public decimal? Offcut { get; init; }

    public decimal BarLength => Offcut ?? Stock.Length;

    /// <summary>How many of its bars the instance has locked.</summary>
    public long LockedBars { get; init; }

    /// <summary>How sheets and tables refer to the row, such as <c>3</c> or <c>4b</c>.</summary>
    public string Mark => Wording.Number(Number) + Variant;

    public long PiecesPerBar => Pieces.Sum(piece => (long)piece.Count);

    public bool KeepsRemainder => Remainder >= Stock.MinOffcut;

    /// <summary>"keep" or "scrap", or null when nothing is left of the bar.</summary>
    public string? Fate => this switch
    {
        { Remainder: 0 } => null,
        { KeepsRemainder: true } => "keep",
        _ => "scrap",
    };
}
