using System.CommandLine;
using System.Text.Json;
using FleetCorrosion.Cli.Output;
using FleetCorrosion.Cli.Serve;

namespace FleetCorrosion.Cli.Demo;

internal static class DemoCommand
{
    private const int LaterEntriesShown = 5;

    public static Command Create()
    {
        var exit = new Option<bool>("--exit") { Description = "Stop once the due list is printed." };
        var urls = ListenAddresses.NewOption($"{ListenAddresses.Default}, or a free port if that is taken");
        var command = new Command("demo", "Run everything on a synthetic fleet, and print its due list.") { exit, urls };
        command.SetAction(async (given, cancellation) =>
        {
            var addresses = given.GetValue(urls) is { } chosen ? ListenAddresses.Checked(chosen, urls.Name) : null;
            try
            {
                await RunAsync(addresses, given.GetValue(exit), cancellation);
                return ExitCodes.Done;
            }
            catch (OperationCanceledException) when (cancellation.IsCancellationRequested)
            {
                await Console.Error.WriteLineAsync("Stopped before the sample was loaded.");
                return ExitCodes.Failed;
            }
        });
        return command;
    }

    private static async Task RunAsync(string? addresses, bool exit, CancellationToken cancellation)
    {
        await Console.Error.WriteLineAsync("Starting a private PostgreSQL and the three services...");
        var today = DateOnly.FromDateTime(DateTime.UtcNow);
        var generating = Task.Run(() => SampleFleet.On(today), cancellation);
        var ownKey = Environment.GetEnvironmentVariable(ServiceSettings.AdminKeyVariable);
        var key = string.IsNullOrWhiteSpace(ownKey) ? KeyStore.NewSecret() : ownKey;

        await using var database = await TemporaryDatabase.StartAsync(cancellation);
        await using var host = await RunningHost.StartAsync(
            new HostSettings(database.ConnectionString, RabbitMq: null, addresses ?? ListenAddresses.Default, key),
            builder =>
            {
                builder.Logging.AddFilter(nameof(FleetCorrosion), LogLevel.Warning);
                if (addresses is null)
                {
                    builder.UseAnyPortIfTaken();
                }
            },
            cancellation);

        using var api = new DemoClient(host.Address, key);
        var sample = await generating;
        await api.LoadAsync(sample, cancellation);
        WriteDueList(sample, await api.GetAsync<DueList>("due", cancellation), await api.GetAsync<Plan>("plan", cancellation));
        host.WriteAddresses(Console.Out);
        Console.WriteLine($"Sign in (once): {await host.NewSignInLinkAsync(key, cancellation)}");
        Console.WriteLine($"Admin key:      {(key == ownKey ? $"your {ServiceSettings.AdminKeyVariable}" : key)}");
        Console.WriteLine(
            exit ? "Stopping. Run it without --exit to look around." : "Ready. Press Ctrl-C to stop and delete the sample.");
        if (!exit)
        {
            await host.WaitForStopAsync(cancellation);
        }
    }

    private static void WriteDueList(SampleFleet sample, DueList due, Plan plan)
    {
        var counts = plan.Elements.CountBy(entry => entry.Status).OrderBy(count => count.Key)
            .Select(count => $"{count.Value} {JsonNamingPolicy.CamelCase.ConvertName($"{count.Key}")}");
        Console.WriteLine($"""
            Loaded a synthetic fleet of {sample.Fleet.Aircraft.Count} tails, with {sample.Reports.Count} inspection reports.

            {DueTable.Render(due, plan, UnitChoice.Of(sample.Fleet.Policy).Units, mostLater: LaterEntriesShown)}

            Elements by status: {string.Join(", ", counts)}

            """);
    }
}
