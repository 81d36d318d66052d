using System.Net;
using System.Net.Sockets;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace LotCut.Serving;

/// <summary>Serves the page for one folder of work, on the loopback address, until it is disposed.</summary>
internal sealed class PageServer : IDisposable
{
    /// <summary>The port that is tried first, so that a bookmark goes on working.</summary>
    public const int UsualPort = 8617;

    private static readonly TimeSpan TimeToFinishRequests = TimeSpan.FromSeconds(5);

    private readonly WorkFolder _folder;
    private readonly WebApplication _app;

    /// <param name="folder">The folder of work, which is made if it is missing.</param>
    /// <param name="port">The port; 0 is any that is free, and null is the usual one or else any.</param>
    /// <param name="log">Is told of faults.</param>
    /// <exception cref="InputException">The folder or the port cannot be used.</exception>
    public PageServer(string folder, int? port, TextWriter log)
    {
        _folder = new WorkFolder(folder);
        try
        {
            _app = Listen(port ?? UsualPort, log) ?? (port is null ? Listen(0, log) : null)
                ?? throw new InputException(null, "--port", $"port {port} is in use or not allowed; choose another");
            Address = $"{_app.Urls.Single()}/";
            _folder.Announce(Address);
        }
        catch
        {
            _folder.Dispose();
            throw;
        }
    }

    public string Address { get; }

    public string Folder => _folder.Root;

    /// <summary>A solve that is running is stopped, and its best plan is kept.</summary>
    public void Dispose()
    {
        using var patience = new CancellationTokenSource(TimeToFinishRequests);
        _app.StopAsync(patience.Token).GetAwaiter().GetResult();
        ((IDisposable)_app).Dispose();
        _folder.Dispose();
    }

    /// <returns>Null if the port cannot be had.</returns>
    private WebApplication? Listen(int port, TextWriter log)
    {
        // The empty builder reads no settings from files or the environment, so none can open another address.
        var options = new WebApplicationOptions { ContentRootPath = _folder.Root };
        WebApplicationBuilder builder = WebApplication.CreateEmptyBuilder(options);
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel =>
        {
            kestrel.Listen(IPAddress.Loopback, port);
            kestrel.AddServerHeader = false;
            kestrel.Limits.MaxRequestBodySize = Uploads.LongestRequest;
        });
        builder.Services.AddRoutingCore();
        builder.Services.AddSingleton<IHostLifetime>(new CallersLifetime());
        WebApplication app = builder.Build();
        app.Use(new Guard(log).Pass);
        new Routes(app, _folder).Map();
        try
        {
            app.Start();
            return app;
        }
        catch (Exception error) when (error is IOException or SocketException)
        {
            ((IDisposable)app).Dispose();
            return null;
        }
    }

    /// <summary>Leaves signals to the command.</summary>
    private sealed class CallersLifetime : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
