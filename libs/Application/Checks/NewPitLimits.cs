namespace FleetCorrosion.Application;

/// <summary>
/// How deep one new pit may be at a check, beside the damage that was known before it. Sizes are tried on the verdict itself,
/// so that a task card and the verdict cannot disagree.
/// </summary>
internal sealed class NewPitLimits(TailFacts tail, CheckWork work, string element)
{
    private const string Trial = "a trial pit";

    private readonly List<KnownFact> before =
        [.. tail.Of(element).Where(known => !CheckListing.IsDatedFrom(work.Check.Date, known.Fact))];

    /// <summary>The deepest admissible pit of a width, in whole steps of a gauge. Null if not even one step is.</summary>
    public double? DeepestMm(double widthMm, DamagePosition position, double stepMm)
    {
        var (passes, fails) = (0L, (long)(work.Type[element].Model.Section.ThicknessMm / stepMm) + 1);
        while (fails - passes > 1)
        {
            var steps = (passes + fails) / 2;
            (passes, fails) = IsAdmissible(Math.Round(steps * stepMm, 9), widthMm, position) ? (steps, fails) : (passes, steps);
        }

        return passes == 0 ? null : Math.Round(passes * stepMm, 9);
    }

    private bool IsAdmissible(double depthMm, double widthMm, DamagePosition position)
    {
        var pit = new Finding { Element = element, Kind = FindingKind.Pit, Site = Trial, Position = position };
        var report = new InspectionReport
        {
            ReportId = Trial,
            Tail = work.Check.Tail,
            Date = work.Check.Date,
            FlightCycles = (int)Math.Min(work.ExpectedCycles, int.MaxValue),
            Findings = [pit with { DepthMm = depthMm, WidthMm = widthMm }],
        };
        return tail.Decisions.VerdictOf(element, [.. before, new(report, work.Check.Date)]) == Verdict.Admissible;
    }
}
