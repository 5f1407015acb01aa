namespace FleetCorrosion.Intake;

/// <summary>
/// Works out the unit of temperatures that state none, but only where the weather could not be in any other. Every rule rests
/// on the bulk of the rows, so that a few bad ones cannot decide it.
/// </summary>
internal static class TemperatureScale
{
    private const double ColdestC = -90;
    private const double HottestC = 60;
    private const double MuggiestDewPointC = 33;

    // A share of the rows that may all be bad, and a step in degrees that no weather leaves between its readings.
    private const double StrayShare = 0.05;
    private const double WidestStep = 15;

    /// <summary>The unit and the reason for it, or null if more than one is possible.</summary>
    public static (Unit Unit, string Because)? Infer(IReadOnlyList<Observation> observations)
    {
        // 99.9 and 99 are codes for a gap in files of °C, so they prove nothing.
        var bare = observations.Where(seen => seen.Temperature is { Unit: null, Value: not (99.9 or 99) }).ToList();
        var values = WithoutStrays([.. bare.Select(seen => seen.Temperature!.Value.Value).Order()]);
        var possible = Quantity.Temperature.Units
            .Where(unit => values.Count(value => !IsPossible(unit.ToBase(value))) <= values.Count * StrayShare)
            .ToList();
        if (values.Count == 0 || possible.Count == 0)
        {
            return null;
        }

        if (possible is [var only])
        {
            return (only, "no air has such temperatures in any other unit");
        }

        if (ByDewPoint(bare, possible) is { } agreeing)
        {
            return (agreeing, "only then do temperature, dew point and humidity agree");
        }

        // Only an ice cap stays under 50 °F all year, and its summer would be too muggy for anywhere in °C.
        var isWholeYear = bare.Select(seen => seen.Month).OfType<int>().Distinct().Count() == 12;
        return isWholeYear && values[^1] < 50 && values[^1] - values[0] > 5 && values.Average() < 32
            && bare.Count(IsTooMuggyForCelsius) <= bare.Count * StrayShare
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

    // Up to a quarter of the readings are dropped from either end, if a wide step parts them from the rest.
    private static List<double> WithoutStrays(List<double> sorted)
    {
        var (first, last) = (sorted.Count / 4, sorted.Count - 1 - (sorted.Count / 4));
        while (first > 0 && sorted[first] - sorted[first - 1] <= WidestStep)
        {
            first--;
        }

        while (last < sorted.Count - 1 && sorted[last + 1] - sorted[last] <= WidestStep)
        {
            last++;
        }

        return sorted[first..(last + 1)];
    }

    private static bool IsTooMuggyForCelsius(Observation seen) =>
        seen.Temperature?.Value is > MuggiestDewPointC and <= HottestC and var air
        && (seen.DewPoint?.Value is > MuggiestDewPointC and < 99 || seen.Humidity > HumidityPct(air, MuggiestDewPointC));

    private static Unit? ByDewPoint(List<Observation> observations, List<Unit> possible)
    {
        var complete = observations.FindAll(seen => seen is { DewPoint.Value: < 99, Humidity: > 1 and <= 100 });
        double MedianError(Unit unit) => complete
            .Select(seen => HumidityPct(seen.Temperature!.Value.InCelsius(unit), seen.DewPoint!.Value.InCelsius(unit)))
            .Zip(complete, (implied, seen) => Math.Abs(implied - seen.Humidity!.Value)).Order().ElementAt(complete.Count / 2);

        return complete.Count > 0 && possible.OrderBy(MedianError).ToList() is [var best, var next, ..] && MedianError(best) < 2.5
            && MedianError(next) > 5
            ? best
            : null;
    }
}
