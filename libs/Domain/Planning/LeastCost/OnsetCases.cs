using System.Runtime.CompilerServices;
using FleetCorrosion.Engineering.Economics;
using FleetCorrosion.Engineering.Growth;

namespace FleetCorrosion.Domain;

/// <summary>An onset law as it is planned by, and at the two ends of what its fit allows. Each is tabulated once.</summary>
internal sealed class OnsetCases
{
    private static readonly ConditionalWeakTable<OnsetLaw, OnsetCases> Known = [];

    private readonly Lazy<DelayTime> mild;
    private readonly Lazy<DelayTime> harsh;

    private OnsetCases(OnsetLaw law)
    {
        Planned = new DelayTime(law.Predictive());
        mild = new(() => Shifted(law, -Expected.RangeZ));
        harsh = new(() => Shifted(law, Expected.RangeZ));
    }

    public DelayTime Planned { get; }

    public DelayTime Mild => mild.Value;

    public DelayTime Harsh => harsh.Value;

    public static OnsetCases Of(OnsetLaw law) => Known.GetValue(law, static each => new OnsetCases(each));

    /// <summary>The rate and the depth err independently, so each goes 1/√2 of the way.</summary>
    private static DelayTime Shifted(OnsetLaw law, double z) => new(law with
    {
        RatePerExposure = law.RatePerExposure * Math.Pow(10, z * law.RateLogError / Math.Sqrt(2)),
        DepthAtOneYearMm = law.DepthAtOneYearMm * Math.Pow(10, z * law.DepthLogError / Math.Sqrt(2)),
    });
}
