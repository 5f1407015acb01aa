namespace FleetCorrosion.Cli.Demo;

/// <summary>Where a synthetic inspector says that damage lies.</summary>
internal static class SampleLocations
{
    private static readonly Dictionary<Axis, string> Prefixes = new()
    {
        [Axis.Station] = "STA",
        [Axis.Frame] = "FR",
        [Axis.WingStation] = "WS",
        [Axis.WingButtLine] = "WBL",
        [Axis.Rib] = "Rib",
    };

    /// <summary>A point of an element, at a share of its length. Null for one that is on neither fuselage nor wing.</summary>
    public static string? Within(ElementDefinition element, double share)
    {
        var extents = PlaceText.Parse(element.Location ?? "").Extents;
        if (MapPlacing.Of(location: null, element).Point is not { } middle
            || extents.FirstOrDefault(extent => extent.Axis == middle.Along) is not { } along)
        {
            return null;
        }

        var point = $"{Prefixes[along.Axis]} {Math.Round(along.From.Number + (share * (along.To.Number - along.From.Number)))}";
        if (middle.IsOnWing)
        {
            return $"{point} {Letter(middle.Side)}H";
        }

        var stringers = extents.Where(extent => extent is { Axis: Axis.Stringer, From.Number: > 0 }).ToList();
        return stringers is [] ? point : $"{point}, {Named(stringers[(int)(share * 100) % stringers.Count])}";
    }

    private static string Named(Extent stringer) => $"S-{stringer.From.Number}{Letter(stringer.Sides)}";

    private static char Letter(Sides side) => side == Sides.Right ? 'R' : 'L';
}
