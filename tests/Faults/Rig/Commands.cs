using System.Text.Json;
using System.Text.Json.Nodes;
using FleetCorrosion.Contracts;
using FleetCorrosion.Support;

namespace FleetCorrosion.Faults;

/// <summary>The <c>fleetcorrosion</c> commands that the checks use, run as a user runs them.</summary>
internal sealed class Commands(TrialServers servers, string folder)
{
    public async Task<Plan> PlanOfflineAsync(FleetFile fleet, IEnumerable<Fact> facts)
    {
        string[] files = [await SaveAsync("fleet.json", fleet), await SaveAsync("facts.json", facts)];
        return JsonSerializer.Deserialize<Plan>(await RunAsync(["plan", .. files, "--json"]), ContractJson.Options)!;
    }

    public async Task<JsonArray> FailedMessagesAsync() =>
        JsonNode.Parse(await RunAsync("failed", "list", "--rabbitmq", servers.BrokerAddress.AbsoluteUri, "--json"))!.AsArray();

    private static async Task<string> RunAsync(params string[] arguments)
    {
        await using var command = ServiceProcess.Start("Cli", arguments);
        return await command.Process.WaitForExitAsync() == 0
            ? command.Process.StandardOutput
            : throw new InvalidOperationException($"{arguments[0]} failed: {command.Process.StandardError}");
    }

    private async Task<string> SaveAsync<T>(string name, T content)
    {
        var path = Path.Combine(folder, name);
        await File.WriteAllBytesAsync(path, Senders.Json(content));
        return path;
    }
}
