using System.Globalization;

namespace FleetCorrosion.Contracts;

/// <summary>Registrations as people write them.</summary>
internal static class TailName
{
    /// <summary>The form under which <c>ra-76 512</c> and <c>RA76512</c> are one tail.</summary>
    public static string Key(string tail) => string.Concat(tail.Where(IsSignificant)).ToUpperInvariant();

    private static bool IsSignificant(char letter) =>
        !char.IsWhiteSpace(letter) && letter != '\u2212' && char.GetUnicodeCategory(letter) != UnicodeCategory.DashPunctuation;
}
