using System.Globalization;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace LotCut.Serving;

/// <summary>The routes of web/api.d.ts. Each is one call on the folder or on a job.</summary>
internal sealed class Routes(IEndpointRouteBuilder app, WorkFolder folder)
{
    private const string OfJob = "/api/jobs/{id}";

    public void Map()
    {
        Get("/api/home", _ => Answer.Json(folder.Home()));
        Post<NewJob>("/api/jobs", (_, request) => Answer.Json(folder.Use(folder.Create(request), JobViews.Of)));
        Post<Revised>($"{OfJob}/remove", (http, request) => Answer.Json(folder.Remove(IdOf(http), request.Revision)));
        Show("", JobViews.Of);

        Show("/reading", ReadingViews.Of);
        Edit<OptionsRequest>("/options", InputEdits.SetOptions);
        Edit<RoleRequest>("/role", InputEdits.SetRole);
        Edit<CellsRequest>("/cells", InputEdits.SetCells);
        Edit<StockFileRequest>("/stock-file", InputEdits.SetStockFile);
        Edit<LayoutRequest>("/use-layout", (job, request) =>
            InputEdits.UseLayout(job, request.Revision, folder.Layouts.Load(request.Name)));
        Post<LayoutRequest>($"{OfJob}/save-layout", (http, request) =>
        {
            folder.Layouts.Save(request.Name, folder.Use(IdOf(http), job => job.State.Options.ForReader()));
            return Answer.Json(folder.Home());
        });

        Do<SolveRequest>("/solve", folder.Solve);
        Show("/run", job => job.RunView());
        app.MapPost($"{OfJob}/stop", http => Answer.Json(folder.Use(IdOf(http.Request), Stop)).Send(http.Response));

        Show("/plan", PlanViews.Accepted);
        Get($"{OfJob}/print", http => folder.Use(IdOf(http), job => Print(job, http.Query)));
        Get($"{OfJob}/download/{{file}}", http => folder.Use(IdOf(http), job => Downloads.Of(job, Part(http, "file"))));
        Show("/ticks", Ticking.View);
        Ask<TicksRequest, TicksView>("/ticks", Ticking.Set);

        Show("/choices", JobViews.Choices);
        Do<LockRequest>("/lock", Replans.Lock);
        Do<Revised>("/unlock", Replans.Unlock);
        Show("/proposal", PlanViews.Proposal);
        Do<Revised>("/accept", Replans.Accept);
        Do<Revised>("/discard", Replans.Discard);
        Ask<RollRequest, RolledView>("/roll", RollingOn.Of);

        Get("/{**path}", http => Embedded.PageFile(http.RouteValues["path"] as string ?? "index.html"));
        app.MapPost("/{**path}", _ => throw Refusal.Missing("there is no such route"));
    }

    private static string IdOf(HttpRequest http) => Part(http, "id");

    private static string Part(HttpRequest http, string name) => (string)http.RouteValues[name]!;

    private static RunView Stop(Job job)
    {
        job.Run?.Stop();
        return job.RunView();
    }

    private static Answer Print(Job job, IQueryCollection query)
    {
        var options = new PrintOptions
        {
            Machine = query["machine"],
            Supplier = query["supplier"],
            Labels = query["labels"],
            SkipLabels = Whole("skipLabels") ?? 0,
            OffcutsOnly = query["offcutsOnly"] == "1",
        };
        return Downloads.Print(job, options, Whole("period"), isSaved: query["download"] == "1");

        int? Whole(string name) => (string?)query[name] switch
        {
            null => null,
            var text when int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int value) => value,
            var text => throw Refusal.Input($"{name} is a whole number, not {Wording.Quote(text)}"),
        };
    }

    private void Get(string pattern, Func<HttpRequest, Answer> answer) =>
        app.MapGet(pattern, http => answer(http.Request).Send(http.Response));

    private void Post<TRequest>(string pattern, Func<HttpRequest, TRequest, Answer> answer) =>
        app.MapPost(pattern, async http =>
        {
            using var body = new MemoryStream();
            await http.Request.Body.CopyToAsync(body);
            TRequest request = PageJson.Read<TRequest>(body.GetBuffer().AsSpan(0, (int)body.Length), "the request");
            await answer(http.Request, request).Send(http.Response);
        });

    private void Show<TView>(string route, Func<Job, TView> view) =>
        Get(OfJob + route, http => Answer.Json(folder.Use(IdOf(http), view)));

    private void Ask<TRequest, TView>(string route, Func<Job, TRequest, TView> act) =>
        Post<TRequest>(OfJob + route, (http, request) => Answer.Json(folder.Use(IdOf(http), job => act(job, request))));

    private void Do<TRequest>(string route, Action<Job, TRequest> act) => Ask(route, (Job job, TRequest request) =>
    {
        act(job, request);
        return JobViews.Of(job);
    });

    private void Edit<TRequest>(string route, Action<Job, TRequest> act) => Ask(route, (Job job, TRequest request) =>
    {
        act(job, request);
        return new Reread(JobViews.Of(job), ReadingViews.Of(job));
    });
}
