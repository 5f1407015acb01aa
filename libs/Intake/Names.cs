using System.Globalization;
using System.Text.Json;
using Fastenshtein;

namespace FleetCorrosion.Intake;

/// <summary>Compares and shows names as people write them.</summary>
internal static class Names
{
    public const int RowsNamed = 10;

    private const int LongestShown = 60;

    /// <summary>The letters and digits alone, in lower case, so that "Report ID" and "report_id" are one name.</summary>
    public static string Key(string name) =>
        string.Concat(name.Where(char.IsLetterOrDigit).Select(char.ToLowerInvariant)).Replace('ё', 'е').Replace('й', 'и');

    public static string Of(Enum value) => JsonNamingPolicy.CamelCase.ConvertName(value.ToString());

    /// <summary>The known name that a misspelt or shortened one most likely means, if any is near.</summary>
    public static string? Nearest(string name, IEnumerable<string> known)
    {
        var key = Key(Printable(name));
        return known
            .Select(candidate => (Name: candidate, Key: Key(candidate)))
            .Select(candidate =>
                (candidate.Name, Edits: Levenshtein.Distance(key, candidate.Key), Extends: Extends(key, candidate.Key)))
            .Where(candidate => candidate.Extends || candidate.Edits <= Math.Max(2, key.Length / 3))
            .OrderBy(candidate => candidate.Extends ? Math.Min(candidate.Edits, 2) : candidate.Edits)
            .Select(candidate => candidate.Name)
            .FirstOrDefault();
    }

    /// <summary>A sentence that offers the nearest name, or else all of them.</summary>
    public static string Suggest(string name, IReadOnlyCollection<string> known) =>
        Nearest(name, known) is { } nearest ? $"Did you mean '{nearest}'?" : $"Use one of {string.Join(", ", known)}.";

    /// <summary>A user's text, short and without control characters, so that a message is safe on a terminal.</summary>
    public static string Printable(string text) =>
        string.Concat(text.Take(LongestShown).Select(c => IsPrintable(c) ? c : ' ')) + (text.Length > LongestShown ? "…" : "");

    /// <summary>The end of a sentence that names the first rows of so many.</summary>
    public static string Rows(IEnumerable<int> rows, int count) =>
        $"row {string.Join(", ", rows.Take(RowsNamed))}{(count > RowsNamed ? ", …" : ".")}";

    public static bool IsPrintable(char c) =>
        char.GetUnicodeCategory(c) is not (UnicodeCategory.Control or UnicodeCategory.Format or UnicodeCategory.Surrogate);

    private static bool Extends(string one, string other) =>
        Math.Min(one.Length, other.Length) >= 3
        && (one.Contains(other, StringComparison.Ordinal) || other.Contains(one, StringComparison.Ordinal));
}
