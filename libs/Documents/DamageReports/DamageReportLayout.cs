using static FleetCorrosion.Application.Plain;

namespace FleetCorrosion.Documents;

/// <summary>What a damage report says, and in which order. It does no I/O.</summary>
internal sealed class DamageReportLayout(DamageReport report, DateTimeOffset now, DisplayUnits units)
{
    private ProgrammeLevel Level => report.Level;

    /// <param name="photographs">Those to print.</param>
    /// <param name="otherFiles">The attachments that are only named.</param>
    public byte[] ToPdf(IReadOnlyList<Photograph> photographs, IReadOnlyList<Attachment> otherFiles)
    {
        var title = $"Damage report: {Level.Tail}, {report.ElementName}, site {Level.Site}";
        return PdfFlow.Print(title, $"Not submitted by this system · issued {Show.Time(now)} · {title}", pdf =>
        {
            pdf.Paragraph(
                "FleetCorrosion has not submitted this report to anyone. Check it, sign it, and send it by your own procedure.",
                stressed: true);
            Identity(pdf);
            Sizes(pdf);
            Duties(pdf);
            Today(pdf);
            pdf.Heading("History of the element", 13);
            pdf.Table(PassportRecords.Columns, PassportRecords.Rows(report.Facts, units));
            Evidence(pdf, photographs, otherFiles);
            pdf.Heading("Sign-off", 13);
            pdf.Table([("Name", 3), ("Authorisation", 2), ("Date", 2), ("Signature", 3)], [new(["\n\n", "", "", ""])]);
        });
    }

    private static void Evidence(PdfFlow pdf, IReadOnlyList<Photograph> photographs, IReadOnlyList<Attachment> otherFiles)
    {
        pdf.Photographs("Photographs", photographs, height: 200);
        if (otherFiles.Count > 0)
        {
            pdf.Heading("Other attachments", 13);
            pdf.Table(
                [("File", 3), ("Record", 2), ("Caption", 5)],
                otherFiles.Select(file => new PdfRow([file.FileName, file.FactId, file.Caption ?? ""])));
        }
    }

    private void Identity(PdfFlow pdf)
    {
        var (aircraft, element, at) = (report.Aircraft, report.Element, report.Counters);
        var inspection = report.Source.Fact as InspectionReport;
        static string? Named(string words, string? value) => value is null ? null : $"{words} {value}";
        pdf.Table(
            [("Aircraft", 18), ("Found", 14), ("Record", 22), ("Element", 22), ("Place", 24)],
            [
                new([
                    Joined(
                        "\n", $"{aircraft.Tail}, {aircraft.Type}", Named("serial", aircraft.Serial),
                        $"in service since {aircraft.InServiceDate:O}"),
                    Joined(
                        "\n", $"{at.Date:O}", $"{at.FlightCycles:N0} cycles",
                        at.FlightHours is { } hours ? $"{hours:N0} hours" : null),
                    Joined(
                        "\n", Level.ReportId, Named("work order", inspection?.WorkOrder),
                        Joined(", ", inspection?.Inspector, inspection?.Authorisation)),
                    Joined(
                        "\n", report.ElementName, element?.Material ?? element?.Alloy,
                        element is null ? null : $"{units.Length.Of(element.ThicknessMm)} thick"),
                    Joined("\n", report.Location, Named("zone", element?.Zone), Named("ATA", report.Ata)),
                ]),
            ]);
        if (report.Source.HeldBecause is { } why)
        {
            pdf.Paragraph($"The record is held, so check its date and counters: {why}", stressed: true);
        }
    }

    private void Sizes(PdfFlow pdf)
    {
        pdf.Heading("Sizes against limits", 13);
        foreach (var found in report.Findings)
        {
            pdf.Paragraph(Joined(". ", units.Say(FindingText.Of(found), UsersWords.In(found)), found.Note));
            pdf.Table([("Size", 2), ("Measured", 2), ("Repair manual's limit", 2), ("Result", 4)], SizeRows(found));
        }
    }

    private IEnumerable<PdfRow> SizeRows(Finding found)
    {
        var unit = units.Length.TellingApart(report.ManualLimitMm, found.DepthMm, found.BlendDepthMm);
        yield return DepthRow("Depth as found", found.DepthMm, found.Kind, unit);
        if (found.BlendDepthMm is not null)
        {
            yield return DepthRow("Depth after blending", found.BlendDepthMm, found.Kind, unit);
        }

        (string Name, double? Size, DisplayUnit Unit)[] others =
        [
            ("Width, across the load", found.WidthMm, unit), ("Length, along the load", found.LengthMm, unit),
            ("Cross-section", found.AreaMm2, units.Area), ("Width after blending", found.BlendWidthMm, unit),
        ];
        foreach (var (name, size, itsUnit) in others.Where(other => other.Size is not null))
        {
            yield return new([name, itsUnit.Of(size), "none on record", ""]);
        }
    }

    // Only a measured depth of plain corrosion on a known element can be called within the limit.
    private PdfRow DepthRow(string name, double? depthMm, FindingKind kind, DisplayUnit unit)
    {
        var (result, isWithin) = (depthMm, report.ManualLimitMm) switch
        {
            _ when kind.IsCrackLike() => ("No depth limit clears this kind of damage", false),
            _ when kind == FindingKind.Unspecified => ("Its kind is not recorded, so no depth limit clears it", false),
            (null, _) => ("Not measured, so not shown to be within the limit", false),
            (_, null) => ("The element is not known, and so nor is its limit", false),
            ({ } depth, { } limit) when Figures.IsOver(depth, limit) => ($"Beyond the limit by {unit.Of(depth - limit)}", false),
            _ => ("Within the limit", true),
        };
        var share = depthMm / report.Element?.ThicknessMm is { } ratio ? $" ({100 * ratio:0.#}% of the thickness)" : "";
        return new([name, unit.Of(depthMm) + share, unit.Of(report.ManualLimitMm), result], Stressed: !isWithin);
    }

    private void Duties(PdfFlow pdf)
    {
        pdf.Heading($"Corrosion level {Level.Level}", 13);
        pdf.Paragraph(Level.DeterminationId is null
            ? $"Suggested from the finding; no engineer has set it. {units.Say(Level.Reason)}"
            : $"Set by an engineer: {Level.Reason}");
        foreach (var clock in Level.Clocks)
        {
            var state = clock.Filing is { } filed
                ? $"recorded as done on {filed.Date:O}, under {filed.Reference}"
                : clock.State == ClockState.Overdue ? "OVERDUE" : "not yet recorded as done";
            pdf.Paragraph(
                $"{Show.Words(clock.Duty)}: due by {Show.Time(clock.DueAt)}; {state}.", clock.State == ClockState.Overdue);
        }
    }

    private void Today(PdfFlow pdf)
    {
        if (report.Plan is not { } plan)
        {
            return;
        }

        var words = new PlanWords(plan, units);
        pdf.Heading("The element today", 13);
        pdf.Paragraph(VerdictBrief.Measured(plan, words));
        pdf.Paragraph(VerdictBrief.WhatToDo(plan, report.Rule.Of(plan)), stressed: true);
        pdf.Paragraph($"{Show.Words(plan.Verdict, plan.LastInspectionDate)}. {words.Explanation}");
    }
}
