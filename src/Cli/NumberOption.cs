using System.CommandLine;
using System.Globalization;
using System.Numerics;

namespace LotCut.Cli;

/// <summary>Options that take a number in a range, read the same under any culture. The value is null when the option is not given.</summary>
internal static class NumberOption
{
    public static Option<T?> Create<T>(string name, string placeholder, string description, T least, T most)
        where T : struct, INumber<T> => new(name)
        {
            Description = description,
            HelpName = placeholder,
            Arity = ArgumentArity.ExactlyOne,
            CustomParser = result =>
            {
                string text = result.Tokens[0].Value;
                if (T.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out T value) && value >= least && value <= most)
                    return value;
                string kind = T.One / (T.One + T.One) == T.Zero ? "a whole number" : "a number";
                result.AddError($"{name} must be {kind} from {Show(least)} to {Show(most)}, not {Wording.Quote(text)}");
                return null;
            },
        };

    private static string Show<T>(T value)
        where T : INumber<T> => Wording.Number(decimal.CreateSaturating(value));
}
