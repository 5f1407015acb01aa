using System.Security.Cryptography;
using System.Text;
using FleetCorrosion.Engineering.Statistics;

namespace FleetCorrosion.Analysis;

/// <summary>Alerts for findings that beat the forecast more often than the policy allows.</summary>
internal static class ForecastAlerts
{
    private const double Level = 0.01;
    private const int MostListed = 20;

    // The window is long enough to expect this many, and no longer, so that a quiet past cannot hide a change.
    private const double ExpectedInWindow = 2;

    /// <summary>The alerts that stand now: by zone, and for a whole material where no zone shows it alone.</summary>
    public static IEnumerable<FleetAlert> Of(Catalogue catalogue, FleetEvidence evidence, DateTimeOffset now)
    {
        foreach (var material in evidence.All.Where(each => each.Interval.FoundMm is not null)
            .GroupBy(each => (each.Place.Material, each.Interval.Stage)))
        {
            var what = (material.Key.Stage == GrowthStage.NewDamage ? "new damage in " : "known sites in ")
                + (material.Key.Material ?? "elements with no material");
            var zones = material.Where(each => each.Place.Zone is not null).GroupBy(each => each.Place.Zone)
                .Select(zone => Test($"{what}, zone {zone.Key},", zone, catalogue, now)).OfType<FleetAlert>().ToList();
            foreach (var alert in zones.Count > 0 ? zones : Test(what, material, catalogue, now) is { } whole ? [whole] : [])
            {
                yield return alert;
            }
        }
    }

    /// <summary>An id that is short, safe in an address, and the same for the same cause.</summary>
    public static string Id(params object[] cause) =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(string.Join('\n', cause))), 0, 10);

    private static FleetAlert? Test(string what, IEnumerable<Evidence> findings, Catalogue catalogue, DateTimeOffset now)
    {
        var exceedance = LearnedModels.Exceedance(catalogue);
        var latest = findings.OrderByDescending(each => each.Interval.End)
            .Take((int)Math.Clamp(ExpectedInWindow / exceedance, 20, int.MaxValue)).ToList();
        var beaten = latest.FindAll(each => each.Interval.Beats(each.Place.InForce));
        if (beaten.Count < 2 || Intervals.AtLeast(beaten.Count, latest.Count, exceedance) >= Level)
        {
            return null;
        }

        return new FleetAlert
        {
            // While it lasts, it is news again under new laws, or when another year brings another such finding.
            Id = Id(AlertKind.ForecastExceeded, what, catalogue.GrowthLaws.Revision, beaten[0].Interval.End.Year),
            Kind = AlertKind.ForecastExceeded,
            RaisedAt = now,
            Message =
                $"{beaten.Count} of the latest {latest.Count} findings of {what} are deeper than forecast, where the policy "
                + $"allows {100 * exceedance:0.###}%. Intervals may be too long: check these readings, and calibrate the growth "
                + "law.",
            Findings =
            [
                .. beaten.Take(MostListed).Select(each => new AlertFinding
                {
                    Tail = each.Place.Tail,
                    Element = each.Place.Element,
                    Date = each.Interval.End,
                    DepthMm = each.Interval.Found is { IsLowerBound: false } found ? found.Mm : null,
                    ForecastMm = each.Interval.AllowedMm(each.Place.InForce),
                }),
            ],
            SisterTails = [],
        };
    }
}
