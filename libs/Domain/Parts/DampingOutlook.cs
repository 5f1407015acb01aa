using FleetCorrosion.Engineering.Damping;

namespace FleetCorrosion.Domain;

/// <summary>Turns a part's damping readings into a life limit that a further reading can only shorten.</summary>
internal static class DampingOutlook
{
    /// <summary>
    /// The shortest forecast of any reading or pair, less the margin by which forecasts ran long. Null if none has risen.
    /// </summary>
    public static PartLimit? Limit(DampingLaw law, double? exponent, PartHistory part)
    {
        var risen = Risen(law, part);
        if (risen.Count == 0)
        {
            return null;
        }

        // Readings with no root still bound the life from above, through the lowest exponent.
        var flights = risen.Select(reading => law.TotalCycles(reading, exponent ?? DampingLaw.LowestExponent))
            .Concat(exponent is null ? PairForecasts(law, risen) : [])
            .Min();
        return new PartLimit(LifeLimitSource.Damping, part.Fitted.Cycles + (flights / DampingLaw.EarlyOverestimate))
        {
            Seen = [.. part.Readings.Select(reading => reading.At)],
        };
    }

    /// <summary>Whether any two readings that have risen give an exponent.</summary>
    public static bool HasRoot(DampingLaw law, PartHistory part) => PairForecasts(law, Risen(law, part)).Any();

    // Every pair counts, so that a reading added at any date takes no forecast away.
    private static IEnumerable<double> PairForecasts(DampingLaw law, List<Decrement> risen) =>
        from earlier in risen
        from later in risen
        let exponent = law.FindExponent(earlier, later)
        where exponent is not null
        select law.TotalCycles(later, exponent.Value);

    private static List<Decrement> Risen(DampingLaw law, PartHistory part) =>
    [
        .. part.Readings
            .Where(reading => reading.Value > law.Initial && reading.At.Cycles > part.Fitted.Cycles)
            .Select(reading => new Decrement(reading.At.Cycles - part.Fitted.Cycles, reading.Value)),
    ];
}
