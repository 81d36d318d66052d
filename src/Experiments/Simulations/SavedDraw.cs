using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using LotCut.Experiments.Peers;
using LotCut.Planning;

namespace LotCut.Experiments.Simulations;

/// <summary>The result of a draw, with the simulation that it belongs to.</summary>
internal sealed record SavedDraw(SimulationName Simulation, DrawResult Result);

/// <summary>What was simulated. Draws with the same name belong together.</summary>
/// <param name="Instance">The name of the instance.</param>
/// <param name="Settings">The uncertainty and the settings, in words.</param>
/// <param name="Sha256">Of the whole instance, the whole uncertainty and the version of LotCut.</param>
internal sealed record SimulationName(string Instance, string Settings, string Sha256)
{
    public static SimulationName Of(Uncertainty uncertainty, SimulationSettings settings)
    {
        string words = FormattableString.Invariant(
            $"{uncertainty.Description}, seed {settings.Seed}, work {settings.Work}, gap {settings.Gap:0.##########}");
        string[] all =
        [
            InstanceJson.ToJson(uncertainty.Instance), uncertainty.Fingerprint, Wording.Number(settings.Service),
            Worker.LotCutVersion,
        ];
        byte[] hash = SHA256.HashData(Encoding.UTF8.GetBytes(string.Join('\n', all)));
        return new SimulationName(uncertainty.Instance.Name, words, Convert.ToHexStringLower(hash));
    }
}

/// <summary>How a draw is saved. The code is generated, as native code cannot make it as it runs.</summary>
[JsonSerializable(typeof(SavedDraw), GenerationMode = JsonSourceGenerationMode.Metadata)]
internal sealed partial class DrawJson : JsonSerializerContext
{
    public static JsonTypeInfo<SavedDraw> Type { get; } = new DrawJson(new(JsonSerializerDefaults.Web)
    {
        WriteIndented = true,
        NewLine = "\n",
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
    }).SavedDraw;
}
