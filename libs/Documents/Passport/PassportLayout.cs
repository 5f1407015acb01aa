using static FleetCorrosion.Application.Plain;
using static FleetCorrosion.Documents.PassportRecords;

namespace FleetCorrosion.Documents;

/// <summary>What a passport says, and in which order. It does no I/O.</summary>
internal sealed class PassportLayout
{
    private readonly Catalogue catalogue;
    private readonly IReadOnlyList<KnownFact> facts;
    private readonly long factsVersion;
    private readonly DateTimeOffset now;
    private readonly TailFacts tail;
    private readonly List<ElementPlan> plans;
    private readonly StandingRule rule;
    private readonly Dictionary<string, Standing> standings;
    private readonly DisplayUnits units;

    public PassportLayout(
        Catalogue catalogue, IReadOnlyList<KnownFact> facts, long factsVersion, DateTimeOffset now, DisplayUnits units)
    {
        (this.catalogue, this.facts, this.factsVersion, this.now, this.units) = (catalogue, facts, factsVersion, now, units);
        tail = new TailFacts(catalogue, facts, factsVersion);
        plans = [.. tail.Plans()];
        rule = new(TailState.Of(tail.Decisions, facts), Today, StandingRule.NoticeDaysOf(catalogue));
        standings = plans.ToDictionary(plan => plan.Element, rule.Of);
    }

    private AircraftDefinition Aircraft => tail.Decisions.Aircraft;

    private DateOnly Today => DateOnly.FromDateTime(now.UtcDateTime);

    public byte[] ToPdf()
    {
        var title = $"Corrosion passport: {Aircraft.Tail}";
        return PdfFlow.Print(title, $"Issued {Show.Time(now)} · facts version {factsVersion} · {title}", Write);
    }

    private void Write(PdfFlow pdf)
    {
        Identity(pdf);
        Alarms(pdf);
        pdf.Heading("Verdicts and due dates", 13);
        pdf.Table(
            [
                ("Element", 22), ("Zone", 9), ("Verdict", 11), ("Status", 11), ("Last inspected", 13), ("Next inspection", 16),
                ("Safe until", 13), ("Life left today", 13),
            ],
            plans.Select(Row));
        Tasks(pdf);

        pdf.Heading("Damage and repairs", 13);
        var damaged = tail.ElementIds.Where(element => HasHistory(tail.Of(element))).ToList();
        pdf.Paragraph(damaged is []
            ? "No damage or repair is on record."
            : "Each element with damage or a repair on record, closed sites included. Corrected records stand as corrected.");
        damaged.ForEach(element => Record(pdf, element));
    }

    private static string Limit(DateOnly? date, long? cycles) =>
        Joined("\n", $"{date:O}", cycles is null ? null : $"{cycles:N0} cycles");

    private void Identity(PdfFlow pdf)
    {
        var moves = Airframes.Moves(Aircraft, facts.Select(known => known.Fact).OfType<BaseMove>())
            .OrderBy(move => move.Key);
        pdf.Table(
            [("Type", 14), ("Serial", 10), ("In service", 12), ("Latest counters", 12), ("Bases", 30), ("Computed from", 20)],
            [
                new([
                    Aircraft.Type,
                    Aircraft.Serial ?? "",
                    $"{Aircraft.InServiceDate:O}" + (rule.Tail.RetiredOn is { } end ? Retirement(end) : ""),
                    rule.Tail.Latest is { } at ? Limit(at.Date, at.Cycles) : "none",
                    string.Join('\n', moves.Select(move => $"{move.Value} from {move.Key:O}").Prepend(Aircraft.Base)),
                    $"facts version {factsVersion}\n"
                        + $"fleet revision {catalogue.Revision}, method {Decisions.MethodVersion}",
                ]),
            ]);
    }

    private string Retirement(DateOnly day) =>
        rule.Tail.HasFlownSinceRetirement ? $"\nflown since its retirement of {day:O}" : $"\nuntil {day:O}";

    private void Alarms(PdfFlow pdf)
    {
        var urgent = standings.Values.Where(standing => standing.NeedsEngineer).Order(Standing.MostUrgentFirst);
        foreach (var alike in urgent.GroupBy(standing => (standing.Urgency, Why: StandingWording.WhyNow(standing))))
        {
            var lead = alike.Key.Urgency == Urgency.Ground ? "DO NOT FLY" : "An engineer must decide";
            pdf.Paragraph($"{lead}: {Named(alike)}, because {alike.Key.Why}.", stressed: true);
        }

        (string Words, Func<Standing, bool> Applies)[] alarms =
        [
            ("Overdue", standing => standing.Urgency == Urgency.Overdue),
            ("To be reinforced or replaced", standing => standing.Plan.Status == ElementStatus.Repair),
        ];
        foreach (var (words, applies) in alarms.Where(alarm => standings.Values.Any(alarm.Applies)))
        {
            pdf.Paragraph($"{words}: {Named(standings.Values.Where(applies))}.", stressed: true);
        }

        foreach (var held in facts.Where(known => known.HeldBecause is not null).DistinctBy(known => known.Fact.Key))
        {
            pdf.Paragraph($"The {held.Fact.Key} is held, and extends no date: {held.HeldBecause}", stressed: true);
        }

        pdf.Paragraph(
            $"{plans.Count:N0} elements, {plans.Sum(plan => plan.Sites.Count):N0} open damage sites. "
            + "Each limit is a date or a total of flight cycles, whichever comes first. "
            + "Its date allows for the cycles expected from the latest counters. "
            + "This passport states the record when it was issued, and is not a release to service.");
    }

    private static string Lower(Enum? value) => Show.Words(value).ToLowerInvariant();

    private string Named(IEnumerable<Standing> elements) =>
        string.Join(", ", elements.Select(each => Definition(each.Plan.Element)?.Name ?? each.Plan.Element));

    private ElementDefinition? Definition(string element) => catalogue.Resolve(Aircraft.Type)[element].Definition;

    private PdfRow Row(ElementPlan plan)
    {
        var standing = standings[plan.Element];
        return new(
            [
                Joined("\n", plan.Element, Definition(plan.Element)?.Name),
                Definition(plan.Element)?.Zone ?? "",
                Show.Words(plan.Verdict, plan.LastInspectionDate, Words),
                Joined("\n", Lower(plan.Status), standing.NeedsActionNow ? Words(standing.Urgency).ToUpperInvariant() : null),
                plan.LastInspectionDate is { } last ? Limit(last, plan.LastInspectionCycles) : "never",
                standing.Inspection is { } next
                    ? $"{Limit(next.Date, next.Cycles)}, {(plan.NextInspection is null ? "if in service" : Lower(next.Driver))}"
                    : "",
                standing.GroundAfter is { } end
                    ? Limit(end.Date, end.Cycles)
                    : Limit(plan.SafeUntil?.DueDate, plan.SafeUntil?.DueCycles),
                StandingWording.Of(rule.LifeOf(plan)) ?? "",
            ],
            Stressed: standing.NeedsActionNow || plan.Status == ElementStatus.Repair);
    }

    private void Tasks(PdfFlow pdf)
    {
        var columns = TaskColumns.Of(catalogue.Resolve(Aircraft.Type).Definition);
        var rows = plans.SelectMany(plan => (plan.Tasks ?? []).Select(
            task => new PdfRow([plan.Element, .. columns.Select(column => column.Text(task) ?? "")]))).ToList();
        if (rows.Count > 0)
        {
            pdf.Heading("Approved tasks", 13);
            pdf.Table([("Element", 18), .. columns.Select(column => (column.Title, column.Width))], rows);
        }
    }

    private void Record(PdfFlow pdf, string element)
    {
        pdf.Heading(Joined(" · ", element, Definition(element)?.Name), 10.5);
        var plan = plans.Find(entry => entry.Element == element);
        var words = plan is null ? null : new PlanWords(plan, units);
        var shown = words?.Units ?? units;
        if (plan is not null)
        {
            pdf.Paragraph($"{VerdictBrief.Measured(plan, words!)} {VerdictBrief.WhatToDo(plan, standings[element])}");
        }

        pdf.Paragraph(words?.Explanation ?? "The type does not define this element, and no damage on it is open.");
        pdf.Table(
            [
                ("Open site", 2), ("Kind", 2), (shown.Length.Heading("Depth"), 1), ("Measure", 1), ("Admissible measure", 1.5),
                ("Onset, cycles", 1), ("Suggested level", 1.3),
            ],
            (plan?.Sites ?? []).Select(site => new PdfRow(
            [
                site.Id, Words(site.Kind), shown.Length.Number(site.DepthMm), Show.Number(site.Measure),
                Show.Number(site.AdmissibleMeasure), Show.Count(site.OnsetCycles), $"{site.SuggestedLevel}",
            ])));
        foreach (var referral in plan?.Referrals ?? [])
        {
            pdf.Paragraph($"Site {referral.Site} waits for an engineer. {words!.Say(referral.Why)}", stressed: true);
        }

        pdf.Table(
            [.. RegisterTable.Columns(shown).Select(column => (column.Title, column.Width))],
            (plan?.Approvals ?? []).Select(entry => new PdfRow(
                [.. RegisterTable.Columns(shown).Select(column => column.Text(entry, rule) ?? "")])));
        var levels = new CorrosionProgramme(tail.Decisions, catalogue.Policy.Value, clocksFrom: DateOnly.MaxValue)
            .Levels(element, tail.Of(element));
        pdf.Table(Columns, Rows(tail.Of(element), shown).Concat(Determinations(tail.Of(element), levels)));
        foreach (var flag in plan?.Flags ?? [])
        {
            pdf.Paragraph($"• {(flag.Site is null ? "" : $"Site {flag.Site}: ")}{words!.Of(flag)}");
        }
    }
}
