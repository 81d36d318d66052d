namespace LotCut;

/// <summary>Reads and writes the format <c>lotcut-instance/1</c>. Thread-safe.</summary>
/// <remarks>A file may be UTF-8 or UTF-16, and may have comments and trailing commas.</remarks>
public static class InstanceJson
{
    internal const string Format = "lotcut-instance/1";

    /// <summary>Reads and validates a file. An instance with no name takes the file's.</summary>
    /// <exception cref="InputException">The file cannot be read, or is not a valid instance.</exception>
    public static Instance Load(string path) => InstanceReader.Read(InputFile.ReadText(path), path);

    /// <summary>Reads and validates JSON text.</summary>
    /// <exception cref="InputException">The text is not a valid instance.</exception>
    public static Instance Parse(string text) => InstanceReader.Read(text, null);

    /// <summary>Writes a file, whole or not at all.</summary>
    /// <exception cref="InputException">The instance is not valid, or the file cannot be written.</exception>
    public static void Save(Instance instance, string path) => AtomicFile.WriteText(path, ToJson(instance));

    /// <summary>The JSON text, a row to a line, without the fields that are at their default.</summary>
    /// <exception cref="InputException">The instance is not valid.</exception>
    public static string ToJson(Instance instance)
    {
        InstanceValidator.Validate(instance);
        return InstanceWriter.Write(instance);
    }
}
