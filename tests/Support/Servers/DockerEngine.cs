using DotNet.Testcontainers.Containers;

namespace FleetCorrosion.Support;

internal static class DockerEngine
{
    private static readonly Lazy<Task<bool>> Answer = new(AskAsync);

    /// <summary>Whether the user's Docker engine answers. <c>FLEETCORROSION_TEST_SERVERS=private</c> leaves it unasked.</summary>
    public static Task<bool> AnswersAsync() => Answer.Value;

    /// <summary>Publishes a container's ports on loopback only, where Docker's default is every address.</summary>
    public static void BindToLoopback(Docker.DotNet.Models.CreateContainerParameters container)
    {
        foreach (var binding in container.HostConfig?.PortBindings?.Values.SelectMany(bindings => bindings) ?? [])
        {
            binding.HostIP = "127.0.0.1";
        }
    }

    /// <summary>
    /// Kills the container's processes. The second step lets Testcontainers notice, so that it can start them again.
    /// </summary>
    public static async Task KillAsync(IContainer container)
    {
        await ChildProcess.RunAsync(new("docker", ["kill", container.Id]));
        await container.StopAsync();
    }

    private static async Task<bool> AskAsync()
    {
        var home = Environment.GetFolderPath(Environment.SpecialFolder.UserProfile);
        var configured = Environment.GetEnvironmentVariable("DOCKER_HOST") is { Length: > 0 }
            || File.Exists("/var/run/docker.sock")
            || Directory.Exists(Path.Combine(home, ".docker", "contexts"));
        if (!configured || Environment.GetEnvironmentVariable("FLEETCORROSION_TEST_SERVERS") == "private")
        {
            return false;
        }

        return await ChildProcess.Start(new("docker", ["version"])).WaitForExitAsync() == 0;
    }
}
