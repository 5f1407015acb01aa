using System.Text.Json;

namespace FleetCorrosion.Application;

/// <summary>The code's names as plain words.</summary>
internal static class Plain
{
    /// <summary><c>LifeLimited</c> becomes "life limited", and null becomes empty.</summary>
    public static string Words(Enum? value) => value switch
    {
        FindingKind.None => "nothing new",
        ReportingDuty.Level3Action => "level 3 action",
        _ => Words($"{value}"),
    };

    public static string Words(string name) => JsonNamingPolicy.KebabCaseLower.ConvertName(name).Replace('-', ' ');

    public static string Capital(string words) => words is [var first, .. var rest] ? char.ToUpperInvariant(first) + rest : "";

    /// <summary>The parts that say something.</summary>
    public static string Joined(string separator, params string?[] parts) =>
        string.Join(separator, parts.Where(part => !string.IsNullOrEmpty(part)));
}
