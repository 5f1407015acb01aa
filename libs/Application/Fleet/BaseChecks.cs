using FleetCorrosion.Engineering.Climate;

namespace FleetCorrosion.Application;

/// <summary>Checks that a base states its corrosivity in exactly one way.</summary>
internal static class BaseChecks
{
    private const string Ways =
        "a severity; or an ISO 9223 category (C2, C3, C4, C5 or CX); or temperatureC and relativeHumidityPct, with sulphur "
        + "dioxide and chloride each as a preset (so2, chloride) or a deposition (so2MgM2Day, chlorideMgM2Day)";

    public static void Check(BaseDefinition place, Checker check)
    {
        check.Positive("severity", place.Severity, max: 10_000, min: 0.001);
        check.Range("temperatureC", place.TemperatureC, -60, 60);
        check.Range("relativeHumidityPct", place.RelativeHumidityPct, 0, 100);
        check.Range("so2MgM2Day", place.So2MgM2Day, 0, Pollutant.MostMgM2Day);
        check.Range("chlorideMgM2Day", place.ChlorideMgM2Day, 0, Pollutant.MostMgM2Day);
        check.Require(
            place.Category is null || SiteClimate.SeverityOf(place.Category) is not null,
            "category",
            "must be C2, C3, C4, C5 or CX. For C1 give C2, and for a site between two categories the higher.");

        object?[] climate =
            [place.TemperatureC, place.RelativeHumidityPct, place.So2MgM2Day, place.ChlorideMgM2Day, place.So2, place.Chloride];
        var hasClimate = climate.Any(value => value is not null);
        var ways = new[] { place.Severity is not null, place.Category is not null, hasClimate }.Count(isUsed => isUsed);
        if (check.Require(ways == 1, "severity", $"give {(ways > 1 ? "only " : "")}one of these: {Ways}.") && hasClimate)
        {
            var missing = $"is required with the rest of the climate. A base takes {Ways}.";
            check.Require(place.TemperatureC is not null, "temperatureC", missing);
            check.Require(place.RelativeHumidityPct is not null, "relativeHumidityPct", missing);
            Check(Pollutant.So2, "so2", place.So2, place.So2MgM2Day, check);
            Check(Pollutant.Chloride, "chloride", place.Chloride, place.ChlorideMgM2Day, check);
        }
    }

    /// <summary>No place has an annual mean above 35 °C, or below 15% humidity.</summary>
    public static void CheckIsOnEarth(BaseDefinition place, Checker check)
    {
        check.Require(
            place.TemperatureC is not > 40, "temperatureC", "is hotter than any annual mean. If it is in °F, convert it.");
        check.Require(
            place.RelativeHumidityPct is not (> 0 and <= 1),
            "relativeHumidityPct",
            "is drier than any annual mean. If it is a fraction, write it in per cent.");
    }

    private static void Check(Pollutant pollutant, string field, string? preset, double? mgM2Day, Checker check)
    {
        var number = $"{field}MgM2Day";
        if (preset is null)
        {
            check.Require(
                mgM2Day is not null,
                number,
                $"is required with the rest of the climate, unless {field} is one of {pollutant.Choices}. "
                + "Or give only a severity, or only an ISO 9223 category.");
        }
        else if (check.Require(mgM2Day is null, field, $"stands in for {number}; leave one of them out."))
        {
            check.Require(
                pollutant.MgM2Day(preset) is not null,
                field,
                $"must be one of {pollutant.Choices}. A measured deposition goes in {number}.");
        }
    }
}
