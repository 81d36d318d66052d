namespace LotCut.Tests;

/// <summary>Finds the files of the checkout that the tests were built from.</summary>
internal static class Repository
{
    public static string Root { get; } = FindRoot();

    /// <summary>The full path of a file given from the root, such as <c>instances/tiny/t01.json</c>.</summary>
    public static string File(string relativePath) => Path.Combine(Root, relativePath);

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!System.IO.File.Exists(Path.Combine(folder.FullName, "LotCut.sln")))
            folder = folder.Parent ?? throw new DirectoryNotFoundException("The tests run from inside the checkout.");
        return folder.FullName;
    }
}
