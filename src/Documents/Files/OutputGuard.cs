namespace LotCut.Documents;

/// <summary>Keeps a job or a command from writing over what it reads, or writing two results to one place.</summary>
internal static class OutputGuard
{
    /// <summary>The path that stands for standard output.</summary>
    public const string StandardOutput = "-";

    /// <summary>Stands for a standard output that is closed. It drops a summary, but takes no file.</summary>
    public static TextWriter Closed { get; } = new StreamWriter(Stream.Null);

    /// <exception cref="InputException">The output is one of the other paths, by any spelling or link.</exception>
    public static void EnsureApart(string? output, params IEnumerable<string?> others)
    {
        if (output is null or StandardOutput)
            return;
        IEnumerable<string> files = others.OfType<string>().Where(other => other != StandardOutput);
        if (files.FirstOrDefault(other => RealPath.AreSame(output, other)) is { } same)
        {
            throw new InputException(
                output, null, $"this would overwrite {same}, which the command also uses; choose another name");
        }
    }

    /// <summary>Refuses, before any work, a file that is one of the other paths or cannot be written.</summary>
    public static void EnsureWritable(string? output, params IEnumerable<string?> others)
    {
        EnsureApart(output, others);
        if (output is not (null or StandardOutput))
            AtomicFile.EnsureWritable(output);
    }

    /// <summary>Writes text to a file, or to standard output for <c>-</c>.</summary>
    public static void Write(string output, string text, TextWriter standardOutput)
    {
        if (output == StandardOutput && standardOutput == Closed)
            throw new InputException("standard output", null, "cannot be written: it is closed");
        if (output == StandardOutput)
            Print(text, standardOutput);
        else
            AtomicFile.WriteText(output, text);
    }

    /// <exception cref="InputException">Standard output is closed, or is a file that can take no more.</exception>
    public static void Print(string text, TextWriter output)
    {
        try
        {
            output.Write(text);
        }
        catch (Exception error) when (error is IOException || AtomicFile.IsTooLarge(error))
        {
            string cause = error is IOException ? error.Message : AtomicFile.TooLarge;
            throw new InputException("standard output", null, $"cannot be written: {cause}", error);
        }
    }
}
