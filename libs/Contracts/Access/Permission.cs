using System.Text.Json;

namespace FleetCorrosion.Contracts;

/// <summary>The kinds of act that a role may be allowed.</summary>
internal enum Permission
{
    Read,
    ReportFindings,
    ReportFlying,
    Plan,
    Engineer,
    Administer,
}

internal static class Permissions
{
    public static bool May(this Role role, Permission permission) => permission switch
    {
        Permission.Read => true,
        Permission.ReportFindings => role is Role.Reporter or Role.Engineer or Role.Admin,
        Permission.ReportFlying => role is not Role.Viewer,
        Permission.Plan => role is Role.Planner or Role.Engineer or Role.Admin,
        Permission.Engineer => role is Role.Engineer or Role.Admin,
        _ => role is Role.Admin,
    };
}

/// <summary>Someone who asks for something, and what they may do.</summary>
/// <param name="Name">What is recorded as the sender.</param>
/// <param name="Role">What they may do.</param>
/// <param name="Tails">The only tails that they may see or touch, or null for the whole fleet.</param>
internal record Sender(string Name, Role Role, IReadOnlyList<string>? Tails)
{
    private readonly HashSet<string>? tailKeys = Tails?.Select(TailName.Key).ToHashSet();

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

    private static string Spelt(Role role) => JsonNamingPolicy.CamelCase.ConvertName(role.ToString());
}
