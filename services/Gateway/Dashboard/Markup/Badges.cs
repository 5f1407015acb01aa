namespace FleetCorrosion.Gateway;

/// <summary>States in words. The stylesheet gives each tone a shape as well as a colour.</summary>
internal static class Badges
{
    public static Html Of(string tone, string words) => $"""<span class="badge {tone}">{words}</span>""";

    public static Html Check(bool? passes, string yes, string no) =>
        passes is null ? Of("plain", "Cannot tell") : passes.Value ? Of("good", yes) : Of("caution", no);

    public static Html Held(string? why) => Html.With(why, reason => $"<small>{Of("caution", "Held")} {reason}</small>");

    public static string Tone(Band band) => Show.Code(band);

    public static Html Of(Pressure pressure) => Of(Tone(pressure.Band), Words(pressure));

    public static string Words(Pressure pressure) => pressure.Days switch
    {
        null => Show.Words(pressure.Band),
        <= 365 and var days => $"{days} d",
        var days => $"{days / 365.25:0.0} y",
    };

    public static Html Of(Urgency urgency) => Of(Tone(urgency), Show.Words(urgency));

    public static string Tone(Urgency urgency) => Tone(urgency switch
    {
        Urgency.Ground => Band.Ground,
        Urgency.Review => Band.Review,
        Urgency.Overdue => Band.Overdue,
        Urgency.DueSoon => Band.Within30Days,
        _ => Band.Later,
    });

    public static Html Of(Verdict verdict, DateOnly? lastInspection) =>
        Of(Tone(verdict), Show.Words(verdict, lastInspection));

    public static string Tone(Verdict verdict) => verdict switch
    {
        Verdict.Inadmissible => "ground",
        Verdict.OutOfScope => "review",
        Verdict.LifeLimited => "caution",
        Verdict.Admissible => "good",
        _ => "plain",
    };

    public static Html Of(ElementStatus status) => Of(
        status switch
        {
            ElementStatus.Ground => "ground",
            ElementStatus.Review => "review",
            ElementStatus.Repair => "caution",
            _ => "plain",
        },
        Show.Words(status));
}
