using FleetCorrosion.Contracts;

namespace FleetCorrosion.Faults;

/// <summary>A synthetic file. Its bytes follow from its seed, so that a long run need not hold them.</summary>
internal sealed record SyntheticFile(string Name, int SizeBytes, int Seed)
{
    public byte[] Bytes()
    {
        var bytes = new byte[SizeBytes];
        new Random(Seed).NextBytes(bytes);
        return bytes;
    }
}

/// <summary>What an engineer or inspector adds to a report.</summary>
internal static class Records
{
    /// <summary>Most are the size of a form, and one in ten that of a photograph.</summary>
    public static SyntheticFile DrawFile(InspectionReport report, Random random) => new(
        $"{report.ReportId}.bin", random.Next(10) == 0 ? random.Next(1 << 20, 2 << 20) : random.Next(1, 50_000), random.Next());

    /// <summary>A decision on a pit that the report leaves in place, if it has one.</summary>
    public static Disposition? DrawDisposition(InspectionReport report, Random random)
    {
        if (report.Findings.FirstOrDefault(finding => finding is { Kind: FindingKind.Pit, Action: null }) is not { } pit)
        {
            return null;
        }

        var replaced = new Disposition
        {
            DispositionId = $"EO-{report.ReportId}",
            Tail = report.Tail,
            Element = pit.Element!,
            Date = report.Date,
            FlightCycles = report.FlightCycles,
            Kind = DispositionKind.Replaced,
            Reason = "Decided by the engineer.",
        };
        return random.Next(3) switch
        {
            0 => replaced,
            1 => replaced with { Kind = DispositionKind.Accepted, ApprovalReference = "RDAS-1", IntervalDays = 180 },
            _ => replaced with { Kind = DispositionKind.Remeasured, Findings = [pit with { DepthMm = 0.04 }] },
        };
    }
}
