using static Microsoft.AspNetCore.Http.StatusCodes;

namespace FleetCorrosion.Gateway;

/// <summary>One finding, named as the lists of levels and clocks name it.</summary>
internal sealed record FindingName(string Tail, string ReportId, string Element, string Site);

/// <summary>Gathers what is known of one finding, afresh from the facts.</summary>
internal sealed class DamageReportReader(
    Database database, PresentFactsReader reader, ProgrammeReader programme, AttachmentDesk desk)
{
    private const int MostPhotographs = 12;

    public async Task<DamageReport> ReadAsync(FindingName name, Caller caller, CancellationToken cancellation)
    {
        var facts = await reader.ReadAsync(caller, name.Tail, [name.Element], cancellation);
        var parts = facts.Of(name.Element);
        var source = parts.Where(known => known.Fact is InspectionReport or Disposition && known.Fact.Key.Id == name.ReportId)
            .MinBy(known => known.Fact.Counters?.Date);
        var levels = source is null ? [] : await programme.LevelsAsync(facts.Row, name.Element, cancellation);
        var level = levels.Find(found =>
            found.ReportId == name.ReportId && found.Site.Equals(name.Site, StringComparison.OrdinalIgnoreCase));
        var plan = facts.Decisions.Plan(name.Element, parts);
        return level is not null
            && new DamageReport(facts.Aircraft, facts.Type, level, source!, parts, plan, facts.Rule)
                is { Findings.Count: > 0 } report
            ? report
            : throw new RefusedException(
                Status404NotFound, "site",
                $"'{name.ReportId}' has no damage at '{name.Site}' of '{name.Element}', or was withdrawn or corrected since. "
                + "Name the finding as the list of levels does.");
    }

    /// <summary>The files that may concern its site: photographs to print, its own record's first, and the rest.</summary>
    public async Task<(List<Photograph> Photographs, List<Attachment> Others)> EvidenceAsync(
        DamageReport report, CancellationToken cancellation)
    {
        var (level, own) = (report.Level, report.Source.Fact.Key);
        var dates = report.Facts.Where(known => FactKind.Of(known.Fact).TakesAttachments)
            .ToDictionary(known => known.Fact.Key, known => known.Fact.Counters!.Value.Date);
        bool Concerns(Attachment file) => file.Element is null
            ? file.Record == own
            : file.Element == level.Element && (file.Site?.Equals(level.Site, StringComparison.OrdinalIgnoreCase) ?? true);
        List<Attachment> files =
        [
            .. (await AttachmentRows.StandingAsync(database, dates.Keys, cancellation)).Where(Concerns)
                .OrderByDescending(file => (file.Record == own, dates[file.Record])),
        ];

        var printed = files.Where(file => FileTypes.IsPhotograph(file.MediaType)).Take(MostPhotographs).ToList();
        List<Photograph> photographs = [];
        foreach (var file in printed)
        {
            photographs.Add(await desk.ForPrintAsync(new(dates[file.Record], file), cancellation));
        }

        return (photographs, [.. files.Except(printed)]);
    }
}
