namespace FleetCorrosion.Gateway;

/// <summary>Sets up the administrator's key at start. A generated one goes to the terminal and never to the log.</summary>
internal sealed class FirstKey(KeyStore keys, ServiceSettings settings) : IHostedService
{
    /// <summary>The key that this start made and printed, if it was the first.</summary>
    public string? Generated { get; private set; }

    public async Task StartAsync(CancellationToken cancellationToken)
    {
        if (await keys.EnsureFirstKeyAsync(settings.AdminKey, cancellationToken) is { } generated)
        {
            Generated = generated;
            await Console.Out.WriteLineAsync($"Admin key (shown only this once): {generated}");
        }
    }

    public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
}
