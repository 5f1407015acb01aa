using System.Security.Cryptography;
using System.Text;
using Npgsql;

namespace FleetCorrosion.Store;

/// <summary>The product's tables, as one connection sees them. Hangfire's are left out: its jobs follow from these.</summary>
internal sealed class StoredTables(NpgsqlConnection connection) : SqlSession
{
    /// <summary>The table that the schema's set-up fills by itself.</summary>
    private const string Migrations = "migrations";

    public static string EntryName(string table) => $"tables/{table}.tsv";

    public static string Qualified(string name) => $"{Database.Schema}.{Quoted(name)}";

    /// <summary>Copies text from one place to another, and returns its SHA-256.</summary>
    public static async Task<string> CopyAsync(TextReader from, TextWriter to, CancellationToken cancellation)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        var encoder = Encoding.UTF8.GetEncoder();
        var (text, bytes) = (new char[16_384], new byte[Encoding.UTF8.GetMaxByteCount(16_384)]);
        while (await from.ReadAsync(text, cancellation) is > 0 and var length)
        {
            hash.AppendData(bytes, 0, encoder.GetBytes(text, 0, length, bytes, 0, flush: false));
            await to.WriteAsync(text.AsMemory(0, length), cancellation);
        }

        return Convert.ToHexStringLower(hash.GetHashAndReset());
    }

    /// <summary>Those with a foreign key come last.</summary>
    public Task<List<(string Name, string[] Columns)>> ListAsync(CancellationToken cancellation) => QueryAsync(
        """
        select relname::text as name, array(
            select attname::text from pg_attribute
            where attrelid = t.oid and attnum > 0 and not attisdropped and attgenerated = '' order by attnum) as columns
        from pg_class t where relnamespace = to_regnamespace($1) and relkind = 'r' and relname <> $2
        order by exists (select from pg_constraint where conrelid = t.oid and contype = 'f'), relname
        """,
        [Database.Schema, Migrations], row => (row.Text("name"), row.Get<string[]>("columns")), cancellation);

    public Task<List<(string Name, int FormatVersion)>> MigrationsAsync(CancellationToken cancellation) => QueryAsync(
        $"select name, format_version from {Qualified(Migrations)} order by name",
        [], row => (row.Text("name"), row.Get<int>("format_version")), cancellation);

    public async Task<Dictionary<string, long>> SequencesAsync(CancellationToken cancellation) => (await QueryAsync(
        "select sequencename::text as name, last_value from pg_sequences where schemaname = $1 and last_value is not null",
        [Database.Schema], row => (row.Text("name"), row.Get<long>("last_value")), cancellation)).ToDictionary();

    public async Task<TextReader> ExportAsync(string table, IEnumerable<string> columns, CancellationToken cancellation) =>
        await connection.BeginTextExportAsync($"copy {Target(table, columns)} to stdout", cancellation);

    public async Task<TextWriter> ImportAsync(BackupTable table, CancellationToken cancellation) =>
        await connection.BeginTextImportAsync($"copy {Target(table.Name, table.Columns)} from stdin", cancellation);

    protected override NpgsqlCommand NewCommand(string sql) => new(sql, connection);

    private static string Target(string table, IEnumerable<string> columns) =>
        $"{Qualified(table)} ({string.Join(", ", columns.Select(Quoted))})";

    private static string Quoted(string name) => $"\"{name.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";
}
