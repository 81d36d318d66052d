namespace LotCut.Planning;

/// <summary>A plant after some periods.</summary>
internal sealed record Rolled
{
    /// <summary>The instance that was rolled.</summary>
    public required Instance Before { get; init; }

    /// <summary>The number of its periods that are gone.</summary>
    public required int Done { get; init; }

    /// <summary>The instance that is left.</summary>
    public required Instance Next { get; init; }

    /// <summary>The same with just the stocks of <see cref="Before"/>: no offcut is added, and none dropped.</summary>
    public required Instance WithOldStocks { get; init; }

    /// <summary>The remainders that were kept, with those that are gone again.</summary>
    public required IReadOnlyList<KeptOffcut> Offcuts { get; init; }

    /// <summary>The cuts of <see cref="Rest"/>, with the stocks and offcuts of <see cref="Before"/>.</summary>
    public required IReadOnlyList<Cut> CutsToCome { get; init; }

    /// <summary>For each stock that is new in <see cref="Next"/>, the one that it is left from.</summary>
    public required IReadOnlyDictionary<string, string> Parents { get; init; }

    /// <summary>The periods of the plan that are still to come. After a mishap they need not meet all demand.</summary>
    public required Plan Rest { get; init; }

    /// <summary>What was due in the periods done and is still missing, in the order of service.</summary>
    public required IReadOnlyList<DemandLine> Backlog { get; init; }

    /// <summary>The cuts and assemblies that were carried out.</summary>
    public required Plan Past { get; init; }

    /// <summary>A sentence for each planned row that a mishap left without its bars or parts.</summary>
    public required IReadOnlyList<string> Consequences { get; init; }
}
