using System.Security.Cryptography;
using System.Text.Json;

namespace FleetCorrosion.Gateway;

/// <summary>A finding, and the prefix of the fields that it was read from.</summary>
internal sealed record EnteredFinding(Finding Finding, string Prefix);

/// <summary>The one report that a checklist's answers make. A row with no answer is not in it, and so stays due.</summary>
internal sealed record ChecklistReport(InspectionReport Report, IReadOnlyList<EnteredFinding> Entered)
{
    public const string DraftField = "draft";
    public const string PhotographField = "photograph";

    private const int DraftLettersInSite = 4;
    private const int DigestLetters = 6;

    public static ChecklistReport Read(Form form, CheckWork work, IEnumerable<ChecklistRow> rows)
    {
        var date = form.Required("date", form.Date);
        if (date != default && !work.Takes(date))
        {
            form.Object(
                "date",
                $"must be from {Show.Date(work.Check.Date)} to {Show.Date(CheckSpan.LastDay(work.Check))}, the days of this "
                + "check. If the work was done on another day, a planner can move the check.");
        }

        var draft = form.Required(DraftField);
        List<EnteredFinding> entered = [.. rows.SelectMany(row => FindingsOf(row, draft))];
        var report = new InspectionReport
        {
            ReportId = draft,
            Tail = work.Check.Tail,
            Date = date,
            FlightCycles = form.Required("flightCycles", form.Whole),
            FlightHours = form.Number("flightHours"),
            WorkOrder = form["workOrder"],
            Inspector = form["inspector"],
            Authorisation = form["authorisation"],
            Findings = [.. entered.Select(one => one.Finding)],
        };

        // Sent again after a lost answer it is a repeat. Changed meanwhile, it is a further report, and never a conflict.
        var digest = Convert.ToHexString(SHA256.HashData(JsonSerializer.SerializeToUtf8Bytes(report, ContractJson.Compact)));
        return new(report with { ReportId = $"{draft}-{digest[..DigestLetters]}" }, entered);
    }

    public static bool AreOfOneDraft(string reportId, string otherId) =>
        reportId.SkipLast(DigestLetters).SequenceEqual(otherId.SkipLast(DigestLetters));

    /// <summary>Puts a problem with one of the report's findings at the field that it was typed in.</summary>
    public InputProblem Locate(Refusal refusal) => Entered
        .Where((_, index) => refusal.Problem.Field.StartsWith($"findings[{index}].", StringComparison.Ordinal))
        .Select(one => refusal.Problem with { Field = one.Prefix + refusal.Problem.Field.Split('.')[^1] })
        .FirstOrDefault(refusal.Problem);

    private static IEnumerable<EnteredFinding> FindingsOf(ChecklistRow row, string draft)
    {
        var form = row.Form;
        if (Contradiction(row) is { } contradiction)
        {
            form.Object(row.Field("answer"), contradiction);
            return [];
        }

        if (row.Answer is not { } answer)
        {
            return [];
        }

        var seen = answer == RowAnswer.NotAccessed ? Coverage.NotAccessed
            : form[row.Field("part")] is null ? (Coverage?)null
            : Coverage.Part;
        var omitted = form.Ticked(row.Field("omitted"));
        List<string?> tasks = row.Tasks is [] ? [null] : [.. row.Tasks];
        Coverage? CoverageOf(string? task) => omitted.Contains(task!) ? Coverage.NotAccessed : seen;

        var finder = tasks.OrderBy(task => omitted.Contains(task!)).First();
        var seenByFinder = omitted.Contains(finder!) ? Coverage.Part : seen;
        var damage = row.Findings.Select(number => Damage(row, number, draft, finder, seenByFinder));
        var otherTasks = tasks.Where(task => row.Findings is [] || task != finder).Select(task => new Finding
        {
            Element = row.Element,
            Kind = FindingKind.None,
            Task = task,
            Coverage = CoverageOf(task),
            Method = form[row.Field("method")],
            Note = form[row.Field("note")],
        });
        return [.. damage, .. otherTasks.Select(finding => new EnteredFinding(finding, row.Field("")))];
    }

    // Nothing that was typed may be dropped because the result beside it says otherwise.
    private static string? Contradiction(ChecklistRow row) => row switch
    {
        { Answer: RowAnswer.Damage, Findings: [] } => "is 'Damage found', but has no finding. Add it, or choose another result.",
        { Answer: not RowAnswer.Damage, Findings: [_, ..] } =>
            "has a finding, so it must be 'Damage found'. Choose that, or remove the finding.",
        { Answer: null, HasRemarks: true } => "is needed, or its remarks would be lost. Choose one, or clear them.",
        _ => null,
    };

    // New damage gets a name from its draft, so that two tablets never give one name to two sites.
    private static EnteredFinding Damage(ChecklistRow row, int number, string draft, string? task, Coverage? coverage)
    {
        var prefix = row.PrefixOf($"{number}");
        var finding = FindingFields.Read(row.Form, "kind", prefix, row.Element);
        return new(
            finding with
            {
                Site = finding.Site ?? $"{string.Concat(draft.TakeLast(DraftLettersInSite))}-{number}",
                Task = task,
                Coverage = coverage,
                Method = row.Form[row.Field("method")],
                Note = row.Form[row.Field("note")],
            },
            prefix);
    }
}
