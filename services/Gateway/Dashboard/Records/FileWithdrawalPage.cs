namespace FleetCorrosion.Gateway;

/// <summary>Shows an attachment, and asks whether and why it is to be withdrawn.</summary>
internal static class FileWithdrawalPage
{
    public static async Task<Page> ShowAsync(Form form, Caller caller, AttachmentDesk desk, CancellationToken cancellation)
    {
        var file = await desk.FindAsync(form["file"] ?? "", caller, cancellation);
        Html reason = form.NoteField("reason", "Reason");
        return new($"Withdraw {file.FileName}?", $"""
            <form class="card stack narrow" method="post" action="{Links.FileWithdrawal}">{form.Hidden("file")}{form.Problems()}
            <div class="gallery">{AttachmentCard.Picture(file)}</div>
            {Blocks.Notice("caution", $"It will leave its record, task cards and damage reports. It stays in the history.")}
            {reason}<div class="actions">{Blocks.Button(Links.ToRecord(file.Record), "No, go back")}
            <button class="danger">Withdraw it</button></div></form>
            """)
        { Subtitle = $"{Links.ToTail(file.Tail)} · {file.FactId}", Status = form.Status };
    }

    public static async Task<IResult> SubmitAsync(
        Form form, Caller caller, AttachmentDesk desk, CancellationToken cancellation) =>
        await form.TryAsync(() => form["file"] ?? "", id => desk.WithdrawAsync(id, form["reason"], caller, cancellation))
            is { } withdrawn
            ? TypedResults.LocalRedirect(Links.ToRecord(withdrawn.Record))
            : await ShowAsync(form, caller, desk, cancellation);
}
