using System.CommandLine;

namespace FleetCorrosion.Cli.Serve;

/// <summary>The options by which a command chooses between a PostgreSQL server and the embedded default.</summary>
internal sealed class DatabaseOptions
{
    private readonly Option<string> data = new("--data")
    {
        Description = $"The embedded database's folder. Default: {DataFolder.DefaultPath}",
        HelpName = "DIR",
    };

    private readonly Option<string> postgres = new("--postgres")
    {
        Description =
            $"A PostgreSQL server to use instead, as a connection string or URI. Default: {ServiceSettings.PostgresVariable}",
        HelpName = "CONNECTION",
    };

    public DatabaseOptions(Command command)
    {
        command.Add(data);
        command.Add(postgres);
    }

    public DataFolder Folder(ParseResult given) => new(given.GetValue(data) ?? DataFolder.DefaultPath);

    /// <summary>
    /// The chosen server's connection string, or null for the embedded default. Options override the environment.
    /// </summary>
    public string? Server(ParseResult given)
    {
        if (given.GetValue(postgres) is { } named)
        {
            return ServiceSettings.ParsePostgres(named, postgres.Name);
        }

        return given.GetValue(data) is null
            && Environment.GetEnvironmentVariable(ServiceSettings.PostgresVariable) is { Length: > 0 } set
            ? ServiceSettings.ParsePostgres(set, ServiceSettings.PostgresVariable)
            : null;
    }
}
