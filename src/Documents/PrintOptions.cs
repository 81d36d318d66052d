namespace LotCut;

/// <summary>Chooses a part of a plan to print alone, as the options of <c>lotcut report</c> do. Immutable.</summary>
/// <remarks>With nothing set, the whole report is printed.</remarks>
public sealed record PrintOptions
{
    /// <summary>Only the saw sheets, or the labels, of the machine with this name.</summary>
    public string? Machine { get; init; }

    /// <summary>Only one period, by its label or its number from 1, or a range such as <c>W10..W12</c>.</summary>
    public string? Period { get; init; }

    /// <summary>The order to the supplier with this name. <see cref="Period"/> is then that of arrival.</summary>
    public string? Supplier { get; init; }

    /// <summary>Labels, on the sheets with this Avery number: L7160, L7162, L7163, 5160, 5161 or 5163.</summary>
    public string? Labels { get; init; }

    /// <summary>The labels that are gone from the first sheet, counted row by row.</summary>
    public int SkipLabels { get; init; }

    /// <summary>Labels for the kept offcuts, and none for the pieces.</summary>
    public bool OffcutsOnly { get; init; }
}
