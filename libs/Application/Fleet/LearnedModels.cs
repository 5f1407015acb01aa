using FleetCorrosion.Engineering.Growth;

namespace FleetCorrosion.Application;

/// <summary>Gives an element the catalogue's calibrated laws and detection methods.</summary>
internal static class LearnedModels
{
    /// <summary>Whether calibration reads and changes an element. A law that an engineer stated for it stays.</summary>
    public static bool Learns(ElementDefinition element) =>
        element.Growth is null or { DepthAtOneYearMm: null, Exponent: null, LogSd: null };

    public static double Exceedance(Catalogue catalogue) =>
        catalogue.Policy.Value.GrowthExceedance ?? GrowthLaw.DefaultExceedance;

    public static ResolvedElement Apply(ResolvedElement element, Catalogue catalogue)
    {
        var (definition, exceedance) = (element.Definition!, Exceedance(catalogue));
        Dictionary<string, double> methods = new(StringComparer.OrdinalIgnoreCase);
        foreach (var method in catalogue.DetectionMethods.Values.Select(revised => revised.Value))
        {
            methods[method.Id] = DetectionCurve.Through(method.Depth50Mm, method.Depth90Mm).DepthMissed(exceedance);
        }

        element = element with { Model = element.Model with { MethodDepthsMm = methods } };
        var laws = Learns(definition) ? Applicable(catalogue.GrowthLaws.Value, definition.Material, definition.Zone) : [];
        return laws.Count == 0 ? element : element with
        {
            Model = element.Model with
            {
                Forecasts = Forecasts(laws, exceedance, definition.Growth?.WidthToDepth),
                Onset = Onset(catalogue.GrowthLaws.Value, definition),
            },
            Inputs = element.Inputs with { GrowthRevision = catalogue.GrowthLaws.Revision },
            Flags = laws.Exists(law => law.NewDamage is not null) && laws.Exists(law => law.KnownSites is not null)
                ? [.. element.Flags.Where(flag => flag.Code != "uncalibratedGrowth")]
                : element.Flags,
        };
    }

    /// <summary>For each kind, the zone's own laws, and the material's where it has none.</summary>
    public static List<GrowthLawDefinition> Applicable(IEnumerable<GrowthLawDefinition> laws, string? material, string? zone) =>
    [
        .. from law in laws
           where law.Material == material && (law.Zone == zone || law.Zone is null)
           orderby law.Kind, law.Zone is null
           group law by law.Kind into kind
           select kind.First() with
           {
               NewDamage = kind.Select(law => law.NewDamage).FirstOrDefault(law => law is not null),
               KnownSites = kind.Select(law => law.KnownSites).FirstOrDefault(law => law is not null),
           },
    ];

    /// <summary>The zone's own onset law, or else its material's.</summary>
    public static OnsetLaw? Onset(IEnumerable<GrowthLawDefinition> laws, ElementDefinition element) => laws
        .Where(law => law.Onset is not null && law.Material == element.Material && (law.Zone == element.Zone || law.Zone is null))
        .OrderBy(law => law.Zone is null)
        .Select(law => Law(law.Onset!, element.Growth?.WidthToDepth))
        .FirstOrDefault();

    public static OnsetLaw Law(OnsetDefinition onset, double? statedWidthToDepth = null) => new()
    {
        RatePerExposure = onset.RatePerExposure,
        CoatingYears = onset.CoatingYears,
        CoatingLogSd = onset.CoatingLogSd,
        DepthAtOneYearMm = onset.DepthAtOneYearMm,
        Exponent = onset.Exponent,
        PaceLogSd = onset.PaceLogSd,
        WidthToDepth = statedWidthToDepth ?? onset.WidthToDepth,
        RecurrenceShare = onset.RecurrenceShare,
        RecurrenceMeanExposure = onset.RecurrenceMeanExposure,
        OverlookedShare = onset.OverlookedShare,
        MeasurementLogSd = onset.MeasurementLogSd,
        MeasurementSdMm = onset.MeasurementSdMm,
        LongestExposure = onset.LongestExposure,
        Findings = onset.Findings,
        RateLogError = onset.RateLogError,
        DepthLogError = onset.DepthLogError,
    };

    /// <summary>A known site with no law of its own grows by the faster of the starter and new damage.</summary>
    public static GrowthForecasts Forecasts(List<GrowthLawDefinition> laws, double exceedance, double? statedWidthToDepth = null)
    {
        GrowthCurve Widened(GrowthCurve curve) => curve with { WidthToDepth = statedWidthToDepth ?? curve.WidthToDepth };
        GrowthCurve Of(CalibratedLaw law) => Widened(Curve(law, exceedance));
        GrowthCurve Started(CalibratedLaw law) => Of(law with { OnsetLateness = 0 });

        var starter = Widened(GrowthLaw.Starter.At(exceedance));
        var fresh = laws.Select(law => law.NewDamage).OfType<CalibratedLaw>().ToList();
        var standIns = fresh.Select(Started).Append(starter).ToList();
        return new GrowthForecasts(
            [.. fresh.Select(Of).OrderBy(GrowthForecasts.YearsToOneMm).DefaultIfEmpty(starter)],
            laws.Where(law => law.KnownSites is not null)
                .ToDictionary(law => law.Kind, law => (Started(law.KnownSites!), Of(law.KnownSites!))),
            standIns.MinBy(GrowthForecasts.YearsToOneMm)! with { WidthToDepth = standIns.Max(curve => curve.WidthToDepth) })
        {
            Tolerances = laws.Where(law => law.KnownSites is not null).ToDictionary(
                law => law.Kind,
                law => new ReadingError(law.KnownSites!.MeasurementSdMm ?? 0, law.KnownSites.MeasurementLogSd ?? 0)
                    .Tolerance(exceedance)),
        };
    }

    public static GrowthCurve Curve(CalibratedLaw law, double exceedance) =>
        new GrowthParameters(Math.Log10(law.DepthAtOneYearMm), law.Exponent, law.LogSd, law.OnsetLateness)
            .Curve(exceedance, law.LogMargin, law.WidthToDepth);

    public static IEnumerable<ResultFlag> MethodFlags(ElementModel model, IReadOnlyList<KnownFact> parts, ElementState state)
    {
        if (state.Unseen is not { } unseen || !model.IsDefined)
        {
            return [];
        }

        var unknown = parts.Select(known => known.Fact).OfType<InspectionReport>()
            .Where(report => report.Date == state.Start.Date)
            .SelectMany(report => report.Findings, (_, finding) => finding.Method).OfType<string>()
            .Where(method => !model.MethodDepthsMm.ContainsKey(method)).Distinct().Order(StringComparer.Ordinal);
        return unknown.Select(method => new ResultFlag
        {
            Code = "unknownMethod",
            Message = $"The method '{method}' is not among the detectionMethods, so it counts as the least sensitive known.",
        }).Prepend(new ResultFlag
        {
            Code = "detectionCredit",
            Message = $"By the last inspection's method, damage up to {unseen.DepthMm:0.###} mm deep may be unseen.",
        });
    }
}
