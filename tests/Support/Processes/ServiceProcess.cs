using System.Diagnostics;

namespace FleetCorrosion.Support;

/// <summary>One of the product's programs, as built beside the tests, in a process of its own.</summary>
public sealed class ServiceProcess : IAsyncDisposable
{
    private static readonly HttpClient Http =
        new(new SocketsHttpHandler { UseProxy = false }) { Timeout = TimeSpan.FromSeconds(15) };

    private readonly Func<ChildProcess> launch;

    private ServiceProcess(Uri address, Func<ChildProcess> launch)
    {
        this.launch = launch;
        Address = address;
        Process = launch();
    }

    /// <summary>Where the program listens: its <c>--urls</c>, else the <c>ASPNETCORE_URLS</c> given, else a free port.</summary>
    public Uri Address { get; }

    /// <summary>The latest run.</summary>
    public ChildProcess Process { get; private set; }

    public string Output => Process.Output;

    /// <summary>
    /// Starts a project's program, such as <c>Gateway</c> or <c>Cli</c>, and does not wait. A null value unsets a variable.
    /// </summary>
    public static ServiceProcess Start(
        string project, IReadOnlyList<string>? arguments = null, IReadOnlyDictionary<string, string?>? environment = null) =>
        StartAssembly(AssemblyOf(project), arguments, environment);

    /// <summary>The same for a program that was built elsewhere, such as an earlier version.</summary>
    public static ServiceProcess StartAssembly(
        string assembly, IReadOnlyList<string>? arguments = null, IReadOnlyDictionary<string, string?>? environment = null)
    {
        var urls = arguments?.SkipWhile(argument => argument != "--urls").ElementAtOrDefault(1)
            ?? environment?.GetValueOrDefault("ASPNETCORE_URLS")
            ?? $"http://127.0.0.1:{Loopback.FreePort()}";
        return new ServiceProcess(new Uri(urls), () =>
        {
            var command = new ProcessStartInfo("dotnet", [assembly, .. arguments ?? []]);
            foreach (var inherited in command.Environment.Keys.Where(ConfiguresTheProduct).ToList())
            {
                command.Environment.Remove(inherited);
            }

            command.Environment["ASPNETCORE_URLS"] = urls;
            command.Environment["MASSTRANSIT_USAGE_TELEMETRY"] = "false";
            command.Environment["DOTNET_EnableDiagnostics"] = "0"; // A killed process would leave its sockets in the temp folder.
            foreach (var (variable, value) in environment ?? new Dictionary<string, string?>())
            {
                command.Environment[variable] = value;
            }

            return ChildProcess.Start(command);
        });
    }

    /// <summary>Starts a project's program and waits until it is ready.</summary>
    public static async Task<ServiceProcess> StartAsync(
        string project, IReadOnlyList<string>? arguments = null, IReadOnlyDictionary<string, string?>? environment = null)
    {
        var service = Start(project, arguments, environment);
        try
        {
            await service.WaitUntilReadyAsync();
            return service;
        }
        catch
        {
            await service.DisposeAsync();
            throw;
        }
    }

    /// <summary>A project's main assembly, in the configuration that the running tests were built in.</summary>
    public static string AssemblyOf(string project)
    {
        var own = new DirectoryInfo(AppContext.BaseDirectory);
        var path = Path.GetFullPath(Path.Combine(own.FullName, "..", "..", project, own.Name, $"FleetCorrosion.{project}.dll"));
        return File.Exists(path) ? path : throw new FileNotFoundException($"Build {project} first: {path} is missing.", path);
    }

    public Task WaitUntilReadyAsync() => Process.WaitUntilAsync(IsReadyAsync, "become ready");

    /// <summary>Sends SIGKILL to the program alone, so that whatever it started is left behind, as in a crash.</summary>
    public Task KillAsync() => Process.SignalAndWaitAsync("KILL");

    /// <summary>Sends SIGTERM and returns the exit code.</summary>
    public Task<int> StopAsync() => Process.SignalAndWaitAsync("TERM");

    /// <summary>Starts the ended program again with the same settings and address, and does not wait.</summary>
    public void StartAgain() =>
        Process = Process.HasExited ? launch() : throw new InvalidOperationException("Stop or kill the program first.");

    public async ValueTask DisposeAsync() => await Process.KillAsync();

    private static bool ConfiguresTheProduct(string variable) =>
        variable.StartsWith("FLEETCORROSION_", StringComparison.Ordinal)
        || variable.StartsWith("OTEL_", StringComparison.Ordinal);

    private async Task<bool> IsReadyAsync()
    {
        try
        {
            using var response = await Http.GetAsync(new Uri(Address, "/health/ready"));
            return response.IsSuccessStatusCode;
        }
        catch (Exception failure) when (failure is HttpRequestException or TaskCanceledException)
        {
            return false;
        }
    }
}
