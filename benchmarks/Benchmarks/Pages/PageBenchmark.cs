using System.CommandLine;
using System.Diagnostics;
using System.Net.Http.Json;
using FleetCorrosion.Cli;
using FleetCorrosion.Cli.Demo;
using FleetCorrosion.Cli.Serve;

namespace FleetCorrosion.Benchmarks.Pages;

/// <summary>
/// Times each page over HTTP, from the request to the last byte of its HTML. Every round first stores a report, so that no
/// round can be answered wholly from what the last one left.
/// </summary>
internal static class PageBenchmark
{
    private const double MostMilliseconds = 200;
    private const int WarmUpRounds = 10;

    public static Command Create()
    {
        var tails = new Option<int>("--tails") { DefaultValueFactory = _ => 500 };
        var elements = new Option<int>("--elements") { DefaultValueFactory = _ => 200 };
        var rounds = new Option<int>("--rounds") { DefaultValueFactory = _ => 100 };
        var command = new Command("pages", $"Serve each page in under {MostMilliseconds} ms at the 95th percentile.")
        {
            tails, elements, rounds,
        };
        command.SetAction((given, cancellation) =>
            RunAsync(given.GetValue(tails), given.GetValue(elements), given.GetValue(rounds), cancellation));
        return command;
    }

    private static async Task<int> RunAsync(int tails, int elements, int rounds, CancellationToken cancellation)
    {
        var (key, fleet) = (KeyStore.NewSecret(), new PageFleet(tails, elements, TimeProvider.System.Today()));
        await using var database = await TemporaryDatabase.StartAsync(cancellation);
        await using var host = await RunningHost.StartAsync(
            new HostSettings(database.ConnectionString, RabbitMq: null, "http://127.0.0.1:0", key), null, cancellation);
        await Console.Error.WriteLineAsync($"Loading {tails} synthetic tails of {elements} elements...");
        using (var loader = new DemoClient(host.Address, key))
        {
            foreach (var load in fleet.Loads())
            {
                await loader.LoadAsync(load, cancellation);
            }
        }

        using var http = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = new(host.Address) };
        http.DefaultRequestHeaders.Authorization = new("Bearer", key);
        (await http.PostAsJsonAsync("/api/v1/legs", fleet.LegsOfTailInHours(), ContractJson.Compact, cancellation))
            .EnsureSuccessStatusCode();
        var random = new Random(2);
        List<Timing> times = [];
        for (var round = 0; round < WarmUpRounds + rounds; round++)
        {
            var report = fleet.NewFinding($"round-{round}", random.Next(tails), random.Next(elements));
            (await http.PostAsJsonAsync("/api/v1/inspections", report, ContractJson.Compact, cancellation))
                .EnsureSuccessStatusCode();
            var (other, listPage) = (random.Next(tails), random.Next(1, 1 + Math.Max(1, tails / 25)));
            var unsaved = fleet.NewFinding("unsaved", other, random.Next(elements));
            foreach (var (page, path, body) in Requests(fleet, report, unsaved, fleet.CheckDate(other), listPage))
            {
                var (start, worked) = (Stopwatch.GetTimestamp(), Environment.CpuUsage.TotalTime);
                using var answer =
                    await (body is null ? http.GetAsync(path, cancellation) : http.PostAsync(path, body, cancellation));
                answer.EnsureSuccessStatusCode();
                times.Add(new(page, Stopwatch.GetElapsedTime(start), Environment.CpuUsage.TotalTime - worked));
            }
        }

        return Report(times);
    }

    private static (string Page, string Path, HttpContent? Body)[] Requests(
        PageFleet fleet, InspectionReport saved, InspectionReport unsaved, DateOnly check, int page) =>
    [
        ("Fleet", "/", null),
        ("Inbox", "/inbox", null),
        ("Inbox, one group", "/inbox?group=overdue", null),
        ("Search, reports", "/search?q=wo-", null),
        ("Search, elements", "/search?q=element", null),
        ("Due list", $"/due?page={page}", null),
        ("Due list, filtered", "/due?base=inland&daysAhead=365&sort=-cyclesLeft", null),
        ("Tail", $"/aircraft?tail={unsaved.Tail}", null),
        ("Element", $"/element?tail={saved.Tail}&element={saved.Findings[0].Element}", null),
        ("Element, in hours", $"/element?tail={fleet.TailInHours}&element={saved.Findings[0].Element}", null),
        ("Record", $"/record?type=inspection&id={unsaved.Tail}-0", null),
        ("Damage map", $"/damage-map?tail={saved.Tail}", null),
        ("Hot spots", "/hot-spots", null),
        ("Check", $"/check?tail={unsaved.Tail}&check={check:O}", null),
        ("Checklist", $"/checklist?tail={unsaved.Tail}&check={check:O}", null),
        ("Preview", "/api/v1/views/preview", JsonContent.Create(unsaved, options: ContractJson.Compact)),
        ("Review queue", "/reviews", null),
        ("Reporting clocks", "/clocks", null),
        ("Hot spots", "/hot-spots", null),
        ("A tail's damage map", $"/damage-map?tail={unsaved.Tail}", null),
        ("Set-up", "/setup", null),
        ("Work packages", "/packages", null),
        ("A tail's packages", $"/packages?tail={unsaved.Tail}", null),
        ("What-if on a tail", $"/what-if?run=true&tails={unsaved.Tail}&base=north-sea", null),
        ("Growth and alerts", "/growth", null),
    ];

    private static int Report(List<Timing> times)
    {
        Console.WriteLine($"{"Page, ms",-20}{"First",8}{"Median",8}{"95th",8}{"Processor",11}");
        var isMet = true;
        foreach (var page in times.GroupBy(time => time.Page))
        {
            var sorted = page.Skip(WarmUpRounds).Select(time => time.Elapsed.TotalMilliseconds).Order().ToList();
            var processor = page.Skip(WarmUpRounds).Average(time => time.Processor.TotalMilliseconds);
            double Percentile(double share) => sorted[(int)Math.Ceiling(share * sorted.Count) - 1];
            var first = page.First().Elapsed.TotalMilliseconds;
            Console.WriteLine($"{page.Key,-20}{first,8:0}{Percentile(0.5),8:0}{Percentile(0.95),8:0}{processor,11:0}");
            isMet &= Percentile(0.95) < MostMilliseconds;
        }

        Console.WriteLine(isMet ? "The target is met." : $"A page misses the target of {MostMilliseconds} ms.");
        return isMet ? 0 : 1;
    }

    /// <summary>The processor's time is this process's, without PostgreSQL's. A busy machine changes it little.</summary>
    private sealed record Timing(string Page, TimeSpan Elapsed, TimeSpan Processor);
}
