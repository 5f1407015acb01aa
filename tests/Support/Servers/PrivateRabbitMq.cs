using System.Diagnostics;

namespace FleetCorrosion.Support;

/// <summary>RabbitMQ from Debian's package, in a temporary folder, with its own port mapper.</summary>
internal sealed class PrivateRabbitMq : RabbitMqServer
{
    // The script of the same name on PATH is a wrapper for the system's own broker.
    private const string ServerScript = "/usr/lib/rabbitmq/bin/rabbitmq-server";
    private const string ErlangCall = "/usr/lib/erlang/bin/erl_call";

    private readonly string folder = Directory.CreateTempSubdirectory("fleetcorrosion-rabbitmq-").FullName;
    private readonly int mapperPort = Loopback.FreePort();
    private readonly int nodePort = Loopback.FreePort();
    private ChildProcess? mapper;
    private ChildProcess? server;

    public override async Task StartAsync()
    {
        if (!File.Exists(ServerScript))
        {
            throw new InvalidOperationException("The tests need Docker or Debian's rabbitmq-server; infra/test.sh installs it.");
        }

        await File.WriteAllTextAsync(Path.Combine(folder, "plugins"), "[].");
        await File.WriteAllTextAsync(Path.Combine(folder, "rabbitmq.conf"), $"""
            listeners.tcp.1 = 127.0.0.1:{Port}
            default_user = {User}
            default_pass = {Password}
            log.console = true
            log.console.level = warning

            """);
        mapper ??= ChildProcess.Start(Command("epmd"));
        server = ChildProcess.Start(Command(ServerScript));
        await server.WaitUntilAsync(AnswersAsync, "take connections");
    }

    public override Task StopAsync() => server?.SignalAndWaitAsync("TERM") ?? Task.CompletedTask;

    public override Task KillAsync() => server?.KillAsync() ?? Task.CompletedTask;

    // erl_call takes milliseconds, where rabbitmqctl starts a whole Erlang machine.
    protected override async Task EvaluateAsync(string expression)
    {
        var result = await ChildProcess.RunAsync(Command(
            "/bin/sh", "-c", """printf '%s\n' "$1" | "$0" -address "$2" -R -e""",
            ErlangCall, expression, $"127.0.0.1:{nodePort}"));
        if (!result.Contains("{ok, ok}", StringComparison.Ordinal))
        {
            throw new InvalidOperationException($"RabbitMQ answered {result} to {expression}");
        }
    }

    protected override async Task RemoveAsync()
    {
        await KillAsync();
        await (mapper?.KillAsync() ?? Task.CompletedTask);
        Directory.Delete(folder, recursive: true);
    }

    private ProcessStartInfo Command(string program, params string[] arguments) => new(program, arguments)
    {
        WorkingDirectory = folder,
        Environment =
        {
            ["HOME"] = folder,
            ["ERL_EPMD_ADDRESS"] = "127.0.0.1",
            ["ERL_EPMD_PORT"] = $"{mapperPort}",
            ["RABBITMQ_NODENAME"] = "tests@localhost",
            ["RABBITMQ_DIST_PORT"] = $"{nodePort}",
            ["RABBITMQ_MNESIA_BASE"] = Path.Combine(folder, "data"),
            ["RABBITMQ_LOG_BASE"] = Path.Combine(folder, "log"),
            ["RABBITMQ_PID_FILE"] = Path.Combine(folder, "pid"),
            ["RABBITMQ_CONFIG_FILE"] = Path.Combine(folder, "rabbitmq.conf"),
            ["RABBITMQ_CONF_ENV_FILE"] = Path.Combine(folder, "absent-env.conf"),
            ["RABBITMQ_ADVANCED_CONFIG_FILE"] = Path.Combine(folder, "absent-advanced.config"),
            ["RABBITMQ_ENABLED_PLUGINS_FILE"] = Path.Combine(folder, "plugins"),

            // Idle schedulers must not spin on cores that the tests need.
            ["RABBITMQ_SERVER_ADDITIONAL_ERL_ARGS"] =
                "+sbwt none +sbwtdcpu none +sbwtdio none -start_epmd false -kernel inet_dist_use_interface {127,0,0,1}",

            // Makes the script exec the broker, so that signals reach it.
            ["RUNNING_UNDER_SYSTEMD"] = "true",
        },
    };
}
