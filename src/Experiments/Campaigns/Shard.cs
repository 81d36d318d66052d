using System.Globalization;

namespace LotCut.Experiments.Campaigns;

/// <summary>Part I of N of a campaign: every Nth instance, from the Ith on, with all its solvers, so that they share a machine.</summary>
internal readonly record struct Shard(int Index, int Count)
{
    public static Shard Parse(string text) => text.Split('/') is [var first, var second]
        && int.TryParse(first, NumberStyles.None, CultureInfo.InvariantCulture, out int index)
        && int.TryParse(second, NumberStyles.None, CultureInfo.InvariantCulture, out int count) && index >= 1 && index <= count
            ? new Shard(index, count)
            : throw new InputException(null, "--shard", $"'{text}' is not I/N with I from 1 to N, such as 2/8");

    public IEnumerable<T> Of<T>(IEnumerable<T> all)
    {
        var (index, count) = this;
        return all.Where((_, position) => position % count == index - 1);
    }
}
