using System.Globalization;

namespace FleetCorrosion.Engineering.StressConcentration;

/// <summary>The shape of a smooth pit.</summary>
public enum PitShape
{
    /// <summary>Round in plan, with an elliptical section.</summary>
    Spheroid,

    /// <summary>Round in plan, with a parabolic section.</summary>
    Paraboloid,

    /// <summary>An ellipsoid that is longest across the load.</summary>
    EllipsoidAcross,

    /// <summary>An ellipsoid that is longest along the load.</summary>
    EllipsoidAlong,
}

/// <summary>A smooth pit's stress concentration, from finite-element models (T tables 2.1, 2.2). It sets no verdict.</summary>
/// <param name="Profile">The factor at each tenth of the way from the deepest point, or the edge, to the rim.</param>
public sealed record PitConcentration(IReadOnlyList<double> Profile)
{
    private static readonly ILookup<(bool AtEdge, PitShape Shape), Model> Models = Load();

    /// <summary>The largest factor. A secondary pit in the pit's floor about doubles it.</summary>
    public double Peak => Profile.Max();

    /// <summary>Interpolates in the depth and in the logarithm of width over depth. Null outside the modelled range.</summary>
    /// <param name="shape">The shape. At an edge only the paraboloid and the ellipsoid along the load were modelled.</param>
    /// <param name="atEdge">Whether the pit lies at a free edge.</param>
    /// <param name="depthRatio">The depth over the thickness: 0.05 to 0.8, or 0.1 to 0.6 at an edge.</param>
    /// <param name="halfWidthRatio">The half-width, or the reach from the edge, over the thickness: about 1 to 8 depths.</param>
    public static PitConcentration? Of(PitShape shape, bool atEdge, double depthRatio, double halfWidthRatio)
    {
        var logAspect = Math.Log(Require.Positive(halfWidthRatio) / Require.Positive(depthRatio));
        var byDepth = Models[(atEdge, shape)]
            .GroupBy(model => model.DepthRatio)
            .Select(row => (row.Key, Between([.. row.Select(model => (model.LogAspect, (double[]?)model.Factors))], logAspect)));
        return Between([.. byDepth], depthRatio) is { } profile ? new PitConcentration(profile) : null;
    }

    private static double[]? Between(List<(double At, double[]? Factors)> rising, double at)
    {
        const double Rounding = 1e-9;
        var above = rising.FindIndex(each => each.At >= at - Rounding);
        if (above >= 0 && rising[above].At <= at + Rounding)
        {
            return rising[above].Factors?.ToArray();
        }

        return above > 0 && rising[above - 1] is (var from, { } low) && rising[above] is (var to, { } high)
            ? [.. low.Zip(high, (first, second) => double.Lerp(first, second, (at - from) / (to - from)))]
            : null;
    }

    private static ILookup<(bool, PitShape), Model> Load()
    {
        using var table =
            new StreamReader(typeof(PitConcentration).Assembly.GetManifestResourceStream("pit-stress-concentration.csv")!);
        static double Number(string cell) => double.Parse(cell, CultureInfo.InvariantCulture);
        return table.ReadToEnd().Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
            .Skip(1)
            .Select(line => line.Split(','))
            .ToLookup(
                cells => (cells[0] == "edge", Enum.Parse<PitShape>(cells[3], ignoreCase: true)),
                cells =>
                    new Model(Number(cells[1]), Math.Log(Number(cells[2]) / Number(cells[1])), [.. cells[4..].Select(Number)]));
    }

    private sealed record Model(double DepthRatio, double LogAspect, double[] Factors);
}
