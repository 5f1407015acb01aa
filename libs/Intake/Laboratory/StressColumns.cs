using static FleetCorrosion.Intake.LaboratoryFile;

namespace FleetCorrosion.Intake;

/// <summary>How a test's cycle becomes the zero-to-maximum stress that the method works in.</summary>
/// <param name="Ratio">The stress ratio that the user states, for rows that do not give their own.</param>
/// <param name="ZeroToMaximum">The stress that does the damage of a cycle from a minimum to a maximum.</param>
internal sealed record StressConversion(double? Ratio, Func<double, double, double> ZeroToMaximum);

/// <summary>A fatigue test's stress: a maximum, an amplitude or a range, with whatever fixes the rest of the cycle.</summary>
internal static class StressColumns
{
    private static readonly Field Maximum = Field.Number(
        "stressMpa", Quantity.Stress, "stress,stress s,max stress,maximum stress,stress level,sigma,smax,sigma max,напряжение")
        .Like("stress,напряжен").Holding("the maximum stress");

    private static readonly Field Amplitude = Field.Number(
        "amplitudeMpa", Quantity.Stress, "stress amplitude,amplitude,alternating stress,stress amplitude sa,sa,sigma a,амплитуда")
        .Like("amplitude,alternating,stress amp,stress alt").Holding("the stress amplitude");

    private static readonly Field Range = Field.Number("rangeMpa", Quantity.Stress, "stress range,range,delta sigma,Δσ,ΔS,размах")
        .Like("stress range").Holding("the stress range");

    private static readonly Field Minimum = Field.Number("minMpa", Quantity.Stress, "min stress,minimum stress,smin,sigma min")
        .Like("stress min").Holding("the minimum stress");

    private static readonly Field Mean = Field.Number("meanMpa", Quantity.Stress, "mean stress,sm,smean,sigma m")
        .Like("stress mean").Holding("the mean stress");

    private static readonly Field Ratio = Field.Number("stressRatio", Quantity.Plain, "r,r ratio,load ratio,stress ratio r")
        .Like("stress ratio,load ratio,асимметр").Holding("the stress ratio");

    public static IReadOnlyList<Field> Fields { get; } = [Maximum, Amplitude, Range, Minimum, Mean, Ratio];

    public static void Demand(Table table)
    {
        if (!table.Has(Maximum) && !table.Has(Amplitude) && !table.Has(Range))
        {
            throw table.Lacks(Array.Find([Amplitude, Range], table.HasOneLike) ?? Maximum);
        }
    }

    public static double? Read(TableRow row, StressConversion conversion)
    {
        var named = row.Table.Has(Maximum) ? Maximum : row.Table.Has(Amplitude) ? Amplitude : Range;
        var (max, min, mean) = (Within(row, Maximum, MetalRange.Stress), row.Number(Minimum), row.Number(Mean));
        var range = Within(row, Range, MetalRange.Stress) ?? (2 * Within(row, Amplitude, MetalRange.Stress));
        var ratio = row.Number(Ratio) ?? conversion.Ratio;
        if (row.IsFaulty || (max ?? range) is null)
        {
            return row.IsFaulty ? null : row.Refuse<double>(named, "A value is required. Fill it in.");
        }

        max ??= (min + range) ?? (mean + (range / 2)) ?? (range / (1 - ratio));
        if (max is not { } top)
        {
            return row.Ask<double>(
                named,
                "Stresses here are zero-to-maximum, and this one can be converted only given the stress ratio. Pass "
                + "--stress-ratio, which is -1 for fully reversed tests and 0 for tests from zero, "
                + "or add a column 'stressRatio'.");
        }

        var bottom = min ?? (top - range) ?? ((2 * mean) - top) ?? (ratio * top) ?? 0;
        if (!(top > 0 && bottom < top && double.IsFinite(top)))
        {
            return row.Refuse<double>(named, "The cycle must reach tension, with a stress ratio below 1. Correct it.");
        }

        if (bottom == 0 && named == Maximum)
        {
            return top;
        }

        row.Table.Log.Note(
            row.Table.Name, "Each cycle was converted to the zero-to-maximum stress of equal damage, by Oding's rule.");
        return Math.Round(conversion.ZeroToMaximum(bottom, top), 9);
    }
}
