using System.Text;

namespace LotCut.Spreadsheets;

/// <summary>
/// Rewrites the rounding functions of a formula so that the residue of binary arithmetic does not count.
/// </summary>
/// <remarks>A spreadsheet rounds 1.1 × 100 up to 110. The library, left to itself, gives 111.</remarks>
internal static class ExactRounding
{
    public static string Of(string formula)
    {
        var calls = new Stack<(string Name, List<StringBuilder> Arguments)>([("", [new()])]);
        foreach (string token in TrustedFormulas.Tokens(formula).Select(token => token.Value))
        {
            if (token.EndsWith('('))
            {
                calls.Push((token[..^1].ToUpperInvariant(), [new()]));
            }
            else if (token == "," && calls.Count > 1)
            {
                calls.Peek().Arguments.Add(new());
            }
            else if (token == ")" && calls.Count > 1)
            {
                var (name, arguments) = calls.Pop();
                calls.Peek().Arguments[^1].Append(Call(name, arguments.ConvertAll(argument => $"{argument}")));
            }
            else
            {
                calls.Peek().Arguments[^1].Append(token);
            }
        }
        return calls.Count == 1 ? $"{calls.Pop().Arguments[0]}" : formula;
    }

    private static string Call(string name, List<string> arguments) => (name, arguments) switch
    {
        ("ROUND" or "ROUNDUP" or "ROUNDDOWN", [var value, var digits]) =>
            InSteps(name, 0, value, digits.Length == 0 ? "1" : $"10^-TRUNC({digits})"),
        ("CEILING" or "FLOOR", [var value, var step]) => InSteps(name, 1, value, step),
        ("MROUND", [var value, var step]) => InSteps("ROUND", 0, value, step),
        _ => $"{name}({string.Join(',', arguments)})",
    };

    /// <summary>
    /// <paramref name="toWhole"/> is the second argument with which the function gives whole numbers.
    /// </summary>
    private static string InSteps(string function, int toWhole, string value, string step) =>
        $"ROUND({function}(ROUND(({value})/({step}),9),{toWhole})*({step}),12)";
}
