namespace LotCut.Tests.Instances;

public sealed class AtomicFolderTests : IDisposable
{
    private static readonly string Machine = string.Concat(Environment.MachineName.Where(char.IsAsciiLetterOrDigit));

    private readonly TempFolder _folder = new();

    public AtomicFolderTests()
    {
        foreach (string name in new[] { "cuts.csv", "purchases.csv", "mine.txt" })
            _folder.Write(name, "old");
    }

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void All_tables_are_replaced_and_other_files_stay()
    {
        AtomicFolder.Write(_folder.Path, [("purchases.csv", WriteNew), ("cuts.csv", WriteNew)]);
        Assert.Equal("cuts.csv=new mine.txt=old purchases.csv=new", Contents());
    }

    [Fact]
    public void A_full_disk_leaves_every_old_table()
    {
        var fault = Assert.Throws<InputException>(() => AtomicFolder.Write(
            _folder.Path, [("purchases.csv", WriteNew), ("cuts.csv", _ => throw new IOException("No space left"))]));
        Assert.Contains("No space left", fault.Message);
        Assert.Equal("cuts.csv=old mine.txt=old purchases.csv=old", Contents());
    }

    [Fact]
    public void A_replacement_that_was_killed_half_way_is_finished()
    {
        string draft = $".lotcut-{Machine}-{int.MaxValue}-a.tmp.complete";
        Directory.CreateDirectory(_folder[draft]);
        _folder.Write($"{draft}/cuts.csv", "new");
        _folder.Write($"{draft}/purchases.csv", "new");
        File.Delete(_folder["cuts.csv"]);
        AtomicFolder.Finish(_folder.Path);
        Assert.Equal("cuts.csv=new mine.txt=old purchases.csv=new", Contents());
    }

    [Fact]
    public void Drafts_of_dead_runs_are_cleared_and_those_of_live_ones_are_not()
    {
        string dead = _folder.Write($".lotcut-{Machine}-{int.MaxValue}-a.tmp", "");
        string live = _folder.Write($".lotcut-{Machine}-{Environment.ProcessId}-a.tmp", "");
        string elsewhere = _folder.Write($".lotcut-other{Machine}-{int.MaxValue}-a.tmp", "");
        string aged = _folder.Write(".lotcut-abcd.efg.tmp", "");
        File.SetLastWriteTimeUtc(aged, DateTime.UtcNow.AddDays(-1));
        AtomicFile.WriteText(_folder["plan.json"], "{}");
        Assert.Equal([false, true, true, false], new[] { dead, live, elsewhere, aged }.Select(File.Exists));
    }

    private static void WriteNew(Stream stream) => stream.Write("new"u8);

    private string Contents() => string.Join(' ', Directory.GetFileSystemEntries(_folder.Path).Order()
        .Select(path => $"{Path.GetFileName(path)}={File.ReadAllText(path)}"));
}
