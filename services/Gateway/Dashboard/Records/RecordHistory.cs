namespace FleetCorrosion.Gateway;

/// <summary>Who did what to a record, when and why.</summary>
internal static class RecordHistory
{
    private const int MostChanges = 50;

    /// <summary>The latest first.</summary>
    public static Html Table(List<VersionedFactEvent> events, List<AttachmentEvent> files, RecordWording wording)
    {
        List<Step> steps = [];
        Fact? before = null;
        foreach (var (_, change) in events)
        {
            steps.Add(StepOf(change, asked => before is null ? [] : [.. wording.Changes(before, asked)]));
            before = (change as FactStated)?.Fact ?? before;
        }

        var names = files.OfType<AttachmentAdded>().ToLookup(added => added.Attachment.Id, added => added.Attachment.FileName);
        steps.AddRange(files.Select(change => StepOf(change, names)));
        return Blocks.Table("History", steps.OrderBy(step => step.At).Reverse())
            .Text("When", step => Show.Time(step.At), "whole")
            .Text("Who", step => step.By)
            .Markup("What", step => $"""
                {step.What}{Html.Each(step.Changes.Take(MostChanges), change => $"<small>{change}</small>")}
                {Html.If(step.Changes.Count > MostChanges, $"<small>and {step.Changes.Count - MostChanges:N0} more</small>")}
                """)
            .Text("Why", step => step.Why)
            .Or();
    }

    private static Step StepOf(FactEvent change, Func<Fact, List<string>> changesTo) => change switch
    {
        FactRecorded recorded => new(change.At, recorded.By, "Recorded"),
        FactCorrected corrected => new(change.At, corrected.By, Approved("Corrected", corrected.ApprovedBy), corrected.Reason)
        {
            Changes = changesTo(corrected.Fact),
        },
        FactWithdrawn withdrawn => new(change.At, withdrawn.By, Approved("Withdrawn", withdrawn.ApprovedBy), withdrawn.Reason),
        FactConfirmed confirmed => new(change.At, confirmed.By, "Its date and counters were confirmed", confirmed.Reason),
        FactHeld held => new(change.At, null, "Held", held.Reason),
        FactReleased => new(change.At, null, "No longer held"),
        ChangeRequested { Correction: { } correction } asked =>
            new(change.At, asked.By, "Asked an engineer to approve a correction", asked.Reason)
            {
                Changes = changesTo(correction),
            },
        ChangeRequested asked => new(change.At, asked.By, "Asked an engineer to approve its withdrawal", asked.Reason),
        ChangeEnded { Outcome: ChangeOutcome.Lapsed } ended => new(change.At, ended.By, "The request lapsed", ended.Reason),
        ChangeEnded ended => new(change.At, ended.By, $"{Show.Words(ended.Outcome)} the request", ended.Reason),
        _ => throw new ArgumentException($"{change.GetType().Name} is not about one fact."),
    };

    private static Step StepOf(AttachmentEvent change, ILookup<string, string> names) => change switch
    {
        AttachmentAdded { Attachment: var file } => new(file.At, file.By, $"Attached {file.FileName}"),
        AttachmentWithdrawn gone => new(gone.At, gone.By, $"Withdrew {names[gone.Id].LastOrDefault()}", gone.Reason),
        _ => throw new ArgumentException($"{change.GetType().Name} has no words."),
    };

    private static string Approved(string what, string? engineer) =>
        engineer is null ? what : $"{what}, with the approval of {engineer}";

    private sealed record Step(DateTimeOffset At, string? By, string What, string? Why = null)
    {
        public List<string> Changes { get; init; } = [];
    }
}
