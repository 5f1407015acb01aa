using Microsoft.AspNetCore.Diagnostics;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.HttpResults;

namespace FleetCorrosion.Platform;

/// <summary>Turns refusals and outages into RFC 9457 problem details. Anything else is a fault, and is logged as one.</summary>
internal sealed class ProblemAnswers : IExceptionHandler
{
    private const int ProblemsListed = 1000;

    public async ValueTask<bool> TryHandleAsync(HttpContext httpContext, Exception exception, CancellationToken cancellationToken)
    {
        var answer = exception switch
        {
            BadInputException bad => Listing(StatusCodes.Status422UnprocessableEntity, bad.Problems),
            RefusedException refused => Listing(refused.Status, refused.Problems),
            BadHttpRequestException malformed => TypedResults.Problem(malformed.Message, statusCode: malformed.StatusCode),
            _ when Database.IsOutage(exception) => TypedResults.Problem(
                "The database is down, full or read-only. Send the same request again later: repeating it is harmless.",
                statusCode: StatusCodes.Status503ServiceUnavailable),
            _ => null,
        };
        if (answer is null)
        {
            return false;
        }

        if (answer.StatusCode is StatusCodes.Status503ServiceUnavailable or StatusCodes.Status429TooManyRequests)
        {
            httpContext.Response.Headers.RetryAfter = "5";
        }

        await answer.ExecuteAsync(httpContext);
        return true;
    }

    private static ProblemHttpResult Listing(int status, IReadOnlyList<InputProblem> problems) => TypedResults.Problem(
        problems.Count == 1 ? problems[0].ToString() : $"{problems[0]} There are {problems.Count} problems in all.",
        statusCode: status,
        extensions: new Dictionary<string, object?> { ["errors"] = problems.Take(ProblemsListed).ToList() });
}
