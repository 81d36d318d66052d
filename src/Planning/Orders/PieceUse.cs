namespace LotCut.Planning;

/// <summary>Some pieces of one item, and what they are cut for. With neither a product nor an order, they are loose or spare.</summary>
/// <param name="Item">The item's name.</param>
/// <param name="Product">The product that they leave the plant in, or end the horizon in; null for loose pieces.</param>
/// <param name="Order">The order that they serve; null for demand with no name, safety stock and surplus.</param>
/// <param name="Pieces">How many.</param>
internal sealed record PieceUse(string Item, string? Product, string? Order, decimal Pieces);

/// <summary>Some pieces, with the period in which they are assembled or are due loose.</summary>
/// <param name="Use">The pieces and their purpose.</param>
/// <param name="Needed">The period, counted from 1; null for spare pieces.</param>
internal sealed record DatedUse(PieceUse Use, int? Needed);
