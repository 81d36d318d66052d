using System.Text.Json;

namespace LotCut.Experiments.Simulations;

/// <summary>A simulation's folder. Each draw has its own file, so many shards can add to it at once.</summary>
internal sealed class DrawStore(string folder)
{
    private const string Ending = ".draw.json";

    public string Folder { get; } = folder;

    private string Draws => Path.Combine(Folder, "draws");

    public static bool IsIn(string folder) => new DrawStore(folder).Files().Length > 0;

    /// <summary>Makes the folder ready for a simulation, and returns the draws of it that are there.</summary>
    /// <exception cref="InputException">It cannot be made, or holds another simulation.</exception>
    public List<SavedDraw> Open(SimulationName simulation, bool isFresh)
    {
        ResultFolder.Create(Folder);
        ResultFolder.Create(Draws);
        if (isFresh)
            Array.ForEach(Files(), File.Delete);
        List<SavedDraw> saved = LoadAll();
        if (saved.Find(draw => draw.Simulation != simulation) is { } other)
            throw Mixed(Folder, other, "name another folder, or replace them with --fresh");
        return saved;
    }

    /// <summary>In the order of their numbers.</summary>
    /// <exception cref="InputException">A file is damaged, or the draws are of several simulations.</exception>
    public List<SavedDraw> LoadAll()
    {
        List<SavedDraw> all = [.. Files().Select(Load).DistinctBy(draw => (draw.Simulation, draw.Result.Draw))];
        bool IsOther(SavedDraw draw) =>
            draw.Simulation != all[0].Simulation || draw.Result.Outcomes.Count != all[0].Result.Outcomes.Count;
        return all.Find(IsOther) is { } other
            ? throw Mixed(Folder, other, "keep one simulation in a folder")
            : [.. all.OrderBy(draw => draw.Result.Draw)];
    }

    public void Save(SavedDraw draw) => AtomicFile.WriteText(
        Path.Combine(Draws, Wording.Number(draw.Result.Draw) + Ending),
        JsonSerializer.Serialize(draw, DrawJson.Type) + "\n");

    /// <summary>Copies in the draws of other folders. Nothing is copied unless all of them belong together.</summary>
    public void Merge(IEnumerable<DrawStore> sources)
    {
        List<SavedDraw> all = LoadAll();
        int own = all.Count;
        foreach (DrawStore source in sources)
        {
            List<SavedDraw> draws = source.LoadAll();
            if (draws.Count == 0)
                throw new InputException(source.Folder, null, "it holds no results of 'lotcut simulate'");
            all.AddRange(draws);
            if (draws[0].Simulation != all[0].Simulation)
                throw Mixed(source.Folder, draws[0], "they cannot be joined with the others");
        }
        Open(all[0].Simulation, isFresh: false);
        all[own..].ForEach(Save);
    }

    private static InputException Mixed(string folder, SavedDraw other, string remedy) => new(folder, null,
        $"it holds draws of another instance, uncertainty, setting or version of LotCut ({other.Simulation.Instance}, "
        + $"{other.Simulation.Settings}); {remedy}");

    private static SavedDraw Load(string file)
    {
        const string Damaged = "this is no result of 'lotcut simulate'; delete it, and the draw is run again";
        try
        {
            SavedDraw? draw = JsonSerializer.Deserialize(InputFile.ReadBytes(file), DrawJson.Type);
            return draw?.Result.Outcomes is { Count: > 0 } outcomes && outcomes.All(outcome => outcome is not null)
                ? draw
                : throw new InputException(file, null, Damaged);
        }
        catch (JsonException error)
        {
            throw new InputException(file, null, Damaged, error);
        }
    }

    private string[] Files() => Directory.Exists(Draws) ? Directory.GetFiles(Draws, "*" + Ending) : [];
}
