using System.IO.Compression;
using System.Text;
using System.Text.Json;

namespace FleetCorrosion.Store;

/// <summary>A backup that has been read through once and found whole.</summary>
internal sealed class BackupArchive(ZipArchive zip, BackupManifest manifest) : IDisposable
{
    private static readonly JsonSerializerOptions Strict =
        new(ContractJson.Options) { RespectNullableAnnotations = true, RespectRequiredConstructorParameters = true };

    public BackupManifest Manifest => manifest;

    public static async Task<BackupArchive> OpenAsync(string path, CancellationToken cancellation)
    {
        ZipArchive? zip = null;
        try
        {
            zip = await ZipFile.OpenReadAsync(path, cancellation);
            using var contents = Text(zip, BackupManifest.EntryName);
            var manifest = JsonSerializer.Deserialize<BackupManifest>(await contents.ReadToEndAsync(cancellation), Strict);
            var archive = new BackupArchive(zip, manifest ?? throw new InvalidDataException("Its manifest is empty."));
            await archive.VerifyAsync(cancellation);
            return archive;
        }
        catch (Exception failure)
            when (failure is IOException or InvalidDataException or JsonException or UnauthorizedAccessException)
        {
            zip?.Dispose();
            throw new BadInputException(path, $"cannot be restored, and nothing was changed. {failure.Message}");
        }
    }

    public TextReader Rows(BackupTable table) => Text(zip, StoredTables.EntryName(table.Name));

    public void Dispose() => zip.Dispose();

    private static StreamReader Text(ZipArchive zip, string entry) => new(
        (zip.GetEntry(entry)
            ?? throw new InvalidDataException($"It has no {entry}. Name a file that the backup command made.")).Open(),
        new UTF8Encoding(encoderShouldEmitUTF8Identifier: false),
        detectEncodingFromByteOrderMarks: false);

    private async Task VerifyAsync(CancellationToken cancellation)
    {
        if (manifest.FormatVersion > StoredFormat.Version
            || manifest.Migrations.Except(StoredFormat.Definition.Migrations.Keys).Any())
        {
            throw new InvalidDataException("A later version of FleetCorrosion made it. Upgrade first.");
        }

        foreach (var table in manifest.Tables)
        {
            using var rows = Rows(table);
            if (await StoredTables.CopyAsync(rows, TextWriter.Null, cancellation) != table.Sha256)
            {
                throw new InvalidDataException($"Its table {table.Name} is damaged. Use another backup.");
            }
        }
    }
}
