namespace FleetCorrosion.Contracts;

/// <summary>Finds the registered form of a name typed in another letter case, or with spaces for its hyphens.</summary>
internal sealed class Spellings(IEnumerable<string> registered)
{
    private readonly ILookup<string, string> byLooseForm = registered.Distinct().ToLookup(
        Loose, StringComparer.OrdinalIgnoreCase);

    /// <summary>The one registered name that is meant, or else the name as it is.</summary>
    public string Of(string name) => byLooseForm[Loose(name)].Take(2).ToList() is [var only] ? only : name;

    // Separators stay as such, so that "rib 1 2" is never "rib 12".
    private static string Loose(string name) =>
        string.Join('-', name.Split([' ', '\u00A0', '-', '–', '_'], StringSplitOptions.RemoveEmptyEntries));
}
