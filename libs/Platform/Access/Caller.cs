using System.Security.Claims;
using System.Text.Json;
using Microsoft.AspNetCore.Http;

namespace FleetCorrosion.Platform;

/// <summary>Who is asking. A route takes it as a parameter.</summary>
/// <param name="Name">What is recorded as the sender.</param>
/// <param name="Role">What they may do.</param>
/// <param name="Tails">The only tails that they may see or touch, or null for the whole fleet.</param>
internal sealed record Caller(string Name, Role Role, IReadOnlyList<string>? Tails)
{
    private readonly HashSet<string>? tailKeys = Tails?.Select(TailName.Key).ToHashSet();

    public static ValueTask<Caller?> BindAsync(HttpContext http) => ValueTask.FromResult(Of(http.User));

    public static Caller? Of(ClaimsPrincipal user) => user.Identities.OfType<CallerIdentity>().FirstOrDefault()?.Caller;

    public ClaimsPrincipal ToPrincipal(string scheme) => new(new CallerIdentity(this, scheme));

    public bool MaySee(string tail) => tailKeys?.Contains(TailName.Key(tail)) ?? true;

    /// <summary>Why they may not touch a tail, or null if they may.</summary>
    public InputProblem? Lacks(string tail) =>
        MaySee(tail) ? null : new() { Field = "tail", Message = $"'{Name}' is limited to other tails than '{tail}'." };

    /// <summary>Why their role falls short, or null if it does not.</summary>
    public InputProblem? Lacks(Permission permission)
    {
        var allowed = Enum.GetValues<Role>().Where(role => role.May(permission)).Select(Spelt);
        return Role.May(permission)
            ? null
            : new()
            {
                Field = "",
                Message = $"'{Name}' has the role {Spelt(Role)}, and this needs {string.Join(" or ", allowed)}.",
            };
    }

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

    private static string Spelt(Role role) => JsonNamingPolicy.CamelCase.ConvertName(role.ToString());

    private sealed class CallerIdentity(Caller caller, string scheme)
        : ClaimsIdentity([new Claim(ClaimTypes.Name, caller.Name)], scheme)
    {
        public Caller Caller { get; } = caller;

        public override ClaimsIdentity Clone() => new CallerIdentity(Caller, AuthenticationType ?? "");
    }
}
