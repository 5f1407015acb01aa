namespace FleetCorrosion.Store;

/// <summary>Shows a tail's stored events in their public form, so that the two can change apart.</summary>
internal static class HistoryEntries
{
    public static HistoryEntry From(StoredEvent stored) => stored.Data switch
    {
        FactEvent change => FromFact(change, stored.Version) with { FactsVersion = stored.Version },
        TailAssessed assessed => Entry("inspectionAssessed", assessed.At) with
        {
            FactsVersion = assessed.FactsVersion,
            Assessments = assessed.Elements,
            RemovedElements = assessed.Removed,
        },
        TailScheduled scheduled => Entry("inspectionScheduled", scheduled.At) with
        {
            FactsVersion = scheduled.FactsVersion,
            Schedules = scheduled.Elements,
            RemovedElements = scheduled.Removed,
        },
        DueNoticesRaised raised =>
            Entry("dueNoticesRaised", raised.At) with { Notices = [.. raised.Notices.Select(notice => notice.Item)] },
        AttachmentAdded { Attachment: var file } =>
            About("attachmentAdded", file.Record, file.At) with { AttachmentId = file.Id, Attachment = file, By = file.By },
        AttachmentWithdrawn withdrawn => About("attachmentWithdrawn", withdrawn.Record, withdrawn.At) with
        {
            AttachmentId = withdrawn.Id,
            Reason = withdrawn.Reason,
            By = withdrawn.By,
        },
        _ => throw NotATailEvent(stored.Data),
    };

    private static HistoryEntry FromFact(FactEvent change, long version) => change switch
    {
        FactRecorded { Fact: InspectionReport } recorded => Stated("inspectionReported", recorded),
        FactRecorded recorded => Stated("factRecorded", recorded),
        FactCorrected corrected =>
            Stated("factCorrected", corrected) with { Reason = corrected.Reason, ApprovedBy = corrected.ApprovedBy },
        FactWithdrawn withdrawn => About("factWithdrawn", withdrawn.Key, change) with
        {
            Reason = withdrawn.Reason,
            By = withdrawn.By,
            ApprovedBy = withdrawn.ApprovedBy,
        },
        FactConfirmed confirmed =>
            About("factConfirmed", confirmed.Key, change) with { Reason = confirmed.Reason, By = confirmed.By },
        FactHeld held => About("factHeld", held.Key, change) with { Reason = held.Reason },
        FactReleased released => About("factReleased", released.Key, change),
        ChangeRequested asked => About("changeRequested", asked.Key, change) with
        {
            ChangeNumber = version,
            Fact = asked.Correction,
            Reason = asked.Reason,
            Lifts = asked.Lifts,
            By = asked.By,
        },
        ChangeEnded ended => About($"change{ended.Outcome}", ended.Key, change) with
        {
            ChangeNumber = ended.Number,
            Reason = ended.Reason,
            By = ended.By,
        },
        AskedDamageCounted counted =>
            About("askedDamageCounted", counted.Damage.Key, change) with { Fact = counted.Damage, Reason = counted.Reason },
        AskedDamageDropped dropped =>
            About("askedDamageDropped", new(FactTypes.Of<InspectionReport>(), dropped.ReportId), change),
        CatalogueAdopted adopted =>
            Entry("fleetRevisionAdopted", change.At) with { FleetRevision = adopted.Revision, By = adopted.By },
        TailArrived arrived => Entry("tailArrived", change.At) with { By = arrived.By },
        _ => throw NotATailEvent(change),
    };

    private static HistoryEntry Stated(string type, FactStated stated) =>
        About(type, stated.Fact.Key, stated) with { Fact = stated.Fact, By = stated.By };

    private static HistoryEntry About(string type, FactKey key, FactEvent change) => About(type, key, change.At);

    private static HistoryEntry About(string type, FactKey key, DateTimeOffset at) =>
        Entry(type, at) with { FactType = key.Type, FactId = key.Id };

    private static HistoryEntry Entry(string type, DateTimeOffset at) => new() { Type = type, At = at };

    private static ArgumentException NotATailEvent(object data) => new($"{data.GetType().Name} is not part of a tail's history.");
}
