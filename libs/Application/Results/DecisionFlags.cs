using FleetCorrosion.Engineering.Damage;

namespace FleetCorrosion.Application;

/// <summary>The assumptions and oddities that follow from a tail's facts.</summary>
internal static class DecisionFlags
{
    private static readonly (SiteMarks Mark, string Code, string Message)[] Marks =
    [
        (SiteMarks.Held, "heldDamage", "Damage from a held fact is counted here, at an estimated date and cycle count."),
        (SiteMarks.Shrank, "siteShrank", "A later reading is smaller than an earlier one. The larger is kept."),
        (SiteMarks.TenTimesOff, "suspectDecimal",
            "A size looks about 10 times off. It is used as reported: check the decimal point."),
        (SiteMarks.InchesOff, "suspectUnits", "A size looks about 25.4 times off. It is used as reported: check for inches."),
        (SiteMarks.BlendTooShallow, "blendShallowerThanDamage",
            "A blend-out is shallower than the damage. Corrosion may remain, or its depth is not from the original surface."),
        (SiteMarks.NotMeasuredAgain, "siteNotRemeasured",
            "A later inspection omits this unblended site, so it is taken to have grown since its last measurement."),
        (SiteMarks.MissedEarlier, "missedEarlier",
            "It is too deep to have begun after the previous inspection, so its onset is put further back."),
        (SiteMarks.OnsetReset, "onsetReset", "A blend-out over 0.4 mm below the damage restarted its fatigue clock, by policy."),
        (SiteMarks.Remeasured, "remeasured", "An engineer has measured it again."),
        (SiteMarks.NotCleared, "siteNotCleared",
            "A re-measurement found nothing here, but a crater or an earlier reading still counts, since lost metal does not "
            + "come back. If that reading was wrong, correct its report."),
    ];

    public static IEnumerable<ResultFlag> Held(IEnumerable<KnownFact> facts) => facts
        .Where(known => known.HeldBecause is not null)
        .Select(known => Flag(
            "heldFact",
            $"The {known.Fact.Key} is held, and extends no date until it is confirmed or corrected: {known.HeldBecause}"))
        .Distinct()
        .OrderBy(flag => flag.Message, StringComparer.Ordinal);

    public static IEnumerable<ResultFlag> Of(ElementModel model, Judgement judgement)
    {
        if (ApprovalWording.WhyVoid(judgement.State) is { } whyVoid)
        {
            yield return Flag("approvalVoid", whyVoid);
        }

        if (judgement.State.LastPartialLook is { } look)
        {
            yield return Flag(
                "partialInspection",
                $"The report of {look.Date:O} covers only a part of the element, or none of it. Its findings count, but the "
                + "element is still due as before.");
        }

        if (judgement.State.PartlyReplaced)
        {
            yield return Flag("partialReplacement", "A report says that only a part was replaced, so no site was closed.");
        }

        foreach (var flag in judgement.State.Sites.SelectMany(site => Of(model, site)).Concat(CrackWording.Of(model, judgement)))
        {
            yield return flag;
        }

        var smallest = judgement.Sites.Select(site => site.AdmissibleMeasure).Append(judgement.AdmissibleMeasure).Min();
        if (smallest < model.Risk?.Damaged.MinMeasure)
        {
            yield return Flag(
                "admissibleBelowTested",
                $"The admissible measure {smallest:0.####} is below the tested range, so any damage limits the life.");
        }
    }

    public static IEnumerable<ResultFlag> Of(Schedule schedule)
    {
        if (schedule.Unapproved is { } unapproved)
        {
            yield return Flag(
                "underApproval",
                $"Approved data governs this element. By the method alone its status would be {Phrases.Of(unapproved.Status)}"
                + (unapproved.SafeUntil is { } safe ? $", safe until {Phrases.Of(safe)}." : "."));
        }

        if (schedule.Unapproved?.Next is { } sooner && sooner.At.Day < schedule.Due?.At.Day)
        {
            yield return Flag("approvalBeyondMethod", $"The method alone would inspect sooner, by {Phrases.Of(sooner.At)}.");
        }

        if (schedule.FlownPastRetirement)
        {
            yield return Flag("flownPastRetirement", "The tail has flown past a limit that its retirement should have preceded.");
        }

        if (schedule.WithdrawalContradicted)
        {
            yield return Flag(
                "retirementContradicted",
                "The tail has reports, counters or flights dated after its recorded retirement, which therefore does not count. "
                + "Correct or withdraw the wrong record.");
        }

        if (schedule.AheadByLegs)
        {
            yield return Flag(
                "cyclesFromLegs", "Recorded flights put the cycles ahead of the plan. A counter reading would settle them.");
        }
    }

    private static IEnumerable<ResultFlag> Of(ElementModel model, Site site)
    {
        var section = model.Section;
        foreach (var (_, code, message) in Marks.Where(entry => (site.Marks & entry.Mark) != 0))
        {
            yield return Flag(code, message, site);
        }

        if (model.IsDefined && section.BeyondManualLimit(site.DepthMm))
        {
            var (depthMm, limitMm) = Figures.Against(site.DepthMm, section.ManualLimitMm);
            yield return Flag(
                "beyondManualLimit",
                $"{depthMm} mm is beyond the manual limit of {limitMm} mm. Approved data governs release to service.",
                site);
        }

        if (model.IsDefined && site.Pace > 1)
        {
            yield return Flag(
                "fasterThanForecast", $"It grew {site.Pace:0.0#} times as fast as forecast, and keeps that pace.", site);
        }

        if (site.Measure < model.Risk?.Damaged.MinMeasure)
        {
            yield return Flag(
                "measureBelowTested",
                $"Its measure is below the tests, so it counts as {model.Risk!.Damaged.MinMeasure:0.####}.",
                site);
        }

        if (model.Risk is not null && Limits.Exceeds(Section.ShallowestTestedRatio * section.ThicknessMm, site.DepthMm))
        {
            yield return Flag("depthBelowTested", "Its depth is under 7% of the thickness, shallower than the tests.", site);
        }
    }

    private static ResultFlag Flag(string code, string message, Site? site = null) =>
        new() { Code = code, Message = message, Site = site?.Id };
}
