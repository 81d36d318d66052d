using Microsoft.Playwright;

namespace LotCut.Tests.Reports;

/// <summary>A headless Chromium that is offline: the one that LOTCUT_CHROMIUM names, or else the first on the PATH.</summary>
public sealed class Chromium : IAsyncLifetime
{
    private static readonly string[] Names = ["chromium", "chromium-browser", "google-chrome", "chrome.exe"];

    private IPlaywright? _playwright;
    private IBrowser? _browser;

    public async Task InitializeAsync()
    {
        if (Find() is not { } executable)
            return;
        _playwright = await Playwright.CreateAsync();
        _browser = await _playwright.Chromium.LaunchAsync(new()
        {
            ExecutablePath = executable,
            // Playwright turns background networking off; with no name resolving, the browser cannot call home either.
            Args = ["--disable-gpu", "--disable-quic", "--host-resolver-rules=MAP * ~NOTFOUND"],
        });
    }

    /// <summary>Shows a page, and adds each request and console message that it causes to <paramref name="events"/>.</summary>
    public async Task<IPage> Open(string html, int width = 1100, List<string>? events = null)
    {
        Skip.If(_browser is null, "There is no Chromium on the PATH, and LOTCUT_CHROMIUM is not set.");
        IPage page = await _browser.NewPageAsync(new() { Offline = true, ViewportSize = new() { Width = width, Height = 900 } });
        page.Request += (_, request) => events?.Add(request.Url);
        page.Console += (_, message) => events?.Add(message.Text);
        await page.SetContentAsync(html);
        return page;
    }

    public async Task DisposeAsync()
    {
        if (_browser is not null)
            await _browser.DisposeAsync();
        _playwright?.Dispose();
    }

    private static string? Find() => Environment.GetEnvironmentVariable("LOTCUT_CHROMIUM") is { Length: > 0 } named
        ? named
        : (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            .SelectMany(folder => Names.Select(name => Path.Combine(folder, name))).FirstOrDefault(File.Exists);
}
