using System.Globalization;
using System.Text.Json;

namespace FleetCorrosion.Documents;

/// <summary>Values as pages, PDFs, sheets and the terminal write them.</summary>
internal static class Show
{
    public const string Nothing = "–";

    public static string Date(DateOnly? date) => date?.ToString("O", CultureInfo.InvariantCulture) ?? Nothing;

    public static string Date(DateTimeOffset at) => Date(DateOnly.FromDateTime(at.UtcDateTime));

    public static string Time(DateTimeOffset at) => $"{at.UtcDateTime:yyyy-MM-dd HH:mm} UTC";

    public static string Count(double? count) => count is null ? Nothing : $"{count:#,0;−#,0;0}";

    public static string Change(double? change) => change is null ? Nothing : $"{change:+#,0;−#,0;0}";

    public static string Number(double? value) => value is { } known ? Figures.Of(known) : Nothing;

    public static string Several(long count, string noun) => $"{count:N0} {noun}{(count == 1 ? "" : "s")}";

    public static string Limit(DuePoint? limit) =>
        limit is null ? Nothing : $"{Date(limit.DueDate)} or {limit.DueCycles:N0} cycles";

    public static string Limit(ExpectedLimit? limit) =>
        limit?.Cycles is { } cycles ? $"{Date(limit.Date)} or {cycles:N0} cycles" : Date(limit?.Date);

    /// <summary><c>LifeLimited</c> becomes "Life limited". Names that only the method uses get the trade's words.</summary>
    public static string Words(Enum? value) => value switch
    {
        null => Nothing,
        ElementStatus.RunOut => "Nothing due",
        ElementStatus.Expired => "Past retirement",
        DueDriver.NewDamage => "Forecast of new corrosion",
        DueDriver.SiteGrowth => "Growth of known damage",
        DueDriver.Ceiling => "Longest interval allowed",
        DueDriver.Approval => "Approved interval",
        _ => Plain.Capital(Plain.Words(value)),
    };

    public static string Words(string name) => Plain.Capital(Plain.Words(name));

    /// <summary>A verdict, unless nobody has looked. Other verdicts are written as <paramref name="write"/> has it.</summary>
    public static string Words(Verdict verdict, DateOnly? lastInspection, Func<Enum, string>? write = null) =>
        StandingWording.IsUninspected(verdict, lastInspection) ? StandingWording.NotInspected : (write ?? Words)(verdict);

    /// <summary>As JSON and addresses spell it: "lifeLimited".</summary>
    public static string Code(Enum value) => JsonNamingPolicy.CamelCase.ConvertName($"{value}");

    /// <summary>Users' text without line breaks, and without the characters that XML and calendars cannot hold.</summary>
    public static string OneLine(string text) =>
        text.Any(IsUnfit) ? string.Concat(text.Select(letter => IsUnfit(letter) ? ' ' : letter)) : text;

    private static bool IsUnfit(char letter) => char.IsControl(letter) || letter is '\u2028' or '\u2029' or '\uFFFE' or '\uFFFF';
}
