namespace LotCut;

/// <summary>What items and products have in common: a demand, of which some may be given up.</summary>
internal interface IDemanded
{
    string Name { get; }

    PerPeriod Demand { get; }

    decimal InitialInventory { get; }

    PerPeriod? ShortageCost { get; }

    PerPeriod? ShortageLimit { get; }
}
