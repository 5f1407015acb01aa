using System.Net;
using System.Net.Sockets;
using FleetCorrosion.Cli.Serve;
using FleetCorrosion.Support;

namespace FleetCorrosion.Services.Tests.Demo;

public sealed class DemoTests
{
    [Fact]
    public async Task It_prints_the_due_list_on_a_free_port_and_leaves_nothing_behind_even_of_a_killed_run()
    {
        using var temp = new TemporaryFolder();
        var environment = new Dictionary<string, string?> { ["TMPDIR"] = temp.Root };
        await using var killed =
            ServiceProcess.Start("Cli", ["demo", "--urls", $"http://127.0.0.1:{Loopback.FreePort()}"], environment);
        await killed.Process.WaitUntilAsync(() => Task.FromResult(killed.Output.Contains("Ready.")), "load the sample");
        var key = killed.Output.Split().First(word => word.StartsWith("fc_", StringComparison.Ordinal));
        Assert.Equal(Urgency.Ground, (await new ApiClient(killed.Address, key).GetAsync<DueList>("due")).Items[0].Urgency);
        var leftBehind = Postmaster.Of(new DataFolder(Assert.Single(Directory.GetDirectories(temp.Root))))!;
        await killed.KillAsync();

        using var squatter = OccupyDefaultPort();
        await using var demo = ServiceProcess.Start("Cli", ["demo", "--exit"], environment);

        Assert.True(await demo.Process.WaitForExitAsync() == 0, demo.Output);
        Assert.All(
            Enum.GetNames<ElementStatus>().Concat(["synthetic", "ZZ-TFD", "overdue", "http://127.0.0.1:"]),
            word => Assert.Contains(word, demo.Process.StandardOutput.Replace(" ", ""), StringComparison.OrdinalIgnoreCase));
        Assert.DoesNotContain($"{ListenAddresses.Default}/", demo.Output);
        Assert.DoesNotContain($"{demo.Address}", demo.Output); // The ASPNETCORE_URLS of the user's other work.
        Assert.Single(demo.Process.StandardError.Split('\n', StringSplitOptions.RemoveEmptyEntries));
        Assert.False(leftBehind.IsAlive());
        Assert.Empty(Directory.GetDirectories(temp.Root));
    }

    private static TcpListener OccupyDefaultPort()
    {
        var listener = new TcpListener(IPAddress.Loopback, new Uri(ListenAddresses.Default).Port);
        try
        {
            listener.Start();
        }
        catch (SocketException taken) when (taken.SocketErrorCode == SocketError.AddressAlreadyInUse)
        {
            // Then something else does the job.
        }

        return listener;
    }
}
