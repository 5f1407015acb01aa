using Microsoft.AspNetCore.Diagnostics;
using Microsoft.AspNetCore.Http.Extensions;

namespace FleetCorrosion.Gateway;

/// <summary>
/// Answers a page's problems with a page, and sends a stranger to the sign-in. The API keeps its problem details.
/// </summary>
internal sealed class ProblemPages : IProblemDetailsWriter
{
    public bool CanWrite(ProblemDetailsContext context)
    {
        var http = context.HttpContext;
        return (http.Features.Get<IExceptionHandlerFeature>()?.Endpoint ?? http.GetEndpoint()) is { } endpoint
            ? endpoint.Metadata.GetMetadata<PageRoute>() is not null
            : !http.Request.Path.StartsWithSegments("/api") && IsNavigation(http.Request);
    }

    public async ValueTask WriteAsync(ProblemDetailsContext context)
    {
        var (http, problem) = (context.HttpContext, context.ProblemDetails);
        var status = problem.Status ?? http.Response.StatusCode;
        if (status == StatusCodes.Status401Unauthorized && HttpMethods.IsGet(http.Request.Method) && IsNavigation(http.Request))
        {
            var wanted = http.Request.GetEncodedPathAndQuery();
            http.Response.Redirect(Links.SignIn.With(("then", wanted == Links.Fleet ? null : wanted)));
            return;
        }

        var (title, advice) = status switch
        {
            StatusCodes.Status401Unauthorized => (
                "You are not signed in", "Nothing was saved. To keep what you typed, sign in in another tab and send it again."),
            StatusCodes.Status403Forbidden => ("Not allowed", problem.Detail),
            StatusCodes.Status404NotFound => ("Not found", problem.Detail ?? "There is no page at this address."),
            StatusCodes.Status500InternalServerError => ("Something went wrong", "The fault has been logged."),
            _ => ("That did not work", problem.Detail),
        };
        await new Page(title, $"""
            <div id="problem" class="notice bad" role="alert">{advice}</div><p>{Blocks.Button(Links.Fleet, "Go to the fleet")}</p>
            """)
        { Status = status }.ExecuteAsync(http);
    }

    private static bool IsNavigation(HttpRequest request) =>
        request.Headers.Accept.ToString().Contains("text/html", StringComparison.Ordinal);
}
