namespace FleetCorrosion.Cli.Fitting;

/// <summary>A logarithmic axis that holds some positive values between two pixel positions.</summary>
internal sealed class LogAxis
{
    private const int MostTicks = 8;

    private readonly (double From, double To) lg;
    private readonly (double From, double To) pixels;

    public LogAxis(IReadOnlyList<double> values, double fromPixel, double toPixel)
    {
        var (low, high) = (Math.Log10(values.Min()), Math.Log10(values.Max()));
        var margin = Math.Max(0.07 * (high - low), 0.005);
        (lg, pixels) = ((low - margin, high + margin), (fromPixel, toPixel));
    }

    public double Pixel(double value) =>
        double.Lerp(pixels.From, pixels.To, (Math.Log10(value) - lg.From) / (lg.To - lg.From));

    /// <summary>Round values: even steps within a decade, 1, 2 and 5 over a few, and whole decades over many.</summary>
    public IEnumerable<double> Ticks()
    {
        var (low, high, span) = (Math.Pow(10, lg.From), Math.Pow(10, lg.To), lg.To - lg.From);
        double[] round = [1, 2, 5, 10];
        if (span < 0.8)
        {
            var decade = Math.Pow(10, Math.Floor(Math.Log10((high - low) / MostTicks)));
            var step = decade * round.First(factor => (high - low) / (factor * decade) <= MostTicks);
            return Enumerable.Range(0, MostTicks + 1).Select(i => (Math.Ceiling(low / step) + i) * step).Where(
                tick => tick <= high);
        }

        var stride = (int)Math.Ceiling(span / MostTicks);
        return Enumerable.Range((int)Math.Floor(lg.From), (int)span + 2)
            .Where(power => power % stride == 0)
            .SelectMany(power => round.Take(span < 2.6 ? 3 : 1).Select(factor => factor * Math.Pow(10, power)))
            .Where(tick => tick >= low && tick <= high);
    }

    public static string Label(double tick) => tick switch
    {
        >= 1e6 and < 1e9 => $"{tick / 1e6:G4}M",
        >= 2e3 and < 1e6 => $"{tick / 1e3:G4}k",
        _ => $"{tick:G4}",
    };
}
