namespace FleetCorrosion.Gateway;

/// <summary>What a reader must know before the record itself: whether it counts, and whether a change to it waits.</summary>
internal static class RecordNotices
{
    public const string Corrected = "corrected";

    public static Html Of(OpenRecord record, NumberedChange? waiting, Form form, Caller caller)
    {
        var (fact, mayDecide) = (record.Fact, caller.Role.May(Permission.Engineer));
        var held = Links.HeldFact.With(("tail", fact.Tail), ("factType", fact.Key.Type), ("factId", fact.Key.Id));
        return $"""
            {Html.If(form[Corrected] is not null && waiting is null, Blocks.Notice("good", $"<b>The correction is saved.</b>"))}
            {Html.If(record.State.Withdrawn, Blocks.Notice("bad", $"<b>This record is withdrawn,</b> and counts in no plan."))}
            {Html.With(record.State.Withdrawn ? null : record.State.HeldBecause, why => Blocks.Notice("caution", $"""
                <b>This record is held, and extends no date.</b> {why}
                {Html.If(mayDecide, $"""<a href="{held}">Resolve it</a>""")}
                """))}
            {Html.With(waiting, change => Waiting(record, change, form.Units, mayDecide))}
            """;
    }

    private static Html Waiting(OpenRecord record, NumberedChange change, DisplayUnits units, bool mayDecide)
    {
        var request = change.Request;
        var decision = Links.Change.With(("tail", request.Tail), ("number", $"{change.Number}"));
        return Blocks.Notice("caution", $"""
            <b>A {(request.Correction is null ? "withdrawal" : "correction")} by {request.By} waits for an engineer.</b>
            Until then the record stands as it is shown below{(request.Damage is [] ? "" : ", and the added damage counts too")}.
            {Html.If(mayDecide, $"""<a href="{decision}">Decide on it</a>""")}
            {Blocks.List(
            [
                .. request.Correction is { } asked ? record.Wording(units).Changes(record.Fact, asked) : [],
                .. request.Lifts,
            ])}
            """);
    }
}
