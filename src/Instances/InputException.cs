namespace LotCut;

/// <summary>Input that cannot be used. The message names the file, the place in it and the cause.</summary>
public sealed class InputException : Exception
{
    internal InputException(string? file, string? place, string cause, Exception? inner = null)
        : base(string.Join(": ", new[] { file, place, cause }.Where(part => !string.IsNullOrEmpty(part))), inner)
    {
        File = file;
        Place = place;
        Cause = cause;
    }

    /// <summary>The file, or null for input built in memory.</summary>
    public string? File { get; }

    /// <summary>The field, line or cell, or null when the fault is in the whole.</summary>
    public string? Place { get; }

    /// <summary>What is wrong there.</summary>
    public string Cause { get; }

    /// <summary>The place in the model, when the validator found the fault, so that a reader can name its own line or cell.</summary>
    internal InstancePlace? Location { get; init; }
}
