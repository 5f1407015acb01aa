namespace FleetCorrosion.Application;

/// <summary>Checks a fleet file's growth laws and detection methods.</summary>
internal static class LearningChecks
{
    public static void Check(FleetFile file, Catalogue current, IEnumerable<string> materials, Checker root)
    {
        HashSet<(string?, FindingKind, string?)> groups = [];
        HashSet<(string?, string?)> withOnset = [];
        foreach (var (law, check) in root.Each("growthLaws", file.GrowthLaws ?? []))
        {
            if (law.Material is not null)
            {
                FleetChecks.Reference(check, "material", law.Material, materials);
            }

            check.Text("zone", law.Zone);
            check.Require(law.Kind.IsPlainCorrosion(), "kind", "must be pit, exfoliation, cavity or inclusion.");
            check.Require(groups.Add((law.Material, law.Kind, law.Zone)), "", "repeats a material, kind and zone; keep one.");
            check.Require(
                law is not { NewDamage: null, KnownSites: null, Onset: null },
                "newDamage",
                "is required, unless knownSites is given. A law may also hold onset alone.");
            check.Require(
                law.Onset is null || withOnset.Add((law.Material, law.Zone)),
                "onset",
                "covers every kind, and another law of this material and zone has one; keep one.");
            Check(law.Onset, check.In("onset"));
            Check(law.NewDamage, check.In("newDamage"));
            Check(law.KnownSites, check.In("knownSites"));
        }

        foreach (var (method, check) in FleetChecks.Named(
            root.Each("detectionMethods", file.DetectionMethods ?? []), each => each.Id))
        {
            var twin = current.DetectionMethods.Keys
                .FirstOrDefault(id => id != method.Id && id.Equals(method.Id, StringComparison.OrdinalIgnoreCase));
            check.Require(twin is null, "id", $"differs from '{twin}' only in case; use that spelling.");
            check.Positive("depth50Mm", method.Depth50Mm, max: 1000, min: 0.001);
            check.Positive("depth90Mm", method.Depth90Mm, max: 1000, min: 0.001);
            check.Require(method.Depth90Mm > method.Depth50Mm, "depth90Mm", "must be deeper than depth50Mm.");
        }
    }

    private static void Check(OnsetDefinition? onset, Checker check)
    {
        check.Positive("ratePerExposure", onset?.RatePerExposure, max: 1000, min: 1e-9);
        check.Range("coatingYears", onset?.CoatingYears, 0, 100);
        check.Range("coatingLogSd", onset?.CoatingLogSd, 0, 2);
        check.Positive("depthAtOneYearMm", onset?.DepthAtOneYearMm, max: 100);
        check.Range("exponent", onset?.Exponent, 0.1, 5);
        check.Range("paceLogSd", onset?.PaceLogSd, 0.01, 2);
        check.Positive("widthToDepth", onset?.WidthToDepth, max: 1000, min: 0.01);
        check.Range("recurrenceShare", onset?.RecurrenceShare, 0, 1);
        check.Positive("recurrenceMeanExposure", onset?.RecurrenceMeanExposure, max: 1000, min: 0.001);
        check.Range("overlookedShare", onset?.OverlookedShare, 0, 0.9);
        check.Range("measurementLogSd", onset?.MeasurementLogSd, 0, 2);
        check.Range("measurementSdMm", onset?.MeasurementSdMm, 0, 100);
        check.Positive("longestExposure", onset?.LongestExposure, min: 0.001);
        check.Range("findings", onset?.Findings, 0, int.MaxValue);
        check.Range("rateLogError", onset?.RateLogError, 0, 2);
        check.Range("depthLogError", onset?.DepthLogError, 0, 2);
    }

    private static void Check(CalibratedLaw? law, Checker check)
    {
        check.Positive("depthAtOneYearMm", law?.DepthAtOneYearMm, max: 100);
        check.Range("exponent", law?.Exponent, 0.1, 5);
        check.Range("logSd", law?.LogSd, 0, 2);
        check.Positive("widthToDepth", law?.WidthToDepth, max: 1000, min: 0.01);
        check.Range("onsetLateness", law?.OnsetLateness, 0, 1);
        check.Range("logMargin", law?.LogMargin, 0, 10);
        check.Range("measurementLogSd", law?.MeasurementLogSd, 0, 2);
        check.Range("measurementSdMm", law?.MeasurementSdMm, 0, 100);
    }
}
