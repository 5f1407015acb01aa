using System.Diagnostics;
using System.Text.Json;
using System.Text.Json.Nodes;
using FleetCorrosion.Support;

namespace FleetCorrosion.Services.Tests.Shipping;

public sealed class SampleClientTests(TestServers servers)
{
    [Fact]
    public async Task The_Python_sender_gets_a_schedule_and_a_rejection_to_the_Python_subscriber()
    {
        using var work = new TemporaryFolder();
        var broker = await servers.NewVirtualHostAsync();
        await using var product = new Installation(servers) { RabbitMq = broker };
        await product.InitializeAsync();
        await Patience.UntilAsync(
            async () => (string?)(await product.Api.GetAsync("/health/ready")).Json["status"] == "healthy",
            () => "It did not get ready.");
        var tail = await Scenario.RegisteredAsync(product.Api);
        var report = tail.Report("2020-03-01", 12_500, Scenario.Pit(0.5, 2));
        InspectionReport[] reports = [report, report, report with { ReportId = "stray", Tail = "ZZ-UNKNOWN" }];
        var python = await PythonWithPikaAsync();
        ProcessStartInfo Client(string script, string argument) =>
            new(python, [Path.Combine(RepositoryPaths.Root, "samples", "clients", script), argument])
            {
                Environment = { ["FLEETCORROSION_RABBITMQ"] = broker.ToString() },
            };

        var subscriber = ChildProcess.Start(Client("subscribe.py", "planning-office"));
        await subscriber.WaitUntilAsync(() => Task.FromResult(subscriber.StandardError.Contains("listening")), "subscribe");
        await ChildProcess.RunAsync(
            Client("send.py", work.Write("reports.json", JsonSerializer.Serialize(reports, ContractJson.Compact))));

        await Patience.UntilAsync(
            async () => (await product.Api.PlanAsync(tail.Tail, Scenario.SparCap)).Sites.Count > 0,
            () => "The report did not arrive.");
        var dueDate = $"{(await product.Api.PlanAsync(tail.Tail, Scenario.SparCap)).NextInspection!.DueDate:O}";
        JsonNode? Latest(string field, string value) => subscriber.StandardOutput
            .Split('\n', StringSplitOptions.RemoveEmptyEntries)
            .Select(line => JsonNode.Parse(line)!).LastOrDefault(line => (string?)line[field] == value);
        await subscriber.WaitUntilAsync(
            () => Task.FromResult(
                (string?)Latest("element", Scenario.SparCap)?["nextInspection"]?["dueDate"] == dueDate
                && Latest("rejected", "stray") is not null),
            "hear of the schedule and the rejection");
        Assert.Equal("tail", (string?)Latest("rejected", "stray")!["problems"]![0]!["field"]);
        await subscriber.KillAsync();
    }

    // Debian's package serves the system's Python, which may not be the first on PATH.
    private static async Task<string> PythonWithPikaAsync() =>
        await ChildProcess.Start(new("python3", ["-c", "import pika"])).WaitForExitAsync() == 0 ? "python3" : "/usr/bin/python3";
}
