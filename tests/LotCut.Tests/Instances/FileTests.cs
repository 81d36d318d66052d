namespace LotCut.Tests.Instances;

public sealed class FileTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_write_that_fails_leaves_the_old_file_and_no_other()
    {
        string path = _folder.Write("plan.json", "old");

        Assert.Throws<InputException>(() => AtomicFile.Write(path, stream =>
        {
            stream.WriteByte(1);
            throw new IOException("No space left on device");
        }));

        Assert.Equal("old", File.ReadAllText(Assert.Single(Directory.GetFiles(_folder.Path))));
    }

    [Fact]
    public void Asking_whether_a_file_can_be_written_changes_nothing()
    {
        AtomicFile.EnsureWritable(_folder.Write("old.json", "old"));
        AtomicFile.EnsureWritable(_folder["new.json"]);

        Assert.Equal("old", File.ReadAllText(Assert.Single(Directory.GetFiles(_folder.Path))));
    }

    [Fact]
    public void What_cannot_be_a_file_is_refused() => Assert.All(
        [_folder.Path, _folder["missing/plan.json"], _folder.Write("file", "x") + "/plan.json", _folder[new string('x', 300)], ""],
        path => Assert.Throws<InputException>(() => AtomicFile.EnsureWritable(path)));

    [SkippableFact]
    public void A_link_is_written_through_and_seen_through()
    {
        Skip.If(OperatingSystem.IsWindows(), "Links need a privilege on Windows.");
        string real = _folder.Write("real.json", "old");
        File.CreateSymbolicLink(_folder["link.json"], "real.json");
        Directory.CreateSymbolicLink(_folder["here"], ".");

        AtomicFile.WriteText(_folder["link.json"], "new");

        Assert.Equal("new", File.ReadAllText(real));
        Assert.True(RealPath.AreSame(_folder["here/link.json"], real));
    }

    [Fact]
    public void A_file_past_the_limit_is_refused()
    {
        using (FileStream large = File.Create(_folder["large.json"]))
            large.SetLength(Limits.FileBytes + 1L);

        Assert.Equal("the file is past the limit of 64 MB", Assert.Throws<InputException>(() => InstanceJson.Load(_folder["large.json"])).Cause);
    }
}
