namespace FleetCorrosion.Application;

/// <summary>Says in plain words what an element's approvals cover, and what they do not.</summary>
internal static class ApprovalWording
{
    /// <summary>Why the approvals on the part lift nothing. Null if they do, or if there are none.</summary>
    public static string? WhyVoid(ElementState state)
    {
        var register = state.Register;
        if (register.InForce.FirstOrDefault(register.HasExpired) is { } expired)
        {
            return $"Approval '{expired.Terms.Reference}' has expired. Repair the part, or record a new approval.";
        }

        var byCover = state.Sites.ToLookup(register.CoverOf);
        List<string> beyond = [.. byCover[SiteCover.BeyondApproval].Select(site => Beyond(site, register.Of(site).Last()))];
        if (beyond.Count > 0)
        {
            return $"{Phrases.Several(beyond, " ")} An engineer must decide again.";
        }

        return register.Lines.IsEmpty || !byCover.Contains(SiteCover.Unseen)
            ? null
            : $"No approving engineer has seen the damage now at {Sites(byCover[SiteCover.Unseen])}, so the method judges all "
                + "the sites together. The approved intervals still apply.";
    }

    /// <summary>What approved data governs, with a leading space; nothing if it governs no site.</summary>
    public static string Governing(ElementState state)
    {
        var byCover = state.Sites.ToLookup(state.Register.CoverOf);
        if (!byCover.Contains(SiteCover.Approved) || WhyVoid(state) is not null)
        {
            return "";
        }

        List<string> references =
            [.. byCover[SiteCover.Approved].SelectMany(state.Register.Of).Select(line => $"'{line.Terms.Reference}'").Distinct()];
        var covers = references.Count == 1
            ? $"Approval {references[0]} covers"
            : $"Approvals {Phrases.Several(references, ", ")} cover";
        return byCover.Contains(SiteCover.LeftToMethod)
            ? $" {covers} {Sites(byCover[SiteCover.Approved])}, and not {Sites(byCover[SiteCover.LeftToMethod])}."
            : $" {covers} this damage.";
    }

    /// <summary>Why an inspection is due under an approval.</summary>
    public static string Interval(RegisterLine line)
    {
        var done = line.Terms.Reinforced ? "reinforced" : "accepted";
        var interval = $"at the interval of approval '{line.Terms.Reference}'";
        var method = line.Terms.Method is null ? "" : $" by {line.Terms.Method}";
        return line.Limit is { } limit
            ? $"{interval}, under which site {limit.Site} was {done}. Only a measurement of that site{method} restarts it"
            : $"{interval}, under which it was {done}";
    }

    private static string Beyond(Site site, RegisterLine line)
    {
        var (now, limit) = (ApprovedSites.AsItIs(site), line.Limit!);
        var what = now switch
        {
            { Unsized: true } when limit.Unsized is not true => "was last reported without its size",
            _ when now.Kind.IsWorseThan(limit.Kind) => "is now a worse kind of damage",
            _ when site.Position.IsWorseThan(limit.Position ?? DamagePosition.Surface) => "is now reported at an edge",
            _ when limit.Holds(site) => "was first found after that date",
            _ => $"is now {Sizes(now)}, against {Sizes(limit)} approved",
        };
        return $"Site {site.Id} is beyond approval '{line.Terms.Reference}' of {line.Terms.At.Date:O}: it {what}.";
    }

    private static string Sizes(ApprovedSite site)
    {
        (double? Size, string Words)[] sizes =
        [
            (site.DepthMm, "mm deep"),
            (site.WidthMm, site.Kind.IsCrackLike() ? "mm long" : "mm wide"),
            (site.LengthMm, "mm long"),
            (site.Kind.IsCrackLike() ? null : site.AreaMm2, "mm² in section"),
        ];
        var known = sizes.Where(size => size.Size is not null).Select(size => $"{size.Size:0.###} {size.Words}");
        return string.Join(", ", known.DefaultIfEmpty("no size"));
    }

    private static string Sites(IEnumerable<Site> sites) => Phrases.Several([.. sites.Select(site => $"site {site.Id}")], ", ");
}
