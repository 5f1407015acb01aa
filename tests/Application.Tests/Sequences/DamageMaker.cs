namespace FleetCorrosion.Sequences;

/// <summary>Makes findings, and more damage in records that stand.</summary>
internal sealed class DamageMaker(Chance chance, Ledger ledger)
{
    private int furtherSites;

    /// <summary>
    /// Whether a step leaves all else alike, so that the standings before and after it can be compared. A correction ends a
    /// confirmation, so a confirmed record does not. Four limits of the method itself are kept out as well (docs/method.md):
    /// enlarging an earlier reading of a site lowers the pace seen since; a deeper site of unchanged measure grows more slowly;
    /// a finding may supply the missing length of a known crack; and the policy may let a deeper blend-out reset the onset.
    /// </summary>
    public static bool OnlyAddsDamage(Step.Enlarge step, Ledger ledger)
    {
        var readings = ledger.ReadingsAt(step.Grown.Element, step.Grown.Site).ToList();
        var isLatest = readings.TrueForAll(reading => reading.Source.Key == step.Fact.Key
            || (!ledger.Held.Contains(step.Fact.Key) && ledger.OpenFrom(reading) < Ledger.DateOf(step.Fact)));
        var measureGrows = readings.TrueForAll(reading => MostSectionMm2(reading.Finding) < LeastSectionMm2(step.Grown));
        var here = Ledger.FindingsOf(step.Before).Where(IsAtTheSite).ToList();
        var measuresKnownCrack = IsCrackLike(step.Grown.Kind) && !here.Exists(finding => IsCrackLike(finding.Kind))
            && readings.Exists(reading => IsCrackLike(reading.Finding.Kind));
        var resetsOnset = ledger.Fleet.Policy?.DeepBlendResetsOnset is true
            && IsDeepBlend(step.Grown) && here is not [] && !here.TrueForAll(IsDeepBlend);
        return ledger.Find(step.Fact) is { Withdrawn: false, Confirmed: false } entry && entry.Sent == step.Before
            && isLatest && (measureGrows || !step.Deepens) && !measuresKnownCrack && !resetsOnset;

        bool IsAtTheSite(Finding finding) => finding.Element == step.Grown.Element && finding.Site == step.Grown.Site;

        static bool IsDeepBlend(Finding finding) => finding.BlendDepthMm - finding.DepthMm > 0.4;

        static double LeastSectionMm2(Finding finding) =>
            Math.Max(
                finding.AreaMm2 ?? Math.PI / 4 * (finding.DepthMm * finding.WidthMm ?? 0),
                Math.PI / 4 * (finding.BlendDepthMm * finding.BlendWidthMm ?? 0));

        // An edge, once reported, doubles every reading of its site.
        double MostSectionMm2(Finding finding) => LeastSectionMm2(finding) * (finding.Position == step.Grown.Position ? 1 : 2);
    }

    public static bool IsCrackLike(FindingKind kind) =>
        kind is FindingKind.Crack or FindingKind.Intergranular or FindingKind.StressCorrosion;

    /// <summary>Mostly the site's last reading, a little larger or smaller; otherwise anything.</summary>
    public Finding At(string element, string site) =>
        ledger.ReadingsAt(element, site).LastOrDefault()?.Finding is { } last && chance.Percent(75)
            ? Scaled(last with { Action = null, BlendDepthMm = null, BlendWidthMm = null }, chance.Size(0.85, 1.5))
            : New(element, site);

    public Finding Remeasured(Finding last) => chance.Weighted<Func<Finding>>(
        (3, () => new() { Element = last.Element, Site = last.Site, Kind = FindingKind.None }),
        (3, () => Corrosion(last.Element!, last.Site!)),
        (last.WidthMm is null ? 0 : 6, () => Scaled(
            last with { Action = null, BlendDepthMm = null, BlendWidthMm = null, Coverage = null }, chance.Size(0.4, 2))))();

    public static Finding Scaled(Finding finding, double factor) => finding with
    {
        DepthMm = Times(finding.DepthMm, factor),
        WidthMm = Times(finding.WidthMm, factor),
        LengthMm = Times(finding.LengthMm, factor),
        AreaMm2 = Times(finding.AreaMm2, factor * factor),
        BlendDepthMm = Times(finding.BlendDepthMm, factor),
        BlendWidthMm = Times(finding.BlendWidthMm, factor),
    };

    /// <summary>A further site or finding, damage in place of a clean look, or a larger reading or crater.</summary>
    public Step.Enlarge? Enlarge(string element)
    {
        var latest = ledger.Facts.Where(fact => Ledger.FindingsOf(fact).Any(IsLook)).Reverse().Take(chance.Of(1, 2, 10));
        if (chance.Any(latest) is not { } fact)
        {
            return null;
        }

        var findings = Ledger.FindingsOf(fact);
        var chosen = chance.Any(findings.Where(IsLook))!;
        var isDamage = chosen.Kind != FindingKind.None;
        var addsFinding = fact is InspectionReport && (!isDamage || chosen.WidthMm is null || chance.Percent(45));
        if (!addsFinding && !isDamage)
        {
            return null;
        }

        var site = isDamage && chance.Percent(25) ? chosen.Site! : $"X{++furtherSites}";
        var grown = addsFinding ? New(element, site) with { Coverage = chosen.Coverage } : Larger(chosen);
        var kept = findings.Where(finding => (addsFinding && isDamage) || !ReferenceEquals(finding, chosen));
        var deepens = addsFinding
            ? grown.DepthMm is not null
            : (grown.DepthMm, grown.BlendDepthMm) != (chosen.DepthMm, chosen.BlendDepthMm);
        var step = new Step.Enlarge(fact, Ledger.WithFindings(fact, kept.Append(grown)), grown, deepens);
        return OnlyAddsDamage(step, ledger) ? step : null;

        bool IsLook(Finding finding) => finding.Element == element && finding.Coverage != Coverage.NotAccessed;
    }

    private static double? Times(double? size, double factor) => size is { } value ? Math.Round(value * factor, 6) : null;

    private Finding Larger(Finding finding)
    {
        var factor = chance.Of(1.02, 1.3, 2, 4, 10);
        return chance.Weighted(
            (3, Scaled(finding, factor)),
            (3, finding with { WidthMm = Times(finding.WidthMm, factor), AreaMm2 = Times(finding.AreaMm2, factor) }),
            (finding.LengthMm is null ? 0 : 3, finding with { LengthMm = Times(finding.LengthMm, factor) }),
            (finding.BlendWidthMm is null ? 0 : 4, finding with { BlendWidthMm = Times(finding.BlendWidthMm, factor) }));
    }

    private Finding New(string element, string site)
    {
        var bare = new Finding { Element = element, Site = site, Kind = FindingKind.Pit };
        return chance.Weighted<Func<Finding>>(
            (14, () => Corrosion(element, site)),
            (1, () => bare with { Kind = chance.Of(FindingKind.Pit, FindingKind.Crack, FindingKind.Unspecified) }),
            (element == SyntheticTail.CapWithCrackData ? 12 : 1, () => bare with
            {
                Kind = chance.Weighted((6, FindingKind.Crack), (1, FindingKind.Intergranular), (1, FindingKind.StressCorrosion)),
                WidthMm = chance.Size(2, 70),
                Position = Position(),
            }))();
    }

    private Finding Corrosion(string element, string site)
    {
        var depthMm = chance.Size(0.12, 2.4);
        var widthMm = Math.Round(depthMm * chance.Size(2, 16), 3);
        var found = new Finding
        {
            Element = element,
            Site = site,
            Kind = chance.Weighted((6, FindingKind.Pit), (1, FindingKind.Exfoliation), (1, FindingKind.Cavity)),
            Position = Position(),
            DepthMm = depthMm,
            WidthMm = widthMm,
            LengthMm = chance.Percent(8) ? widthMm : null,
            AreaMm2 = chance.Percent(10) ? Times(depthMm * widthMm, 0.6) : null,
        };
        return chance.Percent(65) ? found : found with
        {
            Action = RepairAction.Blended,
            BlendDepthMm = Times(depthMm, 1.25),
            BlendWidthMm = Times(widthMm, 1.5),
        };
    }

    private DamagePosition? Position() =>
        chance.Weighted<DamagePosition?>((16, null), (2, DamagePosition.Edge), (1, DamagePosition.HoleEdge));
}
