using System.Runtime.InteropServices;

namespace LotCut.Highs;

/// <summary>Finds the HiGHS shared library: the one that <c>LOTCUT_HIGHS</c> names, or the one shipped for this platform.</summary>
internal static class HighsLibrary
{
    /// <summary>The name that every import uses.</summary>
    public const string Name = "highs";

    private const string OverrideVariable = "LOTCUT_HIGHS";

    private static readonly Lazy<nint> Handle = new(Load);

    /// <summary>Loads the library once, before the first native call.</summary>
    /// <exception cref="DllNotFoundException">It cannot be loaded; the message says what to do.</exception>
    public static void EnsureLoaded() => _ = Handle.Value;

    private static nint Load()
    {
        nint handle = Environment.GetEnvironmentVariable(OverrideVariable) is { Length: > 0 } path ? LoadNamed(path) : LoadShipped();
        NativeLibrary.SetDllImportResolver(typeof(HighsLibrary).Assembly, (name, _, _) => name == Name ? handle : 0);
        return handle;
    }

    private static nint LoadNamed(string path) =>
        NativeLibrary.TryLoad(path, out nint handle) && NativeLibrary.TryGetExport(handle, "Highs_create", out _)
            ? handle
            : throw new DllNotFoundException($"{OverrideVariable} names '{path}', which is not a HiGHS library that loads here.");

    private static nint LoadShipped()
    {
        (string system, string file) = OperatingSystem.IsWindows() ? ("win", "highs.dll")
            : OperatingSystem.IsMacOS() ? ("osx", "libhighs.1.dylib")
            : ("linux", "libhighs.so.1");
        string platform = $"{system}-{RuntimeInformation.ProcessArchitecture.ToString().ToLowerInvariant()}";
        return NativeLibrary.TryLoad(Path.Combine(AppContext.BaseDirectory, "runtimes", platform, "native", file), out nint handle)
            || NativeLibrary.TryLoad(file, typeof(HighsLibrary).Assembly, null, out handle)
            ? handle
            : throw new DllNotFoundException($"HiGHS ({file}) does not load on {platform}. Set {OverrideVariable} to the path of a HiGHS library.");
    }
}
