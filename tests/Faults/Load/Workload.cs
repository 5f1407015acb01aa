using FleetCorrosion.Contracts;

namespace FleetCorrosion.Faults;

/// <summary>One thing that a sender must get acknowledged.</summary>
internal abstract record Delivery
{
    public sealed record Report(InspectionReport Content, bool OverBroker) : Delivery;

    /// <summary>The report, then its correction, and then the report again, as a late retry that must not undo it.</summary>
    public sealed record Correction(InspectionReport Original, InspectionReport Corrected) : Delivery;

    /// <summary>The report, and then an engineer's decision on what it found.</summary>
    public sealed record Decision(InspectionReport Cause, Disposition Disposition) : Delivery;

    /// <summary>The report, and then a file that is attached to it.</summary>
    public sealed record Upload(InspectionReport Record, SyntheticFile File) : Delivery;

    public sealed record Revision(FleetFile File) : Delivery;

    /// <summary>A message that no service can use, for a queue or, with none, for HTTP.</summary>
    public sealed record Poison(string? Queue, string Reference, byte[] Body) : Delivery;
}

/// <param name="Reports">Each report as it is first sent.</param>
/// <param name="Corrections">The final content of those that are corrected, by id.</param>
/// <param name="Deliveries">Everything that is sent, in order, which is not the order of the reports' dates.</param>
internal sealed record Workload(
    IReadOnlyList<InspectionReport> Reports, IReadOnlyDictionary<string, InspectionReport> Corrections,
    IReadOnlyList<Delivery> Deliveries)
{
    private const double RepeatedShare = 0.15;
    private const double CorrectedShare = 0.01;
    private const double DecidedShare = 0.1;
    private const double AttachedShare = 0.03;
    private const int ReportsPerRoundOfPoison = 2000;

    public IEnumerable<InspectionReport> FinalReports =>
        Reports.Select(report => Corrections.GetValueOrDefault(report.ReportId, report));

    public IEnumerable<Disposition> Dispositions =>
        Deliveries.OfType<Delivery.Decision>().Select(decision => decision.Disposition).Distinct();

    public IEnumerable<Delivery.Upload> Uploads => Deliveries.OfType<Delivery.Upload>().Distinct();

    public static Workload Draw(SyntheticFleet fleet, Random random)
    {
        var reports = fleet.DrawReports(random).ToList();
        Dictionary<string, InspectionReport> corrections = [];
        List<(double At, Delivery Delivery)> timeline = [];
        void AddAndPerhapsRepeat(Delivery delivery) => timeline.AddRange(
            Enumerable.Range(0, random.NextDouble() < RepeatedShare ? 2 : 1).Select(_ => (random.NextDouble(), delivery)));

        foreach (var report in reports)
        {
            var (at, overBroker) = (random.NextDouble(), random.Next(2) == 0);
            timeline.Add((at, new Delivery.Report(report, overBroker)));
            if (random.NextDouble() < RepeatedShare)
            {
                // Half of the repeats race the original by the other channel, and half come at any time.
                timeline.Add((random.Next(2) == 0 ? at : random.NextDouble(), new Delivery.Report(report, !overBroker)));
            }

            if (random.NextDouble() < CorrectedShare)
            {
                var findings = SyntheticFleet.DrawFindings(random).Select(finding => finding with { Note = "Measured again." });
                corrections[report.ReportId] = report with { Findings = [.. findings] };
                timeline.Add((random.NextDouble(), new Delivery.Correction(report, corrections[report.ReportId])));
            }
            else if (random.NextDouble() < DecidedShare && !SyntheticFleet.HasSlip(report)
                && Records.DrawDisposition(report, random) is { } disposition)
            {
                AddAndPerhapsRepeat(new Delivery.Decision(report, disposition));
            }

            if (random.NextDouble() < AttachedShare)
            {
                AddAndPerhapsRepeat(new Delivery.Upload(report, Records.DrawFile(report, random)));
            }
        }

        for (var round = 0; round <= reports.Count / ReportsPerRoundOfPoison; round++)
        {
            timeline.AddRange(Poisons.Round(round, fleet.Tails[0]).Select(poison => (random.NextDouble(), (Delivery)poison)));
        }

        // Early, since a revision plans its tails afresh and would hide an entry that had gone stale before it.
        timeline.AddRange(
            SyntheticFleet.Revisions.Select((file, index) => (0.2 * (index + 1), (Delivery)new Delivery.Revision(file))));
        return new(reports, corrections, [.. timeline.OrderBy(item => item.At).Select(item => item.Delivery)]);
    }
}
