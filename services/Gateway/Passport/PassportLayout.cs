using FleetCorrosion.Binding;
using FleetCorrosion.Contracts;
using FleetCorrosion.Fleet;
using static FleetCorrosion.Gateway.PassportRecords;

namespace FleetCorrosion.Gateway;

/// <summary>What a passport says, and in which order. It does no I/O.</summary>
internal sealed class PassportLayout
{
    private readonly WholeTail stored;
    private readonly DateTimeOffset now;
    private readonly TailFacts tail;
    private readonly List<ElementPlan> plans;
    private readonly StatedCounters? latest;

    public PassportLayout(WholeTail stored, DateTimeOffset now)
    {
        (this.stored, this.now) = (stored, now);
        tail = new TailFacts(stored.Catalogue, stored.Facts, stored.FactsVersion);
        plans = [.. tail.Plans()];
        latest = stored.Facts.Where(known => known.HeldBecause is null).Select(known => known.Fact.Counters)
            .MaxBy(at => (at?.Date, at?.FlightCycles));
    }

    private AircraftDefinition Aircraft => tail.Decisions.Aircraft;

    private DateOnly Today => DateOnly.FromDateTime(now.UtcDateTime);

    public byte[] ToPdf()
    {
        var title = $"Corrosion passport: {Aircraft.Tail}";
        using var pdf = new PdfFlow(title);
        pdf.Heading(title, 18);
        Identity(pdf);
        Standing(pdf);
        pdf.Heading("Verdicts and due dates", 13);
        pdf.Table(
            [
                ("Element", 26), ("Zone", 11), ("Verdict", 10), ("Status", 11), ("Last inspected", 13), ("Next inspection", 17),
                ("Safe until", 13),
            ],
            plans.Select(Row));

        pdf.Heading("Damage and repairs", 13);
        var damaged = tail.ElementIds.Where(element => HasHistory(tail.Of(element))).ToList();
        pdf.Paragraph(damaged is []
            ? "No damage or repair is on record."
            : "Each element with damage or a repair on record, closed sites included. Corrected records stand as corrected.");
        damaged.ForEach(element => Record(pdf, element));
        return pdf.Finish($"Issued {now.UtcDateTime:yyyy-MM-dd HH:mm} UTC · facts version {stored.FactsVersion} · {title}");
    }

    private static string Limit(DuePoint? due) => due is null ? "" : $"{due.DueDate:O}\n{due.DueCycles:N0} cycles";

    private void Identity(PdfFlow pdf)
    {
        var moves = Airframes.Moves(Aircraft, stored.Facts.Select(known => known.Fact).OfType<BaseMove>())
            .OrderBy(move => move.Key);
        pdf.Table(
            [("Type", 14), ("Serial", 10), ("In service", 12), ("Latest counters", 12), ("Bases", 30), ("Computed from", 20)],
            [
                new([
                    Aircraft.Type,
                    Aircraft.Serial ?? "",
                    $"{Aircraft.InServiceDate:O}" + (tail.Decisions.Usage.WithdrawnOn is { } end ? $"\nuntil {end:O}" : ""),
                    latest is { } at ? $"{at.Date:O}\n{at.FlightCycles:N0} cycles" : "none",
                    string.Join('\n', moves.Select(move => $"{move.Value} from {move.Key:O}").Prepend(Aircraft.Base)),
                    $"facts version {stored.FactsVersion}\n"
                        + $"fleet revision {stored.Catalogue.Revision}, method {Decisions.MethodVersion}",
                ]),
            ]);
    }

    private void Standing(PdfFlow pdf)
    {
        (string Words, Func<ElementPlan, bool> Applies)[] alarms =
        [
            ("DO NOT FLY. Inadmissible damage", plan => plan.Status == ElementStatus.Ground),
            ("An engineer must decide", plan => plan.Status == ElementStatus.Review),
            ("Overdue", IsOverdue),
            ("To be reinforced or replaced", plan => plan.Status == ElementStatus.Repair),
        ];
        foreach (var (words, applies) in alarms.Where(alarm => plans.Any(alarm.Applies)))
        {
            pdf.Paragraph($"{words}: {string.Join(", ", plans.Where(applies).Select(plan => plan.Element))}.", stressed: true);
        }

        foreach (var held in stored.Facts.Where(known => known.HeldBecause is not null).DistinctBy(known => known.Fact.Key))
        {
            pdf.Paragraph($"The {held.Fact.Key} is held, and extends no date: {held.HeldBecause}", stressed: true);
        }

        pdf.Paragraph(
            $"{plans.Count:N0} elements, {plans.Sum(plan => plan.Sites.Count):N0} open damage sites. "
            + "Each limit is a date or a total of flight cycles, whichever comes first. "
            + "This passport states the record when it was issued, and is not a release to service.");
    }

    private bool IsOverdue(ElementPlan plan) =>
        FirstLimit.Passed(plan, Today, tail.Decisions.Usage.WithdrawnOn, latest?.Date, latest?.FlightCycles) is not null;

    private ElementDefinition? Definition(string element) => stored.Catalogue.Resolve(Aircraft.Type)[element].Definition;

    private PdfRow Row(ElementPlan plan) => new(
        [
            Joined("\n", plan.Element, Definition(plan.Element)?.Name),
            Definition(plan.Element)?.Zone ?? "",
            Words(plan.Verdict),
            Joined("\n", Words(plan.Status), IsOverdue(plan) ? "OVERDUE" : null),
            plan.LastInspectionDate is { } last ? $"{last:O}\n{plan.LastInspectionCycles:N0} cycles" : "never",
            plan switch
            {
                { NextInspection: { } next } => $"{Limit(next)}, {Words(next.Driver)}",
                { IfStillInService: { } dropped } => $"{Limit(dropped)}, if in service",
                _ => "",
            },
            Limit(plan.SafeUntil),
        ],
        Stressed: plan.Status is ElementStatus.Ground or ElementStatus.Review or ElementStatus.Repair || IsOverdue(plan));

    private void Record(PdfFlow pdf, string element)
    {
        pdf.Heading(Joined(" · ", element, Definition(element)?.Name), 10.5);
        var plan = plans.Find(entry => entry.Element == element);
        pdf.Paragraph(plan?.Explanation ?? "The type does not define this element, and no damage on it is open.");
        pdf.Table(
            [
                ("Open site", 2), ("Kind", 2), ("Depth, mm", 1), ("Measure", 1), ("Admissible measure", 1.5),
                ("Onset, cycles", 1), ("Suggested level", 1.3),
            ],
            (plan?.Sites ?? []).Select(site => new PdfRow(
            [
                site.Id, Words(site.Kind), $"{site.DepthMm:0.###}", $"{site.Measure:0.####}", $"{site.AdmissibleMeasure:0.####}",
                $"{site.OnsetCycles:N0}", $"{site.SuggestedLevel}",
            ])));
        var levels = new CorrosionProgramme(tail.Decisions, stored.Catalogue.Policy.Value, clocksFrom: DateOnly.MaxValue)
            .Levels(element, tail.Of(element));
        pdf.Table(Columns, Rows(tail.Of(element)).Concat(Determinations(tail.Of(element), levels)));
        foreach (var flag in plan?.Flags ?? [])
        {
            pdf.Paragraph($"• {(flag.Site is null ? "" : $"Site {flag.Site}: ")}{flag.Message}");
        }
    }
}
