using System.Net;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using LotCut.Serving;

namespace LotCut.Tests.Serving;

/// <summary>A server on a free port and a folder of its own, with a client that asks as the page does.</summary>
internal sealed class Served : IDisposable
{
    private readonly HttpClient _client = new(new SocketsHttpHandler { UseProxy = false });
    private PageServer _server;

    public Served() => _server = new PageServer(Work, port: 0, TextWriter.Null);

    /// <summary>Holds the folder of work, and whatever a test puts outside that.</summary>
    public TempFolder Temp { get; } = new();

    public string Work => Temp["work"];

    public Uri Address => new(_server.Address);

    public static object Upload(string name, string text) => new { name, content = Encoding.UTF8.GetBytes(text) };

    /// <summary>Stops the server, does something meanwhile, and starts another on the same folder.</summary>
    public void Restart(Action? meanwhile = null)
    {
        _server.Dispose();
        meanwhile?.Invoke();
        _server = new PageServer(Work, port: 0, TextWriter.Null);
    }

    /// <summary>A GET, or with a body a POST.</summary>
    public Reply Send(string route, object? body = null, Action<HttpRequestMessage>? change = null)
    {
        using var request = new HttpRequestMessage(body is null ? HttpMethod.Get : HttpMethod.Post, Address + route);
        request.Headers.Add(Guard.PageHeader, "page");
        if (body is not null)
            request.Content = new StringContent(body as string ?? JsonSerializer.Serialize(body));
        change?.Invoke(request);
        using HttpResponseMessage response = _client.Send(request);
        using var bytes = new MemoryStream();
        response.Content.ReadAsStream().CopyTo(bytes);
        var headers = response.Headers.Concat(response.Content.Headers)
            .ToDictionary(header => header.Key, header => string.Join(", ", header.Value));
        return new Reply(response.StatusCode, bytes.ToArray(), headers);
    }

    public ServedJob Start(object request) => new(this, (string)Send("api/jobs", request).Json["id"]!);

    public ServedJob Example(string example) => Start(new { example });

    /// <summary>A pasted cut list, to be cut from bars of 6000.</summary>
    public ServedJob List(string text) =>
        Start(new { text, options = new { stock = new[] { new { length = "6000" } } } });

    public void Dispose()
    {
        _client.Dispose();
        _server.Dispose();
        Temp.Dispose();
    }
}

/// <summary>What the server answered.</summary>
internal sealed record Reply(HttpStatusCode Status, byte[] Bytes, Dictionary<string, string> Headers)
{
    public string Text => Encoding.UTF8.GetString(Bytes);

    /// <summary>Asserts success.</summary>
    public JsonNode Json
    {
        get
        {
            Assert.True(Status == HttpStatusCode.OK, $"{Status}: {Text}");
            return JsonNode.Parse(Bytes)!;
        }
    }

    /// <summary>Asserts the kind of failure, and returns its message.</summary>
    public string Fails(string kind)
    {
        Assert.NotEqual(HttpStatusCode.OK, Status);
        JsonNode failure = JsonNode.Parse(Bytes)!;
        Assert.True(kind == (string?)failure["kind"], Text);
        return (string)failure["message"]!;
    }
}

/// <summary>One job, as a tab that is always up to date works on it.</summary>
internal sealed record ServedJob(Served Server, string Id)
{
    public JsonNode View => Get("");

    public string File(string name) => Path.Combine(Server.Work, Id, name);

    public Reply Send(string route, object? body = null) => Server.Send($"api/jobs/{Id}{route}", body);

    public JsonNode Get(string route) => Send(route).Json;

    /// <summary>Posts with the job's present revisions.</summary>
    public Reply Post(string route, object? fields = null)
    {
        JsonNode body = JsonSerializer.SerializeToNode(fields ?? new { })!;
        JsonNode job = View;
        body["revision"] = (int)job["revision"]!;
        body["tickRevision"] = (int)job["tickRevision"]!;
        return Send(route, body);
    }

    /// <summary>Solves to the end, and asserts how that ended.</summary>
    public JsonNode Solve(string state = "accepted", object? fields = null)
    {
        _ = Post("/solve", fields).Json;
        JsonNode run = Await(run => (string?)run["state"] != "running");
        Assert.True(state == (string?)run["state"], run.ToJsonString());
        return run;
    }

    public JsonNode Await(Func<JsonNode, bool> isReached)
    {
        JsonNode run = Get("/run");
        for (; !isReached(run) && (string?)run["state"] == "running"; run = Get("/run"))
            Thread.Sleep(20);
        return run;
    }

    public Reply Tick(int row, int bar, string state, string was = "open", object? spoiled = null) =>
        Send("/ticks", new { plan = (int)View["plan"]!, ticks = new[] { new { row, bar, was, state, spoiled } } });

    public Reply Edit(int row, int column, string? text, int sheet = 0) =>
        Post("/cells", new { cells = new[] { new { sheet, row, column, text } } });

    public Reply LeaveOut(int row, bool leftOut = true) =>
        Post("/cells", new { rows = new[] { new { sheet = 0, row, leftOut } } });

    public Reply Roll(string unticked = "cut", bool preview = false) =>
        Post("/roll", new { done = 1, unticked, keepHorizon = true, preview });

    /// <summary>The rows of a sheet, each with its cells between commas.</summary>
    public List<string> Rows(string sheet) =>
    [
        .. Get("/reading")["sheets"]!.AsArray().Single(each => (string?)each!["name"] == sheet)!["rows"]!.AsArray()
            .Select(row => string.Join(',', row!["cells"]!.AsArray().Select(cell => (string?)cell))),
    ];
}

/// <summary>Reads answers in few words.</summary>
internal static class JsonReading
{
    /// <summary>One field of each element of a list, as text.</summary>
    public static string[] Each(this JsonNode? list, string field) =>
        [.. list!.AsArray().Select(element => element![field]?.ToString() ?? "")];

    /// <summary>The places of a check, as in <c>0:3:1</c> for sheet, row and column.</summary>
    public static string[] Places(this JsonNode? check) =>
        [.. check!["places"]!.AsArray().Select(place => $"{place!["sheet"]}:{place["row"]}:{place["column"]}")];
}
