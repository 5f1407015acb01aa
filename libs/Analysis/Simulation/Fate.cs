using FleetCorrosion.Engineering.Growth;

namespace FleetCorrosion.Analysis;

/// <summary>A site that will start at a true exposure, with its own pace, shape and fatigue strength.</summary>
internal sealed record SiteFate(string Id, double OnsetExposure, double Pace, double WidthToDepth, double FatigueZ, Dice Dice);

/// <summary>What awaits one element of one tail. It is drawn once, and every policy meets it.</summary>
internal sealed class Fate
{
    private const int MostSites = 200;

    private readonly double severityError;

    public Fate(TailDecisions tail, ResolvedElement element, Truth truth, Dice tailDice, int index)
    {
        var (dice, airframe) = (tailDice[index], tail.Airframe);
        (Tail, Element, Truth, Law) = (tail, element, truth, ElementModels.Law(element.Definition!.Growth));
        severityError = tailDice[Draw.Severity].LogNormal(Truth.SeverityLgSd);
        FirstDay = airframe.InService.DayNumber;
        var endDay = Math.Min(airframe.ServiceLifeEndDay, FirstDay + (airframe.AssignedLifeCycles / airframe.CyclesPerDay));
        LastDay = Math.Max(FirstDay + 1, Moment.DateOf(endDay).DayNumber);
        var criticalDay = Model.Risk is { } risk
            ? FirstDay + (Model.Flights(risk.Critical.Quantile(dice[Draw.Fatigue].Normal)) / airframe.CyclesPerDay)
            : double.PositiveInfinity;
        CriticalCrackDay = criticalDay <= LastDay ? criticalDay : null;

        var rate = Truth.OnsetsPerExposure * dice[Draw.Proneness].LogNormal(Truth.PronenessLgSd);
        var onset =
            ExposureAt(FirstDay + (Moment.DaysPerYear * Truth.CoatingYears * dice[Draw.Coating].LogNormal(Truth.CoatingLgSd)));
        List<SiteFate> sites = [];
        while (sites.Count < MostSites && (onset += dice[sites.Count][Draw.Onset].Exponential / rate) < ExposureAt(LastDay))
        {
            var own = dice[sites.Count];
            var width = truth.WidthFactor * Law.WidthToDepth * own[Draw.Width].LogNormal(Truth.WidthLgSd);
            sites.Add(new SiteFate(
                $"S{sites.Count + 1}", onset, own[Draw.Pace].LogNormal(Law.LogSd), width, own[Draw.Fatigue].Normal, own));
        }

        Sites = sites;
    }

    public TailDecisions Tail { get; }

    /// <summary>As the fleet file defines it, before any learning.</summary>
    public ResolvedElement Element { get; }

    public ElementModel Model => Element.Model;

    public Truth Truth { get; }

    public GrowthLaw Law { get; }

    public int FirstDay { get; }

    public int LastDay { get; }

    /// <summary>When the critical location cracks, if that is before retirement. No policy changes it.</summary>
    public double? CriticalCrackDay { get; }

    /// <summary>In the order of their onsets.</summary>
    public IReadOnlyList<SiteFate> Sites { get; }

    public double CyclesAt(double day) => (day - FirstDay) * Tail.Airframe.CyclesPerDay;

    public double ExposureAt(double day) => severityError * Model.Exposure(Tail.Airframe, day, CyclesAt(day));
}
