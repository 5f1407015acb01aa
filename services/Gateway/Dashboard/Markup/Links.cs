using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.WebUtilities;

namespace FleetCorrosion.Gateway;

/// <summary>The pages' addresses. Names go in the query, where a slash or a dot means nothing.</summary>
internal static class Links
{
    public const string Fleet = "/";
    public const string SignIn = "/sign-in";
    public const string SignOut = "/sign-out";
    public const string Units = "/units";
    public const string Inbox = "/inbox";
    public const string Search = "/search";
    public const string Due = "/due";
    public const string Aircraft = "/aircraft";
    public const string Element = "/element";
    public const string Record = "/record";
    public const string Correction = "/record/correction";
    public const string Withdrawal = "/record/withdrawal";
    public const string Attaching = "/record/attachments";
    public const string FileWithdrawal = "/record/attachments/withdrawal";
    public const string Level = "/reviews/level";
    public const string Report = "/report";
    public const string Upload = "/upload";
    public const string Reviews = "/reviews";
    public const string Disposition = "/reviews/disposition";
    public const string HeldFact = "/reviews/held";
    public const string Change = "/reviews/change";
    public const string Clocks = "/clocks";
    public const string Programme = "/programme-review";
    public const string FollowUps = "/programme-review/follow-ups";
    public const string Untypical = "/reviews/untypical";
    public const string Packages = "/packages";
    public const string Check = "/check";
    public const string Checklist = "/checklist";
    public const string Task = "/task";
    public const string WhatIf = "/what-if";
    public const string Losses = "/losses";
    public const string Growth = "/growth";
    public const string Proposal = "/growth/proposal";
    public const string Alert = "/growth/alert";
    public const string HotSpots = "/hot-spots";
    public const string DamageMap = "/damage-map";
    public const string Setup = "/setup";

    /// <summary>A path with those of the parameters that have a value.</summary>
    public static string With(this string path, params (string Name, string? Value)[] query) => QueryHelpers.AddQueryString(
        path, query.Where(pair => !string.IsNullOrEmpty(pair.Value)).Select(pair => KeyValuePair.Create(pair.Name, pair.Value)));

    public static string For(this string path, string tail, string? element = null) =>
        path.With(("tail", tail), ("element", element));

    /// <summary>A path that names one hangar check.</summary>
    public static string Of(this string path, HangarCheck check) => path.With(("tail", check.Tail), ("check", $"{check.Date:O}"));

    /// <summary>A path that names one record.</summary>
    public static string Of(this string path, FactKey key) => path.With(("type", key.Type), ("id", key.Id));

    public static string ToRecord(FactKey key) => Record.Of(key);

    public static Html ToRecord(FactKey key, string words) => $"""<a href="{ToRecord(key)}">{words}</a>""";

    public static string ToFile(Attachment file) => $"{GatewayModule.ApiPrefix}/attachments/{file.Id}";

    public static string ToAlert(FleetAlert alert) => Alert.With(("id", alert.Id));

    /// <summary>A path that names one finding.</summary>
    public static string About(this string path, string tail, string reportId, string element, string site) =>
        path.With(("tail", tail), ("reportId", reportId), ("element", element), ("site", site));

    /// <summary>A path with a request's query, in which some parameters are replaced or, with null, dropped.</summary>
    public static string With(this string path, HttpRequest request, params (string Name, string? Value)[] changes) => path.With(
    [
        .. request.Query.Where(pair => !changes.Any(change => change.Name.Equals(pair.Key, StringComparison.OrdinalIgnoreCase)))
            .SelectMany(pair => pair.Value.Select(value => (pair.Key, value))),
        .. changes,
    ]);

    /// <summary>Sends the browser to an address that a form carried, if it is one of ours.</summary>
    public static RedirectHttpResult BackTo(string? wanted) =>
        TypedResults.LocalRedirect(RedirectHttpResult.IsLocalUrl(wanted) && wanted.All(char.IsAscii) ? wanted : Fleet);

    /// <summary>A download in the units of the page that offers it.</summary>
    public static string In(this string address, DisplayUnits units) => address.With((ReaderUnits.Parameter, units.Code));

    public static string AircraftApi(string tail, string rest) =>
        $"{GatewayModule.ApiPrefix}/aircraft/{Uri.EscapeDataString(tail)}/{rest}";

    public static Html ToTail(string tail) => $"""<a class="tail" href="{Aircraft.For(tail)}">{tail}</a>""";

    public static Html ToElement(string tail, string element, string? name) =>
        $"""<a href="{Element.For(tail, element)}">{name ?? element}</a>""";
}
