using System.Diagnostics;

namespace FleetCorrosion.Support;

/// <summary>RabbitMQ from Debian's package, in a temporary folder, with its own port mapper.</summary>
/// <param name="settings">Further lines for its configuration file.</param>
/// <param name="firstNode">The running node whose cluster it joins, and whose port mapper it uses.</param>
public sealed class PrivateRabbitMq(string settings = "", PrivateRabbitMq? firstNode = null) : RabbitMqServer
{
    // The script of the same name on PATH is a wrapper for the system's own broker.
    private const string ServerScript = "/usr/lib/rabbitmq/bin/rabbitmq-server";
    private const string ErlangCall = "/usr/lib/erlang/bin/erl_call";
    private const string CookieFile = ".erlang.cookie";

    private readonly string folder = Directory.CreateTempSubdirectory("fleetcorrosion-rabbitmq-").FullName;
    private readonly int mapperPort = firstNode?.mapperPort ?? Loopback.FreePort();
    private readonly int nodePort = Loopback.FreePort();
    private ChildProcess? mapper;
    private ChildProcess? server;

    private string NodeName => $"tests-{Port}@localhost";

    private string Joining => firstNode is null ? "" : $"""
        cluster_formation.peer_discovery_backend = classic_config
        cluster_formation.classic_config.nodes.1 = {firstNode.NodeName}
        """;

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
            {settings}
            {Joining}

            """);
        if (firstNode is null)
        {
            mapper ??= ChildProcess.Start(Command("epmd"));
        }
        else
        {
            File.Copy(Path.Combine(firstNode.folder, CookieFile), Path.Combine(folder, CookieFile), overwrite: true);
        }

        server = ChildProcess.Start(Command(ServerScript));
        await server.WaitUntilAsync(AnswersAsync, "take connections");
    }

    public override Task StopAsync() => server?.SignalAndWaitAsync("TERM") ?? Task.CompletedTask;

    public override Task KillAsync() => server?.KillAsync() ?? Task.CompletedTask;

    /// <summary>Fails unless so many nodes run, and every queue has a member on each.</summary>
    public Task RequireClusterAsync(int nodes) => EvaluateAsync($"""
        {nodes} = length(rabbit_nodes:all_running()),
        Queues = [Q || Q <- rabbit_amqqueue:list(), amqqueue:get_type(Q) == rabbit_quorum_queue],
        [{nodes}] = lists:usort([length(maps:get(nodes, amqqueue:get_type_state(Q))) || Q <- Queues]),
        ok.
        """);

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
            ["RABBITMQ_NODENAME"] = NodeName,
            ["RABBITMQ_DIST_PORT"] = $"{nodePort}",
            ["RABBITMQ_MNESIA_BASE"] = Path.Combine(folder, "data"),
            ["RABBITMQ_LOG_BASE"] = Path.Combine(folder, "log"),
            ["RABBITMQ_PID_FILE"] = Path.Combine(folder, "pid"),
            ["RABBITMQ_CONFIG_FILE"] = Path.Combine(folder, "rabbitmq.conf"),
            ["RABBITMQ_CONF_ENV_FILE"] = Path.Combine(folder, "absent-env.conf"),
            ["RABBITMQ_ADVANCED_CONFIG_FILE"] = Path.Combine(folder, "absent-advanced.config"),
            ["RABBITMQ_ENABLED_PLUGINS_FILE"] = Path.Combine(folder, "plugins"),

            // Idle schedulers must not spin on cores that the tests need.
            ["RABBITMQ_SERVER_ADDITIONAL_ERL_ARGS"] = $"{PromptDeadLetters} "
                + "+sbwt none +sbwtdcpu none +sbwtdio none -start_epmd false -kernel inet_dist_use_interface {127,0,0,1}",

            // Makes the script exec the broker, so that signals reach it.
            ["RUNNING_UNDER_SYSTEMD"] = "true",
        },
    };
}
