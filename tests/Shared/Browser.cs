using System.Collections.Concurrent;
using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace HxOptimize.Testing;

/// <summary>What a browser shows of a page: all its text, and that of each plot.</summary>
internal sealed record ShownPage(string Title, string Text, string[] Plots, string[] Faults);

/// <summary>
/// Opens reports in headless Chromium. Starting it takes seconds, so give one call all the pages of a test class.
/// </summary>
internal static partial class Browser
{
    private static readonly string[] Names = ["chromium", "chromium-browser", "google-chrome", "chrome.exe"];

    private static readonly string[] Flags =
    [
        "--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
        "--disable-component-update", "--disable-sync", "--no-proxy-server", "--dump-dom",
        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
    ];

    /// <summary>
    /// Shows each page at the widths of a phone and a desk. Fails if one requests anything, scrolls sideways or repeats an id, if
    /// a table hides any of its text, or if a plot has no size or labels, or labels that overlap, are cut off or are too small.
    /// Skips where there is no Chromium.
    /// </summary>
    public static async Task<ShownPage[]> Check(params string[] pages)
    {
        ShownPage[] shown = await Open(pages);
        string[] faults = [.. shown.SelectMany(page => page.Faults.Select(fault => $"{page.Title}: {fault}"))];
        Assert.True(faults.Length == 0, string.Join('\n', faults));
        return shown;
    }

    /// <summary>As <see cref="Check"/>, but leaves the faults to the caller.</summary>
    public static async Task<ShownPage[]> Open(params string[] pages)
    {
        string? program = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            .SelectMany(folder => Names.Select(name => Path.Combine(folder, name))).FirstOrDefault(File.Exists);
        Assert.SkipWhen(program is null, "Chromium is not on PATH, so the reports were not opened in a browser.");

        // Without its policy, a page that names a resource really asks for it.
        Dictionary<string, string> site =
            pages.Index().ToDictionary(page => $"/{page.Index}", page => Policy().Replace(page.Item, ""));
        string frames = string.Concat(
            site.Keys.Select(path => $"<iframe src='{path}' width=380></iframe><iframe src='{path}' width=1100></iframe>"));
        string script = await File.ReadAllTextAsync(Repository.PathOf("tests/Shared/inspect-pages.js"));
        site["/"] = $"<!DOCTYPE html><link rel=icon href='data:,'>{frames}<script>{script}</script>";

        using TcpListener server = new(IPAddress.Loopback, 0);
        server.Start();
        ConcurrentQueue<string> strays = [];
        _ = Serve(server, site, strays);
        string dom = await Run(program, $"http://{server.LocalEndpoint}/");
        Match findings = Findings().Match(dom);
        Assert.True(findings.Success, "The browser did not inspect the pages: " + dom);
        ShownPage[] shown = JsonSerializer.Deserialize<ShownPage[]>(Uri.UnescapeDataString(findings.Groups[1].Value))!;
        return [.. shown.Select(page => page with { Faults = [.. page.Faults, .. strays.Select(path => "requested " + path)] })];
    }

    private static async Task<string> Run(string program, string address)
    {
        DirectoryInfo profile = Directory.CreateTempSubdirectory("hxopt-browser");
        string[] sandbox = Environment.IsPrivilegedProcess ? ["--no-sandbox"] : [];
        using Process browser = Process.Start(
            new ProcessStartInfo(program, [.. Flags, .. sandbox, "--user-data-dir=" + profile.FullName, address])
            {
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            })!;
        try
        {
            using CancellationTokenSource patience = new(TimeSpan.FromMinutes(3));
            return string.Concat(await Task.WhenAll(
                browser.StandardOutput.ReadToEndAsync(patience.Token), browser.StandardError.ReadToEndAsync(patience.Token)));
        }
        finally
        {
            browser.Kill(entireProcessTree: true);
            await browser.WaitForExitAsync();
            profile.Delete(recursive: true);
        }
    }

    private static async Task Serve(TcpListener server, Dictionary<string, string> site, ConcurrentQueue<string> strays)
    {
        while (true)
        {
            _ = Answer(await server.AcceptTcpClientAsync(), site, strays);
        }
    }

    private static async Task Answer(TcpClient client, Dictionary<string, string> site, ConcurrentQueue<string> strays)
    {
        using (client)
        {
            using StreamReader request = new(client.GetStream());
            if ((await request.ReadLineAsync())?.Split(' ') is not [_, string path, _])
            {
                return;
            }

            while (await request.ReadLineAsync() is { Length: > 0 })
            {
            }

            if (!site.TryGetValue(path, out string? page))
            {
                strays.Enqueue(path);
            }

            await client.GetStream()
                .WriteAsync(Encoding.UTF8.GetBytes($"HTTP/1.0 200 OK\r\nContent-Type: text/html\r\n\r\n{page}"));
        }
    }

    [GeneratedRegex("<meta http-equiv=\"Content-Security-Policy\"[^>]*>")]
    private static partial Regex Policy();

    [GeneratedRegex("data-findings=\"([^\"]*)\"")]
    private static partial Regex Findings();
}
