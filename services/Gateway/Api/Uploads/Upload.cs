using Microsoft.AspNetCore.WebUtilities;
using Microsoft.Net.Http.Headers;

namespace FleetCorrosion.Gateway;

/// <summary>The files in a request, and how to take them.</summary>
/// <param name="Files">The files.</param>
/// <param name="Options">What settles their ambiguities.</param>
/// <param name="DryRun">Checks everything, and stores nothing.</param>
/// <param name="Partial">Stores the sound facts even if others are refused.</param>
internal sealed record Upload(IReadOnlyList<InputFile> Files, ReadOptions Options, bool DryRun, bool Partial)
{
    public const int LargestBytes = 128 << 20;
    public const string Form = "multipart/form-data";
    public const string MappingPart = "mapping";

    private const int MostParts = 200;

    /// <summary>Reads a form of files and settings, or else takes the whole body for one file.</summary>
    public static async Task<Upload> ReadAsync(HttpRequest request, CancellationToken cancellation)
    {
        var settings = new UploadSettings(request.Query);
        var (files, mapping) = (new List<InputFile>(), new Mapping());
        if (MediaTypeHeaderValue.TryParse(request.ContentType, out var type)
            && type.MediaType.Equals(Form, StringComparison.OrdinalIgnoreCase))
        {
            foreach (var (field, fileName, content) in await PartsAsync(request, type, cancellation))
            {
                if (field == MappingPart)
                {
                    mapping = content.Length == 0 ? mapping : Mapping.Read(InputFile.Of(MappingPart, content));
                }
                else if (fileName is not null)
                {
                    files.Add(InputFile.Of(Shown(fileName), content));
                }
                else
                {
                    settings.Add(field, System.Text.Encoding.UTF8.GetString(content));
                }
            }
        }
        else
        {
            files.Add(
                InputFile.Of(Shown(settings[UploadSettings.FileName] ?? "upload"), (await request.ReadBodyAsync()).ToArray()));
        }

        settings.RefuseUnknown();
        return files.Count > 0
            ? new Upload(
                files,
                settings.ReadOptions with { Mapping = mapping },
                settings.IsOn(UploadSettings.DryRun),
                settings.IsOn(UploadSettings.Partial))
            : throw new BadInputException("file", "The form has no file. Attach one.");
    }

    private static async Task<List<(string Field, string? FileName, byte[] Content)>> PartsAsync(
        HttpRequest request, MediaTypeHeaderValue type, CancellationToken cancellation)
    {
        List<(string, string?, byte[])> parts = [];
        try
        {
            var reader = new MultipartReader(HeaderUtilities.RemoveQuotes(type.Boundary).Value ?? "", request.Body);
            while (await reader.ReadNextSectionAsync(cancellation) is { } section)
            {
                using var content = new MemoryStream();
                await section.Body.CopyToAsync(content, cancellation);
                var header = section.GetContentDispositionHeader();
                parts.Add(parts.Count < MostParts
                    ? (header?.Name.Value ?? "", section.AsFileSection()?.FileName, content.ToArray())
                    : throw new BadInputException("file", $"The form has more than {MostParts} parts. Send fewer at a time."));
            }
        }
        catch (Exception damage) when (damage is InvalidDataException or (IOException and not BadHttpRequestException))
        {
            throw new BadInputException("", "The form is malformed or cut short. Send it again.");
        }

        return parts;
    }

    // The name only labels messages; it is never used as a path.
    private static string Shown(string name) => Names.Printable(name[(name.LastIndexOfAny(['/', '\\']) + 1)..]);
}
