using FleetCorrosion.Support;
using Npgsql;
using RabbitMQ.Client;
using RabbitMQ.Client.Exceptions;

namespace FleetCorrosion.Services.Tests.Harness;

/// <summary>The fault tests prove nothing unless a stopped server is really gone, and comes back with its data.</summary>
public sealed class TestServersTests
{
    [Fact]
    public async Task PostgreSQL_keeps_its_port_and_data_through_a_stop_and_a_kill()
    {
        await using var servers = new TestServers();
        var database = await servers.NewDatabaseAsync();
        var server = await servers.PostgresAsync();
        await Sql.ScalarAsync(database, "create table kept as select 7");

        foreach (var end in new Func<Task>[] { server.StopAsync, server.KillAsync })
        {
            await end();
            await Assert.ThrowsAsync<NpgsqlException>(() => Sql.ScalarAsync(database, "select 1"));
            await server.StartAsync();
            Assert.Equal(7, await Sql.ScalarAsync(database, "table kept"));
        }

        await Assert.ThrowsAsync<PostgresException>(
            async () => await Sql.ScalarAsync(await servers.NewDatabaseAsync(), "table kept"));
    }

    [Fact]
    public async Task RabbitMQ_keeps_its_port_and_queues_through_a_kill()
    {
        await using var servers = new TestServers();
        var factory = new ConnectionFactory { Uri = await servers.NewVirtualHostAsync(), AutomaticRecoveryEnabled = false };
        var server = await servers.RabbitMqAsync();
        await using (var connection = await factory.CreateConnectionAsync())
        {
            await using var channel = await connection.CreateChannelAsync();
            await Broker.DeclareQueueAsync(channel, "kept");
        }

        // A kill just after a declaration can leave the queue unusable (docs/reliability.md). A shutdown writes all of it down.
        await server.StopAsync();
        await server.StartAsync();
        await using (var connection = await factory.CreateConnectionAsync())
        {
            await using var channel = await connection.CreateChannelAsync(new CreateChannelOptions(true, true));
            await channel.BasicPublishAsync("", "kept", true, new BasicProperties { Persistent = true }, "7"u8.ToArray());
            await server.CutConnectionsAsync();
            await Patience.UntilAsync(() => Task.FromResult(!connection.IsOpen), () => "The connection was not cut.");
        }

        await server.KillAsync();
        await Assert.ThrowsAsync<BrokerUnreachableException>(() => factory.CreateConnectionAsync());
        await server.StartAsync();

        await using var again = await factory.CreateConnectionAsync();
        await using var reader = await again.CreateChannelAsync();

        // It counts as empty until it has replayed its log.
        await Patience.UntilAsync(async () => await reader.MessageCountAsync("kept") > 0, () => "The message was lost.");
        Assert.Equal(1u, await reader.MessageCountAsync("kept"));
    }
}
