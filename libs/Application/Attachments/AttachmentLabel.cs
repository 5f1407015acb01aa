namespace FleetCorrosion.Application;

/// <summary>What the sender says that a file shows.</summary>
internal sealed record AttachmentLabel(string? Element = null, string? Site = null, string? Caption = null)
{
    private const int LongestCaption = 500;

    /// <summary>Checks it against its record. An element or a site is filled in where the record leaves no choice.</summary>
    public AttachmentLabel On(Fact record)
    {
        List<InputProblem> problems = [];
        var check = new Checker(problems);
        var (named, site, caption) = (check.Text("element", Element), check.Text("site", Site), check.Text("caption", Caption));
        check.Require(
            !(caption?.Length > LongestCaption), "caption", $"is too long; keep it within {LongestCaption} characters.");

        var elements = record.Elements.ToList();
        var element = named is null
            ? elements is [var only] ? only : null
            : elements.Find(known => known.Equals(named, StringComparison.OrdinalIgnoreCase));
        if (named is not null && element is null)
        {
            check.Unknown("element", "element of this record called", named, elements, "leave it out");
        }
        else if (site is not null && check.Id("site", site))
        {
            check.Require(element is not null, "element", "is required with a site, since this record has several elements.");
        }

        return problems.Count == 0
            ? new(element, site ?? OnlySite(record, element), caption)
            : throw new BadInputException(problems);
    }

    /// <summary>What a file of a record may show: each of its elements, and each damage site as the plan names it.</summary>
    public static List<AttachmentLabel> PlacesIn(Fact record) =>
    [
        .. from part in record.ByElement()
           from site in SitesIn(part.Part).Distinct().Prepend(null)
           select new AttachmentLabel(part.Element, site),
    ];

    private static IEnumerable<string?> SitesIn(Fact part) => part switch
    {
        InspectionReport report => ElementFacts.Sites(report.ReportId, report.Findings).Select(found => found.Site),
        Disposition decided =>
            (decided.Findings ?? []).Select(found => found.Site).Concat((decided.Covers ?? []).Select(site => site.Site)),
        _ => [],
    };

    private static string? OnlySite(Fact record, string? element) =>
        PlacesIn(record).FindAll(place => place.Element == element && place.Site is not null) is [var only] ? only.Site : null;
}
