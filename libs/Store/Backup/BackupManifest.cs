namespace FleetCorrosion.Store;

/// <summary>
/// The table of contents of a backup, which is a zip file with each table in the text format of PostgreSQL's COPY.
/// </summary>
/// <param name="FormatVersion">The stored format of the data.</param>
/// <param name="TakenAt">The moment whose state it holds.</param>
/// <param name="Migrations">The schema scripts that the database had been through.</param>
/// <param name="Tables">In an order in which they can be loaded.</param>
/// <param name="Sequences">The last value of each sequence that has been used.</param>
internal sealed record BackupManifest(
    int FormatVersion,
    DateTimeOffset TakenAt,
    IReadOnlyList<string> Migrations,
    IReadOnlyList<BackupTable> Tables,
    IReadOnlyDictionary<string, long> Sequences)
{
    public const string EntryName = "manifest.json";
}

internal sealed record BackupTable(string Name, IReadOnlyList<string> Columns, string Sha256);
