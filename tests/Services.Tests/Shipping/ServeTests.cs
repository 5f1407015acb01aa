using FleetCorrosion.Support;

namespace FleetCorrosion.Services.Tests.Shipping;

/// <summary><c>serve</c>, <c>backup</c> and <c>restore</c> on the embedded default, as a user runs them.</summary>
public sealed class ServeTests : IDisposable
{
    private readonly TemporaryFolder work = new();

    [Fact]
    public async Task Data_outlives_a_kill_and_comes_back_from_a_backup()
    {
        var folder = new DataFolder(work["data"]);
        await using var serve = await ServiceProcess.StartAsync("Cli", ["serve", "--data", folder.Root]);
        await serve.Process.WaitUntilAsync(() => Task.FromResult(serve.Output.Contains("Ready.")), "say that it is ready");
        await AssertTheLinkSignsInAsync(serve.Output.Split().Single(word => word.Contains("/sign-in?code=")));
        var key = serve.Output.Split().Single(word => word.StartsWith("fc_", StringComparison.Ordinal));
        var api = new ApiClient(serve.Address, key);
        var tail = await Scenario.RegisteredAsync(api);
        await api.ReportAsync(tail.Report("2020-03-01", 12_500, Scenario.Pit(0.5, 2)));
        Assert.Contains("in use by another", await RunAsync(2, "serve", "--data", folder.Root));

        var leftBehind = Postmaster.Of(folder)!;
        await serve.KillAsync();
        Assert.True(leftBehind.IsAlive());
        serve.StartAgain();
        await serve.WaitUntilReadyAsync();
        Assert.False(leftBehind.IsAlive());
        Assert.Equal(Verdict.Admissible, (await api.PlanAsync(tail.Tail, Scenario.SparCap)).Verdict);

        await RunAsync(0, "backup", work["backup.zip"], "--data", folder.Root);
        Assert.Equal(0, await serve.StopAsync());
        Assert.Null(Postmaster.Of(folder));
        Assert.DoesNotContain("fc_", serve.Output);
        Assert.DoesNotContain("sign-in", serve.Output);

        await RunAsync(0, "restore", work["backup.zip"], "--data", work["restored"]);
        await using var restored = await ServiceProcess.StartAsync("Cli", ["serve", "--data", work["restored"]]);
        var entry = await new ApiClient(restored.Address, key).PlanAsync(tail.Tail, Scenario.SparCap);
        Assert.Equal(Verdict.Admissible, entry.Verdict);
        Assert.Equal(0, await restored.Process.SignalAndWaitAsync("INT"));
        Assert.Null(Postmaster.Of(new DataFolder(work["restored"])));
    }

    [Theory]
    [InlineData("--urls", "5080")]
    [InlineData("--urls", "http://locahost:5080")]
    [InlineData("--urls", "http://127.0.0.1:99999")]
    [InlineData("--postgres", "nonsense")]
    [InlineData("--rabbitmq", "nonsense")]
    public async Task A_bad_setting_is_refused_before_anything_is_created(string option, string value)
    {
        var run = ChildProcess.Start(
            new("dotnet", [ServiceProcess.AssemblyOf("Cli"), "serve", "--data", work["data"], option, value]));

        Assert.Equal(2, await run.WaitForExitAsync());
        Assert.StartsWith($"{option}: must look like", run.StandardError);
        Assert.False(Directory.Exists(work["data"]));
    }

    public void Dispose() => work.Dispose();

    private static async Task AssertTheLinkSignsInAsync(string link)
    {
        using var browser = new HttpClient(new SocketsHttpHandler { UseProxy = false });
        Assert.Contains("Steps to a first plan", await browser.GetStringAsync(new Uri(link)));
    }

    private static async Task<string> RunAsync(int exitCode, params string[] arguments)
    {
        await using var run = ServiceProcess.Start("Cli", arguments);
        Assert.True(await run.Process.WaitForExitAsync() == exitCode, run.Output);
        return run.Output;
    }
}
