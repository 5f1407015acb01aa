using System.Net;
using System.Net.Http.Headers;
using System.Text.Json;
using FleetCorrosion.Cli.Output;
using FleetCorrosion.Gateway;

namespace FleetCorrosion.Cli.Files;

/// <summary>Calls a running gateway. Input that it refuses is bad input here too; any other failure is explained.</summary>
internal sealed class GatewayClient : IDisposable
{
    private const string ApiPath = GatewayModule.ApiPrefix;

    private const string NoReport =
        "The server's answer broke off, so either all was stored or nothing. "
        + "Run the same import again: repeating it is harmless.";

    private readonly HttpClient http;

    public GatewayClient(Uri address, string key)
    {
        var root = address.GetLeftPart(UriPartial.Path).TrimEnd('/');
        var handler = new SocketsHttpHandler
        {
            AllowAutoRedirect = false,
            UseProxy = !address.IsLoopback,
            ConnectTimeout = TimeSpan.FromSeconds(15),
        };
        http = new HttpClient(handler)
        {
            BaseAddress = new Uri(root + (root.EndsWith(ApiPath, StringComparison.Ordinal) ? "/" : ApiPath + "/")),
            Timeout = Timeout.InfiniteTimeSpan,
            DefaultRequestHeaders = { Authorization = new AuthenticationHeaderValue("Bearer", key) },
        };
    }

    public async Task RegisterAsync(FleetFile fleet, CancellationToken cancellation)
    {
        using var request = new HttpRequestMessage(HttpMethod.Put, "fleet")
        {
            Content = JsonContent.Create(fleet, options: ContractJson.Compact),
        };
        using var response = await SendAsync(request, cancellation);
    }

    public async Task<ImportReport> ImportAsync(
        MultipartFormDataContent form, Action<string> progress, CancellationToken cancellation)
    {
        using var request = new HttpRequestMessage(HttpMethod.Post, "imports")
        {
            Content = form,

            // A wrong key is then refused before a large file is sent.
            Headers = { Accept = { new(UploadRoutes.JsonLines) }, ExpectContinue = true },
        };
        progress("Sending");
        using var response = await SendAsync(request, cancellation);
        using var lines = new StreamReader(await response.Content.ReadAsStreamAsync(cancellation));
        try
        {
            while (await lines.ReadLineAsync(cancellation) is { } line)
            {
                var step = JsonSerializer.Deserialize<ImportStep>(line, ContractJson.Options);
                if (step?.Report is { } report)
                {
                    return report;
                }

                progress(step?.Progress ?? "");
            }
        }
        catch (Exception broken) when (broken is IOException or JsonException)
        {
            throw new IOException(NoReport, broken);
        }

        throw new IOException(NoReport);
    }

    /// <summary>Sends a request, and reads its answer.</summary>
    public async Task<T> AskAsync<T>(HttpMethod method, string path, CancellationToken cancellation, HttpContent? body = null)
    {
        using var request = new HttpRequestMessage(method, path) { Content = body };
        request.Headers.ExpectContinue = body is not null;
        using var response = await SendAsync(request, cancellation);
        return await response.Content.ReadFromJsonAsync<T>(ContractJson.Options, cancellation)
            ?? throw new IOException($"{http.BaseAddress} gave an empty answer.");
    }

    public async Task DownloadAsync(string path, Stream destination, CancellationToken cancellation)
    {
        using var request = new HttpRequestMessage(HttpMethod.Get, path);
        using var response = await SendAsync(request, cancellation);
        await response.Content.CopyToAsync(destination, cancellation);
    }

    public void Dispose() => http.Dispose();

    private async Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken cancellation)
    {
        HttpResponseMessage response;
        try
        {
            response = await http.SendAsync(request, HttpCompletionOption.ResponseHeadersRead, cancellation);
        }
        catch (HttpRequestException failure)
        {
            throw new IOException(
                $"{http.BaseAddress} did not answer: {failure.Message} Start it with `serve`, or pass --url.", failure);
        }

        if (response.IsSuccessStatusCode)
        {
            return response;
        }

        using (response)
        {
            throw Failure(response.StatusCode, await response.Content.ReadAsStringAsync(cancellation));
        }
    }

    private Exception Failure(HttpStatusCode status, string body)
    {
        var details = Parse(body);
        var namesNothing = status == HttpStatusCode.NotFound && details?.Errors is not null;
        return ((int)status is 400 or 409 or 413 or 422 || namesNothing) && details is not null
            ? new BadInputException(
                details.Errors is { Count: > 0 } errors
                    ? errors
                    : [new InputProblem { Field = "", Message = $"{details.Detail}" }])
            : new IOException(TerminalText.Safe($"{http.BaseAddress} answered {(int)status} {status}. {details?.Detail}"));
    }

    private static ProblemBody? Parse(string body)
    {
        try
        {
            return JsonSerializer.Deserialize<ProblemBody>(body, ContractJson.Options);
        }
        catch (JsonException)
        {
            // A proxy in front of the gateway answers with its own page.
            return null;
        }
    }

    private sealed record ProblemBody(string? Detail, IReadOnlyList<InputProblem>? Errors);
}
