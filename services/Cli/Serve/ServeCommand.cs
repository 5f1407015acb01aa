using System.CommandLine;

namespace FleetCorrosion.Cli.Serve;

internal static class ServeCommand
{
    private const string UrlsVariable = "ASPNETCORE_URLS";

    public static Command Create()
    {
        var urls = ListenAddresses.NewOption($"{UrlsVariable}, else {ListenAddresses.Default}");
        var rabbitMq = new Option<string>("--rabbitmq")
        {
            Description = $"A RabbitMQ broker, as an amqp URI. Default: {ServiceSettings.RabbitMqVariable}, else none",
            HelpName = "URI",
        };
        var command = new Command("serve", "Run all services in one process. The data is kept between runs.") { urls, rabbitMq };
        var database = new DatabaseOptions(command);
        command.SetAction(async (given, cancellation) =>
        {
            var addresses = Setting(given, urls, UrlsVariable, ListenAddresses.Checked) ?? ListenAddresses.Default;
            var broker = Setting(given, rabbitMq, ServiceSettings.RabbitMqVariable, ServiceSettings.ParseRabbitMq);
            var (server, folder) = (database.Server(given), database.Folder(given));
            try
            {
                await using var embedded = server is null ? await EmbeddedPostgres.StartAsync(folder, new(), cancellation) : null;
                await using var host = await RunningHost.StartAsync(
                    new HostSettings(server ?? embedded!.ConnectionString, broker, addresses), configure: null, cancellation);
                host.WriteAddresses(Console.Out);
                Console.WriteLine($"Data:           {(server is null ? folder.Root : "on the PostgreSQL server given")}");
                if (await host.NewcomersLinkAsync(cancellation) is { } link)
                {
                    Console.WriteLine($"Sign in (once): {link}");
                }

                Console.WriteLine("Ready. Press Ctrl-C to stop.");
                await host.WaitForStopAsync(cancellation);
            }
            catch (OperationCanceledException) when (cancellation.IsCancellationRequested)
            {
                // Stopped while it was starting.
            }
        });
        return command;
    }

    private static T? Setting<T>(ParseResult given, Option<string> option, string variable, Func<string, string, T> parse)
        where T : class =>
        given.GetValue(option) is { } value ? parse(value, option.Name)
        : Environment.GetEnvironmentVariable(variable) is { Length: > 0 } set ? parse(set, variable)
        : null;
}
