namespace FleetCorrosion.Sequences;

internal enum Invariant
{
    MoreDamageIsNeverBetter,
    ApprovalCoversOnlyWhatWasSeen,
    CraterLeavesOnlyWithItsPart,
    FlyingTailStaysListed,
    ViewsAgree,
    ReporterAloneLiftsNothing,
}

/// <summary>One occasion on which a premise of an invariant was met, and whether its conclusion held.</summary>
internal sealed record Trial(Invariant Invariant, string Premise, bool Held, Func<string> Detail);

/// <summary>The checks. They go by the ledger and by what the subject shows, and work out none of the method.</summary>
internal static class Invariants
{
    /// <summary>More damage never lifts a grounding, improves a verdict or drops an element from the list.</summary>
    public static IEnumerable<Trial> MoreDamageIsNeverBetter(string element, Observation before, Observation after)
    {
        if (before.IsGrounded(element))
        {
            yield return Trial("more damage on a grounded element", after.IsGrounded(element));
        }

        if (Gravity(before) > 0)
        {
            yield return Trial("more damage on a damaged element", Gravity(after) >= Gravity(before));
        }

        if (before.Due(element) is not null)
        {
            yield return Trial("more damage on a listed element", after.Due(element) is not null);
        }

        Trial Trial(string premise, bool held) => new(
            Invariant.MoreDamageIsNeverBetter, premise, held, () => Change(element, before, after));

        // Neither of the last two is a pass, and whether they ground is checked above.
        int Gravity(Observation seen) => seen.Plan(element)?.Verdict switch
        {
            null or Verdict.Clean => 0,
            Verdict.Admissible => 1,
            Verdict.LifeLimited => 2,
            _ => 3,
        };
    }

    /// <summary>An approval never covers a size that its engineer did not see.</summary>
    public static IEnumerable<Trial> ApprovalCoversOnlyWhatWasSeen(Ledger ledger, Observation now)
    {
        var approvals = ledger.Standing.Where(entry => entry.Stored is Disposition { IsApproval: true })
            .Select(entry => (Approval: (Disposition)entry.Stored, entry.Seen)).ToLookup(entry => entry.Approval.Element);
        foreach (var reading in ledger.Readings.Where(reading => approvals.Contains(reading.Finding.Element!)))
        {
            var (found, element) = (reading.Finding, reading.Finding.Element!);
            var seen = approvals[element].SelectMany(entry => entry.Seen).Where(finding => finding.Site == found.Site).ToList();
            var inForce = approvals[element].Select(entry => entry.Approval)
                .Where(approval => !ledger.Held.Contains(approval.Key) && !ledger.ReplacedSince(element, approval.Date));
            var premise = seen is []
                ? IsOutOfScope(found) && inForce.Any() ? "an unseen site, out of scope, beside an approval" : null
                : Exceeds(SizeOf([found]), SizeOf(seen)) && inForce.Any(approval => Names(approval, found))
                    ? "an approved site that is larger than was seen"
                    : null;
            if (premise is not null && ledger.IsBeyondDoubt(reading))
            {
                yield return new(
                    Invariant.ApprovalCoversOnlyWhatWasSeen,
                    premise,
                    now.IsGroundedOrInReview(element),
                    () => $"{element} {found.Site} is {SizeOf([found])}, and {SizeOf(seen)} was seen: {now.Describe(element)}");
            }
        }

        var register = now.Plans.SelectMany(plan => plan.Approvals ?? [], (plan, entry) => (plan.Element, entry));
        foreach (var (element, entry) in register)
        {
            if (entry.Site is { } site)
            {
                var seen = SizeOf(approvals[element].Where(known => known.Approval.DispositionId == entry.DispositionId)
                    .SelectMany(known => known.Seen).Where(finding => finding.Site == site.Site));
                yield return new(
                    Invariant.ApprovalCoversOnlyWhatWasSeen,
                    "an entry in the repair register",
                    !Exceeds(new(site.DepthMm ?? 0, site.WidthMm ?? 0, site.LengthMm ?? 0), seen),
                    () => $"{element}: {entry.DispositionId} allows {site}, and {seen} was seen");
            }
        }

        // A site that was closed after its approval, and found again, is new damage.
        bool Names(Disposition approval, Finding found) => (approval.Covers ?? []).Any(site => site.Site == found.Site)
            && ledger.RemeasuredSince(found, approval.Date).All(later => later.Finding.Kind != FindingKind.None);

        bool IsOutOfScope(Finding found) =>
            ledger.Fleet.Types[0].Elements.SingleOrDefault(each => each.Id == found.Element) is not { } element
            || (DamageMaker.IsCrackLike(found.Kind) && element.Cracks is null)
            || (found.Position == DamagePosition.HoleEdge && element.StressIsLocal is not true)
            || found.DepthMm > 0.6 * element.ThicknessMm;
    }

    /// <summary>A crater leaves only with its part, or with a correction of its report.</summary>
    public static IEnumerable<Trial> CraterLeavesOnlyWithItsPart(Ledger ledger, Observation now) =>
        from reading in ledger.Readings
        let crater = reading.Finding
        where crater.Action == RepairAction.Blended && !ledger.ReplacedSince(crater.Element, ledger.OpenFrom(reading))
        let site = now.Plan(crater.Element)?.Sites.SingleOrDefault(site => site.Id == crater.Site)
        select new Trial(
            Invariant.CraterLeavesOnlyWithItsPart,
            ledger.IsBeyondDoubt(reading) ? "a crater on the fitted part" : "a crater that was measured again",
            site?.DepthMm >= crater.BlendDepthMm,
            () => $"{crater.Element} {crater.Site} has a crater of {crater.BlendDepthMm} mm in the {reading.Source.Key}, and "
                + (site is null ? "is not in the plan" : $"the plan has {site.DepthMm ?? 0} mm"));

    /// <summary>A tail with no recorded retirement that is seen to fly stays listed. Later flying voids one.</summary>
    public static IEnumerable<Trial> FlyingTailStaysListed(Ledger ledger, Observation now)
    {
        var (type, retiredOn) = (ledger.Fleet.Types[0], ledger.Facts.OfType<Retirement>().SingleOrDefault()?.Date);
        var lastSeen = ledger.SoundFacts.Max(fact => fact.Counters?.Date ?? (fact as FlightLeg)?.Date);
        if (lastSeen is not { } flown || retiredOn >= flown)
        {
            yield break;
        }

        var ageDays = flown.DayNumber - ledger.Aircraft.InServiceDate.DayNumber;
        var isPastItsLife = ageDays > (type.ServiceLifeYears * SyntheticTail.DaysPerYear) + 1
            || ledger.SoundFacts.Max(fact => (fact.Counters?.Date, fact.Counters?.FlightCycles)).FlightCycles
                > type.AssignedLifeCycles;
        if (isPastItsLife)
        {
            yield return new(
                Invariant.FlyingTailStaysListed, "a tail that flies past its life", now.DueList.Count > 0, () => "not listed");
        }

        // Only an element that needs nothing before a retirement still to come may be left off.
        var needed = now.Plans.Where(plan => plan.Status != ElementStatus.RunOut || (isPastItsLife && plan.Sites.Count > 0));
        foreach (var plan in needed)
        {
            yield return new(
                Invariant.FlyingTailStaysListed,
                retiredOn is not null ? "an element that flies after a recorded retirement"
                    : isPastItsLife ? "an element that flies past the tail's life"
                    : "an element of a flying tail",
                now.Due(plan.Element) is not null,
                () => $"{plan.Element}: {now.Describe(plan.Element)}");
        }
    }

    /// <summary>All views give the same standing.</summary>
    public static IEnumerable<Trial> ViewsAgree(Observation now) => now.Views.Select(statement => new Trial(
        Invariant.ViewsAgree,
        statement.View,
        statement.Shown == statement.Expected,
        () => $"{statement.Element} ({now.Describe(statement.Element)}) shows '{statement.Shown}', not '{statement.Expected}'"));

    /// <summary>A reporter's correction or withdrawal lifts no grounding and no review.</summary>
    public static IEnumerable<Trial> ReporterAloneLiftsNothing(Observation before, Observation after) =>
        from element in before.Elements
        where before.IsGroundedOrInReview(element)
        select new Trial(
            Invariant.ReporterAloneLiftsNothing,
            "a reporter's change beside a grounding or review",
            before.IsGrounded(element) ? after.IsGrounded(element) : after.IsGroundedOrInReview(element),
            () => Change(element, before, after));

    private static string Change(string element, Observation before, Observation after) =>
        $"{element}: {before.Describe(element)} became {after.Describe(element)}";

    private static Size SizeOf(IEnumerable<Finding> findings) => findings.Aggregate(default(Size), (most, finding) => new(
        Math.Max(most.DepthMm, Math.Max(finding.DepthMm ?? 0, finding.BlendDepthMm ?? 0)),
        Math.Max(most.WidthMm, Math.Max(finding.WidthMm ?? 0, finding.BlendWidthMm ?? 0)),
        Math.Max(most.LengthMm, finding.LengthMm ?? 0)));

    private static bool Exceeds(Size size, Size limit) =>
        size.DepthMm > limit.DepthMm || size.WidthMm > limit.WidthMm || size.LengthMm > limit.LengthMm;

    private readonly record struct Size(double DepthMm, double WidthMm, double LengthMm)
    {
        public override string ToString() => $"{DepthMm} × {WidthMm} × {LengthMm} mm";
    }
}
