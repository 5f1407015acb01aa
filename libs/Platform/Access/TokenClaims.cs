using System.Security.Claims;
using System.Text.Json;
using Microsoft.IdentityModel.JsonWebTokens;

namespace FleetCorrosion.Platform;

internal static class TokenClaims
{
    /// <summary>
    /// The values of a claim, or of a path into one, such as Keycloak's <c>realm_access.roles</c>. A name may itself hold dots.
    /// </summary>
    public static List<string> Values(this ClaimsPrincipal token, string path) =>
    [
        .. token.FindAll(path).Select(claim => claim.Value),
        .. token.Claims.Where(claim => claim.ValueType == JsonClaimValueTypes.Json && LeadsThrough(path, claim.Type))
            .SelectMany(claim => Below(JsonElement.Parse(claim.Value), path[(claim.Type.Length + 1)..])),
    ];

    private static bool LeadsThrough(string path, string name) => path.StartsWith($"{name}.", StringComparison.Ordinal);

    private static IEnumerable<string> Below(JsonElement parent, string path) => parent.ValueKind != JsonValueKind.Object
        ? []
        : parent.EnumerateObject().SelectMany(field =>
            field.Name == path ? Texts(field.Value)
            : LeadsThrough(path, field.Name) ? Below(field.Value, path[(field.Name.Length + 1)..])
            : []);

    private static IEnumerable<string> Texts(JsonElement value) =>
        value.ValueKind == JsonValueKind.Array ? value.EnumerateArray().SelectMany(Texts) : [value.ToString()];
}
