namespace FleetCorrosion.Intake;

/// <summary>The cures for a doubtful column, worded so that they can be copied as they stand.</summary>
internal static class Advice
{
    public static string Map(string header, Field field) => Map(header, field.NameWithoutUnit);

    // A mapping finds its header by letters and digits alone, so whatever would upset a command line can go.
    public static string Map(string header, string meaning) =>
        $"--columns \"{string.Concat(header.Replace("\"", "in", StringComparison.Ordinal).Select(Plain)).Trim()}={meaning}\"";

    public static string Ignore(string header) => header.Length == 0
        ? "clear the column"
        : $"pass {Map(header, Mapping.Ignore)}, or say the same in a --mapping file";

    public static string OrIgnore(string cure, string header) => $"{cure}. If the column changes nothing, {Ignore(header)}.";

    private static char Plain(char sign) =>
        sign is '=' or ';' or '$' or '`' or '\\' or '!' || !Names.IsPrintable(sign) ? ' ' : sign;
}
