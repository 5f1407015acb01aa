namespace FleetCorrosion.Gateway;

/// <summary>The units of a page or a download: those of its address, else the browser's, else the fleet's.</summary>
internal static class ReaderUnits
{
    public const string Parameter = "units";

    private const string Cookie = "fleetcorrosion-units";

    /// <summary>The units of a page, which are settled before its handler runs.</summary>
    public static DisplayUnits Units(this HttpContext http) => http.Features.Get<DisplayUnits>() ?? DisplayUnits.Metric;

    /// <summary>The units of a download, given its <c>units</c> parameter.</summary>
    public static async Task<DisplayUnits> UnitsAsync(this HttpContext http, string? asked)
    {
        var stated = Read(asked);
        var catalogue = await http.RequestServices.GetRequiredService<CatalogueStore>().CurrentAsync(http.RequestAborted);
        return stated.Or(Remembered(http)).Or(UnitChoice.Of(catalogue.Policy.Value)).Units;
    }

    public static async ValueTask<object?> SettleAsync(EndpointFilterInvocationContext invocation, EndpointFilterDelegate next)
    {
        var http = invocation.HttpContext;
        http.Features.Set(await http.UnitsAsync(http.Request.Query[Parameter]));
        return await next(invocation);
    }

    /// <summary>The switch in a page's frame. A page that only reports a problem has none.</summary>
    public static Html Switch(HttpContext http) => Html.With(http.Features.Get<DisplayUnits>(), shown =>
    {
        Html Choice(DisplayUnit unit, DisplayUnits with) => $"""
            <button name="{Parameter}" value="{with.Code}" aria-pressed="{(with == shown ? "true" : "false")}">
            {unit.Symbol}</button>
            """;
        return $"""
            <form class="units" method="post" action="{Links.Units}" aria-label="Units">
            <input type="hidden" name="then" value="{WayBack(http.Request)}">
            <span>{Choice(DisplayUnit.Millimetre, shown with { LengthUnit = LengthUnit.Mm })}
            {Choice(DisplayUnit.Inch, shown with { LengthUnit = LengthUnit.In })}</span>
            <span>{Choice(DisplayUnit.Megapascal, shown with { StressUnit = StressUnit.Mpa })}
            {Choice(DisplayUnit.Ksi, shown with { StressUnit = StressUnit.Ksi })}</span></form>
            """;
    });

    public static IResult Remember(Form form, HttpContext http)
    {
        http.Response.Cookies.Append(Cookie, Read(form[Parameter]).Or(Remembered(http)).Units.Code, new()
        {
            HttpOnly = true,
            Secure = http.Request.IsHttps,
            SameSite = SameSiteMode.Lax,
            MaxAge = TimeSpan.FromDays(365),
        });
        return Links.BackTo(form["then"]);
    }

    private static UnitChoice Read(string? text) => UnitChoice.Parse(text)
        ?? throw new BadInputException(Parameter, $"must be {UnitChoice.Spelling}, but is '{Names.Printable(text!)}'.");

    private static UnitChoice? Remembered(HttpContext http) => UnitChoice.Parse(http.Request.Cookies[Cookie]);

    // The answer to a posted form has no address of its own, so the way back is to the page that sent it.
    private static string WayBack(HttpRequest request) => HttpMethods.IsGet(request.Method)
        ? request.Path.Value!.With(request, (Parameter, null))
        : request.GetTypedHeaders().Referer is { IsAbsoluteUri: true } sender ? sender.PathAndQuery : Links.Fleet;
}
