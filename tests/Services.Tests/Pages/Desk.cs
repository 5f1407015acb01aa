using System.Collections.Concurrent;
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
    public async Task<Visit> OpenAsync()
    {
        playwright ??= await Playwright.CreateAsync();
        browser ??= await playwright.Chromium.LaunchAsync(new() { ExecutablePath = FindChromium(), Args = Offline });
        var context = await browser.NewContextAsync(
            new() { BaseURL = Admin.Address.ToString(), ViewportSize = new() { Width = 768, Height = 1024 } });
        context.SetDefaultTimeout((float)Patience.Limit.TotalMilliseconds / 4);
        return new(context, await context.NewPageAsync(), Admin.Address);
    }

    /// <summary>Asks for a page, and signs in by keyboard on the way to it.</summary>
    public async Task<Visit> SignInAsync(ApiClient holder, string path = "/")
    {
        var visit = await OpenAsync();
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
        ?? (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            .SelectMany(
                folder => new[] { "chromium", "chromium-browser", "google-chrome" }.Select(name => Path.Combine(folder, name)))
            .FirstOrDefault(File.Exists)
        ?? throw new InvalidOperationException($"The pages' tests need Chromium on the PATH, or its path in {ChromiumVariable}.");
}

/// <summary>
/// One person at the pages. Ending it fails the test if a page asked another origin for anything, or had an error.
/// </summary>
public sealed class Visit : IAsyncDisposable
{
    private readonly ConcurrentQueue<string> faults = [];

    public Visit(IBrowserContext context, IPage page, Uri origin)
    {
        (Context, Page) = (context, page);
        context.Request += (_, request) => Fault(!origin.IsBaseOf(new Uri(request.Url)), $"It asked for {request.Url}.");
        context.Response += (_, response) => Fault(response.Status >= 500, $"{response.Url} answered {response.Status}.");
        page.PageError += (_, error) => Fault(true, error);

        // A refusal's status is logged as an error too. Whatever the content policy blocks is logged here.
        page.Console += (_, message) =>
            Fault(message.Type == "error" && !message.Text.Contains("responded with a status of 4"), message.Text);
    }

    public IBrowserContext Context { get; }

    public IPage Page { get; }

    public Task SeeAsync(string text, string within = "body") =>
        Page.Locator(within).Filter(new() { HasText = text }).First.WaitForAsync();

    public Task<string> TextAsync(string within = "main") => Page.Locator(within).InnerTextAsync();

    public Task PressAsync(string button) => Page.GetByRole(AriaRole.Button, new() { Name = button }).ClickAsync();

    public Task FollowAsync(string link) => Page.GetByRole(AriaRole.Link, new() { Name = link, Exact = true }).First.ClickAsync();

    /// <summary>Types into, or chooses in, the fields with these labels.</summary>
    public async Task FillAsync(params (string Label, string Value)[] fields)
    {
        foreach (var (label, value) in fields)
        {
            var field = Page.GetByLabel(label, new() { Exact = true });
            await (await field.EvaluateAsync<bool>("field => field.matches('select')")
                ? field.SelectOptionAsync(value)
                : field.FillAsync(value));
        }
    }

    public async ValueTask DisposeAsync()
    {
        await Context.DisposeAsync();
        Assert.Empty(faults);
    }

    private void Fault(bool isFault, string what)
    {
        if (isFault)
        {
            faults.Enqueue(what);
        }
    }
}
