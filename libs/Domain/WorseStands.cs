namespace FleetCorrosion.Domain;

/// <summary>Where the facts can be read in more than one way, or several rules apply, the worse result stands.</summary>
internal static class WorseStands
{
    public static Decision NoBetterThan(this Decision standing, Decision rival) =>
        new(standing.Judgement.NoBetterThan(rival.Judgement), standing.Schedule.NoBetterThan(rival.Schedule));

    public static Judgement NoBetterThan(this Judgement standing, Judgement rival)
    {
        var worse = rival.Verdict.IsWorseThan(standing.Verdict) ? WithVerdictOf(rival, standing) : standing;
        long?[] limits = worse.Verdict == Verdict.OutOfScope ? [] : [standing.LimitCycles, rival.LimitCycles];
        return worse with { LimitCycles = limits.Min() };
    }

    public static Schedule NoBetterThan(this Schedule standing, Schedule rival)
    {
        var (stricter, laxer) = rival.Status.IsStricterThan(standing.Status) ? (rival, standing) : (standing, rival);
        var merged = stricter.IsUndated ? stricter : WithEarlierDates(stricter, laxer);
        return merged with
        {
            GroundAfter = LifeEnd.Earlier(standing.GroundAfter, rival.GroundAfter),
            ReviewAfter = LifeEnd.Earlier(standing.ReviewAfter, rival.ReviewAfter),
            Tasks = standing.Tasks is [] ? [] : [.. standing.Tasks.Zip(rival.Tasks, Sooner)],
        };
    }

    private static TaskStanding Sooner(TaskStanding standing, TaskStanding rival) =>
        (rival.Due?.Day ?? double.MaxValue) < (standing.Due?.Day ?? double.MaxValue) ? rival : standing;

    // The rival's sites explain its verdict. Even so it closes or shrinks no site, and is not shown as the last inspection.
    private static Judgement WithVerdictOf(Judgement rival, Judgement standing)
    {
        var keepsEverySite = standing.State.Sites.All(open => rival.State.Sites.Any(same =>
            same.Id == open.Id && SiteSizes.Largest([same.Sizes, open.Sizes]) == same.Sizes));
        return keepsEverySite
            ? rival with { State = rival.State with { LastInspection = standing.State.LastInspection } }
            : standing with { Verdict = rival.Verdict };
    }

    private static Schedule WithEarlierDates(Schedule stricter, Schedule laxer)
    {
        var dueFirst = stricter.Due is null || laxer.Due?.At.Day < stricter.Due?.At.Day ? laxer : stricter;
        var safeFirst = stricter.SafeUntil is null || laxer.SafeUntil?.Day < stricter.SafeUntil?.Day ? laxer : stricter;
        return dueFirst with
        {
            Status = stricter.Status,
            PartLimit = stricter.PartLimit ?? laxer.PartLimit,
            SafeUntil = safeFirst.SafeUntil,
            RetiresFirst = stricter.Next is null && laxer.Next is null,
        };
    }
}
