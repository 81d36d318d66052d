using System.Collections.ObjectModel;

namespace LotCut;

/// <summary>Defensive copies that keep the model immutable whatever the caller does with its collections.</summary>
internal static class Frozen
{
    /// <summary>Copies a map by name, in the caller's order.</summary>
    public static IReadOnlyDictionary<string, T> Copy<T>(IReadOnlyDictionary<string, T> source) =>
        new ReadOnlyDictionary<string, T>(new OrderedDictionary<string, T>(source, StringComparer.Ordinal));
}
