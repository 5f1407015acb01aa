using System.Diagnostics;
using System.Net.Http.Json;
using FleetCorrosion.Support;
using Npgsql;

namespace FleetCorrosion.Benchmarks.Speed;

/// <summary>One build's services as processes, on a database and a virtual host of their own.</summary>
internal sealed class Deployment : IAsyncDisposable
{
    private const string Key = "key-of-the-benchmarks";
    private static readonly string[] Names = ["Gateway", "Assessment", "Planner"];
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(15);

    private readonly NpgsqlDataSource database;

    private Deployment(Build build, string postgres, Uri? rabbitMq)
    {
        var environment = new Dictionary<string, string?>
        {
            ["FLEETCORROSION_POSTGRES"] = postgres,
            ["FLEETCORROSION_RABBITMQ"] = rabbitMq?.AbsoluteUri,
            ["FLEETCORROSION_ADMIN_KEY"] = Key,
        };
        (Build, database, RabbitMq) = (build, NpgsqlDataSource.Create(postgres), rabbitMq);
        Services = rabbitMq is null
            ? new() { ["serve"] = build.Start("Cli", ["serve"], environment) }
            : Names.ToDictionary(name => name, name => build.Start(name, [], environment));
        Http = new(new SocketsHttpHandler { UseProxy = false })
        {
            BaseAddress = new Uri(Services.Values.First().Address, "/api/v1/"),
            Timeout = Patience,
            DefaultRequestHeaders = { Authorization = new("Bearer", Key) },
        };
    }

    public Build Build { get; }

    public Uri? RabbitMq { get; }

    public IReadOnlyDictionary<string, ServiceProcess> Services { get; }

    public HttpClient Http { get; }

    /// <summary>The three services apart, on RabbitMQ.</summary>
    public static async Task<Deployment> StartAsync(TestServers servers, Build build) =>
        await new Deployment(build, await servers.NewDatabaseAsync(), await servers.NewVirtualHostAsync()).ReadyAsync();

    /// <summary>All in one process, with no broker.</summary>
    public static async Task<Deployment> ServeAsync(TestServers servers, Build build) =>
        await new Deployment(build, await servers.NewDatabaseAsync(), rabbitMq: null).ReadyAsync();

    /// <summary>Registers a fleet, loads its history, and waits until all of it is planned and published.</summary>
    public async Task LoadAsync(SyntheticFleet fleet, IEnumerable<InspectionReport> history)
    {
        await RegisterAsync(fleet.File());
        foreach (var reports in history.Chunk(100))
        {
            await PostAsync(reports);
        }

        await SettleAsync();
    }

    public Task RegisterAsync(FleetFile fleet) => ExpectSuccessAsync(Http.PutAsJsonAsync("fleet", fleet, ContractJson.Options));

    public Task PostAsync(InspectionReport[] reports) =>
        ExpectSuccessAsync(Http.PostAsJsonAsync("inspections", reports, ContractJson.Options));

    /// <summary>Sends a file as <c>import</c> does.</summary>
    public async Task ImportAsync(string path)
    {
        using var form = new MultipartFormDataContent();
        form.Add(new StreamContent(File.OpenRead(path)), "file", Path.GetFileName(path));
        await ExpectSuccessAsync(Http.PostAsync("imports", form));
    }

    /// <summary>Read from the tails' heads, which is cheap enough to poll: it rises by one for each stored report.</summary>
    public Task<long> FactsStoredAsync() => ScalarAsync("select sum(facts_version)::int8 from fleetcorrosion.tails");

    /// <summary>Waits until so many facts are stored, all are in the plan, and the broker has confirmed every schedule.</summary>
    public async Task SettleAsync(long facts = 0)
    {
        await UntilAsync(async () => await FactsStoredAsync() >= facts);
        await WaitForPresentFactsAsync();
    }

    /// <summary>Waits until the facts that are stored now are planned and published, while others may keep coming.</summary>
    public async Task WaitForPresentFactsAsync()
    {
        await using var connection = await database.OpenConnectionAsync();
        await using var remember =
            new NpgsqlCommand("create temp table goal as select tail, facts_version from fleetcorrosion.tails", connection);
        await remember.ExecuteNonQueryAsync();
        await using var behind = new NpgsqlCommand(
            """
            select count(*) from goal g left join fleetcorrosion.progress p on p.stage = 'planning' and p.tail = g.tail
            where coalesce(p.facts_version, 0) < g.facts_version
            """,
            connection);
        await behind.PrepareAsync();
        await UntilAsync(async () => await behind.ExecuteScalarAsync() is 0L);
        await behind.UnprepareAsync();

        var last = await ScalarAsync("select max(seq_id) from fleetcorrosion.mt_events");
        const string Published =
            "select max(last_seq_id) from fleetcorrosion.mt_event_progression where name = 'planner-relay:All'";
        await UntilAsync(async () => await ScalarAsync(Published) >= last);
    }

    public Dictionary<string, T> Measure<T>(Func<Process, T> read) => Services.ToDictionary(service => service.Key, service =>
    {
        using var process = Process.GetProcessById(service.Value.Process.Id);
        return read(process);
    });

    public async ValueTask DisposeAsync()
    {
        Http.Dispose();
        await database.DisposeAsync();
        foreach (var service in Services.Values)
        {
            await service.DisposeAsync();
        }
    }

    private static async Task ExpectSuccessAsync(Task<HttpResponseMessage> request)
    {
        using var response = await request;
        if (!response.IsSuccessStatusCode)
        {
            throw new HttpRequestException($"{(int)response.StatusCode}: {await response.Content.ReadAsStringAsync()}");
        }
    }

    private async Task<Deployment> ReadyAsync()
    {
        await Task.WhenAll(Services.Values.Select(service => service.WaitUntilReadyAsync()));
        return this;
    }

    private async Task UntilAsync(Func<Task<bool>> condition)
    {
        for (var waited = Stopwatch.StartNew(); !await condition(); await Task.Delay(50))
        {
            if (waited.Elapsed > Patience)
            {
                throw new TimeoutException(
                    "The services did not catch up.\n" + string.Concat(Services.Values.Select(s => s.Output)));
            }
        }
    }

    private async Task<long> ScalarAsync(string sql)
    {
        await using var command = database.CreateCommand(sql);
        return await command.ExecuteScalarAsync() as long? ?? 0;
    }
}
