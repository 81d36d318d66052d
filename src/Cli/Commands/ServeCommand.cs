using System.CommandLine;
using System.ComponentModel;
using System.Diagnostics;
using LotCut.Serving;

namespace LotCut.Cli;

/// <summary><c>lotcut serve</c>: opens the planners' page, and serves it until it is interrupted.</summary>
internal static class ServeCommand
{
    private const string UsualFolder = "lotcut-work";

    public static Command Create(Terminal terminal)
    {
        var command = new Command("serve", "Open a page in the browser to read, plan, tick off and roll on.");
        var folder = new Argument<string?>("FOLDER")
        {
            Description = $"Where the work is kept (default: {UsualFolder} in your home folder).",
            Arity = ArgumentArity.ZeroOrOne,
        };
        Option<int?> port = NumberOption.Create(
            "--port", "N", $"The port; 0 takes any free one (default {PageServer.UsualPort}, if free).", 0, 65535);
        var noBrowser = new Option<bool>("--no-browser") { Description = "Only print the page's address." };
        command.Arguments.Add(folder);
        command.Options.Add(port);
        command.Options.Add(noBrowser);
        command.SetAction(parsed =>
            Serve(parsed.GetValue(folder), parsed.GetValue(port), !parsed.GetValue(noBrowser), terminal));
        return command;
    }

    private static int Serve(string? folder, int? port, bool opensBrowser, Terminal terminal)
    {
        folder ??= Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.UserProfile), UsualFolder);
        var log = new ExpendableWriter(terminal.Error);
        using var interruption = new Interruption(terminal);
        using var server = new PageServer(folder, port, log);
        new ExpendableWriter(terminal.Out).WriteLine($"LotCut is at {server.Address}");
        log.WriteLine($"Your work is kept in {Wording.Printable(server.Folder)}. Press Ctrl+C to stop.");
        if (opensBrowser)
            OpenBrowser(server.Address, log);
        interruption.Token.WaitHandle.WaitOne();
        return ExitCode.Done;
    }

    private static void OpenBrowser(string address, TextWriter log)
    {
        try
        {
            Process.Start(new ProcessStartInfo(address) { UseShellExecute = true })?.Dispose();
        }
        catch (Win32Exception)
        {
            log.WriteLine("No browser could be started, so open that address in one.");
        }
    }
}
