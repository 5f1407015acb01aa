namespace FleetCorrosion.Platform;

/// <summary>What the database holds.</summary>
/// <param name="FormatVersion">The stored format. A database of a later format is refused.</param>
/// <param name="EventTypes">Every event type, by the name that it is stored under.</param>
/// <param name="Migrations">SQL scripts by name. Each runs once, in name order.</param>
internal sealed record StoreDefinition(
    int FormatVersion, IReadOnlyDictionary<string, Type> EventTypes, IReadOnlyDictionary<string, string> Migrations);
