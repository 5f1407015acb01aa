namespace FleetCorrosion.Intake;

/// <summary>Works out the unit of temperatures that state none, but only where the weather could not be in any other.</summary>
internal static class TemperatureScale
{
    public const double ColdestC = -90;
    public const double HottestC = 60;

    /// <summary>The unit and the reason for it, or null if more than one is possible.</summary>
    public static (Unit Unit, string Because)? Infer(IReadOnlyList<Observation> observations)
    {
        // 99.9 and 99 are codes for a gap in files of °C, so they prove nothing.
        List<double> values =
            [.. observations.Select(seen => seen.Temperature).OfType<double>().Where(value => value is not (99.9 or 99))];
        var possible = Quantity.Temperature.Units
            .Where(unit => values.Count(value => !IsPossible(unit.ToBase(value))) <= values.Count / 200)
            .ToList();
        if (values.Count == 0 || possible.Count == 0)
        {
            return null;
        }

        if (possible is [var only])
        {
            return (only, "no air has such temperatures in any other unit");
        }

        if (ByDewPoint(observations, possible) is { } agreeing)
        {
            return (agreeing, "only then do temperature, dew point and humidity agree");
        }

        // Only an ice cap stays under 50 °F all year.
        return observations.Select(seen => seen.Month).OfType<int>().Distinct().Count() == 12
            && values.Max() < 50 && values.Max() - values.Min() > 5 && values.Average() < 32
            ? (Quantity.Celsius, "in °F no hour of the year would be above 10 °C")
            : null;
    }

    public static bool IsPossible(double celsius) => celsius is >= ColdestC and <= HottestC;

    /// <summary>Relative humidity over water by the Magnus formula, with Alduchov and Eskridge's constants.</summary>
    public static double HumidityPct(double temperatureC, double dewPointC)
    {
        static double LogPressure(double celsius) => 17.625 * celsius / (243.04 + celsius);
        return Math.Min(100, 100 * Math.Exp(LogPressure(dewPointC) - LogPressure(temperatureC)));
    }

    private static Unit? ByDewPoint(IReadOnlyList<Observation> observations, List<Unit> possible)
    {
        var complete = observations.Where(seen => seen is { Temperature: < 99, DewPoint: < 99, Humidity: > 1 and <= 100 })
            .ToList();
        double MeanError(Unit unit) => complete.Average(seen =>
            Math.Abs(
                HumidityPct(unit.ToBase(seen.Temperature!.Value), unit.ToBase(seen.DewPoint!.Value)) - seen.Humidity!.Value));

        return complete.Count > 0 && possible.OrderBy(MeanError).ToList() is [var best, var next, ..] && MeanError(best) < 2.5
            && MeanError(next) > 5
            ? best
            : null;
    }
}
