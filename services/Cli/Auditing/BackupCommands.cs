using System.CommandLine;
using FleetCorrosion.Cli.Serve;

namespace FleetCorrosion.Cli.Auditing;

internal static class BackupCommands
{
    public static Command Backup()
    {
        var file = new Argument<FileInfo>("FILE") { Description = "The zip file to create." };
        var command = new Command("backup", "Write all stored data to one file. The services may keep running.") { file };
        var database = new DatabaseOptions(command);
        command.SetAction(async (given, cancellation) =>
        {
            var target = given.GetRequiredValue(file);
            if (Path.Exists(target.FullName) || target.Directory?.Exists != true)
            {
                throw new BadInputException(target.FullName, "must be a new file in a folder that exists.");
            }

            if (database.Server(given) is { } server)
            {
                await BackupFile.WriteAsync(server, target.FullName, cancellation);
            }
            else
            {
                await BackUpEmbeddedAsync(database.Folder(given), target.FullName, cancellation);
            }

            await Console.Out.WriteLineAsync($"Backed up to {target.FullName}.");
        });
        return command;
    }

    public static Command Restore()
    {
        var file = new Argument<FileInfo>("FILE") { Description = "A file that the backup command made." };
        var command = new Command("restore", "Load a backup into a new data folder or an empty database.") { file };
        var database = new DatabaseOptions(command);
        command.SetAction(async (given, cancellation) =>
        {
            using var backup = await BackupArchive.OpenAsync(given.GetRequiredValue(file).FullName, cancellation);
            var server = database.Server(given);
            await using var embedded =
                server is null ? await EmbeddedPostgres.StartAsync(database.Folder(given), new(), cancellation) : null;
            await BackupRestorer.RestoreAsync(backup, server ?? embedded!.ConnectionString, cancellation);
            await Console.Out.WriteLineAsync(
                $"Restored the state of {backup.Manifest.TakenAt:u}. Send again whatever came in after that.");
        });
        return command;
    }

    // Through the server that is running on the folder, or else through one of its own.
    private static async Task BackUpEmbeddedAsync(DataFolder folder, string path, CancellationToken cancellation)
    {
        if (folder.Major is null)
        {
            throw new BadInputException(
                "--data", $"{folder.Root} holds no data that you can read. Name the folder that serve uses.");
        }

        await using var own = await EmbeddedPostgres.TryStartAsync(folder, new(), cancellation);
        var running = Postmaster.Of(folder)
            ?? throw new InvalidOperationException($"{folder.Root} is starting or stopping. Try again.");
        await BackupFile.WriteAsync(folder.ConnectionString(running.Port), path, cancellation);
    }
}
