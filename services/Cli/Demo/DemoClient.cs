using System.Diagnostics;
using System.Net;
using FleetCorrosion.Gateway;

namespace FleetCorrosion.Cli.Demo;

/// <summary>Loads the sample and reads the results through the HTTP API, as any other program would.</summary>
internal sealed class DemoClient(string address, string key) : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(5);

    private readonly HttpClient http = new(new SocketsHttpHandler { UseProxy = false })
    {
        BaseAddress = new Uri(Reachable(address), $"{GatewayModule.ApiPrefix}/"),
        DefaultRequestHeaders = { Authorization = new("Bearer", key) },
        Timeout = Patience,
    };

    /// <summary>Returns once every fact is in the plan.</summary>
    public async Task LoadAsync(SampleFleet sample, CancellationToken cancellation)
    {
        await CheckAsync(await http.PutAsJsonAsync("fleet", sample.Fleet, ContractJson.Compact, cancellation));
        await CheckAsync(await http.PostAsJsonAsync("inspections", sample.Reports, ContractJson.Compact, cancellation));
        await CheckAsync(await http.PostAsJsonAsync("readings", sample.Readings, ContractJson.Compact, cancellation));
        await CheckAsync(await http.PostAsJsonAsync("checks", sample.HangarChecks, ContractJson.Compact, cancellation));
        foreach (var decision in sample.Decisions)
        {
            var route = FactKind.Of(decision).Route;
            await CheckAsync(await http.PostAsync(
                route, JsonContent.Create(decision, decision.GetType(), options: ContractJson.Compact), cancellation));
        }

        var clock = Stopwatch.StartNew();
        while ((await GetAsync<PendingWork>("status", cancellation)).Pending is > 0 and var pending)
        {
            if (clock.Elapsed > Patience)
            {
                throw new TimeoutException($"{pending} tails were still not planned after {Patience.TotalMinutes} minutes.");
            }

            await Task.Delay(100, cancellation);
        }
    }

    public async Task<T> GetAsync<T>(string path, CancellationToken cancellation) =>
        (await http.GetFromJsonAsync<T>(path, ContractJson.Options, cancellation))!;

    public void Dispose() => http.Dispose();

    // "Every address" is not one that can be called.
    private static Uri Reachable(string address) => new Uri(address) is { Host: "0.0.0.0" or "[::]" } any
        ? new UriBuilder(any) { Host = IPAddress.Loopback.ToString() }.Uri
        : new Uri(address);

    private static async Task CheckAsync(HttpResponseMessage response)
    {
        using (response)
        {
            if (!response.IsSuccessStatusCode)
            {
                throw new InvalidOperationException($"The sample was refused: {await response.Content.ReadAsStringAsync()}");
            }
        }
    }
}
