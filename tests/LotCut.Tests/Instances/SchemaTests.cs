using System.Text.Json;
using System.Text.Json.Nodes;
using Json.Schema;

namespace LotCut.Tests.Instances;

/// <summary>The files under schemas/ say what the readers take and the writers write.</summary>
public class SchemaTests
{
    private const string Small = """
        {"$schema": "instance.schema.json", "format": "lotcut-instance/1", "periods": ["May", "June"], "surplus": "none",
         "stocks": [{"name": "S", "length": 10, "unitCost": [5, 6], "supply": null}],
         "machines": [{"name": "M", "cutTime": {"S": 2}, "maxPieces": 3}],
         "items": [{"name": "A", "length": 4}],
         "products": [{"name": "P", "parts": {"A": 2}}],
         "orders": [{"name": "O", "product": "P", "period": 2, "quantity": 3}]}
        """;

    private static readonly JsonNode InstanceDefinition = JsonNode.Parse(File.ReadAllText(Repository.File("schemas/instance.schema.json")))!;
    private static readonly JsonNode PlanDefinition = JsonNode.Parse(File.ReadAllText(Repository.File("schemas/plan.schema.json")))!;
    private static readonly JsonSchema InstanceSchema = JsonSchema.FromText(InstanceDefinition.ToJsonString());
    private static readonly JsonSchema PlanSchema = JsonSchema.FromText(PlanDefinition.ToJsonString());

    [Fact]
    public void Every_instance_in_the_repository_fits_the_schema()
    {
        string[] files = [.. Directory.EnumerateFiles(Repository.File("instances"), "*.json", SearchOption.AllDirectories),
            .. Directory.EnumerateFiles(Repository.File("examples"), "*.json")];
        Assert.True(files.Length > 100);
        Assert.DoesNotContain(files, file => !Fits(InstanceSchema, File.ReadAllText(file)));
    }

    [Theory]
    [InlineData(null)]
    [InlineData("stocks")]
    [InlineData("machines")]
    [InlineData("items")]
    [InlineData("products")]
    [InlineData("orders")]
    public void The_schema_describes_exactly_the_fields_that_the_reader_knows(string? list)
    {
        JsonNode instance = JsonNode.Parse(Small)!;
        (list is null ? instance : instance[list]![0]!)["unlike any field"] = 1;
        string refusal = Assert.Throws<InputException>(() => InstanceJson.Parse(instance.ToJsonString())).Cause;
        JsonNode definition = list is null ? InstanceDefinition : Resolve(InstanceDefinition["properties"]![list]!["items"]!);
        JsonObject fields = definition["properties"]!.AsObject();

        Assert.Equal(refusal.Split("the fields here are ")[1].Split(", ").Order(), fields.Select(field => field.Key).Order());
        Assert.All(fields, field => Assert.NotNull(field.Value!["description"]));
        Assert.False(Fits(InstanceSchema, instance.ToJsonString()));
    }

    [Theory]
    [InlineData("instance/1", "instance/2")]
    [InlineData("[\"May\", \"June\"]", "0")]
    [InlineData("June", "May")]
    [InlineData("\"none\"", "\"some\"")]
    [InlineData("\"length\": 10", "\"length\": 0")]
    [InlineData("\"length\": 10", "\"length\": \"10\"")]
    [InlineData(", \"length\": 4", "")]
    [InlineData("\"length\": 10", "\"length\": null")]
    [InlineData("\"length\": 4", "\"length\": null")]
    [InlineData("\"period\": 2", "\"period\": null")]
    [InlineData("\"quantity\": 3", "\"quantity\": null")]
    [InlineData("\"product\": \"P\"", "\"product\": null")]
    [InlineData("[5, 6]", "[5, -6]")]
    [InlineData("[5, 6]", "2e9")]
    [InlineData("\"maxPieces\": 3", "\"maxPieces\": 0")]
    [InlineData("{\"A\": 2}", "{\"A\": 2.5}")]
    [InlineData("\"name\": \"M\"", "\"name\": \" \"")]
    [InlineData("\"product\": \"P\"", "\"product\": \"P\", \"item\": \"A\"")]
    public void The_schema_and_the_reader_refuse_the_same_mistakes(string right, string wrong)
    {
        string mistaken = Small.Replace(right, wrong, StringComparison.Ordinal);
        Assert.Throws<InputException>(() => InstanceJson.Parse(mistaken));
        Assert.Equal((true, false), (Fits(InstanceSchema, Small), Fits(InstanceSchema, mistaken)));
    }

    [Theory]
    [InlineData("\"product\": \"P\", \"item\": null")]
    [InlineData("\"product\": null, \"item\": \"A\"")]
    public void An_order_may_say_null_for_what_it_is_not_of(string wanted)
    {
        string instance = Small.Replace("\"product\": \"P\"", wanted, StringComparison.Ordinal);
        Assert.Single(InstanceJson.Parse(instance).Orders);
        Assert.True(Fits(InstanceSchema, instance));
    }

    [Fact]
    public void The_schema_describes_all_that_a_written_plan_holds()
    {
        Instance instance = InstanceJson.Parse(Small);
        Plan plan = Solver.Solve(instance, new SolveOptions { Threads = 1 });
        Assert.Empty(Undescribed(JsonNode.Parse(PlanJson.ToJson(instance, plan)), PlanDefinition));

        Plan[] plans = [plan, new Plan { Status = PlanStatus.Infeasible },
            .. Enum.GetValues<StopReason>().Select(reason => plan with { Search = plan.Search! with { StoppedBy = reason } })];
        Assert.All(plans, each => Assert.True(Fits(PlanSchema, PlanJson.ToJson(instance, each))));
    }

    [Theory]
    [InlineData("""{"$schema": "plan.schema.json", "mine": 1, "purchases": [{"period": 1, "stock": "S", "quantity": 2.5}]}""", true)]
    [InlineData("""{"purchases": [{"period": 1, "quantity": 2}]}""", false)]
    [InlineData("""{"cuts": [{"period": 1, "machine": "M", "stock": "S", "pieces": {"A": 2}, "quantity": 1.5}]}""", false)]
    [InlineData("""{"status": "best"}""", false)]
    [InlineData("""{"cost": 5}""", false)]
    public void The_schema_and_the_reader_agree_on_a_plan(string plan, bool isRight) =>
        Assert.Equal((isRight, isRight), (Fits(PlanSchema, plan), Record.Exception(() => PlanJson.Parse(plan)) is null));

    private static bool Fits(JsonSchema schema, string json)
    {
        using var document = JsonDocument.Parse(json);
        return schema.Evaluate(document.RootElement).IsValid;
    }

    private static JsonNode Resolve(JsonNode definition) =>
        definition["$ref"] is { } target ? definition.Root["$defs"]![target.GetValue<string>().Split('/')[^1]]! : definition;

    /// <summary>The paths of the members that the definition has no description for. An object keyed by the user's names has none to check.</summary>
    private static IEnumerable<string> Undescribed(JsonNode? value, JsonNode definition) => value switch
    {
        JsonArray rows => rows.SelectMany(row => Undescribed(row, Resolve(definition["items"]!))),
        JsonObject members when definition["properties"] is { } fields => members.SelectMany(member =>
            fields[member.Key]?["description"] is null ? [$"{members.GetPath()}.{member.Key}"] : Undescribed(member.Value, Resolve(fields[member.Key]!))),
        _ => [],
    };
}
