using System.Globalization;

namespace FleetCorrosion.Gateway;

/// <summary>Values as the pages write them.</summary>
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

    /// <summary><c>LifeLimited</c> becomes "Life limited".</summary>
    public static string Words(Enum? value) => value is null ? Nothing : Plain.Capital(Plain.Words(value));

    public static string Words(string name) => Plain.Capital(Plain.Words(name));

    /// <summary>The stylesheet gives each tone a shape as well as a colour, and the words say the same.</summary>
    public static Html Badge(string tone, string words) => $"""<span class="badge {tone}">{words}</span>""";

    public static Html Check(bool? passes, string yes, string no) =>
        passes is null ? Badge("plain", "Cannot tell") : passes.Value ? Badge("good", yes) : Badge("caution", no);

    public static Html Held(string? why) => Html.With(why, reason => $"<small>{Badge("caution", "Held")} {reason}</small>");

    public static string Tone(Band band) => Names.Of(band);

    public static Html Badge(Pressure pressure) => Badge(Tone(pressure.Band), Words(pressure));

    public static string Words(Pressure pressure) => pressure.Days switch
    {
        null => Words(pressure.Band),
        <= 365 and var days => $"{days} d",
        var days => $"{days / 365.25:0.0} y",
    };

    public static Html Badge(Urgency urgency) => Badge(Tone(urgency), Words(urgency));

    public static string Tone(Urgency urgency) => Tone(urgency switch
    {
        Urgency.Ground => Band.Ground,
        Urgency.Review => Band.Review,
        Urgency.Overdue => Band.Overdue,
        Urgency.DueSoon => Band.Within30Days,
        _ => Band.Later,
    });

    public static Html Badge(Verdict verdict, DateOnly? lastInspection) => Badge(Tone(verdict), Words(verdict, lastInspection));

    public static string Words(Verdict verdict, DateOnly? lastInspection) =>
        StandingWording.IsUninspected(verdict, lastInspection) ? StandingWording.NotInspected : Words(verdict);

    public static string Tone(Verdict verdict) => verdict switch
    {
        Verdict.Inadmissible => "ground",
        Verdict.OutOfScope => "review",
        Verdict.LifeLimited => "caution",
        Verdict.Admissible => "good",
        _ => "plain",
    };

    public static Html Badge(ElementStatus status) => Badge(
        status switch
        {
            ElementStatus.Ground => "ground",
            ElementStatus.Review => "review",
            ElementStatus.Repair => "caution",
            _ => "plain",
        },
        Words(status));
}
