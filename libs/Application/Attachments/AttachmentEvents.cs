namespace FleetCorrosion.Application;

/// <summary>An event in a tail's attachments stream. No result rests on one, so none is published or causes a replan.</summary>
internal abstract record AttachmentEvent
{
    public bool IsAbout(FactKey record) =>
        record == (this is AttachmentAdded added ? added.Attachment.Record : ((AttachmentWithdrawn)this).Record);
}

/// <summary>It names the bytes by their digest, and does not hold them. It also puts a withdrawn attachment back.</summary>
internal sealed record AttachmentAdded(Attachment Attachment) : AttachmentEvent;

internal sealed record AttachmentWithdrawn(string Id, FactKey Record, string Reason, DateTimeOffset At, string By)
    : AttachmentEvent;
