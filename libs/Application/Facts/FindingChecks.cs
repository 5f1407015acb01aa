using FleetCorrosion.Engineering.Damage;

namespace FleetCorrosion.Application;

/// <summary>Checks one finding, and gives it its canonical form: text trimmed, and defaults and blanks left out.</summary>
internal static class FindingChecks
{
    /// <summary>A finding of a report. With no element it takes the one at its location, or else stands as unmatched.</summary>
    public static Finding Admit(Finding sent, ResolvedType type, Checker check)
    {
        var finding = AdmitDamage(sent, check);
        if (string.IsNullOrWhiteSpace(sent.Element))
        {
            check.Require(finding.Location is not null, "element", "is required, unless a location is given.");
            var located = type.Locate(finding).Element;
            return WithTask(finding with { Element = located, Located = located is null ? null : true }, type, check);
        }

        var name = sent.Element.Trim();
        var element = type.Spelling(name);
        if (element is null && check.Id("element", name))
        {
            check.Unknown("element", "element", name, type.ElementIds, $"add it to type '{type.Definition.Id}'");
        }

        return element is null ? finding with { Element = name } : WithTask(finding with { Element = element }, type, check);
    }

    /// <summary>Everything but the element. Damage with no size is valid, and goes to review.</summary>
    public static Finding AdmitDamage(Finding finding, Checker check)
    {
        check.Defined<FindingKind>("kind", finding.Kind);
        check.Defined("position", finding.Position);
        check.Defined("shape", finding.Shape);
        check.Defined("action", finding.Action);
        check.Defined("coverage", finding.Coverage);
        check.Require(
            finding.Coverage != Coverage.NotAccessed || finding is { Kind: FindingKind.None, Action: null },
            "coverage",
            "'notAccessed' goes only with the kind 'none' and no action. For damage found in part of an element, use 'part'.");
        check.Range("level", finding.Level, 1, 3);
        var isDamage = finding.Kind != FindingKind.None;
        if (isDamage)
        {
            CheckSizes(finding, check);
        }
        else
        {
            CheckNothingFound(finding, check);
        }

        return finding with
        {
            Site = string.IsNullOrWhiteSpace(finding.Site) ? null : check.TrimmedId("site", finding.Site),
            Position = isDamage && finding.Position != DamagePosition.Surface ? finding.Position : null,
            Shape = isDamage && finding.Shape != DamageShape.Ellipse ? finding.Shape : null,
            Located = finding.Located is true ? true : null,
            Widespread = finding.Widespread is true ? true : null,
            Location = check.Text("location", finding.Location),
            Ata = check.Text("ata", finding.Ata),
            Method = string.IsNullOrWhiteSpace(finding.Method) ? null : check.TrimmedId("method", finding.Method),
            Task = string.IsNullOrWhiteSpace(finding.Task) ? null : check.TrimmedId("task", finding.Task),
            Note = check.Text("note", finding.Note),
        };
    }

    // On an element with no task the name credits nothing, so a shop's own task numbers need not be registered first.
    private static Finding WithTask(Finding finding, ResolvedType type, Checker check) =>
        finding is { Task: { } name, Element: { } element } && type[element].Model.Tasks.Count > 0
            ? finding with { Task = TaskChecks.Find(name, type, check, element)?.Id ?? name }
            : finding;

    private static void CheckSizes(Finding finding, Checker check)
    {
        var before = check.Count;
        check.Positive("depthMm", finding.DepthMm, max: MetalRange.Thickness.Max);
        check.Positive("widthMm", finding.WidthMm);
        check.Positive("lengthMm", finding.LengthMm);
        check.Positive("areaMm2", finding.AreaMm2, max: 1e12, min: 1e-12);
        if (check.Count == before && !ElementFacts.Size(finding).AreaIsCredible)
        {
            var box = finding.DepthMm * finding.WidthMm;
            check.Add(
                "areaMm2",
                $"must be 0.3 to 1 times depth × width ({DamageSize.MinFill * box:0.####} to {box:0.####} mm²), "
                + $"but is {finding.AreaMm2} mm²; give the cross-section across the load, not the area of the surface.");
        }

        var blended = finding.Action == RepairAction.Blended;
        foreach (var (field, size) in (ReadOnlySpan<(string, double?)>)
            [("blendDepthMm", finding.BlendDepthMm), ("blendWidthMm", finding.BlendWidthMm)])
        {
            check.Positive(field, size);
            check.Require(
                size is not null || !blended, field, "is required with the action 'blended': the crater is judged as damage.");
            check.Require(size is null || blended, field, "needs the action 'blended'; set it, or leave the crater's size out.");
        }
    }

    private static void CheckNothingFound(Finding finding, Checker check)
    {
        const string Cure = "does not go with the kind 'none'; state the kind of damage, or leave it out.";
        check.Require(finding.DepthMm is null, "depthMm", Cure);
        check.Require(finding.WidthMm is null, "widthMm", Cure);
        check.Require(finding.LengthMm is null, "lengthMm", Cure);
        check.Require(finding.AreaMm2 is null, "areaMm2", Cure);
        check.Require(finding.BlendDepthMm is null, "blendDepthMm", Cure);
        check.Require(finding.BlendWidthMm is null, "blendWidthMm", Cure);
        check.Require(finding.Action != RepairAction.Blended, "action", Cure);
        check.Require(finding.Widespread is not true, "widespread", Cure);
        check.Require(finding.Level is null, "level", Cure);
    }
}
