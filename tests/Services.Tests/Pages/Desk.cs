using FleetCorrosion.Cli.Demo;
using FleetCorrosion.Support;
using Microsoft.Playwright;

namespace FleetCorrosion.Services.Tests;

[CollectionDefinition(nameof(Desk))]
public sealed class SharedDesk : ICollectionFixture<Desk>;

/// <summary>One installation and one Chromium for all of the pages' tests.</summary>
public sealed class Desk(TestServers servers) : IAsyncLifetime
{
    public const string ChromiumVariable = "FLEETCORROSION_TEST_CHROMIUM";

    // Without these, Chromium calls home at every start.
    private static readonly string[] Offline =
    [
        "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking", "--disable-component-update",
        "--disable-sync",
    ];

    // The first is the same engine without the browser's own windows, which cost more to draw than the pages do.
    private static readonly string[] Programs = ["chromium-headless-shell", "chromium", "chromium-browser", "google-chrome"];

    private static readonly DateOnly Today = Scenario.Day("2025-03-10");

    private IPlaywright? playwright;
    private IBrowser? browser;

    public Installation Installation { get; } = new(servers);

    public ApiClient Admin => Installation.Api;

    public async ValueTask InitializeAsync()
    {
        Installation.Clock.MoveTo(Today);
        await Installation.InitializeAsync();
    }

    /// <summary>Loading it again is harmless.</summary>
    internal async Task<SampleFleet> LoadSampleAsync()
    {
        var sample = SampleFleet.On(Today);
        using var loader = new DemoClient(Admin.Address.ToString(), Admin.Key!);
        await loader.LoadAsync(sample, CancellationToken.None);
        return sample;
    }

    /// <summary>A new tablet-sized window with no cookie.</summary>
    public async Task<Visit> OpenAsync(Uri? origin = null, bool scripted = true)
    {
        playwright ??= await Playwright.CreateAsync();
        browser ??= await playwright.Chromium.LaunchAsync(new() { ExecutablePath = FindChromium(), Args = Offline });
        origin ??= Admin.Address;
        var context = await browser.NewContextAsync(
            new() { BaseURL = $"{origin}", ViewportSize = new() { Width = 768, Height = 1024 }, JavaScriptEnabled = scripted });
        context.SetDefaultTimeout((float)Patience.Limit.TotalMilliseconds / 4);
        return new(context, await context.NewPageAsync(), origin);
    }

    /// <summary>Asks for a page, and signs in by keyboard on the way to it.</summary>
    public async Task<Visit> SignInAsync(ApiClient holder, string path = "/", bool scripted = true)
    {
        var visit = await OpenAsync(scripted: scripted);
        await visit.Page.GotoAsync(path);
        await visit.Page.GetByLabel("Access key").FillAsync(holder.Key!);
        await visit.Page.Keyboard.PressAsync("Enter");
        await visit.SeeAsync("Sign out");
        return visit;
    }

    public async ValueTask DisposeAsync()
    {
        await (browser?.DisposeAsync() ?? ValueTask.CompletedTask);
        playwright?.Dispose();
        await Installation.DisposeAsync();
    }

    private static string FindChromium() => Environment.GetEnvironmentVariable(ChromiumVariable)
        ?? Programs.SelectMany(
                _ => (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator),
                (name, folder) => Path.Combine(folder, name))
            .FirstOrDefault(File.Exists)
        ?? throw new InvalidOperationException($"The pages' tests need Chromium on the PATH, or its path in {ChromiumVariable}.");
}
