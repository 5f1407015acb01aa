using System.Security.Claims;
using Microsoft.AspNetCore.Http;

namespace FleetCorrosion.Platform;

/// <summary>Who is asking. A route takes it as a parameter.</summary>
internal sealed record Caller(string Name, Role Role, IReadOnlyList<string>? Tails) : Sender(Name, Role, Tails)
{
    public static ValueTask<Caller?> BindAsync(HttpContext http) => ValueTask.FromResult(Of(http.User));

    public static Caller? Of(ClaimsPrincipal user) => user.Identities.OfType<CallerIdentity>().FirstOrDefault()?.Caller;

    public ClaimsPrincipal ToPrincipal(string scheme) => new(new CallerIdentity(this, scheme));

    public void Demand(string tail) => Forbid(Lacks(tail));

    public void Demand(Permission permission) => Forbid(Lacks(permission));

    public void DemandWholeFleet() =>
        Forbid(Tails is null
            ? null
            : new() { Field = "", Message = $"'{Name}' is limited to some tails, and this concerns the whole fleet." });

    private static void Forbid(InputProblem? lack)
    {
        if (lack is not null)
        {
            throw new RefusedException(StatusCodes.Status403Forbidden, [lack]);
        }
    }

    private sealed class CallerIdentity(Caller caller, string scheme)
        : ClaimsIdentity([new Claim(ClaimTypes.Name, caller.Name)], scheme)
    {
        public Caller Caller { get; } = caller;

        public override ClaimsIdentity Clone() => new CallerIdentity(Caller, AuthenticationType ?? "");
    }
}
