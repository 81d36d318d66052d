namespace LotCut.Spreadsheets;

/// <summary>The materials of a job, each under its first spelling: "Oak  2x4" and "oak 2x4" are one.</summary>
internal sealed class Materials
{
    private readonly Dictionary<string, string> _spellings = new(StringComparer.OrdinalIgnoreCase);

    public string? Unify(string? material)
    {
        if (material is null)
            return null;
        string key = string.Join(' ', material.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
        return _spellings.TryAdd(key, material) ? material : _spellings[key];
    }
}
