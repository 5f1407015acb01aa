namespace FleetCorrosion.Assessment;

/// <summary>A message only names the tail. Its facts are read from the store, so a forged or stale one changes nothing.</summary>
internal sealed class AssessmentInbox(StageRunner<ElementAssessment> assessment)
    : IMessageHandler<InspectionReported>, IMessageHandler<TailChanged>
{
    public Task HandleAsync(InspectionReported message, CancellationToken cancellation) =>
        assessment.CatchUpAsync(message.Report.Tail, cancellation);

    public Task HandleAsync(TailChanged message, CancellationToken cancellation) =>
        assessment.CatchUpAsync(message.Tail, cancellation);
}
