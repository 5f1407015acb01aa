using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using Deque.AxeCore.Commons;
using FleetCorrosion.Support;
using Microsoft.Playwright;

namespace FleetCorrosion.Services.Tests;

/// <summary>What a person can do in a part of a page. Each tap, and each field that is filled in, counts as an action.</summary>
public class Hands(ILocator part, StrongBox<int> actions)
{
    public int Actions => actions.Value;

    /// <summary>The section or form that has this name.</summary>
    public Hands Within(string name) => new(part.GetByLabel(name, new() { Exact = true }), actions);

    public Task PressAsync(string button) => One(part.GetByRole(AriaRole.Button, new() { Name = button })).ClickAsync();

    public Task FollowAsync(string link) =>
        One(part.GetByRole(AriaRole.Link, new() { Name = link, Exact = true }).First).ClickAsync();

    public Task ChooseAsync(string label) => One(part.GetByLabel(label, new() { Exact = true })).CheckAsync();

    public Task AttachAsync(string label, string fileName, byte[] content) => One(part.GetByLabel(label, new() { Exact = true }))
        .SetInputFilesAsync(new FilePayload { Name = fileName, MimeType = "application/octet-stream", Buffer = content });

    /// <summary>Types into, or chooses in, the fields with these labels.</summary>
    public async Task FillAsync(params (string Label, string Value)[] fields)
    {
        foreach (var (label, value) in fields)
        {
            var field = One(part.GetByLabel(label, new() { Exact = true }));
            await (await field.EvaluateAsync<bool>("field => field.matches('select')")
                ? field.SelectOptionAsync(value)
                : field.FillAsync(value));
        }
    }

    private ILocator One(ILocator control)
    {
        actions.Value++;
        return control;
    }
}

/// <summary>
/// One person at the pages. Ending it fails the test if a page asked another origin for anything, or had an error.
/// </summary>
public sealed class Visit : Hands, IAsyncDisposable
{
    // A refusal's status and a dropped connection are logged as errors too.
    private static readonly string[] Expected = ["responded with a status of 4", "ERR_INTERNET_DISCONNECTED"];

    private static readonly string Axe = new BundledAxeScriptProvider().GetScript() + ";undefined";

    private readonly ConcurrentQueue<string> faults = [];

    public Visit(IBrowserContext context, IPage page, Uri origin)
        : base(page.Locator("body"), new())
    {
        (Context, Page) = (context, page);
        context.Request += (_, request) => Fault(!origin.IsBaseOf(new Uri(request.Url)), $"It asked for {request.Url}.");
        context.Response += (_, response) => Fault(response.Status >= 500, $"{response.Url} answered {response.Status}.");
        page.PageError += (_, error) => Fault(true, error);

        // Whatever the content policy blocks is logged here.
        page.Console += (_, message) => Fault(message.Type == "error" && !Expected.Any(message.Text.Contains), message.Text);
    }

    public IBrowserContext Context { get; }

    public IPage Page { get; }

    public Task SeeAsync(string text, string within = "body") =>
        Page.Locator(within).Filter(new() { HasText = text }).First.WaitForAsync();

    /// <remarks>Playwright's WaitForURLAsync can miss a load that ends just as it begins to listen.</remarks>
    public async Task ReachAsync(string path)
    {
        await Patience.UntilAsync(() => Task.FromResult(new Uri(Page.Url).AbsolutePath == path), () => $"It is at {Page.Url}.");
        await UntilAsync("document.readyState === 'complete'");
    }

    public Task UntilAsync(string expression) =>
        Patience.UntilAsync(() => Page.EvaluateAsync<bool>(expression), () => $"{expression} never held at {Page.Url}.");

    public Task<string> TextAsync(string within = "main") => Page.Locator(within).InnerTextAsync();

    /// <summary>The accessibility rules that the page breaks, each with its first culprit.</summary>
    /// <remarks>The library's own RunAxe opens a second page for each run, and describes every element that passes too.</remarks>
    public async Task<string[]> ViolationsAsync()
    {
        await Page.EvaluateAsync(Axe);
        return await Page.EvaluateAsync<string[]>(
            """
            async () => (await axe.run({ resultTypes: ['violations'] })).violations
                .map(rule => `${location.pathname}: ${rule.id}, ${rule.nodes[0].html}`)
            """);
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
