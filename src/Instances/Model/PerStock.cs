namespace LotCut;

/// <summary>A machine's figure per bar: one for all stocks, or one by stock name. Immutable; the default is 0.</summary>
public readonly record struct PerStock
{
    /// <summary>The same figure for every stock.</summary>
    public PerStock(PerPeriod all) => All = all;

    /// <summary>A figure for each named stock; 0 for the others.</summary>
    public PerStock(IReadOnlyDictionary<string, PerPeriod> byName) => ByName = Frozen.Copy(byName);

    /// <summary>The figure for every stock, when <see cref="ByName"/> is null.</summary>
    public PerPeriod All { get; }

    /// <summary>The figures by stock name, or null when <see cref="All"/> holds for every stock.</summary>
    public IReadOnlyDictionary<string, PerPeriod>? ByName { get; }

    /// <summary>The figure for one stock.</summary>
    public PerPeriod this[string stock] => ByName is null ? All : ByName.GetValueOrDefault(stock);

    /// <summary>The same figure for every stock and period.</summary>
    public static implicit operator PerStock(decimal value) => new(new PerPeriod(value));
}
