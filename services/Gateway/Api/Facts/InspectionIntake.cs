namespace FleetCorrosion.Gateway;

/// <summary>Takes inspection reports from HTTP and from the broker. Whatever is refused is kept, with the cause.</summary>
internal sealed class InspectionIntake(FactIntake facts, FileIntake files, RejectionLog rejections, BrokerSenders senders)
    : IMessageHandler<RawMessage>
{
    public async Task<Receipt> TakeAsync(HttpRequest request, Caller caller, CancellationToken cancellation)
    {
        var body = await request.ReadBodyAsync();
        try
        {
            return request.HasJsonContentType() || request.ContentType is null
                ? await facts.SubmitJsonAsync<InspectionReport>(caller, body, cancellation)
                : await SubmitTableAsync(caller, body, UploadSettings.ReadOptionsOf(request), cancellation);
        }
        catch (Exception refusal) when (ProblemsIn(refusal) is { } problems)
        {
            await rejections.KeepAsync(
                RejectionLog.Http,
                new RawMessage(body, BrokerUser: null, SenderReference: null),
                caller,
                problems,
                cancellation);
            throw;
        }
    }

    public async Task HandleAsync(RawMessage message, CancellationToken cancellation)
    {
        var sender = BrokerSenders.AsStated(message.BrokerUser);
        try
        {
            sender = await senders.AdmitAsync(message.BrokerUser, cancellation);
            facts.Limits.DemandMessageSize(message.Body.Length);
            await facts.SubmitJsonAsync<InspectionReport>(sender, message.Body, cancellation);
        }
        catch (Exception refusal) when (ProblemsIn(refusal) is { } problems)
        {
            await rejections.KeepAsync(RejectionLog.RabbitMq, message, sender, problems, cancellation);
        }
    }

    private async Task<Receipt> SubmitTableAsync(
        Caller caller, ReadOnlyMemory<byte> body, ReadOptions options, CancellationToken cancellation)
    {
        facts.Limits.DemandRowsInText(body.Span);
        var fleet = await files.FleetSeenByAsync(caller, cancellation);
        var reports = InspectionFiles.Read(new MemoryStream(body.ToArray()), "inspections.csv", options, fleet.Lookup());
        var result = await facts.SubmitAsync(Submission.Of(caller, reports), cancellation);
        return result.OrThrow(refusal => reports.Locate(refusal.Index, refusal.Problem));
    }

    private static IReadOnlyList<InputProblem>? ProblemsIn(Exception failure) =>
        (failure as BadInputException)?.Problems ?? (failure as RefusedException)?.Problems;
}
