namespace FleetCorrosion.Gateway;

/// <summary>What the fleet's own findings say: alerts, and growth laws that wait for an engineer.</summary>
internal static class GrowthPage
{
    private const int AlertsPerPage = 10;
    private const int TailsNamed = 8;

    public static async Task<Page> ShowAsync(HttpRequest request, Form form, Caller caller, ProposalDesk desk, AlertReader reader)
    {
        var cancellation = request.HttpContext.RequestAborted;
        var (alerts, page) = (await reader.ListAsync(caller, tail: null, cancellation), form.PageNumber());
        var proposals = caller.Tails is null
            ? Proposals(await desk.ListAsync(caller, cancellation))
            : Blocks.Empty("Proposals rest on every tail's findings, so they need a key for the whole fleet.");
        Html ask = $"""<form method="post" action="{Links.Growth}"><button class="primary">Calibrate now</button></form>""";
        Html asked = $"""
            <b>The planner is calibrating.</b> A proposal follows if the findings give new laws.
            <a href="{Links.Growth}">Look again</a>, or see <a href="{Links.Proposal}">what they give now</a>.
            """;
        return new("Growth laws and alerts", $"""
            {Html.If(form["asked"] is not null, Blocks.Notice("pending", asked))}
            {Blocks.Card("Proposed growth laws", proposals, "No law changes until an engineer approves it.")}
            {Blocks.Card("Alerts", $"""
                {Alerts(alerts.Skip((page - 1) * AlertsPerPage).Take(AlertsPerPage))}
                {Blocks.Pager(request, page, AlertsPerPage, alerts.Count)}
                """)}
            """)
        {
            Subtitle = $"What the fleet's own findings say about the forecast.",
            Actions = Html.If(MayDecide(caller), $"{Blocks.Button(Links.Proposal, "Trial fit")}{ask}"),
        };
    }

    public static async Task<IResult> CalibrateAsync(Caller caller, IMessagePublisher publisher, CancellationToken cancellation)
    {
        await LearningRoutes.RequestAsync(caller, publisher, cancellation);
        return TypedResults.LocalRedirect(Links.Growth.With(("asked", "true")));
    }

    /// <summary>A stored proposal or, with no number, a fit of the findings as they stand.</summary>
    public static async Task<Page> ProposalAsync(
        Form form, Caller caller, ElementNames names, ProposalDesk desk, FleetHistory history, CancellationToken cancellation)
    {
        if (form["number"] is null)
        {
            caller.Demand(Permission.Engineer);
            return new("Trial fit", FitEvidence.Of(await LearningRoutes.FitAsync(history, cancellation), form.Units, names))
            {
                Subtitle = $"The laws that the findings give now. Nothing is stored.",
            };
        }

        var proposal = await desk.FindAsync(NumberIn(form), caller, cancellation);
        var isOpen = proposal.Status is ProposalStatus.Pending or ProposalStatus.Approved;
        var decisions = Blocks.Table("Decisions", proposal.Decisions)
            .Text("When", decision => Show.Time(decision.At), "whole")
            .Text("Outcome", decision =>
                Show.Words(decision.Outcome) + (decision.OverrodeBackTest is true ? ", overriding the back-test" : ""))
            .Text("By", decision => decision.By)
            .Text("Reason", decision => decision.Reason)
            .Or("Nobody has decided on it.");
        return new($"Proposal {proposal.Number}", $"""
            {form.Problems()}{FitEvidence.Of(proposal.Fit, form.Units, names)}
            {Blocks.Card("Decision", $"{decisions}{Html.If(isOpen && MayDecide(caller), DecisionForm(form, proposal))}")}
            """)
        { Subtitle = $"{Badge(proposal)} Proposed {Show.Time(proposal.ProposedAt)}", Status = form.Status };
    }

    public static async Task<IResult> DecideAsync(
        Form form, Caller caller, ElementNames names, ProposalDesk desk, FleetHistory history, CancellationToken cancellation)
    {
        var number = NumberIn(form);
        if (form["reason"] is not null && QuestionBefore(form["outcome"], number)?.Ask(form) is { } question)
        {
            return question;
        }

        var decided = await form.TryAsync(
            () => form.Required("outcome", form.Choice<ProposalStatus>),
            outcome => desk.DecideAsync(
                number, outcome, form["reason"], form["overrideBackTest"] == "true", caller, cancellation));
        return decided is null
            ? await ProposalAsync(form, caller, names, desk, history, cancellation)
            : TypedResults.LocalRedirect(AddressOf(decided));
    }

    private static Confirmation? QuestionBefore(string? outcome, int number)
    {
        var back = Links.Proposal.With(("number", $"{number}"));
        return outcome == Show.Code(ProposalStatus.RolledBack)
            ? new(
                $"Roll back proposal {number}?", "The earlier growth laws return, and the fleet is planned again.",
                "Roll it back", back)
            : outcome == Show.Code(ProposalStatus.Rejected)
            ? new($"Reject proposal {number}?", "A rejected proposal cannot be approved later.", "Reject it", back)
            : null;
    }

    private static bool MayDecide(Caller caller) => caller.Tails is null && caller.Role.May(Permission.Engineer);

    private static int NumberIn(Form form) => QueryValues.Number("number", form["number"], 1, int.MaxValue) ?? 0;

    private static string AddressOf(GrowthProposal proposal) => Links.Proposal.With(("number", $"{proposal.Number}"));

    private static Html Badge(GrowthProposal proposal) => Badges.Of(
        proposal.Status switch { ProposalStatus.Pending => "caution", ProposalStatus.Approved => "good", _ => "plain" },
        Show.Words(proposal.Status));

    private static Html DecisionForm(Form form, GrowthProposal proposal)
    {
        static Html Choice(ProposalStatus outcome, string words, string style = "") =>
            $"""<button class="{style}" name="outcome" value="{Show.Code(outcome)}">{words}</button>""";
        var choices = proposal.Status == ProposalStatus.Approved
            ? Choice(ProposalStatus.RolledBack, "Roll back, and plan the fleet again")
            : $"""
                {Choice(ProposalStatus.Rejected, "Reject")}
                {Choice(ProposalStatus.Approved, "Approve, and plan the fleet again", "primary")}
                """;
        var overriding = Html.With(
            proposal.Status == ProposalStatus.Pending ? ProposalDesk.Doubt(proposal.Fit) : null,
            doubt => form.Tick("overrideBackTest", $"Override the back-test: approve although this proposal {doubt}"));
        return $"""
            <form class="stack" method="post" action="{Links.Proposal}">
            {form.Hidden("number")}{form.NoteField("reason", "Reason")}{overriding}<div class="actions">{choices}</div></form>
            """;
    }

    private static Html Proposals(IEnumerable<GrowthProposal> proposals) => Blocks.Table("Proposals", proposals)
        .Markup("Proposal", proposal => $"""<a href="{AddressOf(proposal)}">Proposal {proposal.Number}</a>""")
        .Markup("Status", Badge)
        .Text("Made", proposal => Show.Time(proposal.ProposedAt), "whole")
        .Count("Findings", proposal => proposal.Fit.Findings)
        .Markup("Back-test", proposal => FitEvidence.Badge(proposal.Fit.BackTest))
        .Count("Dates sooner", proposal => proposal.Fit.Moves.Earlier)
        .Count("Dates later", proposal => proposal.Fit.Moves.Later)
        .Or("There is none yet. One is made when enough findings have been measured.");

    private static Html Alerts(IEnumerable<FleetAlert> alerts) => Blocks.Table("Alerts", alerts)
        .Text("Raised", alert => Show.Date(alert.RaisedAt), "whole")
        .Text("What was seen", alert => alert.Message)
        .Markup(
            "Findings", alert => Some(alert.Findings, found => Links.ToElement(found.Tail, found.Element, found.Tail)), "item")
        .Markup("Look also at", alert => Some(alert.SisterTails, sister => Links.ToTail(sister.Tail)), "item")
        .Markup("Acknowledged", alert => $"""<a href="{Links.ToAlert(alert)}">{alert.Acknowledgement?.By ?? "Not yet"}</a>""")
        .Or("There is no alert.");

    private static Html Some<T>(IReadOnlyList<T> items, Func<T, Html> link) => Blocks.Some(items, TailsNamed, link);
}
