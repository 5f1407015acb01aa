namespace FleetCorrosion.Gateway;

/// <summary>A page's own content, which is sent inside the frame that all pages share.</summary>
/// <param name="Title">Its heading.</param>
/// <param name="Body">What follows the heading.</param>
internal sealed record Page(string Title, Html Body) : IResult
{
    private const string OwnContentOnly =
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; form-action 'self'; "
        + "font-src 'self'; base-uri 'none'; frame-ancestors 'none'";

    public Html Subtitle { get; init; } = Html.None;

    /// <summary>Buttons or filters beside the heading.</summary>
    public Html Actions { get; init; } = Html.None;

    public int Status { get; init; } = StatusCodes.Status200OK;

    /// <summary>Whether the browser fetches the body again when the facts change. A body with a form must not be.</summary>
    public bool IsLive { get; init; }

    /// <summary>Whether the body is decided from the stored facts themselves, so that no result on it can be pending.</summary>
    public bool IsDecidedAfresh { get; init; }

    /// <summary>What stands between the heading and the body, and is never refreshed.</summary>
    public Html Filters { get; init; } = Html.None;

    public Task ExecuteAsync(HttpContext httpContext)
    {
        var response = httpContext.Response;
        response.StatusCode = Status;
        response.ContentType = "text/html; charset=utf-8";
        response.Headers.ContentSecurityPolicy = OwnContentOnly;
        response.Headers.XContentTypeOptions = "nosniff";
        response.Headers.CacheControl = "no-store";
        response.Headers["Referrer-Policy"] = "same-origin";
        return response.WriteAsync(Document(httpContext).ToString(), httpContext.RequestAborted);
    }

    private Html Document(HttpContext http)
    {
        var freshness = IsLive ? http.Features.Get<Freshness>() : null;
        return $"""
            <!doctype html>
            <html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
            <title>{Title} · FleetCorrosion</title>
            <link rel="icon" href="{Asset.Icon.Address}"><link rel="stylesheet" href="{Asset.Style.Address}">
            <script type="module" src="{Asset.Script.Address}"></script></head>
            <body><a class="skip" href="#main">Skip to the content</a>
            <header class="top"><a class="brand" href="{Links.Fleet}"><img src="{Asset.Icon.Address}" alt="">FleetCorrosion</a>
            {Html.With(Caller.Of(http.User), caller => Navigation(caller, http))}</header>
            {Html.With(Caller.Of(http.User), caller => Menu.PagesOfSection(caller, http.Request.Path))}
            <main id="main" tabindex="-1">
            <div class="heading"><div><h1>{Title}</h1><p id="subtitle" data-live>{Subtitle}</p></div><div class="actions">
            {Actions}</div></div>
            {Filters}
            <div id="connection" role="status"></div>
            <div id="content" class="stack"{Html.With(freshness, known => $" data-live data-stamp=\"{known.Stamp}\"")}>
            {Blocks.Pending(IsDecidedAfresh ? 0 : freshness?.Pending ?? 0)}{Body}</div>
            </main>
            <footer>Decision support, not approved data: nothing here releases an aircraft to service. Days turn at
            midnight UTC.</footer>
            </body></html>
            """;
    }

    private static Html Navigation(Caller caller, HttpContext http)
    {
        var limit = caller.Tails is { } tails ? $", {Show.Several(tails.Count, "tail")}" : "";
        return $"""
            <div class="ways">{Menu.Sections(caller, http.Request.Path)}{SearchPage.Box(http.Request)}</div>
            {ReaderUnits.Switch(http)}
            <form class="who" method="post" action="{Links.SignOut}"><span>{caller.Name} ({Show.Code(caller.Role)}{limit})</span>
            <button>Sign out</button></form>
            """;
    }
}
