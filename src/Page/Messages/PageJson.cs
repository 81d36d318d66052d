using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;

namespace LotCut.Serving;

/// <summary>Reads and writes the messages and the job's own files, with no reflection.</summary>
[JsonSourceGenerationOptions(
    PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase,
    GenerationMode = JsonSourceGenerationMode.Metadata,
    RespectNullableAnnotations = true,
    RespectRequiredConstructorParameters = true)]
[JsonSerializable(typeof(Revised))]
[JsonSerializable(typeof(NewJob))]
[JsonSerializable(typeof(OptionsRequest))]
[JsonSerializable(typeof(RoleRequest))]
[JsonSerializable(typeof(CellsRequest))]
[JsonSerializable(typeof(StockFileRequest))]
[JsonSerializable(typeof(LayoutRequest))]
[JsonSerializable(typeof(SolveRequest))]
[JsonSerializable(typeof(TicksRequest))]
[JsonSerializable(typeof(LockRequest))]
[JsonSerializable(typeof(RollRequest))]
[JsonSerializable(typeof(Failure))]
[JsonSerializable(typeof(HomeView))]
[JsonSerializable(typeof(Reread))]
[JsonSerializable(typeof(RunView))]
[JsonSerializable(typeof(TicksView))]
[JsonSerializable(typeof(ChoicesView))]
[JsonSerializable(typeof(RolledView))]
[JsonSerializable(typeof(ProposalView))]
[JsonSerializable(typeof(JobState))]
internal sealed partial class PageJson : JsonSerializerContext
{
    public static byte[] Write<T>(T value) => JsonSerializer.SerializeToUtf8Bytes(value, TypeOf<T>());

    /// <param name="json">The text, as UTF-8.</param>
    /// <param name="source">What to call it in an error.</param>
    /// <exception cref="InputException">It is not such a value.</exception>
    public static T Read<T>(ReadOnlySpan<byte> json, string source)
    {
        try
        {
            return JsonSerializer.Deserialize(json, TypeOf<T>())
                ?? throw new InputException(source, null, "it is empty");
        }
        catch (JsonException error)
        {
            throw new InputException(source, error.Path, "a value here is missing, or is not of its kind", error);
        }
    }

    private static JsonTypeInfo<T> TypeOf<T>() => (JsonTypeInfo<T>)Default.GetTypeInfo(typeof(T))!;
}
