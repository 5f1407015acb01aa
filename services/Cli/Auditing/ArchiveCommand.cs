using System.CommandLine;
using FleetCorrosion.Cli.Files;
using FleetCorrosion.Cli.Output;
using FleetCorrosion.Gateway;

namespace FleetCorrosion.Cli.Auditing;

/// <summary><c>archive</c>: a running server's events to a file and back.</summary>
internal static class ArchiveCommand
{
    public static Command Create() =>
        new("archive", "Export or import the stored events as JSON Lines.") { Export(), Import(), Rebuild() };

    private static Command Export()
    {
        var path = new Argument<string>("FILE") { Description = "The archive to write. It must not exist." };
        var tail = new Option<string?>("--tail") { Description = "Export only this aircraft, to move it.", HelpName = "TAIL" };
        var command = new Command("export", "Write every stored event, or one tail's, to an archive.") { path, tail };
        var server = new ServerOptions(command);
        command.SetAction(async (parsed, cancellation) =>
        {
            var target = Path.GetFullPath(parsed.GetRequiredValue(path));
            if (Path.Exists(target) || !Directory.Exists(Path.GetDirectoryName(target)))
            {
                throw new BadInputException(
                    "FILE", $"'{target}' exists, or its folder does not. Name a new file in an existing folder.");
            }

            using var gateway = server.Connect(parsed);
            var route = parsed.GetValue(tail) is { } only ? $"archive?tail={Uri.EscapeDataString(only)}" : "archive";
            parsed.Print($"Exported {await DownloadAsync(gateway, route, target, cancellation):N0} events.");
        });
        return command;
    }

    // The file gets its name only once it is known to be whole.
    private static async Task<long> DownloadAsync(
        GatewayClient gateway, string route, string target, CancellationToken cancellation)
    {
        var partial = $"{target}.{Guid.NewGuid():N}.partial";
        try
        {
            long events;
            await using (var file = new FileStream(partial, FileMode.CreateNew))
            {
                await gateway.DownloadAsync(route, file, cancellation);
                events = (await ArchiveReader.OpenAsync(file, cancellation)).Count;
                file.Flush(flushToDisk: true);
            }

            File.Move(partial, target);
            return events;
        }
        finally
        {
            File.Delete(partial);
        }
    }

    private static Command Import()
    {
        var path = new Argument<FileInfo>("FILE") { Description = "The archive." }.AcceptExistingOnly();
        var accept = new Option<bool>("--accept-differences")
        {
            Description = "Take a tail in although its type, bases, materials or policy are defined differently here.",
        };
        var command = new Command("import", "Read a whole archive into an empty store, or one tail's into any.") { path, accept };
        var server = new ServerOptions(command);
        command.SetAction(async (parsed, cancellation) =>
        {
            using var gateway = server.Connect(parsed);
            using var body = new StreamContent(parsed.GetRequiredValue(path).OpenRead())
            {
                Headers = { ContentType = new(UploadRoutes.JsonLines) },
            };
            var receipt = await gateway.AskAsync<ArchiveReceipt>(
                HttpMethod.Post, $"archive?acceptDifferences={parsed.GetValue(accept)}", cancellation, body);
            parsed.Tell((receipt.AddedDefinitions ?? []).Select(name => $"Added to the fleet: {name}."));
            parsed.Tell((receipt.DifferingDefinitions ?? []).Select(name => $"Different here, and applied from now on: {name}."));
            parsed.Print($"Imported {receipt.Events:N0} events.");
        });
        return command;
    }

    private static Command Rebuild()
    {
        var command = new Command("rebuild", "Make every derived table anew from the stored events.");
        var server = new ServerOptions(command);
        command.SetAction(async (parsed, cancellation) =>
        {
            using var gateway = server.Connect(parsed);
            var receipt = await gateway.AskAsync<ArchiveReceipt>(HttpMethod.Post, "archive/rebuild", cancellation);
            parsed.Print($"Rebuilt the tables from {receipt.Events:N0} events.");
        });
        return command;
    }
}
