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

    /// <summary>The names of the damage sites that a record states on one element, as the plan gives them.</summary>
    public static List<string> SitesIn(Fact record, string element) => record switch
    {
        InspectionReport report =>
        [
            .. from part in report.ByElement()
               where part.Element == element
               from found in ElementFacts.Sites(report.ReportId, ((InspectionReport)part.Part).Findings)
               select found.Site,
        ],
        Disposition decided =>
            [.. (decided.Findings ?? []).Select(found => found.Site!).Concat((decided.Covers ?? []).Select(site => site.Site))],
        _ => [],
    };

    private static string? OnlySite(Fact record, string? element) =>
        element is not null && SitesIn(record, element) is [var only] ? only : null;
}
