namespace FleetCorrosion.Application;

/// <summary>A statement, checked by itself. Whether its finding exists is for <see cref="ElementRules"/>.</summary>
internal abstract class StatementKind<T>(string route, ResendRule resend)
    : FactKind<T>(route, "Levels and clocks", Permission.Engineer, resend, IndexScope.Element)
    where T : FindingStatement
{
    protected override DateOnly? Day(T statement) => null;

    protected static T Named(FindingStatement statement, FactSetting on, Checker check)
    {
        check.Date("date", statement.Date);
        var element = Required(check, "element", statement.Element);
        return (T)(statement with
        {
            ReportId = check.TrimmedId("reportId", statement.ReportId),
            Element = on.Type.Spelling(element) ?? element,
            Site = Required(check, "site", statement.Site),
        });
    }

    protected static string Required(Checker check, string field, string? text)
    {
        check.Require(!string.IsNullOrWhiteSpace(text), field, "is required, and must not be blank.");
        return check.Text(field, text) ?? "";
    }
}

// An engineer may think again on the same day.
internal sealed class LevelKind()
    : StatementKind<LevelDetermination>("levels", new() { OwnReason = fact => ((LevelDetermination)fact).Reason })
{
    protected override LevelDetermination Canonical(LevelDetermination set, FactSetting on, Checker check)
    {
        var named = Named(set, on, check);
        check.Range("level", set.Level, 1, 3);
        check.Require(set.Untypical is not true || set.Level == 1, "level", "must be 1 for a finding from an untypical event.");
        return named with { Reason = Required(check, "reason", set.Reason), Untypical = set.Untypical is true ? true : null };
    }

    protected override FactText Text(LevelDetermination set) => new(
        set.Date, [($"Level {set.Level} at {set.Site}{(set.Untypical is true ? ", from an untypical event" : "")}", set.Reason)]);
}

internal sealed class FilingKind() : StatementKind<Filing>("filings", new())
{
    protected override Filing Canonical(Filing filing, FactSetting on, Checker check)
    {
        var named = Named(filing, on, check);
        check.Defined<ReportingDuty>("duty", filing.Duty);
        return named with { Reference = Required(check, "reference", filing.Reference) };
    }

    protected override FactText Text(Filing filing) =>
        new(filing.Date, $"{Plain.Capital(Plain.Words(filing.Duty))} {filing.Reference} for {filing.Site}");
}

internal sealed class FollowUpClosureKind() : StatementKind<FollowUpClosure>("follow-up-closures", new())
{
    public override string Noun => "Follow-up closure";

    protected override FollowUpClosure Canonical(FollowUpClosure closure, FactSetting on, Checker check)
    {
        var named = Named(closure, on, check);
        var reference = check.Text("reference", closure.Reference);
        check.Range("level", closure.Level, 2, 3);
        check.Defined<FollowUpOutcome>("outcome", closure.Outcome);
        check.Require(
            reference is not null || closure.Outcome != FollowUpOutcome.ProgrammeChanged,
            "reference",
            "is required: name the revision or approval that changes the programme.");
        return named with { Reason = Required(check, "reason", closure.Reason), Reference = reference };
    }

    protected override FactText Text(FollowUpClosure closure)
    {
        var outcome = Plain.Joined(", ", Plain.Words(closure.Outcome), closure.Reference);
        return new(closure.Date, [($"Follow-up of level {closure.Level} at {closure.Site} closed: {outcome}", closure.Reason)]);
    }
}
