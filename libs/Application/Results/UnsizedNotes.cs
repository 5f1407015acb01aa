namespace FleetCorrosion.Application;

/// <summary>
/// Puts the inspector's words beside a site that has no size, since they may hold one for an engineer to confirm.
/// </summary>
internal static class UnsizedNotes
{
    private const int LongestQuoted = 500;

    public static IEnumerable<ResultFlag> Of(IReadOnlyList<KnownFact> parts, Judgement judgement)
    {
        var unsized = judgement.Sites.Where(judged => judged.Site.Measure is null).Select(judged => judged.Site.Id).ToList();
        return unsized.Count == 0 ? [] : parts.Select(part => part.Fact).OfType<InspectionReport>()
            .SelectMany(report => ElementFacts.Sites(report.ReportId, report.Findings))
            .Where(found => found.Finding.Note is not null)
            .Join(
                unsized,
                found => found.Site,
                site => site,
                (found, site) => new ResultFlag { Code = "inspectorNote", Site = site, Message = Shortened(found.Finding.Note!) },
                StringComparer.OrdinalIgnoreCase)
            .Distinct()
            .OrderBy(flag => flag.Site, StringComparer.Ordinal)
            .ThenBy(flag => flag.Message, StringComparer.Ordinal);
    }

    private static string Shortened(string note) =>
        note.Length <= LongestQuoted ? note : string.Concat(note.EnumerateRunes().Take(LongestQuoted)) + "…";
}
