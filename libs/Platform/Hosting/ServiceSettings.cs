using Microsoft.Extensions.Configuration;
using Npgsql;

namespace FleetCorrosion.Platform;

/// <summary>The servers that a process works with, and its first key.</summary>
/// <param name="Postgres">An Npgsql connection string.</param>
/// <param name="RabbitMq">The broker's address, or null for the in-memory transport.</param>
/// <param name="AdminKey">The administrator's key, or null to generate one at the first start.</param>
internal sealed record ServiceSettings(string Postgres, Uri? RabbitMq, string? AdminKey)
{
    public const string PostgresVariable = "FLEETCORROSION_POSTGRES";
    public const string RabbitMqVariable = "FLEETCORROSION_RABBITMQ";
    public const string AdminKeyVariable = "FLEETCORROSION_ADMIN_KEY";

    /// <summary>The settings of a service that runs as its own process, and so needs both servers.</summary>
    public static ServiceSettings Read(IConfiguration configuration)
    {
        string Required(string name) =>
            configuration[name] is { Length: > 0 } value ? value : throw new BadInputException(name, "is not set.");

        return new(
            ParsePostgres(Required(PostgresVariable), PostgresVariable),
            ParseRabbitMq(Required(RabbitMqVariable), RabbitMqVariable),
            configuration[AdminKeyVariable]);
    }

    /// <summary>
    /// Takes a connection string or a <c>postgres://</c> URI. A refusal never repeats it, since it holds a password.
    /// </summary>
    public static string ParsePostgres(string value, string source)
    {
        try
        {
            return (PostgresUri.IsOne(value) ? PostgresUri.Read(value, source) : new NpgsqlConnectionStringBuilder(value))
                .ConnectionString;
        }
        catch (Exception unreadable) when (unreadable is ArgumentException or KeyNotFoundException or FormatException)
        {
            throw new BadInputException(
                source,
                "must look like Host=HOST;Username=USER;Password=PASSWORD;Database=NAME or postgres://USER:PASSWORD@HOST/NAME.");
        }
    }

    public static Uri ParseRabbitMq(string value, string source)
    {
        if (!Uri.TryCreate(value, UriKind.Absolute, out var uri) || uri.Scheme is not ("amqp" or "amqps"))
        {
            throw new BadInputException(source, "must look like amqp://USER:PASSWORD@HOST:5672/VHOST, or amqps:// for TLS.");
        }

        // A file that cannot be used is refused now, and not at each attempt to connect.
        _ = BrokerTls.AuthoritiesOf(uri, source);
        return uri.AbsolutePath is "" or "/" ? new Uri(uri, $"/%2F{uri.Query}") : uri;
    }
}
