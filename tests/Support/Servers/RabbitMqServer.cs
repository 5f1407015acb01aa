using RabbitMQ.Client;
using RabbitMQ.Client.Exceptions;

namespace FleetCorrosion.Support;

public abstract class RabbitMqServer : TestServer
{
    /// <summary>An argument for Erlang. The broker would wait three minutes before it tries a dead letter again.</summary>
    protected const string PromptDeadLetters = "-rabbit dead_letter_worker_publisher_confirm_timeout 1000";

    private int virtualHosts;

    /// <summary>The AMQP address, with credentials, of a new, empty virtual host.</summary>
    public async Task<Uri> NewVirtualHostAsync()
    {
        var name = $"test-{Interlocked.Increment(ref virtualHosts)}";
        await EvaluateAsync($"""
            ok = rabbit_vhost:add(<<"{name}">>, <<"{User}">>),
            ok = rabbit_auth_backend_internal:set_permissions(
                <<"{User}">>, <<"{name}">>, <<".*">>, <<".*">>, <<".*">>, <<"{User}">>).
            """);
        return Address(name);
    }

    /// <summary>Adds a login with the given permissions on a virtual host, and gives its address there.</summary>
    public async Task<Uri> NewLoginAsync(Uri virtualHost, string login, string configure, string write, string read)
    {
        await EvaluateAsync($"""
            ok = rabbit_auth_backend_internal:add_user(<<"{login}">>, <<"{Password}">>, <<"{User}">>),
            ok = rabbit_auth_backend_internal:set_permissions(
                <<"{login}">>, <<"{virtualHost.Segments[^1]}">>, <<"{configure}">>, <<"{write}">>, <<"{read}">>, <<"{User}">>).
            """);
        return new UriBuilder(virtualHost) { UserName = login }.Uri;
    }

    /// <summary>Closes every client's connection while the broker goes on.</summary>
    public Task CutConnectionsAsync() => EvaluateAsync("""rabbit_networking:close_all_connections("cut by a test"), ok.""");

    /// <summary>Evaluates Erlang on the broker's node, as its own command-line tools do. The result must be <c>ok</c>.</summary>
    protected abstract Task EvaluateAsync(string expression);

    protected async Task<bool> AnswersAsync()
    {
        try
        {
            await using var connection = await new ConnectionFactory { Uri = Address("%2F") }.CreateConnectionAsync();
            await connection.CloseAsync();
            return true;
        }
        catch (BrokerUnreachableException)
        {
            return false;
        }
    }

    private Uri Address(string virtualHost) => new($"amqp://{User}:{Password}@127.0.0.1:{Port}/{virtualHost}");
}
