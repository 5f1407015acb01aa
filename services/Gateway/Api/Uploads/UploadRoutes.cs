using System.Text.Json;
using Microsoft.AspNetCore.Mvc;

namespace FleetCorrosion.Gateway;

/// <summary>One line of the answer to an upload whose sender asked to see progress. The last has the report.</summary>
internal sealed record ImportStep(string? Progress, ImportReport? Report);

internal static class UploadRoutes
{
    public const string JsonLines = "application/x-ndjson";

    private static readonly TimeSpan ProgressInterval = TimeSpan.FromSeconds(1);

    public static void MapUploads(this RouteGroupBuilder api) => api.MapPost("/imports", ImportAsync)
        .Accepts<IFormFile>(Upload.Form, "*/*")
        .Produces<ImportReport>()
        .Produces<ImportReport>(StatusCodes.Status202Accepted)
        .WithMetadata(new RequestSizeLimitAttribute(Upload.LargestBytes))

        // The least that any import needs. Each fact and definition is then held against the caller's role.
        .Allow(Permission.ReportFlying)
        .WithTags("Files")
        .WithSummary("Import files of any known kind: one as the body, or several in a form. All is stored or nothing.")
        .WithDescription(
            $"Settings go in the query or the form: {UploadSettings.DryRun}, {UploadSettings.Partial}, "
            + $"{UploadSettings.FileName}, "
            + $"{string.Join(", ", ReadSetting.All.Select(setting => setting.Name))}. "
            + $"A form's part '{Upload.MappingPart}' is a mapping "
            + "file. A dry run answers 200 with its problems. "
            + $"With 'Accept: {JsonLines}' the answer is lines of progress, then the report.");

    private static async Task<IResult> ImportAsync(
        HttpRequest request, Caller caller, FileIntake intake, CancellationToken cancellation)
    {
        var upload = await Upload.ReadAsync(request, cancellation);
        var stage = "";
        var import = Task.Run(() => intake.ImportAsync(upload, caller, reached => stage = reached, cancellation), cancellation);
        if (request.Headers.Accept.ToString().Contains(JsonLines, StringComparison.OrdinalIgnoreCase))
        {
            // The answer starts only with its first line, so an early refusal still has its own status.
            while (await Task.WhenAny(import, Task.Delay(ProgressInterval, cancellation)) != import)
            {
                await WriteAsync(request.HttpContext.Response, new ImportStep(stage, null), cancellation);
            }

            await WriteAsync(request.HttpContext.Response, new ImportStep(null, (await import).Report), cancellation);
            return TypedResults.Empty;
        }

        var (report, status) = await import;
        return report switch
        {
            { Outcome: ImportOutcome.Refused } => throw new RefusedException(status, report.Problems),
            { Outcome: ImportOutcome.Stored, Receipt.Waiting: not null } => TypedResults.Accepted((string?)null, report),
            _ => TypedResults.Ok(report),
        };
    }

    private static async Task WriteAsync(HttpResponse response, ImportStep step, CancellationToken cancellation)
    {
        if (!response.HasStarted)
        {
            response.ContentType = JsonLines;
        }

        await response.WriteAsync(JsonSerializer.Serialize(step, ContractJson.Compact) + "\n", cancellation);
    }
}
