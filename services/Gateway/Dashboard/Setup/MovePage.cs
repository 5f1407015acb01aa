namespace FleetCorrosion.Gateway;

/// <summary>Adds a past or planned change of a tail's base, beside those on record.</summary>
internal static class MovePage
{
    public static async Task<Page> ShowAsync(
        Form form, Caller caller, PresentFactsReader reader, CatalogueStore catalogues, CancellationToken cancellation)
    {
        var facts = await reader.ReadAsync(caller, form["tail"] ?? "", elements: [], cancellation);
        var (aircraft, bases) = (facts.Aircraft, (await catalogues.CurrentAsync(cancellation)).Bases.Keys);
        var recorded = facts.Inputs.TailFacts.Select(known => known.Fact).OfType<BaseMove>().ToDictionary(move => move.Date);
        var stays = facts.Decisions.Moves.OrderBy(move => move.Key).Prepend(new(aircraft.InServiceDate, aircraft.Base));
        form.ExplainsBesideFields = true;

        // An outside shop is given no list of the fleet's bases.
        Html fields = $"""
            <div class="fields">{form.DateField("date", "First day there", "Past or planned")}
            {(caller.Tails is null
                ? form.Select("base", "New base", Form.Options(bases), "Choose…")
                : form.TextField("base", "New base"))}</div>
            """;
        return new("Add a move", $"""
            {SetupLinks.SavedNotice(form)}
            <div class="split">
            <form class="card stack" method="post" action="{SetupLinks.Move.For(aircraft.Tail)}">{form.Problems()}{fields}
            <div class="actions"><button class="primary">Save</button></div></form>
            {Blocks.Card(
                "Its bases",
                Blocks.Table("Its bases", stays)
                    .Markup("From", stay => recorded.GetValueOrDefault(stay.Key) is { } move && move.Base == stay.Value
                        ? $"""<a href="{Links.ToRecord(move.Key)}">{stay.Key:O}</a>"""
                        : (Html)$"{stay.Key:O}")
                    .Text("Base", stay => stay.Value)
                    .Or(),
                "Open a move to correct or withdraw it. A date with no link is part of the aircraft's definition.")}</div>
            """)
        { Subtitle = $"{Links.ToTail(aircraft.Tail)} · now at {facts.Base}", Status = form.Status };
    }

    public static async Task<IResult> SubmitAsync(
        Form form, Caller caller, PresentFactsReader reader, CatalogueStore catalogues, FactIntake intake,
        CancellationToken cancellation)
    {
        var aircraft = (await reader.ReadAsync(caller, form["tail"] ?? "", elements: [], cancellation)).Aircraft;
        BaseMove Read()
        {
            BaseMove move = new() { Tail = aircraft.Tail, Date = form.Required("date", form.Date), Base = form.Required("base") };

            // The ledger would let this move take the place of one in the definition, without a word.
            return aircraft.Moves?.FirstOrDefault(listed => listed.Date == move.Date) is { } taken
                ? throw new RefusedException(
                    StatusCodes.Status409Conflict, "date", $"already has a move, to {taken.Base}, from the fleet file.")
                : move;
        }

        return await form.StoreAsync(Read, caller, intake, cancellation) is not null
            ? SetupLinks.SavedAt(SetupLinks.Move.For(aircraft.Tail))
            : await ShowAsync(form, caller, reader, catalogues, cancellation);
    }
}
