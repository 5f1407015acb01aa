using System.Runtime.Versioning;
using FleetCorrosion.Support;

namespace FleetCorrosion.Services.Tests.Shipping;

/// <summary>Runs a copy of <c>./fleetcorrosion</c> against a stand-in for <c>dotnet</c> that counts its builds.</summary>
[UnsupportedOSPlatform("windows")]
public sealed class LauncherTests : IDisposable
{
    private const string Dotnet = """
        #!/bin/sh
        if [ "$1" != build ]; then shift; printf '%s|' "$$" "$PWD" "$MASSTRANSIT_USAGE_TELEMETRY" "$@"; exit 7; fi
        echo build >> "$HOME/builds"
        echo "compiler says hello"
        [ -e libs/broken.cs ] && exit 1
        sleep 0.3
        while [ "$1" != --artifacts-path ]; do shift; done
        mkdir -p "$2/bin/Cli/release" && touch "$2/bin/Cli/release/FleetCorrosion.Cli.dll"
        """;

    private readonly TemporaryFolder home = new();

    public LauncherTests()
    {
        foreach (var name in new[] { "libs/a.cs", "services/b.cs", "Directory.Build.props", "global.json" })
        {
            home.Write($"my checkout/{name}", "");
        }

        File.Copy(Path.Combine(RepositoryPaths.Root, "fleetcorrosion"), home["my checkout/fleetcorrosion"]);
        File.SetUnixFileMode(home.Write("bin/dotnet", Dotnet), UnixFileMode.UserRead | UnixFileMode.UserExecute);
        File.CreateSymbolicLink(home["bin/link"], "../my checkout/fleetcorrosion");
    }

    private int Builds => File.ReadAllLines(home["builds"]).Length;

    [Fact]
    public async Task It_becomes_the_program_with_the_callers_folder_and_arguments()
    {
        var run = Launch("plan", "my fleet.json");

        Assert.Equal(7, await run.WaitForExitAsync());
        Assert.Equal($"{run.Id}|{home.Root}|false|plan|my fleet.json|\n", run.StandardOutput);
    }

    [Fact]
    public async Task It_builds_once_for_each_change_however_many_run_at_once()
    {
        Assert.All(
            await Task.WhenAll(Enumerable.Range(0, 4).Select(_ => Launch().WaitForExitAsync())), code => Assert.Equal(7, code));
        Assert.Equal(1, Builds);

        home.Write("my checkout/libs/a.cs", "changed");
        await Launch().WaitForExitAsync();
        File.Delete(home["my checkout/services/b.cs"]);
        await Launch().WaitForExitAsync();
        await Launch().WaitForExitAsync();

        Assert.Equal(3, Builds);
    }

    [Fact]
    public async Task A_failed_build_is_shown_and_the_old_program_is_not_run()
    {
        await Launch().WaitForExitAsync();
        home.Write("my checkout/libs/broken.cs", "");

        var run = Launch();

        Assert.Equal(1, await run.WaitForExitAsync());
        Assert.Equal("", run.StandardOutput);
        Assert.Contains("compiler says hello", run.StandardError);
    }

    public void Dispose() => home.Dispose();

    private ChildProcess Launch(params string[] arguments) => ChildProcess.Start(new(home["bin/link"], arguments)
    {
        WorkingDirectory = home.Root,
        Environment =
        {
            ["HOME"] = home.Root,
            ["PATH"] = $"{home["bin"]}:{Environment.GetEnvironmentVariable("PATH")}",
            ["MASSTRANSIT_USAGE_TELEMETRY"] = null,
        },
    });
}
