namespace FleetCorrosion.Gateway;

/// <summary>An engineer's decision on an element that has damage or an open item.</summary>
internal static class DispositionPage
{
    private static readonly (string, string)[] Decisions =
    [
        ("remeasured", "Measured again"), ("replaced", "Part replaced"), ("reinforced", "Reinforced under approved data"),
        ("accepted", "Accepted under approved data"),
    ];

    public static async Task<Page> ShowAsync(Form form, Caller caller, PresentFactsReader reader, CancellationToken cancellation)
    {
        var element = form["element"] ?? "";
        var facts = await reader.ReadAsync(caller, form["tail"] ?? "", [element], cancellation);
        var plan = facts.Decisions.Plan(element, facts.Of(element))
            ?? throw new RefusedException(StatusCodes.Status404NotFound, "element", $"'{element}' is not in the tail's plan.");
        var definition = facts.Type[element].Definition;
        var words = new PlanWords(plan, form.Units);
        form.Suggest("date", Show.Date(facts.Today));
        form.Suggest("dispositionId", FindingFields.NewId("D", facts.Today));
        if (plan.Sites is [var only])
        {
            form.Suggest("covers", only.Id);
        }

        Html fields = $"""
            {form.Hidden("tail", "element")}
            <div class="fields">{form.Select("kind", "Decision", Decisions, "Choose…", "wide")}
            {FindingFields.When(form, await reader.LatestCounterAsync(facts.Row, cancellation))}
            {form.TextField("dispositionId", "Disposition id")}</div>
            <div data-for="remeasured"><div class="fields">
            {form.Select("site", "Site that was measured again", Form.Options(plan.Sites.Select(site => site.Id)), null, "wide")}
            {FindingFields.Damage(form, "found", "No damage: close the site")}{FindingFields.Repair(form)}</div>
            <p><small>Within 30 days of the site's last reading, a re-measurement may overrule that reading. Later it counts as a
            further reading. It never removes a crater. A site at an edge or a hole keeps that position. The shape is not kept:
            choose the one that you measured.</small></p></div>
            <div data-for="replaced"><div class="fields">
            {form.NumberField("partAgeYears", "Age of the part, years", "Empty for a new part")}
            {form.NumberField("partCycles", "Cycles on the part", "Empty for a new part")}</div></div>
            <div data-for="approval">{SitesToTick(form, plan, words.Units)}<div class="fields">
            {form.TextField("approvalReference", "Approved data")}
            {form.NumberField("intervalDays", "Interval, days")}
            {form.NumberField("intervalCycles", "Interval, cycles", "If it has one")}
            {form.TextField("method", "Detection method", "If the approval calls for one")}
            {form.DateField("expiresOn", "Expiry date", "If it is time-limited")}
            {form.NumberField("expiresAtCycles", "Expiry, total cycles", "If it is time-limited")}</div></div>
            {form.NoteField("reason", "Reason")}
            <div class="fields files">{form.PhotographField("photograph", "Photograph")}
            {form.FileField("papers", "Approval or NDT record")}</div>
            """;
        return new("Record a disposition", $"""
            <div class="split">
            <form class="card stack" method="post" action="{Links.Disposition}" enctype="multipart/form-data">
            {form.Problems()}{fields}
            <div class="actions"><button class="primary">Save the disposition</button></div></form>
            <div class="stack">{PlanSummary.Card(plan, facts.Rule, words)}
            {Blocks.Card("Open sites", PlanSummary.Sites(plan, words))}</div></div>
            """)
        {
            Subtitle = $"{Links.ToTail(plan.Tail)} · {Links.ToElement(plan.Tail, element, definition?.Name)}",
            Status = form.Status,
        };
    }

    public static async Task<IResult> SubmitAsync(
        Form form, Caller caller, PresentFactsReader reader, FactIntake intake, AttachmentDesk desk,
        CancellationToken cancellation)
    {
        async Task<Disposition> SaveAsync((Disposition Decision, List<IFormFile> Files) entered)
        {
            (await intake.SubmitAsync(Submission.Of(caller, [entered.Decision]), cancellation)).OrThrow();
            foreach (var file in entered.Files)
            {
                await desk.AttachAsync(entered.Decision.Key, file, new(), caller, cancellation);
            }

            return entered.Decision;
        }

        (Disposition, List<IFormFile>) Entered() => (Read(form), [.. form.Files("photograph"), .. form.Files("papers")]);
        if (await form.TryAsync(Entered, SaveAsync) is not { } saved)
        {
            return await ShowAsync(form, caller, reader, cancellation);
        }

        // An element that the type does not define has no page once its damage is closed.
        var isDefined = (await reader.ReadAsync(caller, saved.Tail, [], cancellation)).Type[saved.Element].Definition is not null;
        return TypedResults.LocalRedirect(
            isDefined ? ElementPage.AfterSaving(saved.Tail, saved.Element, saved.DispositionId) : Links.Reviews);
    }

    private static Html SitesToTick(Form form, ElementPlan plan, DisplayUnits units) => Html.If(plan.Sites.Count > 0, $"""
        <input type="hidden" name="hasSites" value="true">
        {Blocks.Table("Sites that the approval is for", plan.Sites)
            .Markup("Approve", site => form.Tick("covers", $"Site {site.Id}", site.Id))
            .Text("Now", site => units.Say(SizesOf(site)))
            .Markup("Standing approvals", site => ApprovalsOf(site, plan)).Or()}
        <p><small>The approval holds for the ticked sites, at the sizes on record on its date.</small></p>
        """);

    private static string SizesOf(SiteAssessment site) =>
        Plain.Joined(", ", Show.Words(site.Kind), FindingText.Sizes(site.DepthMm, site.WidthMm, site.LengthMm));

    private static Html ApprovalsOf(SiteAssessment site, ElementPlan plan)
    {
        var standing = (plan.Approvals ?? [])
            .Where(entry => entry.State == ApprovalState.Standing && entry.Site?.Site == site.Id).ToList();
        return standing is [] ? $"None" : Html.Each(standing, entry => $"""
            <div>{entry.ApprovalReference}, every {entry.IntervalDays:N0} days
            {Html.With(entry.ExpiresOn, last => $"until {Show.Date(last)}")}</div>
            """);
    }

    // With no site ticked the approval would fall to the default sites, which the engineer did not choose.
    private static List<ApprovedSite>? Covers(Form form) => form["hasSites"] is null ? null
        : form.Ticked("covers") is [_, ..] sites ? sites.ConvertAll(site => new ApprovedSite { Site = site })
        : throw new BadInputException("", "Tick at least one site that the approval is for.");

    // The other decisions' fields are hidden, and what is hidden must not count.
    private static Disposition Read(Form form)
    {
        var kind = form.Required("kind", form.Choice<DispositionKind>);
        var approves = kind is DispositionKind.Reinforced or DispositionKind.Accepted;
        var replaces = kind == DispositionKind.Replaced;
        return new()
        {
            DispositionId = form.Required("dispositionId"),
            Tail = form.Required("tail"),
            Element = form.Required("element"),
            Date = form.Required("date", form.Date),
            FlightCycles = form.Required("flightCycles", form.Whole),
            Kind = kind,
            Reason = form.Required("reason"),
            Findings = kind == DispositionKind.Remeasured && form["kind"] is not null
                ? [FindingFields.Read(form, "found")]
                : null,
            PartAgeYears = replaces ? form.Number("partAgeYears") : null,
            PartCycles = replaces ? form.Whole("partCycles") : null,
            ApprovalReference = approves ? form["approvalReference"] : null,
            IntervalDays = approves ? form.Whole("intervalDays") : null,
            IntervalCycles = approves ? form.Whole("intervalCycles") : null,
            Method = approves ? form["method"] : null,
            ExpiresOn = approves ? form.Date("expiresOn") : null,
            ExpiresAtCycles = approves ? form.Whole("expiresAtCycles") : null,
            Covers = approves ? Covers(form) : null,
        };
    }
}
