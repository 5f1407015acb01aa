using static FleetCorrosion.Application.FactOutcome;

namespace FleetCorrosion.Application;

/// <summary>What is stored about the elements that a submission answers.</summary>
/// <param name="Standing">Their facts.</param>
/// <param name="WithdrawnApprovals">The approvals that it would restore, as they were last stated.</param>
internal sealed record AnsweredFacts(IReadOnlyList<TailInputs> Standing, IReadOnlyList<KnownFact> WithdrawnApprovals);

/// <summary>
/// The rules for facts that answer an element's other facts: dispositions and statements. They go by the facts under
/// the tail's lock and not by the stored plan, which may lag behind.
/// </summary>
internal sealed class ElementRules(AnsweredFacts answered, LedgerDraft draft, DateOnly today)
{
    public static bool Govern(Fact? fact) => fact is Disposition or FindingStatement;

    /// <summary>Refuses a new or corrected fact, or passes it on complete.</summary>
    public FactDecision WhenAnswering(Fact fact, Func<Fact, FactDecision> next) => fact switch
    {
        Disposition disposition => WhenOpen(disposition, next),
        FindingStatement statement => Refusal(statement) ?? next(statement),
        _ => next(fact),
    };

    /// <summary>
    /// A digest leaves out <c>covers</c>, which a resend lacks where they were filled in. Stated ones are compared here.
    /// </summary>
    public bool ChangesCovers(Fact fact) =>
        fact is Disposition { Covers: { } stated } sent && Standing(sent) is { } known && !Repeats(stated, known.Covers ?? []);

    /// <summary>Damage, an open item, a life limit or an approval: anything that an engineer could decide.</summary>
    public static bool TakesDisposition(ElementPlan? plan) => plan
        is { Sites.Count: > 0 }
        or { Status: ElementStatus.Ground or ElementStatus.Review or ElementStatus.Repair }
        or { GroundAfter: not null }
        or { Approvals: not null };

    private static bool Repeats(IReadOnlyList<ApprovedSite> stated, IReadOnlyList<ApprovedSite> stored) =>
        stated.Count == stored.Count
        && stated.All(site => stored.Find(site.Site) is { } same && ApprovedSites.Repeats(site, same));

    private FactDecision WhenOpen(Disposition disposition, Func<Fact, FactDecision> next)
    {
        var facts = FactsOf(disposition.Tail, disposition.Element);
        bool IsOpen(List<KnownFact> known) => TakesDisposition(DecisionsOf(disposition.Tail)?.Plan(disposition.Element, known));

        // No inspection can state a used part's age, so it may be fitted in place of a sound one.
        var fitsUsedPart = disposition.PartCycles is not null;
        if (!fitsUsedPart && Standing(disposition) is null && !IsOpen(ApprovalPinning.Before(disposition, facts)))
        {
            return IsOpen(facts)
                ? FactDecision.Refused(
                    Conflict, "date", "is before the finding that opened the item, by its date or its cycles. Check both.")
                : FactDecision.Refused(
                    Conflict,
                    "element",
                    $"'{disposition.Element}' has no damage and no open item. Record other work as an inspection.");
        }

        var pinning = new ApprovalPinning(DecisionsOf(disposition.Tail)!, disposition.Element);
        return disposition.Kind switch
        {
            DispositionKind.Remeasured => next(disposition),
            DispositionKind.Replaced => next(disposition with { OtherSites = pinning.SeenBy(disposition, facts) }),
            _ => WhenPinned(disposition, pinning, facts, next),
        };
    }

    private FactDecision WhenPinned(
        Disposition approval, ApprovalPinning pinning, List<KnownFact> facts, Func<Fact, FactDecision> next)
    {
        var withdrawn = answered.WithdrawnApprovals.Where(old =>
            old.Fact.Key == approval.Key && old.Fact.Tail == approval.Tail && old.Fact.Elements.Contains(approval.Element));
        var known = pinning.PinAll([.. facts, .. withdrawn]);
        var seen = pinning.SeenBy(approval, known);
        var corrected = known.FirstOrDefault(other => other.Fact.Key == approval.Key)?.Fact;
        var pinned = corrected is Disposition { IsApproval: true } earlier
            ? ApprovalPinning.Keep(approval, earlier, seen)
            : pinning.Pin(approval, known);

        // Only a name that matched no site is left with no kind.
        return pinned.Covers!.FirstOrDefault(site => site.Kind == FindingKind.None) is { } unknown
            ? FactDecision.Refused(
                Invalid,
                "covers",
                $"'{approval.Element}' had no site '{unknown.Site}' on {approval.Date:O}. "
                + $"Its sites then were: {string.Join(", ", seen.Select(site => site.Site).DefaultIfEmpty("none"))}.")
            : next(pinned);
    }

    private FactDecision? Refusal(FindingStatement statement)
    {
        var facts = FactsOf(statement.Tail, statement.Element);
        var found = DecisionsOf(statement.Tail)?.Levels(statement.Element, facts)
            .FirstOrDefault(level => CorrosionProgramme.IsAbout(statement, level.ReportId, level.Site));

        // A determination that lost its finding keeps its clocks and its follow-up, so it must be possible to end them.
        var from = found?.At.Date ?? facts.Select(known => known.Fact).OfType<LevelDetermination>()
            .Where(set => statement is not LevelDetermination && CorrosionProgramme.IsAbout(statement, set.ReportId, set.Site))
            .Min(set => (DateOnly?)set.Date);
        if (from is null)
        {
            return FactDecision.Refused(
                Invalid,
                "site",
                $"'{statement.ReportId}' has no damage at '{statement.Site}' of '{statement.Element}'. "
                + "Name it as the list of levels does.");
        }

        // A sender east of the server is a day ahead of it, and a held report's date proves nothing.
        var isHeld = facts.Exists(known => known.Fact.Key.Id == statement.ReportId && known.HeldBecause is not null);
        return statement.Date > today.AddDays(1) || (statement.Date < from && !isHeld)
            ? FactDecision.Refused(Invalid, "date", $"must be from the finding's, {from:O}, to today.")
            : null;
    }

    private Disposition? Standing(Disposition disposition) => (Disposition?)FactsOf(disposition.Tail, disposition.Element)
        .Find(known => known.Fact.Key == disposition.Key)?.Fact;

    private TailInputs? InputsOf(string tail) => answered.Standing.FirstOrDefault(inputs => inputs.Selection.Tail == tail);

    private TailDecisions? DecisionsOf(string tail) => InputsOf(tail)?.Decisions();

    // The stored facts, and over them what the same submission has stated so far.
    private List<KnownFact> FactsOf(string tail, string element)
    {
        var facts = (InputsOf(tail)?.ElementFacts[element] ?? []).ToDictionary(known => known.Fact.Key);
        foreach (var stated in draft.Events.Select(item => item.Event).OfType<FactStated>().Where(change => change.Tail == tail))
        {
            facts.Remove(stated.Fact.Key);
            foreach (var (_, part) in stated.Fact.ByElement().Where(part => part.Element == element))
            {
                facts[part.Key] = new(part, today, HeldBecause: null);
            }
        }

        return [.. facts.Values];
    }
}
