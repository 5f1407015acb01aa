using static FleetCorrosion.Application.Plain;

namespace FleetCorrosion.Documents;

/// <summary>A check's task cards: a list of its work, and then a card for each element and task. It does no I/O.</summary>
internal sealed class TaskCards(
    CheckWork work, TailFacts tail, ILookup<string, Photograph> photographsByElement, DateTimeOffset now, DisplayUnits units)
{
    private const int RowsForNewDamage = 2;

    private HangarCheck Check => work.Check;

    private DisplayUnit Length => units.Length;

    // Round widths, and the finest step of a depth gauge, in the reader's unit.
    private double[] WidthsMm => Length.IsMetric ? [2, 5, 10, 20, 50] : [2.54, 6.35, 12.7, 25.4, 50.8];

    private double GaugeStepMm => Length.IsMetric ? 0.01 : 0.0254;

    public byte[] ToPdf() => PdfFlow.Print(
        $"Task cards: {Check.Tail}, {CheckWording.Title(Check)}",
        $"Issued {Show.Time(now)} · Decision support: work to the approved manual · {Check.Tail}, {CheckWording.Title(Check)}",
        Write);

    private void Write(PdfFlow pdf)
    {
        var cards = (from item in work.Items from task in item.Tasks.DefaultIfEmpty() select (Item: item, Task: task)).ToList();
        pdf.Paragraph(Joined(
            " · ",
            work.Type.Definition.Id,
            Check.WorkOrder is { } order ? $"Work order {order}" : null,
            Show.Several(cards.Count, "card"),
            $"{Show.Number(work.LabourHours)} labour hours"));
        pdf.Paragraph(cards is []
            ? "This check has no work."
            : "Only a reported result restarts an interval. Work that is not accessed, or has no result, stays due.");
        foreach (var standing in work.NeedEngineer.Order(Standing.MostUrgentFirst))
        {
            pdf.Paragraph(Alarm(standing), stressed: true);
        }

        pdf.Table(
            [("Element", 30), ("Task", 28), ("Zone", 12), ("Due by", 10), ("Known damage", 20)],
            cards.Select(card => new PdfRow([
                card.Item.Name,
                card.Task is null ? "Corrosion inspection" : CheckWording.Of(card.Task),
                card.Item.Element.Zone ?? "",
                Due(card.Item),
                string.Join(", ", card.Item.Sites.Select(site => site.Id)),
            ])));
        cards.ForEach(card => Card(pdf, card.Item, card.Task));
    }

    private string Alarm(Standing standing) =>
        $"{(standing.Urgency == Urgency.Ground ? "DO NOT FLY" : "An engineer must decide")}: "
        + $"{work.Type[standing.Plan.Element].Definition?.Name ?? standing.Plan.Element}, "
        + $"because {StandingWording.WhyNow(standing)}.";

    private static string Due(CheckItem item) =>
        item is { DueDate: null, IsAdded: true } ? "Added work" : Show.Date(item.DueDate);

    private void Card(PdfFlow pdf, CheckItem item, TaskDefinition? task)
    {
        var element = item.Element;
        pdf.NewPage();
        pdf.Heading($"{item.Name} · {(task is null ? "Corrosion inspection" : CheckWording.Of(task))}", 14);
        if (item.Standing.NeedsEngineer)
        {
            pdf.Paragraph(Alarm(item.Standing), stressed: true);
        }

        pdf.Table(
            [
                ("Tail", 9), ("Work order", 11), ("Reference", 16), ("Element id", 15), ("Zone", 10), ("ATA", 6),
                ("Location", 20), ("Access", 10), ("Due by", 10),
            ],
            [
                new([
                    Check.Tail, Check.WorkOrder ?? "", task?.Reference ?? "", element.Id, element.Zone ?? "", element.Ata ?? "",
                    element.Location ?? "", Show.Words(element.Access ?? Access.Internal), Due(item),
                ]),
            ]);
        Limits(pdf, item);
        KnownDamage(pdf, item);
        Result(pdf, item, task);
    }

    private void Limits(PdfFlow pdf, CheckItem item)
    {
        pdf.Paragraph(
            $"The manual allows a depth of {Length.NumberAtMost(item.Plan.Comparison!.ManualLimitMm)} {Length.Symbol}, "
                + $"from the original surface and with any blend-out. The part is {Length.Of(item.Element.ThicknessMm)} thick.",
            stressed: true);
        const string ToEngineer =
            "Deeper damage, a crack, intergranular or stress corrosion, and damage at a hole go to an engineer.";
        if (item.Plan.AdmissibleMeasure is null)
        {
            pdf.Paragraph($"This part has no fatigue data, so the manual's is its only limit. {ToEngineer}");
            return;
        }

        if (item.Reports.Any(report => report.Findings.Any(finding => finding.Kind != FindingKind.None)))
        {
            pdf.Paragraph($"This check has already found damage here. Report any more for a new verdict. {ToEngineer}");
            return;
        }

        var limits = new NewPitLimits(tail, work, item.Element.Id);
        if (limits.DeepestMm(WidthsMm[0], DamagePosition.Surface, GaugeStepMm) is null)
        {
            pdf.Paragraph("No new pit is admissible on this part. Any new damage goes to an engineer.", stressed: true);
            return;
        }

        PdfRow Row(string where, DamagePosition position) => new(
        [
            where,
            .. WidthsMm.Select(widthMm => limits.DeepestMm(widthMm, position, GaugeStepMm) is { } depthMm
                ? $"{Length.Of(depthMm)} deep"
                : "not admissible"),
        ]);
        pdf.Table(
            [("Deepest new pit that costs no fatigue life", 26), .. WidthsMm.Select(width => ($"{Length.Of(width)} wide", 14.0))],
            [Row("On the surface", DamagePosition.Surface), Row("At a free edge", DamagePosition.Edge)]);
        pdf.Paragraph(
            "These hold for one new pit, with known damage unchanged. Measure across the load, and use the next wider column. "
            + $"Keep within both this and the manual's limit. {ToEngineer}");
    }

    private void KnownDamage(PdfFlow pdf, CheckItem item)
    {
        if (item.Sites is [])
        {
            pdf.Paragraph("No damage is known on this element.");
            return;
        }

        pdf.Table(
            [("Known damage: measure it again", 26), ("Last measured", 14), ("It was then", 56)],
            item.Sites.Select(site => new PdfRow([site.Id, Show.Date(site.MeasuredOn), CheckWording.Of(site, units)])));
        pdf.Photographs(photographsByElement[item.Element.Id], across: 4, height: 105);
    }

    private void Result(PdfFlow pdf, CheckItem item, TaskDefinition? task)
    {
        // It names the card, since it may stand on a second page.
        pdf.KeepRoomFor(rowsOfBoxes: item.Sites.Count + RowsForNewDamage + 1, headers: 2);
        pdf.Heading($"Result: {Joined(", ", item.Name, task is null ? null : $"task {task.Id}")}", 11);
        pdf.TickBoxes(["Nothing new", "Finding, as below", "Only a part was seen", "Not accessed"]);
        (string, double) Size(string name) => (Length.Heading(name), 9);
        pdf.WriteInBoxes(
            [
                ("Site", 14), ("Kind", 13), ("Surface, edge or hole", 13), Size("Depth"), Size("Width"), Size("Length"),
                ("Blended or replaced", 12), (Length.Heading("Blend depth"), 11), (Length.Heading("Blend width"), 11),
            ],
            [.. item.Sites.Select(site => site.Id), .. Enumerable.Repeat("", RowsForNewDamage)]);
        pdf.WriteInBoxes(
            [("Inspector's name", 27), ("Authorisation", 18), ("Date", 14), ("Aircraft's total cycles", 16), ("Signature", 26)],
            [""]);
    }
}
