namespace LotCut.Spreadsheets;

/// <summary>Names parts and bars by their labels, adding only what it takes to tell them apart.</summary>
internal static class UniqueNames
{
    public static List<string> Of(List<(string? Label, decimal Length, string? Material)> things)
    {
        var byLabel = things.ToLookup(thing => thing.Label);
        var manyMaterials = byLabel.Where(same => same.DistinctBy(thing => thing.Material).Skip(1).Any()).Select(same => same.Key).ToHashSet();
        var wanted = things.ConvertAll(thing =>
        {
            string size = $"{(manyMaterials.Contains(thing.Label) ? thing.Material : null)} {Wording.Number(thing.Length)}".TrimStart();
            return thing.Label is null ? size : byLabel[thing.Label].Skip(1).Any() ? $"{thing.Label} ({size})" : thing.Label;
        });

        var reserved = wanted.ToHashSet();
        var uses = new Dictionary<string, int>();
        return wanted.ConvertAll(name =>
        {
            if (uses.TryAdd(name, 1))
                return name;
            string numbered;
            do
                numbered = $"{name} #{++uses[name]}";
            while (!reserved.Add(numbered));
            return numbered;
        });
    }
}
