namespace FleetCorrosion.Application;

/// <summary>An attachment, with the date of the record that it backs.</summary>
internal sealed record DatedAttachment(DateOnly Date, Attachment File);

/// <summary>The photographs among a tail's attachments, by what they show.</summary>
internal sealed class TailPhotographs(IEnumerable<DatedAttachment> attachments)
{
    /// <summary>Newest first, by the date of the record: an old report's photograph may be sent late.</summary>
    public IReadOnlyList<DatedAttachment> All { get; } =
    [
        .. attachments.Where(dated => FileTypes.IsPhotograph(dated.File.MediaType))
            .OrderByDescending(dated => dated.Date).ThenByDescending(dated => dated.File.At),
    ];

    public IEnumerable<DatedAttachment> Of(string element, string site) => All.Where(dated =>
        dated.File.Element == element && site.Equals(dated.File.Site, StringComparison.OrdinalIgnoreCase));

    public DatedAttachment? LastOf(string element, string site) => Of(element, site).FirstOrDefault();
}
