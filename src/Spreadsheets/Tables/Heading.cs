using System.Globalization;
using System.Text.RegularExpressions;

namespace LotCut.Spreadsheets;

/// <summary>A heading without its case, punctuation and unit: "Cut length (mm)", cut_length_mm and CutLength have one key.</summary>
internal sealed partial class Heading
{
    private const int LongestText = 200;

    // Words at the end that say nothing about what the column holds.
    private static readonly string[] Fillers = ["in", "per", "eur", "usd", "gbp", "chf", "pcs", "pc", "bar", "piece", "each", "ea"];
    private static readonly string[] Currencies = ["eur", "usd", "gbp", "chf", "pln", "zl", "rub", "руб", "円", "元"];
    private static readonly string[] Qualifiers = ["raw", "finished", "finish", "cut", "size", "total"];

    private static readonly HashSet<string> OnlyUnknown = [Glossary.Unknown];

    private readonly string _text;

    private Heading(string text)
    {
        _text = text.Length > LongestText ? "" : LooseText.Narrow(text);
        if (IsPlainNumber(_text))
        {
            (Key, Terms) = (string.Concat(_text.Where(char.IsAsciiDigit)), OnlyUnknown);
            return;
        }
        var words = Words(Brackets().Replace(_text, bracket => ReadBracket(bracket.Value[1..^1])));
        if (words.Count > 1 && LengthUnit.Find(words[^1]) is { } last)
        {
            Unit ??= last;
            words.RemoveAt(words.Count - 1);
        }
        else if (words.Count > 1 && TimeUnit.Find(words[^1]) is { } time && Has("time", "capacity", "overtime"))
        {
            TimeUnit ??= time;
            words.RemoveAt(words.Count - 1);
        }
        while (words.Count > 1 && Fillers.Contains(words[^1]))
            words.RemoveAt(words.Count - 1);

        Key = string.Concat(words);
        if (Key is "lengthmm" or "lengthcm")
            (Key, Unit) = ("length", LengthUnit.Find(Key[^2..]));
        Unit ??= LengthUnit.Find(_text) ?? words.Skip(1).Where(word => word is "mm" or "cm").Select(LengthUnit.Find).FirstOrDefault();
    }

    /// <summary>What stands after a slash or "per": tonne for "£/tonne". Null if it is no rate.</summary>
    public string? Per => Rate().Match(_text) is { Success: true } rate ? rate.Groups["per"].Value.Trim() : null;

    /// <summary>Whether it shows a currency.</summary>
    public bool IsMoney => HasCurrency(_text);

    /// <summary>All its words, folded.</summary>
    public IReadOnlyList<string> AllWords => field ??= Words(_text).ConvertAll(LooseText.Fold);

    /// <summary>Its words but those of <see cref="Per"/> and currencies, folded.</summary>
    public IEnumerable<string> OwnWords =>
        Words(Rate().Replace(_text, " ")).Select(LooseText.Fold).Except(Currencies);

    /// <summary>The unit of a column of times, wherever it stands: "Hrs/week", "Weld hrs", "Min per cut".</summary>
    public TimeUnit? Clock => TimeUnit ?? OwnWords
        .Where((word, i) => word != "min" || i > 0 || OwnWords.Count() == 1)
        .Select(TimeUnit.Find)
        .FirstOrDefault(unit => unit is not null);

    private HashSet<string> Senses => field ??= ShopWords.Glossary.Terms(AllWords);

    /// <summary>Its letters and digits outside brackets, in lower case.</summary>
    public string Key { get; }

    /// <summary>The unit of a length, or the length that a price is for.</summary>
    public LengthUnit? Unit { get; private set; }

    /// <summary>The unit of a time, or the time that a cost is for.</summary>
    public TimeUnit? TimeUnit { get; private set; }

    /// <summary>What its words mean, those in brackets too, as terms of <see cref="HeadingWords"/>.</summary>
    public IReadOnlySet<string> Terms { get => field ??= Translate(); private init; }

    public static Heading Of(string text) => new(text);

    /// <summary>Whether the text is only a number, which has no words to look up.</summary>
    public static bool IsPlainNumber(string text) =>
        text.Any(char.IsAsciiDigit) && text.All(c => char.IsAsciiDigit(c) || c is '.' or ',' or '-');

    public static bool HasCurrency(string text) =>
        text.Any(c => char.GetUnicodeCategory(c) == UnicodeCategory.CurrencySymbol)
        || Words(text).Exists(Currencies.Contains);

    /// <summary>Whether it has any of these terms of <see cref="ShopWords"/>.</summary>
    public bool Means(params string[] senses) => Senses.Overlaps(senses);

    /// <summary>Whether it has any of the terms.</summary>
    public bool Has(params ReadOnlySpan<string> terms)
    {
        foreach (string term in terms)
        {
            if (Terms.Contains(term))
                return true;
        }
        return false;
    }

    /// <summary>Whether it has terms, and none but these.</summary>
    public bool HasOnly(params string[] terms) => Terms.Count > 0 && Terms.All(terms.Contains);

    /// <summary>Takes the unit from a bracket, and returns what of it belongs to the key.</summary>
    private string ReadBracket(string inside)
    {
        var inner = Words(inside);
        var units = inner.Where((word, i) => word != "in" || i == inner.Count - 1).Select(LengthUnit.Find).OfType<LengthUnit>().ToList();
        Unit ??= units.Count == 1 ? units[0] : LengthUnit.Find(inside);
        var time = inner.Select(TimeUnit.Find).FirstOrDefault(unit => unit is not null);
        TimeUnit ??= time;

        // "Price (€/kg)" is not a price that we can use, so its bracket stays in the key.
        bool isRate = inside.Contains('/') || inner.Contains("per");
        return isRate && units.Count == 0 && time is null && inner.Count > 0 && !Fillers.Contains(inner[^1]) ? $" {inside}" : " ";
    }

    private HashSet<string> Translate()
    {
        var all = Words(_text.Replace("BoM", "BOM", StringComparison.Ordinal)).ConvertAll(LooseText.Fold);
        var words = all.Where((word, i) => !(i > 0 && IsUnit(word)) && !Currencies.Contains(word)).ToList();
        var terms = HeadingWords.Glossary.Terms(words);

        // A lone letter is an abbreviation of the rest, as in "Length(L)" and "N° de pièce", unless the words are a phrase, as "Q.tà" is.
        if (terms.Contains(Glossary.Unknown))
            terms = HeadingWords.Glossary.Terms(words.FindAll(word => word is not [>= 'a' and <= 'z']));
        if (terms.Count > 0 && terms.IsSubsetOf(Qualifiers) && all.Where(word => word.Length == 1).ToList() is [var letter])
            terms.UnionWith(Abbreviated(letter));
        if (_text.AsSpan().ContainsAny("#№") || _text.Contains("n°", StringComparison.OrdinalIgnoreCase) || all.Contains("nº"))
            terms.Add("number");
        if (_text.Any("Øø⌀Φφ∅".Contains) && !all.Exists(word => word.Length > 2))
            return ["diameter", .. terms.Where(term => term != Glossary.Unknown || _text.Any(char.IsAsciiDigit))];
        return terms;

        bool IsUnit(string word) => LengthUnit.Find(word) is not null
            || (TimeUnit.Find(word) is not null && (word != "min" || !all.Contains("length")) && all.Count > 1 && !all.Contains("order"));
    }

    /// <summary>What a letter stands for beside a word such as "Rough".</summary>
    private static string[] Abbreviated(string letter) => letter switch
    {
        "l" => ["length"],
        "w" or "b" => ["width"],
        "h" => ["height"],
        "t" => ["thickness"],
        _ => [],
    };

    private static List<string> Words(string text) => [.. Word().Matches(text).Select(word => word.Value.ToLowerInvariant())];

    [GeneratedRegex(@"[(\[【][^()\[\]]*[)\]】]")]
    private static partial Regex Brackets();

    [GeneratedRegex(
        @"(/|\b(per|pro|par|por|je) )(?<per>[^/()\[\]]+)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture)]
    private static partial Regex Rate();

    [GeneratedRegex(@"[\p{Lu}][\p{Lu}\p{Mn}]*[\p{Ll}\p{Mn}]*|[\p{Ll}][\p{Ll}\p{Mn}º]*|[\p{Lo}\p{Lm}-[º]]+|[0-9]+")]
    private static partial Regex Word();
}
