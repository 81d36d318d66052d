namespace LotCut.Serving;

/// <summary>Makes the user's names into those of files, and keeps every path inside the folder of work.</summary>
internal static class SafeNames
{
    private const int Longest = 60;

    /// <summary>One name of a file or folder on any system: not hidden, not an option, and no device.</summary>
    public static string Of(string text, string otherwise)
    {
        var letters = text.Select(c => char.IsLetterOrDigit(c) || " -_.,()+&".Contains(c) ? c : '_').Take(Longest);
        string name = string.Concat(letters).Trim('.', ' ', '-');
        if (name.Trim('_').Length == 0)
            return otherwise;
        string stem = name.Split('.')[0].TrimEnd().ToUpperInvariant();
        bool isDevice = stem is "CON" or "PRN" or "AUX" or "NUL"
            || (stem.Length == 4 && stem[..3] is "COM" or "LPT" && char.IsNumber(stem[3]));
        return isDevice ? $"_{name}" : name;
    }

    /// <summary>The path of names under a folder that has no link in its own path.</summary>
    /// <exception cref="Refusal">It leads anywhere else, by its names or by a link.</exception>
    public static string Inside(string folder, params string[] names)
    {
        string path = Path.Combine([folder, .. names]);
        bool arePlain = Array.TrueForAll(names, name => name is not ("" or "." or "..")
            && !name.AsSpan().ContainsAny("/\\:\0"));
        return arePlain && RealPath.Of(path) == path ? path : throw Outside(string.Join('/', names));
    }

    public static Refusal Outside(string name) =>
        Refusal.Foreign($"{Wording.Quote(name)} is a link, or leads out of the folder of work, and is not followed");
}
