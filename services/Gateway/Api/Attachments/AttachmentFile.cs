using Microsoft.Net.Http.Headers;

namespace FleetCorrosion.Gateway;

/// <summary>An attachment's bytes, sent so that a browser can never run them as a page of ours.</summary>
internal sealed class AttachmentFile(Attachment file, Database database) : IResult
{
    public Task ExecuteAsync(HttpContext httpContext)
    {
        var response = httpContext.Response;
        var disposition = new ContentDispositionHeaderValue(FileTypes.IsPhotograph(file.MediaType) ? "inline" : "attachment");
        disposition.SetHttpFileName(FileNames.Tidy(file.FileName));
        response.Headers.ContentDisposition = disposition.ToString();
        response.ContentType = FileTypes.Served(file.MediaType);
        response.ContentLength = file.SizeBytes;
        response.Headers.XContentTypeOptions = "nosniff";
        response.Headers.ContentSecurityPolicy = "sandbox; default-src 'none'; frame-ancestors 'none'";
        response.Headers["Cross-Origin-Resource-Policy"] = "same-origin";
        response.Headers.CacheControl = "no-store";
        return FileParts.CopyAsync(database, file, response.Body, httpContext.RequestAborted);
    }
}
