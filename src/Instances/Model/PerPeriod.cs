using System.Collections.Immutable;

namespace LotCut;

/// <summary>One number for all periods, or one for each. Immutable; the default is 0 in every period.</summary>
public readonly struct PerPeriod : IEquatable<PerPeriod>
{
    private readonly decimal _constant;
    private readonly ImmutableArray<decimal> _values;

    /// <summary>The same value in every period.</summary>
    public PerPeriod(decimal value) => _constant = value;

    /// <summary>One value for each period, in order.</summary>
    public PerPeriod(IEnumerable<decimal> values) => _values = [.. values];

    /// <summary>The listed values, or null when one number holds for all periods.</summary>
    public IReadOnlyList<decimal>? Values => _values.IsDefault ? null : _values;

    /// <summary>The value in a period; the first has index 0.</summary>
    public decimal this[int index] => _values.IsDefault ? _constant : _values[index];

    /// <summary>The same value in every period.</summary>
    public static implicit operator PerPeriod(decimal value) => new(value);

    /// <summary>True when both are the same number, or the same list.</summary>
    public static bool operator ==(PerPeriod left, PerPeriod right) => left.Equals(right);

    /// <summary>True unless both are the same number, or the same list.</summary>
    public static bool operator !=(PerPeriod left, PerPeriod right) => !left.Equals(right);

    /// <summary>One value for each period, in order.</summary>
    public static PerPeriod Of(params IEnumerable<decimal> values) => new(values);

    /// <inheritdoc/>
    public bool Equals(PerPeriod other) => _values.IsDefault || other._values.IsDefault
        ? _values.IsDefault == other._values.IsDefault && _constant == other._constant
        : _values.AsSpan().SequenceEqual(other._values.AsSpan());

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is PerPeriod other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => _values.IsDefault ? _constant.GetHashCode() : _values.Length;

    /// <summary>The sum over the periods from <paramref name="first"/> on.</summary>
    internal decimal Total(int periods, int first = 0)
    {
        if (_values.IsDefault)
            return _constant * (periods - first);
        decimal total = 0;
        for (int t = first; t < periods; t++)
            total += _values[t];
        return total;
    }

    /// <summary>Applies a function to each value, keeping the form.</summary>
    internal PerPeriod Map(Func<decimal, decimal> map) => _values.IsDefault ? new(map(_constant)) : new(_values.Select(map));

    /// <summary>A figure for each of so many periods, counted from 0.</summary>
    internal static PerPeriod From(int periods, Func<int, decimal> value)
    {
        decimal[] values = new decimal[periods];
        for (int t = 0; t < periods; t++)
            values[t] = value(t);
        return new PerPeriod(values);
    }
}
