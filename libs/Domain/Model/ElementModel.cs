using System.Collections.ObjectModel;
using FleetCorrosion.Engineering.Damage;
using FleetCorrosion.Engineering.Fatigue;
using FleetCorrosion.Engineering.Growth;

namespace FleetCorrosion.Domain;

/// <summary>An element of a type, with its material, growth law and policy resolved to numbers.</summary>
internal sealed record ElementModel
{
    public const double DefaultDetectableDepthMm = 0.1;

    /// <summary>Stands in where findings name no element of the type. Its sites have no measure, and none is in scope.</summary>
    public static ElementModel Undefined { get; } = new()
    {
        IsDefined = false,
        Section = new Section(thicknessMm: 1, material: null),
        Forecasts = GrowthForecasts.Of(GrowthLaw.Starter.At(GrowthLaw.DefaultExceedance)),
        CeilingYears = 1,
    };

    public bool IsDefined { get; private init; } = true;

    public required Section Section { get; init; }

    /// <summary>Null for an element with no material, which is judged by the manual limit alone.</summary>
    public CrackRisk? Risk { get; init; }

    /// <summary>The growth laws at the policy's exceedance.</summary>
    public required GrowthForecasts Forecasts { get; init; }

    /// <summary>How often corrosion starts and returns. Null until a law for the material has it.</summary>
    public OnsetLaw? Onset { get; init; }

    /// <summary>The fastest curve for new damage.</summary>
    public GrowthCurve Growth => Forecasts.NewDamage[0];

    /// <summary>The depth that each named detection method is sure to find.</summary>
    public IReadOnlyDictionary<string, double> MethodDepthsMm { get; init; } = ReadOnlyDictionary<string, double>.Empty;

    public required double CeilingYears { get; init; }

    /// <summary>The approved tasks that cover it.</summary>
    public IReadOnlyList<TaskDefinition> Tasks { get; init; } = [];

    public IntervalRule Intervals { get; init; }

    public Prices Prices { get; init; } = new(Prices.DefaultInspectionHours, Prices.DefaultHeavyRepairHours);

    /// <summary>For a new element: the day from which it has one interval to be first inspected.</summary>
    public DateOnly? PhaseInFrom { get; init; }

    public double ZoneFactor { get; init; } = 1;

    public double ExposurePerFlight { get; init; }

    public double LoadCyclesPerFlight { get; init; } = 1;

    public double DetectableDepthMm { get; init; } = DefaultDetectableDepthMm;

    public bool StressIsLocal { get; init; }

    public bool DeepBlendResetsOnset { get; init; }

    /// <summary>Null where crack-like findings are out of scope.</summary>
    public CrackModel? Cracks { get; init; }

    /// <summary>What limits the life apart from damage. <see cref="PartLife.OnTail"/> turns it into the limits.</summary>
    public PartLife? Part { get; init; }

    /// <summary>The limits of the part on one tail, the earliest first.</summary>
    public IReadOnlyList<PartLimit> PartLimits { get; init; } = [];

    public LoadCycles Load(double flightCycles) => new(flightCycles * LoadCyclesPerFlight);

    public double Flights(LoadCycles cycles) => cycles.Count / LoadCyclesPerFlight;

    /// <summary>E since entry into service, in years at severity 1.</summary>
    public double Exposure(Airframe airframe, double day, double flightCycles) =>
        (ZoneFactor * airframe.SeverityYears.At(day)) + (ExposurePerFlight * flightCycles);

    /// <summary>[f] for an onset, capped at f_max. Null without a material.</summary>
    public double? AdmissibleMeasure(int onsetCycles) =>
        Risk is null ? null : Math.Min(Risk.AdmissibleMeasure(Load(onsetCycles)), Section.MaxMeasure);
}
